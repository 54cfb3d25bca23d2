#include "core/study/member_steps.h"

#include "core/base/number_text.h"
#include "core/steel/material.h"
#include "core/working/steps.h"

#include <cmath>

namespace mullion {
namespace {

class MemberSteps {
public:
    explicit MemberSteps(const MemberCase& subject)
        : subject_(subject), member_(subject.member), strength_(subject.check.strength()),
          section_(properties_of(member_)), length_m_(law(Strength::length).mean()) {}

    Steps all() && {
        member_.is_column() ? add_column() : add_beam();
        const Method method = subject_.index_method();
        const std::optional<double> critical_c = subject_.check.critical(method).steel_c;
        const double steel_c = critical_c.value_or(ambient_c);
        if (std::isfinite(subject_.check.beta(method, steel_c))) {
            add(critical_c ? "By " + phrase_for(method) + ", a search finds β at its target here"
                           : "By " + phrase_for(method) + ", before any fire",
                worked(R"(θ = # [°C],\;k_y = #)", {steel_c, yield_reduction(steel_c)}));
            const std::optional<Beam>& beam = subject_.check.beam();
            beam&& method != Method::form ? add_moments(*beam, method, steel_c) : add_design_point(steel_c);
        }
        if (subject_.in_fire) {
            add_heating(*subject_.in_fire);
        }
        return std::move(steps_);
    }

private:
    const Distribution& law(Strength::Slot slot) const { return strength_.laws()[slot]; }
    void add(std::string what, std::string math) { steps_.push_back({std::move(what), std::move(math)}); }

    void add_beam() {
        const Distribution& permanent = law(Strength::load);
        const Distribution& variable = law(Strength::variable_load);
        const double load = 8 * strength_.design_load() / (length_m_ * length_m_);
        const double cold = strength_.nominal_resistance(ambient_c);
        add("Design load",
            worked("q_d = # + 1.64 × # + # × (# + 1.64 × #) = # [kN/m]",
                   {permanent.mean(), permanent.sd(), member_.psi, variable.mean(), variable.sd(), load}));
        add("Design moment",
            worked(R"(E_d = \frac{# × #^2}{8} = # [kNm])", {load, length_m_, strength_.design_load()}));
        add("Resistance at 20 °C",
            worked("R = # [cm³] × # [MPa] = # [kNm]", {section_.plastic_modulus_cm3, member_.yield_mpa, cold}));
        add("Utilisation",
            worked(R"(μ_0 = \frac{#}{#} = #)", {strength_.design_load(), cold, strength_.utilisation()}));
        if (const std::optional<double> critical_c = subject_.check.critical(Method::standard).steel_c) {
            const double below_c = std::clamp(100 * std::floor(*critical_c / 100), 400.0, 1100.0);
            add("Standard method: where ky falls to that",
                worked(R"(θ_{cr} = # + 100 × \frac{# − #}{# − #} = # [°C])",
                       {below_c, yield_reduction(below_c), strength_.utilisation(), yield_reduction(below_c),
                        yield_reduction(below_c + 100), *critical_c}));
        }
    }

    void add_column() {
        const std::optional<double> critical_c = subject_.check.critical(Method::standard).steel_c;
        const double steel_c = critical_c.value_or(ambient_c);
        const double ky = yield_reduction(steel_c);
        const double ke = stiffness_reduction(steel_c);
        const auto [slenderness, reduction] = strength_.buckling(steel_c);
        const double p = (1 + 0.65 * std::sqrt(235 / member_.yield_mpa) * slenderness + slenderness * slenderness) / 2;
        if (member_.load_ratio) {
            add("Load, from the resistance at 20 °C",
                worked("N_d = # × # = # [kN]",
                       {law(Strength::load).mean(), strength_.nominal_resistance(ambient_c), strength_.design_load()}));
        }
        add(critical_c ? "By the standard method, a search finds N equal to the load here" : "Before any fire",
            worked(R"(θ = # [°C],\;k_y = #,\;k_E = #,\;N_d = # [kN])", {steel_c, ky, ke, strength_.design_load()}));
        add("Slenderness", worked(R"(λ = \frac{#}{π × #} \sqrt{\frac{# × #}{# × #}} = #)",
                                  {100 * length_m_, section_.radius_of_gyration_cm, ky, member_.yield_mpa, ke,
                                   steel_modulus_mpa, slenderness}));
        add("Auxiliary factor", worked(R"(p = \frac{1 + 0.65 \sqrt{235 / #} × # + #^2}{2} = #)",
                                       {member_.yield_mpa, slenderness, slenderness, p}));
        add("Reduction for buckling",
            worked(R"(χ = \frac{1}{# + \sqrt{#^2 − #^2}} = #)", {p, p, slenderness, reduction}));
        add("Resistance",
            worked("N = # × # [cm²] × # × # [MPa] = # [kN]",
                   {reduction, section_.area_cm2, ky, member_.yield_mpa, strength_.nominal_resistance(steel_c)}));
    }

