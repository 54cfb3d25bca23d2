#pragma once

#include "core/fire/fire.h"
#include "core/tables/data_table.h"

namespace mullion {

/// One quantity of a table against its time. A unit that is not given is the table's, or else assumed and noted.
struct Channel {
    const DataTable* table = nullptr;
    std::string file;
    std::size_t time = 0;
    std::vector<std::size_t> columns; ///< Several are averaged.
    std::optional<Unit> time_unit;
    std::optional<Unit> unit;
};

struct FireImport {
    Channel gas;
    std::optional<Channel> heat_release; ///< From the same table or another.
    double time_zero_s = 0;              ///< The moment of ignition on the table's clock.
};

struct ImportedFire {
    TableFire fire;
    std::vector<std::string> notes; ///< All that was assumed, skipped or changed.
};

/// On the gas's own time if it is in the same table, and otherwise on that table's. Throws FormatError.
Channel heat_release_channel(const Channel& gas, const DataTable& table, std::string file, std::size_t column,
                             std::optional<Unit> unit);

/// Throws FormatError.
ImportedFire import_fire(const FireImport& request);

/// The one column among the likely ones; throws FormatError that lists them and names the option if there is no one.
std::size_t only_column(const DataTable& table, const std::vector<std::size_t>& likely, std::string_view quantity,
                        std::string_view option);

} // namespace mullion
