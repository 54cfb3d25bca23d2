#pragma once

#include "core/probability/uncertain.h"

#include <cstdint>
#include <optional>
#include <string>

namespace mullion {

/// What the user has put in place of the default laws.
struct GlassProperties {
    std::optional<Uncertain> breaking_stress_mpa;
    std::optional<Uncertain> youngs_modulus_gpa;
    std::optional<Uncertain> expansion_per_k;
    std::optional<Uncertain> conductivity_w_mk;
    std::optional<Uncertain> density_kg_m3;
    std::optional<Uncertain> specific_heat_j_kgk;
    std::optional<Uncertain> emissivity;
    std::optional<Uncertain> absorption_length_mm;
    std::optional<Uncertain> hot_convection_w_m2k;
    std::optional<Uncertain> cold_convection_w_m2k;
    std::optional<Uncertain> flame_factor;

    bool operator==(const GlassProperties&) const = default;
};

enum class FalloutCriterion : std::uint8_t { cracks, gas_temperature, glass_temperature };

struct Fallout {
    FalloutCriterion criterion = FalloutCriterion::cracks;
    std::optional<Uncertain> cracks;
    std::optional<Uncertain> step_factor;
    std::optional<Uncertain> temperature_c; ///< For the two temperature criteria.

    bool operator==(const Fallout&) const = default;
};

/// A pane of soda-lime float glass. A new one is the furnace pane of Hietaniemi 2005, 4.3.5.
struct Pane {
    std::string fire;
    Uncertain width_m = fixed_value(0.8);
    Uncertain height_m = fixed_value(1);
    Uncertain thickness_mm = fixed_value(6);
    Uncertain shading_mm = fixed_value(10);
    std::optional<Uncertain> flame_distance_m;
    Fallout fallout;
    GlassProperties properties;

    bool operator==(const Pane&) const = default;
};

} // namespace mullion
