#include "core/kinds/part/life_views.h"

#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/diagram/wall_design.h"

#include <fmt/core.h>

#include <cmath>
#include <set>

namespace mullion {

double shown_target(ReliabilityTarget target, bool is_typed) {
    return is_typed ? target.q : 1 - round_to_digits(target.f, 3);
}

Marker target_marker(ReliabilityTarget target) {
    return {false, target.q, "Target " + short_text(shown_target(target))};
}

std::string reliability_text(const Survival& life) {
    if (life.q < 0.1) {
        return probability_text(life.q);
    }
    if (life.f < 5e-7) {
        return life.f == 0 ? "1" : "> 0.999999";
    }
    return decimals_text(life.q, life.f < 1e-3 ? 6 : 4);
}

std::string percent_text(const Survival& life, std::optional<double> rival) {
    return percent_text(life.f > 0 ? std::min(life.q, 1 - 1e-15) : life.q, rival);
}

std::optional<Survival> mere_bound(const LifeInFire& life, double minutes) {
    const std::optional<Survival> estimate = life.at(minutes);
    const std::optional<Survival> worst = life.at(minutes, Bound::low);
    return estimate && worst && estimate->f < worst->f / 100 ? worst : std::nullopt;
}

std::string reliability_text(const LifeInFire& life, double minutes) {
    if (const std::optional<Survival> bound = mere_bound(life, minutes); bound && bound->f >= 5e-7) {
        return "> " + reliability_text(*bound);
    }
    const std::optional<Survival> now = life.at(minutes);
    return now ? reliability_text(*now) : std::string(no_figure);
}

std::string minutes_text(std::optional<double> minutes) {
    return minutes ? rounded_text(minutes) + " min" : std::string(no_figure);
}

std::vector<Chart> life_charts(const LifeInFire& life, double until_min, const std::vector<double>& jumps, bool exact) {
    constexpr int steps = 240;
    std::set<double> times;
    for (int i = 0; i <= steps; ++i) {
        times.insert(until_min * i / steps);
    }
    for (std::size_t i = 0; i < jumps.size() && i < steps && jumps[i] <= until_min; ++i) {
        times.insert({std::nextafter(jumps[i], 0.0), jumps[i]});
    }
    const Axis time{.label = "Time", .unit = "min", .min = 0, .max = until_min};
    const auto chart = [&](std::string name, std::string title, const Axis& y) {
        return Chart{
            .name = std::move(name), .title = std::move(title), .x = time, .y = y, .series = {{.label = y.label}}};
    };
    std::vector<Chart> charts = {
        chart("Survival", "Survival curve", {.label = "Reliability Q", .min = 0, .max = 1}),
        chart("Failure", "Probability of failure",
              {.label = "Unreliability F", .min = 0, .max = 1, .logarithmic = true}),
        chart("Density", "Density of the time to failure", {.label = "Density f", .unit = "1/min", .min = 0}),
        chart("Hazard", "Hazard rate", {.label = "Hazard h", .unit = "1/min", .min = 0})};
    charts.front().printed = true;
    if (!exact) {
        charts.resize(2);
    }
    for (const double minutes : times) {
        if (const std::optional<Survival> now = life.at(minutes)) {
            const std::array values = {now->q, now->f, now->density, now->hazard().value_or(std::nan(""))};
            for (std::size_t i = 0; i < charts.size(); ++i) {
                charts[i].series.front().x.push_back(minutes);
                charts[i].series.front().y.push_back(values.at(i));
            }
        }
    }
    return charts;
}

void add_independence(ItemResult& result, const LifeInFire& life, double required_min,
                      const std::vector<double>& report_times_min) {
    Series survival{
        .label = "If parts were independent", .x = result.charts[0].series.front().x, .style = SeriesStyle::reference};
    Series failure = survival;
    for (const double minutes : survival.x) {
        const Survival apart = life.if_independent(minutes).value_or(Survival());
        survival.y.push_back(apart.q);
        failure.y.push_back(apart.f);
    }
    for (std::size_t chart = 0; chart < 2; ++chart) {
        result.charts[chart].series.front().label = "In one fire";
        result.charts[chart].series.push_back(chart == 0 ? survival : failure);
    }
    Numbers reported;
    for (const double minutes : report_times_min) {
        const std::optional<Survival> apart = life.if_independent(minutes);
        reported.push_back(apart ? std::optional(apart->q) : std::nullopt);
    }
    result.publish("/independent_reliability", reported);
    if (const std::optional<Survival> apart = life.if_independent(required_min)) {
        result.figures.insert(result.figures.begin() + 1, {"Q if independent", reliability_text(*apart)});
    }
}

Table life_table(const LifeInFire& life, const std::vector<double>& times_min, bool exact) {
    Table table{.tab = "Table",
                .title = "Reliability at the report times",
                .columns = {"t (min)", "Q", "F", exact ? "f (1/min)" : "F at least", exact ? "h (1/min)" : "F at most"},
                .note = exact ? "" : "The limits are those of a 95 % confidence interval."};
    for (const double minutes : times_min) {
        std::vector<std::string>& row = table.rows.emplace_back(table.columns.size(), std::string(no_figure));
        row.front() = short_text(minutes);
        if (const std::optional<Survival> now = life.at(minutes)) {
            const auto limit_text = [&](Bound bound) {
                const Survival limit = life.at(minutes, bound).value_or(*now);
                return reliability_text({limit.f, limit.q, 0});
            };
            const std::optional<Survival> bound = mere_bound(life, minutes);
            row = {row.front(), reliability_text(life, minutes),
                   bound ? "< " + rounded_text(bound->f) : reliability_text({now->f, now->q, 0}),
                   exact ? probability_text(now->density) : limit_text(Bound::high),
                   exact ? probability_text(now->hazard()) : limit_text(Bound::low)};
        }
    }
    return table;
}

std::vector<Table> allocation_tables(ReliabilityTarget target) {
    const auto table = [&](const std::string& title, const std::string& corner, const std::vector<int>& columns,
                           double (*needed)(int, int, ReliabilityTarget)) {
        Table result{.tab = "Allocation", .title = title, .columns = {corner}, .printed = false};
        std::ranges::for_each(columns, [&](int n) { result.columns.push_back(fmt::format("n = {}", n)); });
        for (const int m : {2, 3, 4, 5, 6, 8, 10}) {
            std::vector<std::string>& row = result.rows.emplace_back(1, std::to_string(m));
            std::ranges::for_each(
                columns, [&](int n) { row.push_back(decimals_text(needed(n, m, target), target.f < 1e-3 ? 5 : 3)); });
        }
        return result;
    };
    std::vector<Table> tables = {table("Reliability needed of each layer: n panes in series, of m layers each",
                                       "Layers m", {1, 2, 3, 4, 5, 10, 20, 30, 40}, needed_in_series_of_parallels),
                                 table("Reliability needed of each item: n walls in parallel, of m items each",
                                       "Items m", {2, 3, 4, 5, 10, 20, 30, 40}, needed_in_parallel_of_series)};
    const std::string at_target =
        fmt::format(", for this diagram's target of {}.", reliability_text({target.q, target.f, 0}));
    tables[0].note = "Gwóźdź's Table 2 (n = 1) and Table 3" + at_target;
    tables[1].note = "Gwóźdź's Table 4" + at_target;
    return tables;
}

} // namespace mullion
