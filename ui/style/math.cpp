#include "ui/style/math.h"

#include "ui/style/theme.h"

#include <QFontMetricsF>

namespace mullion::ui {
namespace {

/// Text with its baseline at `at`, or else a stroke.
struct Mark {
    QString text;
    QFont font;
    QPointF at;
    double stretch = 1;
    QPolygonF stroke;
};

/// Its origin is at the left end of its baseline.
struct Box {
    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Mark> marks;

    void place(const Box& other, QPointF at) {
        for (Mark mark : other.marks) {
            mark.at += at;
            mark.stroke.translate(at);
            marks.push_back(std::move(mark));
        }
        width = std::max(width, at.x() + other.width);
        ascent = std::max(ascent, other.ascent - at.y());
        descent = std::max(descent, other.descent + at.y());
    }
    void append(const Box& other) { place(other, {width, 0}); }
};

Box text_box(const QString& text, int size, bool italic = false) {
    QFont font = font_of(size);
    font.setItalic(italic);
    return {QFontMetricsF(font).horizontalAdvance(text) + (italic ? 0.05 * size : 0),
            0.78 * size,
            0.22 * size,
            {{text, font}}};
}

Box bracketed(const Box& inner, int size) {
    Box whole;
    const double stretch = inner.ascent + inner.descent > 1.6 * size ? (inner.ascent + inner.descent) / size : 1;
    for (const char* bracket : {"(", ")"}) {
        Box side = text_box(bracket, size);
        side.marks.front().stretch = stretch;
        side.marks.front().at.setY(stretch > 1 ? inner.descent - 0.17 * size * stretch : 0);
        whole.append(side);
        whole.append(*bracket == '(' ? inner : Box());
    }
    return whole;
}

Box fraction(const Box& top, const Box& bottom, int size) {
    const double width = std::max(top.width, bottom.width) + 0.4 * size;
    const double bar = -0.33 * size;
    Box whole{.width = width, .marks = {{.stroke = QPolygonF{{0.1 * size, bar}, {width - 0.1 * size, bar}}}}};
    whole.place(top, {(width - top.width) / 2, bar - 0.12 * size - top.descent});
    whole.place(bottom, {(width - bottom.width) / 2, bar + 0.18 * size + bottom.ascent});
    return whole;
}

Box root(const Box& inner, int size) {
    const double top = -inner.ascent - 0.14 * size;
    const double foot = inner.descent - 0.1 * size;
    const double width = 0.8 * size + inner.width;
    const QPolygonF sign{{0.05 * size, foot - 0.35 * size},
                         {0.18 * size, foot - 0.42 * size},
                         {0.34 * size, foot},
                         {0.62 * size, top},
                         {width, top}};
    Box whole{.width = width + 0.05 * size, .ascent = 0.05 * size - top, .marks = {{.stroke = sign}}};
    whole.place(inner, {0.7 * size, 0});
    return whole;
}

class Parser {
public:
    explicit Parser(QString math) : math_(std::move(math)) {}

    /// The stretches between which a line may break.
    std::vector<Box> pieces(int size) {
        std::vector<Box> all(1);
        while (at_ < math_.size()) {
            if (QStringView(u"=≈<>≤≥").contains(math_[at_]) || looks_at("\\;")) {
                all.emplace_back();
            }
            all.back().append(scripted(size));
        }
        return all;
    }

private:
    bool looks_at(const QString& text) const { return QStringView(math_).mid(at_).startsWith(text); }
    bool take(const QString& text) {
        const bool found = looks_at(text);
        at_ += found ? text.size() : 0;
        return found;
    }

    QString run_of(const std::function<bool(QChar)>& belongs) {
        const qsizetype first = at_;
        while (at_ < math_.size() && belongs(math_[at_])) {
            ++at_;
        }
        return math_.mid(first, at_ - first);
    }

    Box row(int size, const QString& end) {
        Box all;
        while (at_ < math_.size() && !take(end)) {
            all.append(scripted(size));
        }
        return all;
    }

    Box words(int size) {
        QString text;
        while (at_ < math_.size() && !take("}")) {
            take("\\");
            text += math_.mid(at_++, 1);
        }
        return text_box(text, size);
    }

    Box atom(int size, bool is_script = false) {
        if (take("{")) {
            return row(size, "}");
        }
        if (take("(")) {
            return bracketed(row(size, ")"), size);
        }
        if (take("\\text{")) {
            return words(size);
        }
        if (take("\\sqrt")) {
            return root(atom(size), size);
        }
        if (take("\\frac")) {
            const Box top = atom(size);
            return fraction(top, atom(size), size);
        }
        if (take("\\;")) {
            return {.width = 1.6 * size};
        }
        const auto is_latin = [](QChar letter) { return letter.unicode() < 128 && letter.isLetter(); };
        // A script without braces is one character.
        QString text = is_script ? QString() : run_of(is_latin);
        text = text.isEmpty() && !is_script ? run_of([](QChar letter) { return letter.isDigit() || letter == '.'; })
                                            : text;
        text = text.isEmpty() ? math_.mid(at_++, 1) : text;
        return text_box(text, size, text.size() == 1 && (is_latin(text[0]) || text[0].isLower()));
    }

    Box scripted(int size) {
        Box whole = atom(size);
        const double right = whole.width;
        const double top = whole.ascent;
        const int small = std::max(8, qRound(0.74 * size));
        while (looks_at("_") || looks_at("^")) {
            const bool is_low = math_[at_++] == '_';
            whole.place(atom(small, true), {right, is_low ? 0.24 * size : 0.38 * size - std::max(top, 0.78 * size)});
        }
        return whole;
    }

    QString math_;
    qsizetype at_ = 0;
};

void paint_marks(QPainter& painter, const Box& box, const QPen& pen) {
    painter.setPen(pen);
    for (const Mark& mark : box.marks) {
        painter.save();
        painter.drawPolyline(mark.stroke);
        painter.setFont(mark.font);
        painter.translate(mark.at);
        painter.scale(1, mark.stretch);
        painter.drawText(QPointF(), mark.text);
        painter.restore();
    }
}

} // namespace

Picture math_picture(const QString& math, double width, int pixels, const QColor& colour) {
    const std::vector<Box> pieces = Parser(math).pieces(pixels);
    const double indent = std::min(pieces.front().width, 5.0 * pixels);
    std::vector<Box> lines{pieces.front()};
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        if (i > 1 && lines.back().width + pieces[i].width > width) {
            lines.push_back({.width = indent});
        }
        lines.back().append(pieces[i]);
    }
    Box all;
    for (const Box& line : lines) {
        all.place(line, {0, all.descent + line.ascent + (all.marks.empty() ? 0 : 0.45 * pixels)});
    }
    const double scale = std::min(1.0, width / std::max(all.width, 1.0));
    return {scale * QSizeF(all.width, all.descent), [=](QPainter& painter) {
                painter.save();
                painter.setRenderHint(QPainter::Antialiasing);
                painter.scale(scale, scale);
                paint_marks(painter, all, QPen(colour, 0.065 * pixels));
                painter.restore();
            }};
}

} // namespace mullion::ui
