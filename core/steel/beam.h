#pragma once

#include "core/steel/member.h"

#include <optional>

namespace mullion {

/// A bending moment's mean and standard deviation.
struct Moment {
    double mean_knm = 0;
    double sd_knm = 0;
};

/// The bending check of Maślak 2020 at any steel temperature.
class Beam {
public:
    explicit Beam(const Member& member);

    /// The standard method: loads at mean + 1.64 sd against the nominal resistance.
    double design_moment_knm() const { return design_moment_knm_; }
    double nominal_resistance_knm(double steel_c) const;
    /// μ₀, at 20 °C.
    double utilisation() const;
    /// Empty if the beam fails cold.
    std::optional<double> standard_critical_c() const;
    /// EN 1993-1-2, eq. 4.22; empty if the beam fails cold.
    std::optional<double> eurocode_critical_c() const;

    /// The normal method: both moments taken as normal variables.
    Moment load_effect() const { return load_effect_; }
    Moment resistance(double steel_c) const;
    /// Not finite where neither moment has any scatter.
    double normal_beta(double steel_c) const;
    /// Where β first falls to the target; empty if it is below it at 20 °C, or still above it at 1200 °C.
    std::optional<double> normal_critical_c(double target_beta) const;

private:
    Member member_;
    Moment load_effect_;
    double design_moment_knm_;
};

} // namespace mullion
