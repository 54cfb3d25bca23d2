#include "core/kinds/member/heating_views.h"

#include "core/base/interpolation.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/kinds/fire/fire_views.h"
#include "core/steel/material.h"
#include "core/study/sample_views.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

std::optional<double> resistance_s(const MemberCase& subject, Method method) {
    const std::optional<double> critical_c = subject.check.critical(method).steel_c;
    return critical_c ? subject.fire_of(method).resistance_s(*critical_c) : std::nullopt;
}

/// Moves in large steps, so that the axis keeps still under a slider.
double chart_end_s(const MemberCase& subject, const MemberInFire& in_fire) {
    double until_s = std::max(in_fire.followed_s, subject.fire_of(subject.member.method).followed_s);
    if (std::isinf(std::min(end_s(in_fire.curve), cold_s(in_fire.curve)))) {
        until_s = std::max(1.2 * in_fire.horizon_s(), resistance_s(subject, subject.member.method).value_or(0));
    }
    return std::min(60 * chart_end_min(until_s / 60), in_fire.history.time_s.back());
}

void mark_required(Chart& chart, const MemberCase& subject, const MemberInFire& in_fire) {
    if (const auto minutes = in_fire.required_s ? *in_fire.required_s / 60 : subject.member.required_time_min) {
        chart.markers.push_back({true, *minutes, "Required " + short_text(*minutes) + " min"});
    }
}

std::vector<double> chart_times_s(double until_s) {
    constexpr int steps = 360;
    std::vector<double> times;
    for (int step = 0; step <= steps; ++step) {
        times.push_back(until_s * step / steps);
    }
    return times;
}

Chart heating_chart(const MemberCase& subject, const MemberInFire& in_fire) {
    const double until_s = chart_end_s(subject, in_fire);
    Series steel{.label = "Steel", .x = chart_times_s(until_s)};
    steel.y = resampled(in_fire.history.time_s, in_fire.history.steel_c, steel.x);
    std::ranges::for_each(steel.x, [](double& time) { time /= 60; });
    Chart chart{.name = "Heating",
                .title = "Gas and steel temperature",
                .x = Axis{.label = "Time", .unit = "min", .min = 0, .max = until_s / 60},
                .y = Axis{.label = "Temperature", .unit = "°C", .min = 0},
                .series = {std::move(steel), fire_charts(in_fire.curve, "Gas", until_s).front().series.front()},

                .printed = true,
                .decides = true};
    mark_required(chart, subject, in_fire);
    if (const std::optional<double> critical_c = subject.critical().steel_c) {
        chart.markers.push_back({false, *critical_c, "θcr " + degrees_text(critical_c)});
    }
    return chart;
}

/// How far the gas falls before the horizon, only to rise again.
double regained_fall_k(const MemberInFire& in_fire) {
    const std::vector<double> gas = gas_along_c(in_fire.curve, smooth_pieces_s(in_fire.curve, in_fire.horizon_s()));
    double rises = 0;
    for (std::size_t i = 1; i < gas.size(); ++i) {
        rises += std::max(0.0, gas[i] - gas[i - 1]);
    }
    return rises - (std::ranges::max(gas) - gas.front());
}

