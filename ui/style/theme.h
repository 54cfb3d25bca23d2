#pragma once

#include "core/study/result.h"

#include <QColor>
#include <QFont>

#include <array>

namespace mullion::ui {

/// The colours of the window, the charts and the report. The series are after Okabe and Ito, for colour-blind readers.
struct Theme {
    QColor window, card, raised, border, grid, text, muted, accent, pass, fail, warning, glass;
    std::array<QColor, 5> series;

    QColor of(Status status) const;
    QColor series_colour(std::size_t number) const { return series.at(number % series.size()); }

    static const Theme& light();
    static const Theme& dark();
};

/// The window's present theme.
const Theme& theme();

/// Sets the style, the font and the colours of the whole application.
void apply_theme(const Theme& chosen);

/// In pixels of a 96 dpi screen, which is also the unit of drawings and of the report.
QFont font_of(int pixels, QFont::Weight weight = QFont::Normal);

QColor blend(const QColor& base, const QColor& tint, double share);

} // namespace mullion::ui
