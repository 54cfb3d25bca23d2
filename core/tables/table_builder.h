#pragma once

#include "core/tables/data_table.h"
#include "core/tables/rows.h"

namespace mullion {

/// Tells titles, headings, units and numbers apart. Throws FormatError.
DataTable build_table(const RowSource& source, const ReadOptions& options);

/// The rows above the numbers, and the line on which the numbers start.
struct TableHead {
    std::vector<std::vector<std::string>> rows; ///< Without the titles.
    std::vector<std::string> titles;            ///< The rows above those, each as one text.
    std::size_t first_data_line = 0;
    std::vector<bool> is_numeric; ///< For each column.
};
TableHead head_of(const RowSource& source);

/// Gives each column its headings, its unit and its name.
std::vector<DataColumn> columns_under(const TableHead& head);

} // namespace mullion
