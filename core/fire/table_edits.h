#pragma once

#include "core/fire/fire.h"

#include <array>

// Changes to a table fire. A file may leave its columns unequal, so none of these assumes otherwise.
namespace mullion {

inline constexpr std::array table_columns = {&TableFire::time_s, &TableFire::gas_c, &TableFire::hrr_kw};

std::size_t point_count(const TableFire& table);

void set_cell(TableFire& table, std::size_t row, std::size_t column, double value);

/// Halfway between its neighbours, or a step beyond the last point.
void insert_point(TableFire& table, std::size_t row);

/// Keeps the point between its neighbours in time, and the first one where it is.
void drag_point(TableFire& table, std::size_t row, double time_s, double temperature_c);

} // namespace mullion
