#pragma once

#include "core/diagram/diagram.h"

// Where a diagram's blocks stand. Positions change no result.
namespace mullion {

inline constexpr double block_width = 120;
inline constexpr double block_height = 60;
inline constexpr double column_pitch = 170;
inline constexpr double row_pitch = 90;
inline constexpr double grid_step = 10;

/// Half the width that the block, junction or terminal takes.
double half_width_of(const Diagram& diagram, std::string_view name);

Point snapped(Point point);

/// Of a block or a terminal, which must exist.
std::optional<Point>& position_of(Diagram& diagram, std::string_view name);

/// Places everything afresh, in columns from start to end with few crossings.
void lay_out(Diagram& diagram);

/// Gives a position to whatever has none, and keeps the others.
void complete_layout(Diagram& diagram);

} // namespace mullion
