#include "core/kinds/glazing/glazing_views.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/material/built_in.h"
#include "core/kinds/material/material_notes.h"
#include "core/study/verdicts.h"

#include <fmt/core.h>

namespace mullion {
namespace {

Chart course_of(const MeanHeating& heating, std::optional<double> (MeanHeating::*quantity)(double) const, Chart chart,
                double failure_s) {
    constexpr int steps = 240;
    const double until_min = heating.shown_min();
    Series curve{.label = chart.name};
    for (int step = 0; step <= steps; ++step) {
        curve.y.push_back((heating.*quantity)(curve.x.emplace_back(until_min * step / steps)).value_or(0));
    }
    chart.x = {.label = "Time", .unit = "min", .min = 0, .max = until_min};
    chart.series = {curve};
    chart.printed = true;
    if (failure_s <= 60 * until_min) {
        chart.markers.push_back({true, failure_s / 60, duration_text(failure_s)});
    }
    return chart;
}

} // namespace

std::string held_text(double failure_s, double followed_min, bool is_final) {
    return std::isfinite(failure_s) ? duration_text(failure_s)
                                    : (is_final ? "throughout" : "over " + rounded_text(followed_min) + " min");
}

void add_mean_heating(ItemResult& result, const MeanHeating& heating, const Settings& settings) {
    const heat::Passage& passage = heating.passage();
    result.charts.push_back(
        course_of(heating, &MeanHeating::cold_face_c,
                  {.name = "Cold face",
                   .title = "The cold face against the limit of insulation, I",
                   .y = Axis{.label = "Temperature", .unit = "°C", .min = 0},
                   .markers = {{false, heating.specimen().ambient_c + insulation_limit_k, "Rise of 140 K"}}},
                  passage.insulation_s));
    result.charts.push_back(course_of(heating, &MeanHeating::radiation_kw_m2,
                                      {.name = "Radiation",
                                       .title = "Radiation 1 m before the centre, against the limit W",
                                       .y = Axis{.label = "Radiation", .unit = "kW/m²", .min = 0},
                                       .markers = {{false, radiation_limit_kw_m2, "15 kW/m²"}}},
                                      passage.radiation_s));
    Table table{.tab = "Table",
                .title = "At the report times, with every input at its mean",
                .columns = {"t (min)", "Gas (°C)", "Cold face (°C)", "Radiation at 1 m (kW/m²)"}};
    Numbers faces;
    Numbers fluxes;
    for (const double minutes : settings.report_times_min) {
        faces.push_back(heating.cold_face_c(minutes));
        fluxes.push_back(heating.radiation_kw_m2(minutes));
        table.rows.push_back({short_text(minutes),
                              decimals_text(faces.back() ? std::optional(heating.gas_c(minutes)) : std::nullopt, 0),
                              decimals_text(faces.back(), 0), decimals_text(fluxes.back(), 1)});
    }
    result.tables.push_back(std::move(table));
    result.publish("/unexposed_c", faces);
    result.publish("/radiation_kw_m2", fluxes);
    result.publish_number("/insulation_min", passage.insulation_s / 60);
    result.publish_number("/radiation_min", passage.radiation_s / 60);
}

void add_layers(ItemResult& result, const Project& project, const Place& item, const MeanHeating& heating) {
    const Glazing& glazing = project.glazings.at(item.name);
    const heat::Passage& passage = heating.passage();
    // What happens after the last of the results does not bear on them.
    double until_s =
        std::isfinite(passage.radiation_s) ? std::max(passage.insulation_s, passage.radiation_s) : infinity;
    for (const double minutes : project.settings.report_times_min) {
        until_s = std::max(until_s, 60 * minutes);
    }
    Table layers{.tab = "Layers",
                 .title = "Layers, from the fire's side",
                 .columns = {"Layer", "Material", "Thickness (mm)", "Hottest while it insulates (°C)"}};
    Named<double> hottest_c;
    double total_mm = 0;
    for (std::size_t i = 0; i < glazing.layers.size(); ++i) {
        const Layer& layer = glazing.layers[i];
        total_mm += 1000 * heating.specimen().slabs[i].thickness_m;
        layers.rows.push_back(
            {std::to_string(i + 1), layer.material, text_of(layer.thickness_mm),
             decimals_text(layer.is_gap() ? std::nullopt : std::optional(heating.hottest_c(i, passage.insulation_s)),
                           0)});
        if (!layer.is_gap()) {
            double& hottest = hottest_c.contains(layer.material) ? hottest_c.at(layer.material)
                                                                 : hottest_c.add(layer.material, -infinity);
            hottest = std::max(hottest, heating.hottest_c(i, until_s));
        }
    }
    Table materials{.tab = "Layers",
                    .title = "Materials, when cold",
                    .columns = {"Material", "k (W/m K)", "c (J/kg K)", "ρ (kg/m³)", "Emissivity", "Water",
                                "Foam (W/m K)", "Melts (°C)"}};

    for (const auto& [name, reached_c] : hottest_c) {
        const Material& material = *material_named(project, name);
        const heat::Slab& slab =
            heating.specimen()
                .slabs[std::ranges::find(glazing.layers, name, &Layer::material) - glazing.layers.begin()];
        materials.rows.push_back(
            {name, short_text(value_at(material.conductivity_w_mk, ambient_c)),
             short_text(value_at(material.specific_heat_j_kgk, ambient_c)), short_text(slab.density_kg_m3),
             short_text(slab.emissivity), slab.water_share > 0 ? percent_text(slab.water_share) : "none",
             material.foam_conductivity_w_mk ? rounded_text(slab.foam_conductivity_w_mk) : "none",
             material.foam_conductivity_w_mk
                 ? decimals_text(slab.foam_fails_from_c, 0) + " to " + decimals_text(slab.foam_fails_to_c, 0)
                 : std::string(no_figure)});
    }
    materials.note = note_materials(result, project, item, hottest_c);
    result.tables.insert(result.tables.end(), {layers, materials});
    result.figures.push_back({"Thickness", rounded_text(total_mm) + " mm"});
    result.publish_number("/thickness_mm", total_mm);
}

void add_calibration(ItemResult& result, const Project& project, const Place& item, const BuildUp& build_up) {
    if (!build_up.calibrated) {
        return;
    }
    const heat::Calibrated& found = *build_up.calibrated;
    const Calibration& given = project.glazings.at(item.name).calibration;
    const heat::Specimen& mean = build_up.sampler.mean();
    const std::vector<heat::Mesh::Span>& spans = build_up.sampler.mesh().spans;
    const heat::Slab& foam = mean.slabs[std::ranges::find_if(spans, &heat::Mesh::Span::foams) - spans.begin()];
    const bool has_curve = given.evidence == Calibration::curve;
    const double limit_c = mean.ambient_c + insulation_limit_k;
    const std::optional<double> tested_min =
        has_curve ? heat::measured_failure_min(given, mean.ambient_c) : given.minutes;
    const std::string misfit = has_curve ? rounded_text(found.misfit_k, 2) + " K"
                                         : decimals_text(std::abs(found.insulation_s / 60 - given.minutes), 2) + " min";
    const std::string evidence =
        has_curve ? "a measured curve"
                  : (given.evidence == Calibration::fire_class ? "the class EI " + short_text(given.minutes)
                                                               : "a failure at " + short_text(given.minutes) + " min");
    result.verdict.basis =
        result.caveats.emplace_back(fmt::format("Calibrated to {}, which is no validation.", evidence));
    Chart chart{.name = "Calibration",
                .title = "The calibrated cold face in ISO 834, beside " + evidence,
                .x = Axis{.label = "Time", .unit = "min", .min = 0},
                .y = Axis{.label = "Temperature", .unit = "°C", .min = 0},
                .series = {{"Calibrated", found.time_min, found.cold_face_c}},
                .markers = {{false, limit_c, "Rise of 140 K"}},
                .note = has_curve
                            ? fmt::format("The misfit is {} on average (root mean square), and {} K at most.", misfit,
                                          rounded_text(found.largest_misfit_k, 2))
                            : "One value is fitted to one time, so the match says nothing about the rest of the curve.",
                .printed = has_curve};
    chart.series.push_back(has_curve ? Series{"Measured", given.time_min.get(), given.unexposed_c.get(),
                                              given.time_min.size() > 60 ? SeriesStyle::reference : SeriesStyle::points}
                                     : Series{given.evidence == Calibration::fire_class ? "Class" : "Test",
                                              {given.minutes},
                                              {limit_c},
                                              SeriesStyle::points});
    result.charts.push_back(std::move(chart));
    result.figures.insert(result.figures.end(),
                          {{"Foam, fitted", rounded_text(foam.foam_conductivity_w_mk) + " W/m K"}, {"Misfit", misfit}});
    if (has_curve) {
        result.figures.insert(result.figures.end() - 1, {"Water, fitted", percent_text(foam.water_share)});
    }
    const std::string later = decimals_text(found.fit.melting_k, 0) + " K later";
    if (found.fit.melting_k > 0) {
        result.figures.insert(result.figures.end() - 1, {"Melting, fitted", later});
    }
    result.method.push_back(
        fmt::format("The foam's conductivity is calibrated to {} in ISO 834: {} W/m K{}{}. Other "
                    "values might fit as well and differ in another fire.",
                    evidence, rounded_text(foam.foam_conductivity_w_mk),
                    has_curve ? ", with " + percent_text(foam.water_share) + " water" : "",
                    found.fit.melting_k > 0 ? "; to hold so long, it melts " + later + " than its material's" : ""));
    result.publish_number("/calibration/foam_conductivity_w_mk", foam.foam_conductivity_w_mk);
    result.publish_number("/calibration/water_share", foam.water_share);
    result.publish_number("/calibration/melts_later_k", found.fit.melting_k);
    result.publish_number("/calibration/insulation_min", found.insulation_s / 60);
    result.publish_number("/calibration/misfit_k", has_curve ? std::optional(found.misfit_k) : std::nullopt);

    if (has_curve && tested_min && found.insulation_s / 60 > 1.03 * *tested_min) {
        result.warn(item, "calibration",
                    fmt::format("the calibrated glazing insulates for {}, but the measured one only for {}; calibrate "
                                "to that minute to be on the safe side",
                                held_text(found.insulation_s, found.time_min.back(), false),
                                duration_text(60 * *tested_min)));
    } else if (found.misfit_k > heat::poor_misfit_k) {
        result.warn(item, "calibration",
                    "the fit misses the measured curve by " + misfit + " on average; check the layers");
    }
    constexpr double usual_foam_factor = 4;
    constexpr double usual_melting_k = 150;
    if (found.is_at_a_bound || found.fit.melting_k > usual_melting_k || found.fit.foam > usual_foam_factor ||
        found.fit.foam < 1 / usual_foam_factor) {
        result.warn(item, "calibration",
                    fmt::format("the calibration needs an unusual interlayer, with {} times its material's foam "
                                "conductivity{}; check that the layers are the product's",
                                rounded_text(found.fit.foam, 2), found.fit.melting_k > 0 ? ", melting " + later : ""));
    }
}

Chart clock_chart(const std::vector<double>& times_min, const std::vector<double>& by_dose,
                  const Named<std::vector<double>>& by_heat) {
    Chart chart{.name = "Clocks",
                .title = "The minutes of ISO 834 that this fire is worth",
                .x = Axis{.label = "Time", .unit = "min", .min = 0, .max = times_min.back()},
                .y = Axis{.label = "Time of ISO 834", .unit = "min", .min = 0},
                .note = "By heat: the life in ISO 834 of the same build-up, made so thick that it fails just then.",
                .printed = true};
    for (const auto& [name, minutes] : by_heat) {
        chart.series.push_back({by_heat.size() == 1 ? "By heat" : "By heat in " + in_quotes(name), times_min, minutes});
    }
    chart.series.push_back({"By radiant dose", times_min, by_dose, SeriesStyle::reference});
    return chart;
}

} // namespace mullion
