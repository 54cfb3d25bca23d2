#include "core/study/strength_views.h"

#include "core/base/number_text.h"
#include "core/steel/material.h"
#include "core/study/design_point_views.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

Axis temperature_axis(const MemberCase& subject) {
    double hottest = 0;
    for (const Method method : methods_of(subject.member.type)) {
        hottest = std::max(hottest, subject.check.critical(method).steel_c.value_or(0));
    }
    return {.label = "Steel temperature θ",
            .unit = "°C",
            .min = 0,
            .max = hottest < 760 ? 800 : (hottest < 960 ? 1000 : hottest_steel_c)};
}

Chart beta_chart(const MemberCase& subject) {
    const MemberCheck& check = subject.check;
    Chart chart{.name = "Reliability index",
                .title = "Reliability index against steel temperature",
                .x = temperature_axis(subject),
                .y = beta_axis(subject.target_beta(), check.curve(subject.index_method()).front()),
                .printed = true};
    for (const Method method : subject.index_methods()) {
        chart.series.push_back({.label = method_name(method) + (method == Method::form ? "" : " method"),
                                .x = MemberCheck::curve_temperatures_c(),
                                .y = check.curve(method),
                                .colour = subject.colour_of(method)});
    }
    mark_target(chart, subject.target_beta());
    for (const Method method : methods_of(subject.member.type)) {
        if (const std::optional<double> critical_c = check.critical(method).steel_c) {
            chart.markers.push_back(
                {true, *critical_c, method_name(method) + ' ' + degrees_text(critical_c), subject.colour_of(method)});
        }
    }
    return chart;
}

Chart resistance_chart(const MemberCase& subject) {
    const bool is_column = subject.member.is_column();
    const double load = subject.check.strength().design_load();
    Chart chart{
        .name = "Resistance",
        .title = "Resistance and load, standard method",
        .x = temperature_axis(subject),
        .y = Axis{.label = is_column ? "Axial force" : "Bending moment",
                  .unit = std::string(subject.force_unit()),
                  .min = 0},
        .series = {{"Nominal resistance", MemberCheck::curve_temperatures_c(), subject.check.curve(Method::standard)}},
        .markers = {
            {false, load,
             fmt::format("Design {} {} {}", is_column ? "load" : "moment", rounded_text(load), subject.force_unit())}}};
    if (const std::optional<double> critical_c = subject.check.critical(Method::standard).steel_c) {
        chart.markers.push_back({true, *critical_c, "θcr " + degrees_text(critical_c)});
    }
    return chart;
}

/// Maślak 2020, Tables 3 and 5
Table beam_table(const MemberCase& subject, const Beam& beam) {
    const Moment load = beam.load_effect();
    const Strength& strength = subject.check.strength();
    Table table{.tab = "Table",
                .title = "Resistance and reliability index by the normal method",
                .columns = {"θ (°C)", "ky", "Nominal R (kNm)", "Mean R (kNm)", "sd R (kNm)", "β", "αE", "αR", "Ξ (kNm)",
                            "Median R (kNm)", "vR"},
                .note = fmt::format(
                    "The load effect E has mean {} kNm and sd {} kNm; its design value is {} kNm. Ξ is the "
                    "sd of R − E, and αE and αR are the direction cosines.",
                    rounded_text(load.mean_knm), rounded_text(load.sd_knm), rounded_text(strength.design_load()))};
    for (const double steel_c : subject.project.settings.report_temperatures_c) {
        const Moment resistance = beam.resistance(steel_c);
        const double scatter = std::hypot(resistance.sd_knm, load.sd_knm);
        table.rows.push_back({short_text(steel_c), decimals_text(yield_reduction(steel_c), 3),
                              decimals_text(strength.nominal_resistance(steel_c), 1),
                              decimals_text(resistance.mean_knm, 1), decimals_text(resistance.sd_knm, 1),
                              decimals_text(beam.normal_beta(steel_c), 2), decimals_text(load.sd_knm / scatter, 3),
                              decimals_text(resistance.sd_knm / scatter, 3), decimals_text(scatter, 1),
                              decimals_text(beam.median_resistance_knm(steel_c), 1),
                              decimals_text(beam.resistance_log_sd(steel_c), 3)});
    }
    return table;
}

