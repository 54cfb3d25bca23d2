#include "core/fire/table_edits.h"

#include <algorithm>
#include <cmath>

namespace mullion {

std::size_t point_count(const TableFire& table) {
    return std::max({table.time_s.size(), table.gas_c.size(), table.hrr_kw.size()});
}

void set_cell(TableFire& table, std::size_t row, std::size_t column, double value) {
    (table.*table_columns.at(column)).change([&](std::vector<double>& values) {
        values.resize(std::max(values.size(), row + 1), value);
        values[row] = value;
    });
}

void insert_point(TableFire& table, std::size_t row) {
    constexpr double step_s = 600;
    for (const auto column : table_columns) {
        const bool is_time = column == &TableFire::time_s;
        (table.*column).change([&](std::vector<double>& values) {
            if (values.empty()) {
                values.assign(column == &TableFire::hrr_kw ? 0 : 1, is_time ? 0 : ambient_c);
            } else if (row >= values.size()) {
                values.push_back(values.back() + (is_time ? step_s : 0));
            } else {
                const double between = (values[std::max<std::size_t>(row, 1) - 1] + values[row]) / 2;
                values.insert(values.begin() + static_cast<std::ptrdiff_t>(row), between);
            }
        });
    }
}

void drag_point(TableFire& table, std::size_t row, double time_s, double temperature_c) {
    const SharedList times = table.time_s;
    if (row >= std::min(times.size(), table.gas_c.size())) {
        return;
    }
    time_s = std::round(time_s);
    if (row > 0 && time_s > times[row - 1] && (row + 1 == times.size() || time_s < times[row + 1])) {
        set_cell(table, row, 0, time_s);
    }
    set_cell(table, row, 1, std::clamp(temperature_c, ambient_c, table_gas_c.max));
}

} // namespace mullion
