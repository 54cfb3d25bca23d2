#pragma once

#include "core/glass/pane_solver.h"
#include "core/probability/distribution.h"
#include "core/probability/random_stream.h"

namespace mullion::glass {

/// Draws panes. A stream is named by the input's key alone, so two panes are compared on the same random numbers.
class PaneSampler {
public:
    PaneSampler(const Pane& pane, bool fire_has_heat_release, std::uint64_t seed);

    struct Draw {
        PaneSample pane;
        double shading_m = 0;
    };
    Draw draw(std::uint64_t sample, const Exposure& exposure) const;

private:
    class Variable {
    public:
        Variable(const Uncertain& value, Range range, std::uint64_t seed, std::string_view name);
        double operator()(std::uint64_t sample) const;

    private:
        Distribution law_;
        RandomStream stream_;
    };

    double breaking_stress_mpa(std::uint64_t sample, double thickness_mm, double perimeter_m) const;

    FalloutCriterion criterion_;
    Variable width_m_, height_m_, thickness_mm_, shading_mm_;
    Variable youngs_modulus_gpa_, expansion_per_k_, conductivity_, density_, specific_heat_, emissivity_;
    Variable absorption_length_mm_, hot_convection_, cold_convection_, flame_factor_;
    Variable cracks_, step_factor_, fallout_temperature_c_;
    RandomStream default_strength_;
    std::optional<Variable> given_strength_mpa_;
    std::optional<Variable> flame_distance_m_;
};

} // namespace mullion::glass
