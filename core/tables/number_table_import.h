#pragma once

#include "core/tables/data_table.h"

namespace mullion {

/// The columns of a small table that has just these, in this order, with a number in every cell. Throws FormatError.
std::vector<std::vector<double>> number_columns_in(const DataTable& table, const std::vector<std::string>& names);

} // namespace mullion
