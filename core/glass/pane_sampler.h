#pragma once

#include "core/glass/pane_solver.h"
#include "core/probability/random_input.h"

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
    double breaking_stress_mpa(std::uint64_t sample, double thickness_mm, double perimeter_m) const;

    FalloutCriterion criterion_;
    RandomInput width_m_, height_m_, thickness_mm_, shading_mm_;
    RandomInput youngs_modulus_gpa_, expansion_per_k_, conductivity_, density_, specific_heat_, emissivity_;
    RandomInput absorption_length_mm_, hot_convection_, cold_convection_, flame_factor_;
    RandomInput cracks_, step_factor_, fallout_temperature_c_;
    RandomStream default_strength_;
    std::optional<RandomInput> given_strength_mpa_;
    std::optional<RandomInput> flame_distance_m_;
};

} // namespace mullion::glass
