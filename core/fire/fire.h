#pragma once

#include "core/base/shared_list.h"
#include "core/fire/natural_fire.h"
#include "core/fire/room_fire.h"

#include <string>
#include <variant>

namespace mullion {

inline constexpr double ambient_c = 20;
inline constexpr double kelvin_at_0_c = 273.15;
inline constexpr double ambient_k = ambient_c + kelvin_at_0_c;
inline constexpr double stefan_boltzmann = 5.670374419e-8; // W/(m² K⁴)

constexpr double fourth_power(double value) {
    return (value * value) * (value * value);
}

struct Iso834Fire {
    bool operator==(const Iso834Fire&) const = default;
};

struct ExternalFire {
    bool operator==(const ExternalFire&) const = default;
};

struct HydrocarbonFire {
    bool operator==(const HydrocarbonFire&) const = default;
};

inline constexpr std::size_t most_table_points = 1'000'000;
inline constexpr Range table_gas_c = between(-100, 3000);
inline constexpr Range table_hrr_kw = between(0, 1e8);
inline constexpr Range table_time_s = between(-1e9, 1e9);

/// Points joined by straight lines. Nothing is known past the last one.
struct TableFire {
    SharedList time_s;
    SharedList gas_c;
    SharedList hrr_kw;  ///< Empty without heat release data.
    std::string source; ///< Where the points came from.

    bool operator==(const TableFire&) const = default;
};

/// A fire as the user gave it. `FireCurve` is what it does.
using Fire = std::variant<Iso834Fire, ExternalFire, HydrocarbonFire, TableFire, NaturalFire, RoomFire>;

} // namespace mullion