    void add_moments(const Beam& beam, Method method, double steel_c) {
        const double median = beam.median_resistance_knm(steel_c);
        const double scatter = beam.resistance_log_sd(steel_c);
        const Moment resistance = beam.resistance(steel_c);
        const Moment load = beam.load_effect();
        const Distribution& permanent = law(Strength::load);
        const Distribution& variable = law(Strength::variable_load);
        add("Median resistance",
            worked("R_{median} = # × # × e^{2 × #} = # [kNm]",
                   {strength_.nominal_resistance(ambient_c), yield_reduction(steel_c), member_.yield_log_sd, median}));
        add("Its scatter", worked(R"(v_R = \sqrt{#^2 + #^2 + #^2} = #)", {member_.yield_log_sd, member_.geometry_log_sd,
                                                                          yield_reduction_cov(steel_c), scatter}));
        if (member_.span_m.is_fixed()) {
            add("Mean load effect", worked(R"(m_E = \frac{(# + # × #) × #^2}{8} = # [kNm])",
                                           {permanent.mean(), member_.psi, variable.mean(), length_m_, load.mean_knm}));
            add("Its deviation", worked(R"(σ_E = \frac{\sqrt{#^2 + (# × #)^2} × #^2}{8} = # [kNm])",
                                        {permanent.sd(), member_.psi, variable.sd(), length_m_, load.sd_knm}));
        } else {
            add("Load effect, with the scatter of the span",
                worked(R"(m_E = # [kNm],\;σ_E = # [kNm])", {load.mean_knm, load.sd_knm}));
        }
        if (method == Method::lognormal) {
            add("Reliability index",
                worked(R"(β = \frac{ln(# / #)}{\sqrt{#^2 + #^2}} = #)",
                       {median, load.mean_knm, scatter, beam.load_log_sd(), beam.lognormal_beta(steel_c)}));
            return;
        }
        add("Mean resistance", worked("m_R = # × e^{#^2 / 2} = # [kNm]", {median, scatter, resistance.mean_knm}));
        add("Its deviation",
            worked(R"(σ_R = # × \sqrt{e^{#^2} − 1} = # [kNm])", {resistance.mean_knm, scatter, resistance.sd_knm}));
        add("Reliability index",
            worked(R"(β = \frac{# − #}{\sqrt{#^2 + #^2}} = #)",
                   {resistance.mean_knm, load.mean_knm, resistance.sd_knm, load.sd_knm, beam.normal_beta(steel_c)}));
    }

    void add_design_point(double steel_c) {
        const std::optional<FirstOrder> found = subject_.check.first_order_at(steel_c);
        if (!found || found->points.size() != 1) {
            return;
        }
        const DesignPoint& point = found->points.front();
        const std::vector<double>& x = point.values;
        const double ky = yield_reduction(steel_c) * (1 + yield_reduction_cov(steel_c) * x[Strength::reduction]);
        if (member_.is_column()) {
            const double reduction =
                strength_.buckling(x[Strength::yield], ky, stiffness_reduction(steel_c), x[Strength::length]).reduction;
            add("At the design point, the resistance",
                worked("N = # × # × # [cm²] × # × # [MPa] = # [kN]",
                       {reduction, x[Strength::geometry], section_.area_cm2, ky, x[Strength::yield],
                        reduction * x[Strength::geometry] * strength_.constants().size * ky * x[Strength::yield]}));
            add("equals the load", worked("N_E = # [kN]", {strength_.constants().load_scale * x[Strength::load]}));
        } else {
            add("At the design point, the resistance",
                worked("R = # × # [cm³] × # × # [MPa] = # [kNm]",
                       {x[Strength::geometry], section_.plastic_modulus_cm3, ky, x[Strength::yield],
                        x[Strength::geometry] * strength_.constants().size * ky * x[Strength::yield]}));
            add("equals the load effect",
                worked(R"(E = \frac{(# + # × #) × #^2}{8} = # [kNm])",
                       {x[Strength::load], member_.psi, x[Strength::variable_load], x[Strength::length],
                        (x[Strength::load] + member_.psi * x[Strength::variable_load]) * x[Strength::length] *
                            x[Strength::length] / 8}));
        }
        std::string squares;
        for (const double cosine : point.cosines) {
            if (const double score = std::abs(point.beta * cosine); score >= 1e-4) {
                squares += worked(squares.empty() ? "#^2" : " + #^2", {score});
            }
        }
        if (!squares.empty()) {
            add("Its distance in standard normal space",
                (point.beta < 0 ? R"(β = −\sqrt{)" : R"(β = \sqrt{)") + squares + worked("} = #", {point.beta}));
        }
    }

