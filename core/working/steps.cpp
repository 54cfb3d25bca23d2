#include "core/working/steps.h"

#include "core/base/number_text.h"
#include "core/fire/fire_sampler.h"
#include "core/glass/glass_laws.h"
#include "core/probability/statistics.h"

#include <cmath>

namespace mullion {
namespace {

Steps parametric_steps(const Room& room) {
    const ParametricCurve curve(room);
    const double opening = room.opening_factor();
    const double load = room.enclosure_fire_load_mj_m2();
    const double hours = curve.peak_s() / 3600;
    const double scaled = curve.time_scale() * hours;
    Steps steps = {
        {"Opening factor", worked(R"(O = \frac{# \sqrt{#}}{#} = # [√m])",
                                  {room.opening_area_m2, room.opening_height_m, room.total_area_m2, opening})},
        {"Load on the enclosure", worked(R"(q_t = \frac{# × #}{#} = # [MJ/m²])",
                                         {room.fire_load_mj_m2, room.floor_area_m2, room.total_area_m2, load})},
        {"Time to burn, were ventilation to govern",
         worked(R"(t = \frac{0.0002 × #}{#} = # [h])", {load, opening, 0.2e-3 * load / opening})}};
    if (curve.is_fuel_controlled()) {
        const double limit = 0.1e-3 * load / hours;
        const double plain = std::pow(limit / room.thermal_absorptivity / (0.04 / 1160), 2);
        steps.push_back(
            {"Fuel governs, as that is less than the limit",
             worked(R"(t_{max} = t_{lim} = # [h],\;O_{lim} = \frac{0.0001 × #}{#} = #)", {hours, load, hours, limit})});
        steps.push_back({"Time scale, with k of eq. A.10",
                         worked(R"(Γ = # × (\frac{# / #}{0.04 / 1160})^2 = #)",
                                {curve.time_scale() / plain, limit, room.thermal_absorptivity, curve.time_scale()})});
    } else {
        steps.push_back({"Time scale", worked(R"(Γ = (\frac{# / #}{0.04 / 1160})^2 = #)",
                                              {opening, room.thermal_absorptivity, curve.time_scale()})});
    }
    steps.push_back({"Scaled time of the peak", worked("Γ t_{max} = # × # = #", {curve.time_scale(), hours, scaled})});
    steps.push_back({"Peak", worked("θ_{max} = 20 + 1325 (1 − 0.324 e^{−#} − 0.204 e^{−#} − 0.472 e^{−#}) = # [°C]",
                                    {0.2 * scaled, 1.7 * scaled, 19 * scaled, curve.gas_c(curve.peak_s())})});
    return steps;
}

Steps equivalent_steps(const Room& room) {
    const double walls = std::clamp(room.opening_area_m2 / room.floor_area_m2, 0.025, 0.25);
    const double roof = room.roof_opening_area_m2 / room.floor_area_m2;
    const double bv = 12.5 * (1 + 10 * walls - walls * walls);
    const double factor = ventilation_factor(room);
    return {{"Openings, with the first held from 0.025 to 0.25",
             worked(R"(α_v = #,\;α_h = #,\;b_v = #)", {walls, roof, bv})},
            {"Ventilation factor",
             factor > 0.5 ? worked(R"(w_f = (\frac{6}{#})^{0.3} (0.62 + \frac{90 × (0.4 − #)^4}{1 + # × #}) = #)",
                                   {room.height_m.value_or(0), walls, bv, roof, factor})
                          : "w_f = 0.5"},
            {"Equivalent time", worked("t_e = # × # × # = # [min]", {room.fire_load_mj_m2, room.conversion_factor,
                                                                     factor, equivalent_time_min(room)})}};
}

Steps room_steps(const RoomFire& fire) {
    const double length_m = mean_of(fire.length_m);
    const double width_m = mean_of(fire.width_m);
    const double load = mean_of(fire.fire_load_mj_m2);
    const double growth_s = mean_of(fire.growth_time_s);
    const double most_kw = fire.max_hrr_kw ? mean_of(*fire.max_hrr_kw) : mean_of(fire.hrr_kw_m2) * length_m * width_m;
    double factor = 0;
    for (const RoomOpening& opening : fire.openings) {
        factor += mean_of(opening.width_m) * std::pow(mean_of(opening.top_m) - mean_of(opening.sill_m), 1.5);
    }
    Steps steps = {
        {"Heat in the fuel", worked("E = # × # × # = # [MJ]", {load, length_m, width_m, load * length_m * width_m})}};
    if (!fire.max_hrr_kw) {
        steps.push_back({"The fuel's largest rate", worked("Q_{max} = # × # × # = # [kW]",
                                                           {mean_of(fire.hrr_kw_m2), length_m, width_m, most_kw})});
    }
    steps.push_back(
        {"Time to the fuel's largest rate",
         worked(R"(t = # \sqrt{# / 1000} = # [s])", {growth_s, most_kw, growth_s * std::sqrt(most_kw / 1000)})});
    if (factor > 0) {
        steps.push_back({"A rough check, which the model does not use: what the openings can feed",
                         worked(R"(Q_{air} ≈ 1500 Σ A \sqrt{h} = 1500 × # = # [kW])", {factor, 1500 * factor})});
    }
    return steps;
}

} // namespace

Steps fire_steps(const Fire& fire) {
    if (const auto* natural = std::get_if<NaturalFire>(&fire)) {
        const Room room = mean_room_of(*natural);
        return natural->model == NaturalModel::parametric ? parametric_steps(room) : equivalent_steps(room);
    }
    const auto* room = std::get_if<RoomFire>(&fire);
    return room != nullptr ? room_steps(*room) : Steps();
}

Steps risk_steps(const Risk& risk) {
    const FireTarget target = target_of(risk);
    std::string sectors = worked("# × #", {risk.ignition_per_m2_year, risk.area_m2});
    for (std::size_t i = 0; i < risk.sector_areas_m2.size(); ++i) {
        sectors += worked(" + # × #", {risk.sector_ignitions_per_m2_year[i], risk.sector_areas_m2[i]});
    }
    std::string barriers;
    std::ranges::for_each(risk.barriers, [&](const auto& barrier) { barriers += " × " + math_number(barrier.second); });
    Steps steps = {{"Ignitions expected",
                    worked("T Σ λ A = # × (", {risk.years}) + sectors + worked(") = #", {risk.expected_ignitions()})},
                   {"A developed fire", worked("P_{fire} = 1 − exp(−#", {risk.expected_ignitions()}) + barriers +
                                            worked(") = #", {target.fire_probability})},
                   {"Failure that the class allows",
                    worked("Φ(−β_{class}) = Φ(−#) = #", {target.class_beta, target.allowed_probability})}};
    if (target.target_beta) {
        steps.push_back({"Failure allowed in a fire", worked(R"(P_{allowed} = \frac{#}{#} = #)",
                                                             {target.allowed_probability, target.fire_probability,
                                                              target.allowed_conditional_probability})});
        steps.push_back({"Target", worked("β_{target} = −Φ^{−1}(#) = #",
                                          {target.allowed_conditional_probability, *target.target_beta})});
    }
    return steps;
}

Steps pane_steps(const Pane& pane) {
    using namespace glass;
    const double thickness_mm = mean_of(pane.thickness_mm);
    const double shading_mm = mean_of(pane.shading_mm);
    const double width_mm = 1000 * mean_of(pane.width_m);
    const double height_mm = 1000 * mean_of(pane.height_m);
    const double half_mm = std::sqrt(width_mm * height_mm) / 2;
    const double factor = geometry_factor(thickness_mm, shading_mm, width_mm, height_mm);
    const GlassProperties& own = pane.properties;
    const double stress_mpa =
        mean_of(own.breaking_stress_mpa ? *own.breaking_stress_mpa
                                        : default_breaking_stress_mpa(thickness_mm, (width_mm + height_mm) / 500));
    const double modulus_mpa = 1000 * mean_of(own.youngs_modulus_gpa.value_or(default_youngs_modulus_gpa()));
    const double expansion = mean_of(own.expansion_per_k.value_or(default_expansion_per_k()));
    const double rise_k = factor * stress_mpa / (modulus_mpa * expansion);
    Steps steps = {
        {"Half the size", worked(R"(H = \frac{\sqrt{# × #}}{2} = # [mm])", {width_mm, height_mm, half_mm})},
        {"Effect of the shaded edge",
         worked(R"(g = \frac{2}{tanh(# / #) + \frac{#}{# + #} ln \frac{cosh(# / #)}{cosh(# / #)}} = #)",
                {shading_mm, thickness_mm, thickness_mm, shading_mm, half_mm, half_mm, thickness_mm, shading_mm,
                 thickness_mm, factor})},
        {"Rise to the first crack, at the means",
         worked(R"(ΔT = # × \frac{#}{# × #} = # [K])", {factor, stress_mpa, modulus_mpa, expansion, rise_k})}};
    if (pane.fallout.criterion == FalloutCriterion::cracks) {
        const double crack = mean_of(pane.fallout.cracks.value_or(default_cracks()));
        const double step = mean_of(pane.fallout.step_factor.value_or(default_step_factor()));
        steps.push_back({"Glass at fallout, at the mean number of cracks",
                         worked("θ = 20 + # × (1 + (# − 1) × #) = # [°C]",
                                {rise_k, crack, step, 20 + rise_k * (1 + (crack - 1) * step)})});
    }
    return steps;
}

WorkedLine share_step(std::string what, std::size_t count, std::size_t samples) {
    const Proportion share = proportion(count, samples);
    return {std::move(what), worked(R"(P = \frac{#}{#} = #)",
                                    {static_cast<double>(count), static_cast<double>(samples), share.estimate}) +
                                 ",\\;" + math_words("with 95 % confidence " + interval_text(share))};
}

} // namespace mullion