void add_warnings(ItemResult& result, const MemberCase& subject, const MemberInFire& in_fire) {
    const Heating& heating = in_fire.heating;
    const double table_end_min = end_s(in_fire.curve) / 60;
    if (in_fire.lacks_opening_factor()) {
        result.warn(subject.item, "fire",
                    missing_opening_factor_text(subject.member.fire) + "; the temperatures shown are for kc = 1");
    } else if (in_fire.is_cut_short() || std::ranges::any_of(subject.project.settings.report_times_min,
                                                             [&](double minutes) { return minutes > table_end_min; })) {
        result.warn(subject.item, "fire",
                    fmt::format("the fire is followed only to {} min, and nothing is known after that",
                                rounded_text(in_fire.followed_s / 60)));
    }
    if (!heating.insulation) {
        const auto* natural = std::get_if<NaturalFire>(subject.project.fires.find(subject.member.fire));
        if (natural != nullptr && natural->model == NaturalModel::time_equivalent && natural->compartment) {
            if (const double opening = mean_room_of(*natural).opening_factor();
                !opening_factor_range.contains(opening)) {
                result.warn(
                    subject.item, "fire",
                    fmt::format("for kc the opening factor should be {} √m, but is {}; the nearest limit is used",
                                opening_factor_range.text(), rounded_text(opening)));
            }
        }
        // EN 1993-1-2, 4.2.5.1 (5)
        if (heating.section_factor_per_m < 10) {
            result.warn(
                subject.item, "section_factor_per_m",
                "under a section factor of 10/m the steel is far from the even temperature that the model assumes");
        }
        return;
    }
    // Bare steel gains about this much from a fire of 800 °C.
    constexpr double bare_conductance_w_m2k = 150;
    if (const double conductance = 1000 * heating.insulation->conductivity_w_mk / heating.insulation->thickness_mm;
        conductance > bare_conductance_w_m2k) {
        result.warn(
            subject.item, "protection/thickness_mm",
            fmt::format("the protection conducts {} W/m² K, which is too much for a formula that leaves out the "
                        "surface's own resistance: the steel may come out hotter than if it were bare",
                        rounded_text(conductance)));
    }
    if (heating.heat_ratio(ambient_c) > sound_heat_ratio) {
        result.warn(subject.item, "protection/thickness_mm",
                    fmt::format("the protection stores {} times as much heat as the steel; the formula is meant for "
                                "light protection, and is doubtful above {}",
                                rounded_text(heating.heat_ratio(ambient_c), 2), sound_heat_ratio));
    }
    constexpr double warm_c = 500;
    if (const double ratchet_k = std::expm1(heating.heat_ratio(warm_c) / 10) * regained_fall_k(in_fire);
        ratchet_k > 20) {
        result.warn(
            subject.item, "fire",
            fmt::format("the gas often dips and recovers, and the formula for heavy protection warms the steel at "
                        "each dip, by up to {} K in all: smooth the table",
                        rounded_text(ratchet_k, 2)));
    }
}

std::string method_of(const MemberInFire& in_fire) {
    if (in_fire.heating.insulation) {
        return "The protected steel does not cool while the gas heats. φ is the protection's heat capacity over the "
               "steel's, and 0 for a coating. Fire resistance is the time to the critical temperature.";
    }
    return fmt::format("The bare steel heats by radiation, and by convection with α = {} W/m² K. Fire resistance is "
                       "the time to the critical temperature.",
                       in_fire.heating.convection_w_m2k);
}

} // namespace

void add_heating(ItemResult& result, const MemberCase& subject, const MemberInFire& in_fire) {
    result.charts.push_back(heating_chart(subject, in_fire));
    result.method.push_back(method_of(in_fire));
    Table table{.tab = "Table",
                .title = "Heating, with every input at its mean",
                .columns = {"Time (min)", "Gas (°C)", "Steel (°C)"}};
    Numbers steel_c;
    for (const double minutes : subject.project.settings.report_times_min) {
        const std::optional<double> now = steel_c.emplace_back(in_fire.history.at(60 * minutes));
        table.rows.push_back({short_text(minutes),
                              decimals_text(now ? std::optional(gas_c(in_fire.curve, 60 * minutes)) : std::nullopt, 0),
                              decimals_text(now, 0)});
    }
    result.tables.push_back(std::move(table));
    result.publish("/steel_c", steel_c);
    result.publish_number("/peak_steel_c", in_fire.history.peak_c(in_fire.followed_s));
    for (const Method method : methods_of(subject.member.type)) {
        const std::optional<double> time_s = resistance_s(subject, method);
        result.publish_number("/fire_resistance_min/" + std::string(key_of(method)),
                              time_s ? std::optional(*time_s / 60) : std::nullopt);
    }
    result.publish_number("/section/section_factor_per_m", in_fire.heating.section_factor_per_m);
    result.publish_number("/section/shadow_factor",
                          in_fire.heating.insulation ? std::nullopt : std::optional(in_fire.heating.shadow_factor));
    if (const auto* equivalent = std::get_if<EquivalentCurve>(&in_fire.curve)) {
        result.publish_number("/equivalent_time_factor",
                              in_fire.heating.insulation ? 1 : equivalent->bare_steel_factor);
    }
    if (subject.design_load) {
        result.publish_number("/design_fire/fire_load_mj_m2", subject.design_load->mj_m2());
        const MemberInFire& designed = subject.fire_of(Method::standard);
        result.publish_number("/design_fire/peak_steel_c", designed.history.peak_c(designed.followed_s));
    }
    add_warnings(result, subject, in_fire);
}