    void add_heating(const MemberInFire& in_fire) {
        const Heating& heating = in_fire.heating;
        const double peak_c = in_fire.history.peak_c(in_fire.horizon_s());
        const std::optional<double> critical_c = subject_.critical().steel_c;
        // One moment of the heating, half way to where it matters.
        const double time_s =
            in_fire.history.time_to_reach_s((ambient_c + std::min(peak_c, critical_c.value_or(peak_c))) / 2)
                .value_or(0);
        const double steel_c = in_fire.history.at(time_s).value_or(ambient_c);
        const double hot_c = gas_c(in_fire.curve, time_s);
        const double capacity = steel_specific_heat_j_kgk(steel_c);
        const double factor = heating.section_factor_per_m;
        add("One moment of the heating, at the means",
            worked(R"(t = # [min],\;θ_g = # [°C],\;θ = # [°C],\;c = # [J/kg K])",
                   {time_s / 60, hot_c, steel_c, capacity}));
        if (const std::optional<Heating::Insulation>& cover = heating.insulation) {
            const double ratio = heating.heat_ratio(steel_c);
            const double thickness_m = cover->thickness_mm / 1000;
            const double conductivity = std::min(cover->conductivity_w_mk, most_conductance_w_m2k * thickness_m);
            add(ratio > 0 ? "The rate then, before the protection's own warming is taken off" : "The rate then",
                worked(R"(\frac{Δθ}{Δt} = \frac{# × # × (# − #)}{# × # × 7850 × (1 + # / 3)} = # [K/s])",
                       {conductivity, factor, hot_c, steel_c, thickness_m, capacity, ratio,
                        conductivity * factor * (hot_c - steel_c) /
                            (thickness_m * capacity * steel_density_kg_m3 * (1 + ratio / 3))}));
        } else {
            const double gas_k = hot_c + kelvin_at_0_c;
            const double steel_k = steel_c + kelvin_at_0_c;
            const double flux = heating.convection_w_m2k * (hot_c - steel_c) +
                                steel_emissivity * stefan_boltzmann * (fourth_power(gas_k) - fourth_power(steel_k));
            add("The flux then",
                worked("q = # × (# − #) + 0.7 × # × (#^4 − #^4) = # [W/m²]",
                       {heating.convection_w_m2k, hot_c, steel_c, stefan_boltzmann, gas_k, steel_k, flux}));
            add("The rate then", worked(R"(\frac{Δθ}{Δt} = \frac{# × # × #}{# × 7850} = # [K/s])",
                                        {heating.shadow_factor, factor, flux, capacity,
                                         heating.shadow_factor * factor * flux / (capacity * steel_density_kg_m3)}));
        }
        add(in_fire.required_s ? "Such steps, summed up to " + short_text(in_fire.horizon_s() / 60) + " min"
                               : "Such steps, summed over the fire",
            worked("θ_{max} = # [°C]", {peak_c}) +
                (critical_c ? worked(peak_c < *critical_c ? " < θ_{cr} = # [°C]" : " ≥ θ_{cr} = # [°C]", {*critical_c})
                            : ""));
    }

    const MemberCase& subject_;
    const Member& member_;
    const Strength& strength_;
    SectionProperties section_;
    double length_m_;
    Steps steps_;
};

} // namespace

Steps member_steps(const MemberCase& subject) {
    return MemberSteps(subject).all();
}

} // namespace mullion
