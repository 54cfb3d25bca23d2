#include "ui/style/paragraph.h"

#include <QRegularExpression>
#include <QTextLayout>

namespace mullion::ui {
namespace {

/// Plain text and subscripts by turns.
QStringList runs_of(const QString& line, Paragraph::Symbols symbols) {
    static const QRegularExpression known(
        "(?<![\\w“])(θ(g|cr|peak)|k(y|E|sh|b)|Wpl|fy|v[fakRGQ]|α[ER]|t[wfg]|q[tf]|wf|A[ftv](?= =))(?![\\w”])",
        QRegularExpression::UseUnicodePropertiesOption);
    if (symbols != Paragraph::Symbols::known) {
        return symbols == Paragraph::Symbols::whole ? QStringList{line.left(1), line.mid(1)} : QStringList{line};
    }
    QStringList runs;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : known.globalMatch(line)) {
        runs << line.mid(done, match.capturedStart() + 1 - done) << match.captured().mid(1);
        done = match.capturedEnd();
    }
    return runs << line.mid(done);
}

} // namespace

Paragraph::Paragraph(const QString& text, const QFont& font, double width, Symbols symbols)
    : font_(font), width_(width), symbols_(symbols) {
    static const QRegularExpression before_unit(R"((?<=\d) (?=%|°C|min\b|m\b|×)|(?<=×) )");
    for (const QString& paragraph :
         text.isEmpty() ? QStringList() : QString(text).replace(before_unit, "\u00a0").split('\n')) {
        QTextLayout layout(paragraph, font_);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines_ << paragraph.mid(line.textStart(), line.textLength()).trimmed().replace(QChar::Nbsp, ' ');
        }
        layout.endLayout();
    }
}

Paragraph Paragraph::part(qsizetype first_line, qsizetype count) const {
    Paragraph piece = *this;
    piece.lines_ = lines_.mid(first_line, count);
    return piece;
}

void Paragraph::paint(QPainter& painter, QPointF top_left, const QColor& colour, bool to_the_right) const {
    std::array fonts = {font_, font_};
    fonts[1].setPixelSize(qRound(0.78 * font_.pixelSize()));
    painter.setPen(colour);
    double baseline = top_left.y() + 1.07 * font_.pixelSize();
    for (const QString& line : lines_) {
        const QStringList runs = runs_of(line, symbols_);
        std::vector<double> starts{0};
        for (qsizetype i = 0; i < runs.size(); ++i) {
            starts.push_back(starts.back() + QFontMetricsF(fonts.at(i % 2)).horizontalAdvance(runs[i]));
        }
        const double left = top_left.x() + (to_the_right ? width_ - starts.back() : 0);
        for (qsizetype i = 0; i < runs.size(); ++i) {
            painter.setFont(fonts.at(i % 2));
            painter.drawText(QPointF(left + starts[i], baseline + (i % 2 == 1 ? 0.2 * font_.pixelSize() : 0)), runs[i]);
        }
        baseline += line_height();
    }
}

} // namespace mullion::ui
