#include "ui/lecture/slate.h"

#include "ui/style/icons.h"
#include "ui/style/math.h"
#include "ui/style/paragraph.h"
#include "ui/style/text.h"

namespace mullion::ui {
namespace {

Paragraph fitted(const QString& text, int pixels, QFont::Weight weight, QSizeF room) {
    while (pixels > 7 && Paragraph(text, font_of(pixels, weight), room.width()).height() > room.height()) {
        --pixels;
    }
    return {text, font_of(pixels, weight), room.width()};
}

} // namespace

Slate::Slate(const QString& name) {
    setAccessibleName(name);
}

void Slate::set_magnification(double factor) {
    magnification_ = factor;
    update();
}

void Slate::show_content(const QString& description, Chalk chalk) {
    setAccessibleDescription(description);
    chalk_ = std::move(chalk);
    update();
}

void Slate::show_verdict(const Verdict& verdict, bool dimmed) {
    show_content(qt(verdict.headline), [=](QPainter& painter, QSizeF room) {
        const Paragraph headline = fitted(qt(verdict.headline), 19, QFont::DemiBold, {room.width() - 42, 28});
        const Paragraph detail = fitted(qt(verdict.detail), 12, QFont::Normal, {room.width() - 42, room.height() - 27});
        painter.setOpacity(dimmed ? 0.4 : 1);
        paint_status(painter, {0, 7, 30, 30}, verdict.status, theme());
        headline.paint(painter, {42, 0}, theme().text);
        detail.paint(painter, {42, 27}, theme().muted);
    });
}

void Slate::show_text(const QString& text) {
    show_content(text, [=](QPainter& painter, QSizeF room) {
        constexpr double gap = 7;
        const QStringList paragraphs = text.split('\n');
        const QFont font =
            fitted(text, 14, QFont::Normal, room - QSizeF(0, gap * static_cast<double>(paragraphs.size() - 1))).font();
        for (const QString& words : paragraphs) {
            const Paragraph paragraph(words, font, room.width());
            paragraph.paint(painter, {}, theme().text);
            painter.translate(0, paragraph.height() + gap);
        }
    });
}

void Slate::show_steps(std::vector<WorkedLine> steps) {
    const QString last = steps.empty() ? QString() : qt(steps.back().math);
    show_content(last, [steps = std::move(steps)](QPainter& painter, QSizeF room) {
        constexpr double gap = 9;
        std::vector<std::pair<Paragraph, Picture>> shown;
        double height = -gap;
        for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
            const Paragraph what(qt(step->what), font_of(11), room.width(), Paragraph::Symbols::known);
            const Picture math =
                math_picture(qt(step->math), room.width(), 14, shown.empty() ? theme().accent : theme().text);
            height += what.height() + 2 + math.size.height() + gap;
            if (!shown.empty() && height > room.height()) {
                break;
            }
            shown.emplace(shown.begin(), what, math);
        }
        for (const auto& [what, math] : shown) {
            what.paint(painter, {}, theme().muted);
            painter.translate(0, what.height() + 2);
            math.paint(painter);
            painter.translate(0, math.size.height() + gap);
        }
    });
}

void Slate::show_drawing(std::function<std::optional<Picture>(QSizeF)> source) {
    show_content({}, [source = std::move(source)](QPainter& painter, QSizeF room) {
        if (const std::optional<Picture> picture = source(room)) {
            picture->paint_within(painter, {{}, room});
        }
    });
}

void Slate::paintEvent(QPaintEvent* /*event*/) {
    if (chalk_) {
        QPainter painter(this);
        painter.scale(magnification_, magnification_);
        chalk_(painter, QSizeF(size()) / magnification_);
    }
}

} // namespace mullion::ui
