#pragma once

#include <variant>
#include <vector>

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

/// Points joined by straight lines. Nothing is known past the last one.
struct TableFire {
    std::vector<double> time_s;
    std::vector<double> gas_c;
    std::vector<double> hrr_kw; ///< Empty without heat release data.

    bool operator==(const TableFire&) const = default;
};

using Fire = std::variant<Iso834Fire, ExternalFire, HydrocarbonFire, TableFire>;

} // namespace mullion