Table column_table(const MemberCase& subject) {
    const Strength& strength = subject.check.strength();
    Table table{.tab = "Table",
                .title = "Buckling resistance",
                .columns = {"θ (°C)", "ky", "kE", "λ", "χ", "Nominal N (kN)", "β"},
                .note =
                    fmt::format("The design load is {} kN, and β is FORM's.", rounded_text(strength.design_load()))};
    for (const double steel_c : subject.project.settings.report_temperatures_c) {
        const Strength::Buckling buckling = strength.buckling(steel_c);
        table.rows.push_back({short_text(steel_c), decimals_text(yield_reduction(steel_c), 3),
                              decimals_text(stiffness_reduction(steel_c), 3), decimals_text(buckling.slenderness, 3),
                              decimals_text(buckling.reduction, 3),
                              decimals_text(strength.nominal_resistance(steel_c), 0),
                              decimals_text(subject.check.beta(Method::form, steel_c), 2)});
    }
    return table;
}

Table section_table(const MemberCase& subject) {
    const Member& member = subject.member;
    const SectionProperties used = properties_of(member);
    Table table{.tab = "Table", .title = "Section", .columns = {"Property", "Value"}};
    const auto add = [&](bool applies, const std::string& label, double value) {
        if (applies) {
            table.rows.push_back({label, rounded_text(value, 4)});
        }
    };
    add(used.area_cm2 > 0, "Area A (cm²)", used.area_cm2);
    add(!member.is_column(), "Plastic modulus Wpl (cm³)", used.plastic_modulus_cm3);
    add(member.is_column(), "Radius of gyration i, weak axis (cm)", used.radius_of_gyration_cm);
    if (const std::optional<ISection> section = section_of(member)) {
        add(true, "Mass (kg/m)", section->mass_kg_m());
        table.rows.push_back(
            {"Class in fire", std::to_string(section->section_class(member.yield_mpa, member.is_column()))});
        table.note =
            fmt::format("From h = {}, b = {}, tw = {}, tf = {} and r = {} mm, where no value of your own is given.",
                        short_text(section->height_mm), short_text(section->width_mm), short_text(section->web_mm),
                        short_text(section->flange_mm), short_text(section->root_radius_mm));
    }
    if (const std::optional<MemberInFire>& in_fire = subject.in_fire) {
        add(true, "Section factor F (1/m)", in_fire->heating.section_factor_per_m);
        add(!member.protection, "Shadow factor ksh", in_fire->heating.shadow_factor);
    }
    return table;
}

std::vector<std::string> method_of(const Member& member) {
    const std::string scatter =
        "The yield strength is lognormal with a median of the nominal value × exp(2 vf), the section's size is "
        "lognormal, and ky has a normal scatter vk that rises from 0 at 20 °C to 0.052 at 500 °C (Maślak 2020). FORM "
        "finds "
        "the likeliest failure over all the laws as given, and importance sampling around it checks it. A critical "
        "temperature θcr is where β falls to the target.";
    if (member.is_column()) {
        return {"The column is axially loaded and evenly heated, and buckles about its weak axis. The standard method "
                "sets the nominal N equal to the mean load.",
                scatter};
    }
    return {
        "The beam is simply supported, restrained against buckling, of a class 1 or 2 section and evenly heated, with "
        "ky from EN 1993-1-2, Table 3.1. The standard method sets the nominal R "
        "equal to E from loads at mean + 1.64 sd.",
        scatter,
        "The normal method uses only the means m and the deviations σ of R and E. The lognormal method adds the loads' "
        "coefficients of variation unweighted, which overstates their scatter."};
}

} // namespace

Verdict standard_verdict(const MemberCase& subject) {
    const Strength& strength = subject.check.strength();
    const std::string forces =
        fmt::format("The design {0} is {1} {3}, and the resistance at 20 °C {2} {3}.",
                    subject.member.is_column() ? "load" : "moment", rounded_text(strength.design_load()),
                    rounded_text(strength.nominal_resistance(ambient_c)), subject.force_unit());
    const std::optional<double> critical_c = subject.check.critical(Method::standard).steel_c;
    return critical_c ? Verdict{Status::information,
                                "Critical temperature " + degrees_text(critical_c) + " by the standard method", forces}
                      : Verdict{Status::fail, "Fails at 20 °C, before any fire", forces};
}

