#pragma once

#include "core/fire/fire.h"

#include <optional>
#include <string>

namespace mullion {

/// The time up to which the fire is known: infinite for a standard curve.
double end_s(const Fire& fire);

/// The time must not be past `end_s`. Before its first point a table holds that point's value.
double gas_c(const Fire& fire, double time_s);

bool has_heat_release(const Fire& fire);

/// Zero without heat release data.
double heat_release_kw(const Fire& fire, double time_s);

std::optional<double> heat_released_mj(const Fire& fire, double until_s);

/// Rising times from 0 to `until_s` between which the curve is smooth and close to a low polynomial.
std::vector<double> smooth_pieces_s(const Fire& fire, double until_s);

struct FirePeak {
    double time_s = 0;
    double gas_c = 0;
};
FirePeak peak_of(const Fire& fire, double until_s);

/// The curve as an editable table over its first two hours.
TableFire tabulated(const Fire& fire);

} // namespace mullion
