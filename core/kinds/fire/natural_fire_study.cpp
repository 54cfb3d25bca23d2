#include "core/kinds/fire/natural_fire_study.h"

#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/base/words.h"
#include "core/fire/fire_sampler.h"
#include "core/kinds/fire/fire_views.h"
#include "core/probability/statistics.h"
#include "core/study/sample_views.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

void describe_parametric(ItemResult& result, const Room& room) {
    const ParametricCurve curve(room);
    const FirePeak peak = peak_of(curve, infinity);
    result.verdict = {
        .headline = peak_text(peak) + (curve.is_fuel_controlled() ? "; fuel governs" : "; ventilation governs"),
        .detail = fmt::format("The gas is back at 20 °C after {} min.", rounded_text(curve.cold_s() / 60))};
    result.figures = {{"Opening factor O", rounded_text(room.opening_factor()) + " √m"},
                      {"Absorptivity b", rounded_text(room.thermal_absorptivity) + " J/m² √s K"},
                      {"Enclosure's load qt", rounded_text(room.enclosure_fire_load_mj_m2()) + " MJ/m²"},
                      {"Time scale Γ", rounded_text(curve.time_scale())}};
    result.method = {"The parametric fire of EN 1991-1-2:2002, Annex A. The gas heats at a pace that the openings and "
                     "the linings set, and then cools in a straight line. Where fuel governs, it peaks at 25, 20 or 15 "
                     "min for slow, medium or fast growth."};
    result.publish("/governed_by", std::string(curve.is_fuel_controlled() ? "fuel" : "ventilation"));
    result.publish_number("/opening_factor", room.opening_factor());
}

void describe_equivalent(ItemResult& result, const Room& room) {
    const double minutes = equivalent_time_min(room);
    result.verdict = {.headline = fmt::format("Equivalent to {} min of ISO 834", rounded_text(minutes)),
                      .detail = fmt::format("It reaches {} °C, and nothing heats after that.",
                                            decimals_text(gas_c(Iso834Fire(), 60 * minutes), 0))};
    result.figures = {{"Fire load qf", rounded_text(room.fire_load_mj_m2) + " MJ/m²"},
                      {"Conversion factor kb", short_text(room.conversion_factor) + " min m²/MJ"},
                      {"Ventilation factor wf", rounded_text(ventilation_factor(room))}};
    result.method = {"The equivalent time of EN 1991-1-2:2002, Annex F: ISO 834 that ends at a time that the fire "
                     "load, the linings and the openings set."};
}

/// `quantity(column, sample)`, for each column over all samples.
Band fractiles_of(std::size_t columns, std::size_t samples,
                  const std::function<double(std::size_t, std::size_t)>& quantity, const Cancellation& cancellation) {
    Band found{std::vector<double>(columns), std::vector<double>(columns), std::vector<double>(columns)};
    parallel_for(0, columns, cancellation, [&](std::size_t column) {
        std::vector<float> values(samples);
        for (std::size_t sample = 0; sample < samples; ++sample) {
            values[sample] = static_cast<float>(quantity(column, sample));
        }
        found.p05[column] = fractile(values, 0.05);
        found.p50[column] = fractile(values, 0.5);
        found.p95[column] = fractile(values, 0.95);
    });
    return found;
}

void warn_of_shares_outside(ItemResult& result, const std::vector<Room>& rooms, NaturalModel model, const Place& item) {
    const std::vector<Limit> limits = limits_of(rooms.front(), model);
    std::vector<std::size_t> outside(limits.size());
    std::size_t outside_any = 0;
    for (const Room& room : rooms) {
        const std::vector<Limit> own = limits_of(room, model);
        outside_any += std::ranges::all_of(own, &Limit::holds) ? 0 : 1;
        for (std::size_t i = 0; i < own.size(); ++i) {
            outside[i] += own[i].holds() ? 0 : 1;
        }
    }
    const auto share = [&](std::size_t count) {
        return static_cast<double>(count) / static_cast<double>(rooms.size());
    };
    for (std::size_t i = 0; i < limits.size(); ++i) {
        if (outside[i] > 0) {
            result.warn(item, "",
                        fmt::format("{} should be {}{}, and in {} of the sampled fires it is not; there {}",
                                    limits[i].quantity, limits[i].range.text(), limits[i].unit,
                                    percent_text(share(outside[i])), limits[i].consequence));
        }
    }
    result.publish_number("/share_outside_range", share(outside_any));
}

