#pragma once

#include "core/diagram/wall.h"
#include "ui/canvas/diagram_painter.h"

namespace mullion::ui {

/// The wall to scale within `size`, each kind of element tinted by its weakness and named with its figure.
/// Empty if its sizes are impossible.
std::optional<Picture> wall_elevation(const Wall& wall, const std::map<std::string, Reading>& readings, Measure measure,
                                      const Theme& colours, QSizeF size);

/// For a wall's frames: one element's reliability, or its kind's share of the failures.
std::map<std::string, Reading> wall_readings_of(const BlockFrames& frames, std::size_t frame, Measure measure);

} // namespace mullion::ui