Chart heating_bands(const MemberCase& subject, const MemberInFire& in_fire, const MemberSampler& sampler,
                    std::size_t samples, const Cancellation& cancellation) {
    Chart chart = heating_chart(subject, in_fire);
    const std::vector<double> minutes = chart.series.front().x;
    const std::vector<double> times_s = chart_times_s(chart_end_s(subject, in_fire));
    std::vector<std::vector<double>> steel_c(samples);
    std::vector<std::vector<double>> gas(samples);
    parallel_for(0, samples, cancellation, [&](std::size_t i) {
        const FireCurve fire = sampler.fire(static_cast<SampleIndex>(i));
        const SteelHistory history = heat_steel(sampler.heating(static_cast<SampleIndex>(i)), fire, times_s.back());
        steel_c[i] = resampled(history.time_s, history.steel_c, times_s);
        gas[i] = gas_along_c(fire, times_s);
    });
    chart.series = band_series("Steel", minutes, band_of(steel_c), 0);
    std::ranges::move(band_series("Gas", minutes, band_of(gas), 1), std::back_inserter(chart.series));
    if (subject.member.method == Method::standard && subject.in_design_fire) {
        const SteelHistory& history = subject.in_design_fire->history;
        chart.series.push_back({"Steel at the design load", minutes,
                                resampled(history.time_s, history.steel_c, times_s), SeriesStyle::reference});
    }
    chart.note = fmt::format("Medians and bands of {}.", counted(samples, "sample"));
    return chart;
}

Chart beta_in_time_chart(const MemberCase& subject, const MemberInFire& in_fire, double highest_beta) {
    Chart chart{.name = "β in time",
                .title = "Reliability index against time",
                .x = Axis{.label = "Time", .unit = "min", .min = 0, .max = chart_end_s(subject, in_fire) / 60},
                .y = beta_axis(subject.target_beta(), highest_beta),
                .printed = true};
    mark_target(chart, subject.target_beta());
    mark_required(chart, subject, in_fire);
    return chart;
}

void add_beta_in_time(ItemResult& result, const MemberCase& subject, const MemberInFire& in_fire) {
    const MemberCheck& check = subject.check;
    Chart chart = beta_in_time_chart(subject, in_fire, check.curve(subject.index_method()).front());
    std::vector<double> minutes = chart_times_s(chart_end_s(subject, in_fire));
    // A member that has failed does not recover as it cools.
    std::vector<double> hottest_c = resampled(in_fire.history.time_s, in_fire.history.steel_c, minutes);
    std::partial_sum(hottest_c.begin(), hottest_c.end(), hottest_c.begin(), std::ranges::max);
    std::ranges::for_each(minutes, [](double& time) { time /= 60; });
    for (const Method method : subject.index_methods()) {
        chart.series.push_back({.label = method_name(method),
                                .x = minutes,
                                .y = resampled(MemberCheck::curve_temperatures_c(), check.curve(method), hottest_c),
                                .colour = subject.colour_of(method)});
        Numbers betas;
        for (const double time_min : subject.project.settings.report_times_min) {
            betas.push_back(in_fire.history.at(60 * time_min)
                                ? finite(check.beta(method, in_fire.history.peak_c(60 * time_min)))
                                : std::nullopt);
        }
        result.publish("/beta_in_time/" + std::string(key_of(method)), betas);
    }
    chart.note = "At the highest temperature so far.";
    result.charts.push_back(std::move(chart));
}

} // namespace mullion