void add_band(ItemResult& result, const std::vector<FireCurve>& curves, double until_min, const Settings& settings,
              const Cancellation& cancellation) {
    const auto gas_at = [&](const std::vector<double>& minutes) {
        return fractiles_of(
            minutes.size(), curves.size(),
            [&](std::size_t time, std::size_t sample) { return gas_c(curves[sample], 60 * minutes[time]); },
            cancellation);
    };
    std::vector<double> minutes;
    for (int step = 0; step <= 120; ++step) {
        // Closer together at first, where the gas heats fastest.
        minutes.push_back(until_min * std::pow(step / 120.0, 1.5));
    }
    const Band band = gas_at(minutes);
    Chart chart = fire_charts(ExternalFire(), "", 60 * until_min).front();
    chart.series.front() = {.label = "Median", .x = minutes, .y = band.p50};
    chart.series.push_back(
        {.label = "5 to 95 %", .x = minutes, .y = band.p95, .style = SeriesStyle::band, .y_low = band.p05});
    result.charts.front() = std::move(chart);

    const Band reported = gas_at(settings.report_times_min);
    Table& table = result.tables.front();
    table.columns.back() = "θg at the means (°C)";
    table.note = "The fractiles are those of " + counted(curves.size(), "sampled fire") + ", at each time by itself.";
    for (const auto& [key, title, values] :
         {std::tuple("p05", "5 %", &reported.p05), std::tuple("p50", "Median", &reported.p50),
          std::tuple("p95", "95 %", &reported.p95)}) {
        table.columns.emplace_back(title);
        for (std::size_t row = 0; row < values->size(); ++row) {
            table.rows[row].push_back(decimals_text((*values)[row], 0));
        }
        result.publish(std::string("/gas_fractiles_c/") + key, Numbers(values->begin(), values->end()));
    }
}

} // namespace

void describe_natural_fire(ItemResult& result, const NaturalFire& fire, const Place& item) {
    const Room room = mean_room_of(fire);
    (fire.model == NaturalModel::parametric ? describe_parametric : describe_equivalent)(result, room);
    if (fire.compartment) {
        result.method.push_back(
            fmt::format("From the room's sizes: Af = {} m², At = {} m², Av = {} m² and b = {} J/m² √s K, the mean of "
                        "√(k ρ c) over the linings. One of two layers follows eqs A.3 and A.4, with its cold values.",
                        rounded_text(room.floor_area_m2), rounded_text(room.total_area_m2),
                        rounded_text(room.opening_area_m2), rounded_text(room.thermal_absorptivity)));
    }
    if (!fire.fire_load_mj_m2) {
        result.method.emplace_back(
            "The fire load is the occupancy's, from Table E.4, without the combustion factor "
            "and the safety factors of Annex E. Only a member's standard method takes a design value.");
    }
    for (const Limit& limit : is_uncertain(fire) ? std::vector<Limit>() : limits_of(room, fire.model)) {
        if (!limit.holds()) {
            result.warn(item, "",
                        fmt::format("{} should be {}{}, but is {}; {}", limit.quantity, limit.range.text(), limit.unit,
                                    rounded_text(limit.value), limit.consequence));
        }
    }
}

void add_scatter(ItemResult& result, const NaturalFire& fire, const Place& item, const Settings& settings,
                 const Cancellation& cancellation) {
    const FireSampler sampler(fire, settings.seed);
    std::vector<Room> rooms(result.samples_done);
    std::vector<FireCurve> curves(rooms.size());
    parallel_for(0, rooms.size(), cancellation, [&](std::size_t sample) {
        rooms[sample] = sampler.room(sample);
        curves[sample] = sampler.curve_in(rooms[sample]);
    });
    const Band whole = fractiles_of(
        2, curves.size(),
        [&](std::size_t column, std::size_t sample) {
            return column == 0 ? peak_of(curves[sample], infinity).gas_c : cold_s(curves[sample]) / 60;
        },
        cancellation);
    add_band(result, curves, chart_end_min(whole.p95[1]), settings, cancellation);
    warn_of_shares_outside(result, rooms, fire.model, item);

    result.verdict.headline =
        "At the means: " + lower_case(result.verdict.headline.substr(0, 1)) + result.verdict.headline.substr(1);
    if (fire.model == NaturalModel::parametric) {
        const auto by_fuel = std::ranges::count_if(
            curves, [](const FireCurve& curve) { return std::get<ParametricCurve>(curve).is_fuel_controlled(); });
        const double share = static_cast<double>(by_fuel) / static_cast<double>(curves.size());
        result.verdict.detail =
            fmt::format("90 % of the fires peak {} °C, and fuel governs {} of them.",
                        from_to(decimals_text(whole.p05[0], 0), decimals_text(whole.p95[0], 0)), percent_text(share));
        result.publish_number("/share_governed_by_fuel", share);
    } else {
        result.verdict.detail = fmt::format("90 % of the fires last {} min.",
                                            from_to(rounded_text(whole.p05[1]), rounded_text(whole.p95[1])));
    }
    result.publish_number("/samples", static_cast<double>(rooms.size()));
}

} // namespace mullion
