#include "core/glass/pane_sampler.h"

#include "core/glass/pane_ranges.h"

#include <cmath>

namespace mullion::glass {
namespace {

Range thickness_range(const Pane& pane) {
    return pane.properties.breaking_stress_mpa ? ranges::thickness_mm
                                               : between(ranges::thickness_mm.min, strength_law_limit_mm);
}

} // namespace

PaneSampler::PaneSampler(const Pane& pane, bool fire_has_heat_release, std::uint64_t seed)
    : criterion_(pane.fallout.criterion), width_m_(pane.width_m, ranges::side_m, seed, "width_m"),
      height_m_(pane.height_m, ranges::side_m, seed, "height_m"),
      thickness_mm_(pane.thickness_mm, thickness_range(pane), seed, "thickness_mm"),
      shading_mm_(pane.shading_mm, ranges::shading_mm, seed, "shading_mm"),
      youngs_modulus_gpa_(pane.properties.youngs_modulus_gpa.value_or(default_youngs_modulus_gpa()),
                          ranges::youngs_modulus_gpa, seed, "youngs_modulus_gpa"),
      expansion_per_k_(pane.properties.expansion_per_k.value_or(default_expansion_per_k()), ranges::expansion_per_k,
                       seed, "expansion_per_k"),
      conductivity_(pane.properties.conductivity_w_mk.value_or(default_conductivity_w_mk()), ranges::conductivity_w_mk,
                    seed, "conductivity_w_mk"),
      density_(pane.properties.density_kg_m3.value_or(default_density_kg_m3()), ranges::density_kg_m3, seed,
               "density_kg_m3"),
      specific_heat_(pane.properties.specific_heat_j_kgk.value_or(default_specific_heat_j_kgk()),
                     ranges::specific_heat_j_kgk, seed, "specific_heat_j_kgk"),
      emissivity_(pane.properties.emissivity.value_or(default_emissivity()), ranges::emissivity, seed, "emissivity"),
      absorption_length_mm_(pane.properties.absorption_length_mm.value_or(default_absorption_length_mm()),
                            ranges::absorption_length_mm, seed, "absorption_length_mm"),
      hot_convection_(
          pane.properties.hot_convection_w_m2k.value_or(default_hot_convection_w_m2k(fire_has_heat_release)),
          ranges::convection_w_m2k, seed, "hot_convection_w_m2k"),
      cold_convection_(pane.properties.cold_convection_w_m2k.value_or(default_cold_convection_w_m2k()),
                       ranges::convection_w_m2k, seed, "cold_convection_w_m2k"),
      flame_factor_(pane.properties.flame_factor.value_or(default_flame_factor()), ranges::flame_factor, seed,
                    "flame_factor"),
      cracks_(pane.fallout.cracks.value_or(default_cracks()), ranges::cracks, seed, "cracks"),
      step_factor_(pane.fallout.step_factor.value_or(default_step_factor()), ranges::step_factor, seed, "step_factor"),
      fallout_temperature_c_(pane.fallout.temperature_c.value_or(default_fallout_temperature_c(criterion_)),
                             ranges::fallout_temperature_c, seed, "temperature_c"),
      default_strength_(seed, "breaking_stress_mpa") {
    if (pane.properties.breaking_stress_mpa) {
        given_strength_mpa_.emplace(*pane.properties.breaking_stress_mpa, ranges::breaking_stress_mpa, seed,
                                    "breaking_stress_mpa");
    }
    if (pane.flame_distance_m && fire_has_heat_release) {
        flame_distance_m_.emplace(*pane.flame_distance_m, ranges::flame_distance_m, seed, "flame_distance_m");
    }
}

double PaneSampler::breaking_stress_mpa(std::uint64_t sample, double thickness_mm, double perimeter_m) const {
    if (given_strength_mpa_) {
        return (*given_strength_mpa_)(sample);
    }
    // The default law follows each sample's own size.
    const auto [shape, scale, location] = default_breaking_stress_mpa(thickness_mm, perimeter_m).parameters;
    return location + scale * std::pow(-std::log1p(-default_strength_.uniform(sample)), 1 / shape);
}

PaneSampler::Draw PaneSampler::draw(std::uint64_t sample, const Exposure& exposure) const {
    const double width = width_m_(sample);
    const double height = height_m_(sample);
    const double thickness_mm = thickness_mm_(sample);
    const double shading_m = shading_mm_(sample) / 1000;
    const double rise_k = geometry_factor(thickness_mm / 1000, shading_m, width, height) *
                          breaking_stress_mpa(sample, thickness_mm, 2 * (width + height)) /
                          (1000 * youngs_modulus_gpa_(sample) * expansion_per_k_(sample));
    PaneSample pane{.thickness_m = thickness_mm / 1000,
                    .conductivity_w_mk = conductivity_(sample),
                    .heat_capacity_j_m3k = density_(sample) * specific_heat_(sample),
                    .emissivity = emissivity_(sample),
                    .hot_convection_w_m2k = hot_convection_(sample),
                    .cold_convection_w_m2k = cold_convection_(sample),
                    .crack_glass_c = ambient_c + rise_k};
    if (flame_distance_m_) {
        pane.flame_distance_m = (*flame_distance_m_)(sample);
        pane.flame_factor = flame_factor_(sample);
        pane.absorption_length_m = absorption_length_mm_(sample) / 1000;
    }
    switch (criterion_) {
    case FalloutCriterion::cracks:
        pane.fallout_glass_c = ambient_c + rise_k * (1 + (std::round(cracks_(sample)) - 1) * step_factor_(sample));
        break;
    case FalloutCriterion::glass_temperature:
        pane.fallout_glass_c = fallout_temperature_c_(sample);
        break;
    case FalloutCriterion::gas_temperature:
        pane.fallout_time_s = exposure.time_to_reach_s(fallout_temperature_c_(sample));
        break;
    }
    return {pane, shading_m};
}

} // namespace mullion::glass
