#pragma once

#include "ui/style/theme.h"

#include <QPainter>

namespace mullion::ui {

/// A text broken into lines, ready to paint.
class Paragraph {
public:
    enum class Symbols : std::uint8_t {
        plain, ///< For all that may hold a user's words.
        known, ///< Mullion's own symbols, such as θcr and Wpl, get their subscripts.
        whole  ///< The text is one symbol: all after its first letter is a subscript.
    };
    Paragraph(const QString& text, const QFont& font, double width, Symbols symbols = Symbols::plain);

    const QFont& font() const { return font_; }
    qsizetype lines() const { return lines_.size(); }
    double line_height() const { return 1.42 * font_.pixelSize(); }
    double height() const { return line_height() * static_cast<double>(lines()); }
    Paragraph part(qsizetype first_line, qsizetype count) const;

    void paint(QPainter& painter, QPointF top_left, const QColor& colour, bool to_the_right = false) const;

private:
    QStringList lines_;
    QFont font_;
    double width_;
    Symbols symbols_;
};

} // namespace mullion::ui
