#include "core/fire/fire_curve.h"

#include "core/base/overloaded.h"
#include "core/base/range.h"

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

double interpolated(const std::vector<double>& times, const std::vector<double>& values, double time) {
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(times, time) - times.begin());
    if (after == 0 || after == times.size()) {
        return after == 0 ? values.front() : values.back();
    }
    return std::lerp(values[after - 1], values[after], (time - times[after - 1]) / (times[after] - times[after - 1]));
}

} // namespace

double end_s(const Fire& fire) {
    const auto* table = std::get_if<TableFire>(&fire);
    return table != nullptr ? table->time_s.back() : infinity;
}

double gas_c(const Fire& fire, double time_s) {
    const double t = time_s / 60;
    // EN 1991-1-2, 3.2
    return std::visit(Overloaded{
                          [t](Iso834Fire) { return ambient_c + 345 * std::log10(8 * t + 1); },
                          [t](ExternalFire) {
                              return ambient_c + 660 * (1 - 0.687 * std::exp(-0.32 * t) - 0.313 * std::exp(-3.8 * t));
                          },
                          [t](HydrocarbonFire) {
                              return ambient_c + 1080 * (1 - 0.325 * std::exp(-0.167 * t) - 0.675 * std::exp(-2.5 * t));
                          },
                          [time_s](const TableFire& table) { return interpolated(table.time_s, table.gas_c, time_s); },
                      },
                      fire);
}

bool has_heat_release(const Fire& fire) {
    const auto* table = std::get_if<TableFire>(&fire);
    return table != nullptr && !table->hrr_kw.empty();
}

double heat_release_kw(const Fire& fire, double time_s) {
    if (!has_heat_release(fire)) {
        return 0;
    }
    const auto& table = std::get<TableFire>(fire);
    return interpolated(table.time_s, table.hrr_kw, time_s);
}

std::optional<double> heat_released_mj(const Fire& fire, double until_s) {
    if (!has_heat_release(fire)) {
        return std::nullopt;
    }
    const std::vector<double> times = smooth_pieces_s(fire, until_s);
    double released_kj = 0;
    for (std::size_t i = 1; i < times.size(); ++i) {
        released_kj += (times[i] - times[i - 1]) * heat_release_kw(fire, (times[i] + times[i - 1]) / 2);
    }
    return released_kj / 1000;
}

std::vector<double> smooth_pieces_s(const Fire& fire, double until_s) {
    std::vector<double> times{0};
    if (const auto* table = std::get_if<TableFire>(&fire)) {
        std::ranges::copy_if(table->time_s, std::back_inserter(times),
                             [until_s](double time) { return time > 0 && time < until_s; });
    } else {
        // The standard curves bend on a logarithmic scale of time.
        while (1.1 * times.back() + 0.5 < until_s) {
            times.push_back(1.1 * times.back() + 0.5);
        }
    }
    times.push_back(until_s);
    return times;
}

FirePeak peak_of(const Fire& fire, double until_s) {
    if (!std::holds_alternative<TableFire>(fire)) {
        return {until_s, gas_c(fire, until_s)};
    }
    FirePeak peak{0, gas_c(fire, 0)};
    for (const double time : smooth_pieces_s(fire, until_s)) {
        if (const double gas = gas_c(fire, time); gas > peak.gas_c) {
            peak = {time, gas};
        }
    }
    return peak;
}

TableFire tabulated(const Fire& fire) {
    if (const auto* table = std::get_if<TableFire>(&fire)) {
        return *table;
    }
    TableFire table;
    for (const double minute : {0, 1, 3, 7, 15, 30, 60, 90, 120}) {
        table.time_s.push_back(60 * minute);
        table.gas_c.push_back(std::round(gas_c(fire, 60 * minute)));
    }
    return table;
}

} // namespace mullion
