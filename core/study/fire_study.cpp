#include "core/base/number_text.h"
#include "core/fire/fire_curve.h"
#include "core/study/study.h"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <span>

namespace mullion {
namespace {

/// Keeps each stretch's lowest and highest point, so that a long table draws fast and loses no peak.
Series thinned(Series series) {
    constexpr std::size_t most_stretches = 1000;
    const std::size_t stride = series.x.size() / most_stretches;
    if (stride < 3) {
        return series;
    }
    Series fewer{.label = series.label, .style = series.style};
    for (std::size_t first = 0; first < series.x.size(); first += stride) {
        const auto stretch = std::span(series.y).subspan(first, std::min(stride, series.x.size() - first));
        const auto [lowest, highest] = std::ranges::minmax_element(stretch);
        for (const auto point : {std::min(lowest, highest), std::max(lowest, highest)}) {
            fewer.x.push_back(series.x[first + (point - stretch.begin())]);
            fewer.y.push_back(*point);
        }
    }
    return fewer;
}

Series series_of(std::string label, const Fire& fire, double until_s, double (*quantity)(const Fire&, double),
                 SeriesStyle style) {
    Series series{.label = std::move(label), .style = style};
    for (const double time : smooth_pieces_s(fire, until_s)) {
        series.x.push_back(time / 60);
        series.y.push_back(quantity(fire, time));
    }
    return thinned(std::move(series));
}

void add_charts(ItemResult& result, const Fire& fire, const std::string& name, double until_s) {
    // A table's axis leaves room to drag its last point.
    const Axis time{.label = "Time",
                    .unit = "min",
                    .min = 0,
                    .max = std::isinf(end_s(fire)) ? std::optional(until_s / 60) : std::nullopt};
    Chart gas{.name = "Gas temperature",
              .title = "Gas temperature",
              .x = time,
              .y = {.label = "θg", .unit = "°C", .min = 0},
              .series = {series_of(name, fire, until_s, gas_c, SeriesStyle::line)},
              .printed = true};
    if (!std::holds_alternative<Iso834Fire>(fire)) {
        gas.series.push_back(series_of("ISO 834", Iso834Fire(), until_s, gas_c, SeriesStyle::reference));
    }
    result.charts.push_back(std::move(gas));
    if (has_heat_release(fire)) {
        result.charts.push_back({.name = "Heat release",
                                 .title = "Heat release rate",
                                 .x = time,
                                 .y = {.label = "Heat release", .unit = "kW", .min = 0},
                                 .series = {series_of(name, fire, until_s, heat_release_kw, SeriesStyle::line)},
                                 .printed = true});
    }
}

std::string method_of(const Fire& fire) {
    constexpr std::array methods = {
        "θg = 20 + 345 log₁₀(8t + 1), with t in minutes (EN 1991-1-2, 3.2.1).",
        "θg = 20 + 660 (1 − 0.687 exp(−0.32t) − 0.313 exp(−3.8t)), with t in minutes (EN 1991-1-2, 3.2.2).",
        "θg = 20 + 1080 (1 − 0.325 exp(−0.167t) − 0.675 exp(−2.5t)), with t in minutes (EN 1991-1-2, 3.2.3).",
        "The points are joined by straight lines. Nothing is computed past the last one."};
    return methods.at(fire.index());
}

} // namespace

ItemResult study_fire(const Project& project, const Place& item) {
    const Fire& fire = project.fires.at(item.name);
    const bool is_table = std::holds_alternative<TableFire>(fire);
    const double until_s = is_table ? end_s(fire) : 60 * project.settings.duration_min;
    const FirePeak peak = peak_of(fire, until_s);
    const std::optional<double> released_mj = heat_released_mj(fire, until_s);

    ItemResult result{.method = {method_of(fire)}};
    if (is_table) {
        result.verdict.headline =
            fmt::format("Peaks at {} °C after {} min", decimals_text(peak.gas_c, 0), rounded_text(peak.time_s / 60));
        result.verdict.detail = fmt::format("The table ends at {} min.", rounded_text(until_s / 60));
    } else {
        result.verdict.headline = fmt::format("{} °C after 60 min", decimals_text(gas_c(fire, 3600), 0));
        result.verdict.detail = "A nominal curve: it never cools.";
    }
    result.figures = {{is_table ? "Highest gas temperature" : "Gas at the end", decimals_text(peak.gas_c, 0) + " °C"},
                      {is_table ? "Reached after" : "Duration", rounded_text(peak.time_s / 60) + " min"}};
    if (released_mj) {
        result.figures.push_back({"Heat released", rounded_text(released_mj) + " MJ"});
    }

    Numbers temperatures;
    Table table{.tab = "Table", .title = "Gas temperature at the report times", .columns = {"t (min)", "θg (°C)"}};
    for (const double minutes : project.settings.report_times_min) {
        temperatures.push_back(60 * minutes <= end_s(fire) ? std::optional(gas_c(fire, 60 * minutes)) : std::nullopt);
        table.rows.push_back({short_text(minutes), decimals_text(temperatures.back(), 0)});
    }
    if (std::ranges::count(temperatures, std::optional<double>()) > 0) {
        result.warn(
            item, "time_s",
            fmt::format("the table ends at {} min, so later report times have no results", rounded_text(until_s / 60)));
    }
    result.tables.push_back(std::move(table));
    add_charts(result, fire, item.name, until_s);

    result.publish("/gas_c", temperatures);
    result.publish_number("/peak_gas_c", peak.gas_c);
    result.publish_number("/peak_time_min", peak.time_s / 60);
    result.publish_number("/equivalent_time_min", std::nullopt);
    result.publish_number("/heat_released_mj", released_mj);
    return result;
}

} // namespace mullion
