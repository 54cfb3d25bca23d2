#pragma once

#include "core/base/range.h"

// The values that a pane's inputs can take. Validation enforces them, and sampling cuts each law to them.
namespace mullion::glass::ranges {

inline constexpr Range side_m = between(0.05, 100);
inline constexpr Range thickness_mm = between(0.5, 100);
inline constexpr Range shading_mm = above(0, 1000);
inline constexpr Range flame_distance_m = between(0, 1000);
inline constexpr Range breaking_stress_mpa = above(0, 1e4);
inline constexpr Range youngs_modulus_gpa = between(1, 1000);
inline constexpr Range expansion_per_k = between(1e-8, 1e-3);
inline constexpr Range conductivity_w_mk = between(0.01, 100);
inline constexpr Range density_kg_m3 = between(100, 2e4);
inline constexpr Range specific_heat_j_kgk = between(100, 1e4);
inline constexpr Range emissivity = between(0, 1);
inline constexpr Range absorption_length_mm = above(0, 1000);
inline constexpr Range convection_w_m2k = between(0, 1000);
inline constexpr Range flame_factor = between(0, 1.3); // The flux would grow with distance from 4/3.
inline constexpr Range cracks = between(1, 100);
inline constexpr Range step_factor = above(0, 100);
inline constexpr Range fallout_temperature_c = above(20, 3000);

} // namespace mullion::glass::ranges