Verdict strength_verdict(const MemberCase& subject) {
    const Method method = subject.member.method;
    const std::optional<double> standard_c = subject.check.critical(Method::standard).steel_c;
    if (method == Method::standard || (!subject.target_beta() && !standard_c)) {
        return standard_verdict(subject);
    }
    const double cold_beta = subject.check.curve(method).front();
    const std::string cold = std::isfinite(cold_beta) ? fmt::format("β is {} at 20 °C.", decimals_text(cold_beta, 2))
                             : std::isnan(cold_beta)  ? "FORM finds no β at 20 °C."
                                                      : "Nothing is uncertain at 20 °C.";
    const std::string target = decimals_text(subject.target_beta(), 2);
    switch (subject.critical().kind) {
    case CriticalTemperature::found:
        return {Status::information,
                fmt::format("Critical temperature {} at the target β = {}", degrees_text(subject.critical().steel_c),
                            target),
                cold + (standard_c ? " The standard method gives " + degrees_text(standard_c) + '.'
                                   : " By the standard method it fails cold.")};
    case CriticalTemperature::fails_cold:
        return {Status::fail, "Misses the target β = " + target + " at 20 °C, before any fire", cold};
    case CriticalTemperature::never_reached:
        return {Status::undecided, "β stays above the target of " + target + " up to 1200 °C",
                cold + " So low a target sets no critical temperature."};
    case CriticalTemperature::not_converged:
        return {Status::undecided, "FORM did not converge, so there is no critical temperature",
                "Laws with bounds or very little scatter can cause this. Another method may serve."};
    case CriticalTemperature::no_target:
        break;
    }
    return subject.fire_is_rare() ? Verdict{Status::pass, "Fire is rare enough without any fire resistance", cold}
                                  : Verdict{Status::undecided, "No target is set",
                                            cold + " Choose a risk or a target β to get a critical temperature."};
}

void add_strength(ItemResult& result, const MemberCase& subject) {
    const MemberCheck& check = subject.check;
    result.charts.push_back(beta_chart(subject));
    const std::optional<Beam>& beam = check.beam();
    result.tables.push_back(beam ? beam_table(subject, *beam) : column_table(subject));
    result.method = method_of(subject.member);
    result.figures.push_back({"Target β", decimals_text(subject.target_beta(), 2)});
    result.publish_number("/target_beta", subject.target_beta());
    for (const Method method : methods_of(subject.member.type)) {
        const std::string key(key_of(method));
        if (!subject.in_fire || method == subject.member.method) {
            result.figures.push_back({"θcr, " + method_name(method), degrees_text(check.critical(method).steel_c)});
        }
        result.publish_number("/critical_temperature_c/" + key, check.critical(method).steel_c);
        if (method != Method::standard) {
            Numbers betas;
            for (const double steel_c : subject.project.settings.report_temperatures_c) {
                betas.push_back(finite(check.beta(method, steel_c)));
            }
            result.publish("/beta/" + key, betas);
        }
    }
    if (!subject.in_fire) {
        if (check.beam()) {
            result.figures.push_back({"θcr, eq. 4.22", degrees_text(check.strength().eurocode_critical_c())});
        }
        result.figures.push_back({"Utilisation μ₀", rounded_text(check.strength().utilisation())});
    }
    result.publish_number("/eurocode_critical_temperature_c", check.strength().eurocode_critical_c());
    result.publish_number("/utilisation", check.strength().utilisation());
}

void add_strength_details(ItemResult& result, const MemberCase& subject, const ImportanceSampler& sampler,
                          const Cancellation& cancellation) {
    add_design_point(result, subject);
    add_form_check(result, subject, sampler, cancellation);
    // With a fire, its charts take the room.
    if (!subject.in_fire) {
        result.charts.push_back(resistance_chart(subject));
    }
    result.tables.push_back(section_table(subject));

    const SectionProperties used = properties_of(subject.member);
    for (const auto& [key, value] : {std::pair("area_cm2", used.area_cm2),
                                     {"plastic_modulus_cm3", used.plastic_modulus_cm3},
                                     {"radius_of_gyration_cm", used.radius_of_gyration_cm}}) {
        result.publish_number(std::string("/section/") + key, value > 0 ? std::optional(value) : std::nullopt);
    }
    const std::optional<ISection> section = section_of(subject.member);
    result.publish_number("/section/class", section ? std::optional<double>(section->section_class(
                                                          subject.member.yield_mpa, subject.member.is_column()))
                                                    : std::nullopt);
}

} // namespace mullion
