#pragma once

#include "ui/charts/plot.h"

// All of a plot but its series: grid, tick labels, axis titles, legend, note and markers.
namespace mullion::ui {

using Ticks = std::vector<Scale::Tick>;

int widest_label(const Ticks& ticks);

/// The room that the text needs round the plot area.
QMarginsF margins_for(const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks);

void paint_grid(QPainter& painter, const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks);
void paint_annotations(QPainter& painter, const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks);

} // namespace mullion::ui
