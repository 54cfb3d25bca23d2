#pragma once

#include "core/fire/fire_curve.h"

// The radiant dose of a fire is ∫ max(0, T⁴ − 293.15⁴) dt, in K⁴ s.
namespace mullion {

double dose_rate(double gas_c);

/// The dose at any time of one fire.
class RadiantDose {
public:
    /// Times asked for must not be past `until_s`, nor past the end of a table.
    RadiantDose(FireCurve fire, double until_s);

    double at(double time_s) const;
    const FireCurve& fire() const { return fire_; }

private:
    double within_piece(std::size_t piece, double to_s, double to_c) const;

    FireCurve fire_;
    std::vector<double> times_s_;
    std::vector<double> gas_c_;
    std::vector<double> doses_;
};

/// Far beyond any life that matters; clocks stop there.
inline constexpr double longest_fire_s = 1e15;

/// The time of ISO 834 that gives this dose.
double standard_time_s(double dose);

} // namespace mullion
