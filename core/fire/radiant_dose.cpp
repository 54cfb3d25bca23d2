#include "core/fire/radiant_dose.h"

#include "core/base/numerics.h"

#include <boost/math/interpolators/cubic_hermite.hpp>

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

/// In closed form, over the part of a straight piece that is above 20 °C.
double straight_dose(double length_s, double first_c, double last_c) {
    const double hot = std::max(first_c, last_c) + kelvin_at_0_c;
    const double cool = std::min(first_c, last_c) + kelvin_at_0_c;
    if (hot <= ambient_k) {
        return 0;
    }
    const double from = std::max(cool, ambient_k);
    const double mean_fourth_power =
        (fourth_power(hot) + from * (hot * hot * hot + from * (hot * hot + from * (hot + from)))) / 5;
    return length_s * (cool < ambient_k ? (hot - from) / (hot - cool) : 1) *
           std::max(0.0, mean_fourth_power - fourth_power(ambient_k));
}

} // namespace

double dose_rate(double gas_c) {
    return std::max(0.0, fourth_power(gas_c + kelvin_at_0_c) - fourth_power(ambient_k));
}

RadiantDose::RadiantDose(FireCurve fire, double until_s)
    : fire_(std::move(fire)), times_s_(smooth_pieces_s(fire_, std::min(until_s, end_s(fire_)))),
      gas_c_(gas_along_c(fire_, times_s_)), doses_(times_s_.size()) {
    for (std::size_t i = 1; i < times_s_.size(); ++i) {
        doses_[i] = doses_[i - 1] + within_piece(i - 1, times_s_[i], gas_c_[i]);
    }
}

double RadiantDose::within_piece(std::size_t piece, double to_s, double to_c) const {
    const double from_s = times_s_[piece];
    const auto* parametric = std::get_if<ParametricCurve>(&fire_);
    if (std::holds_alternative<TableFire>(fire_) ||
        from_s >= (parametric != nullptr ? parametric->peak_s() : cold_s(fire_))) {
        return from_s >= cold_s(fire_) ? 0 : straight_dose(to_s - from_s, gas_c_[piece], to_c);
    }
    // Lobatto's four-point rule, which reuses both ends.
    const double inset = (to_s - from_s) * (1 - 1 / std::sqrt(5)) / 2;
    return (to_s - from_s) *
           (dose_rate(gas_c_[piece]) +
            5 * (dose_rate(gas_c(fire_, from_s + inset)) + dose_rate(gas_c(fire_, to_s - inset))) + dose_rate(to_c)) /
           12;
}

double RadiantDose::at(double time_s) const {
    time_s = std::min(time_s, times_s_.back());
    const auto piece = static_cast<std::size_t>(std::ranges::upper_bound(times_s_, time_s) - times_s_.begin()) - 1;
    return doses_[piece] + within_piece(piece, time_s, gas_c(fire_, time_s));
}

double standard_time_s(double dose) {
    // ln t against ln dose is nearly straight, so Hermite's cubic gives nine digits.
    static const auto log_time = [] {
        const auto rate = [](double time_s) { return dose_rate(gas_c(Iso834Fire(), time_s)); };
        std::vector<double> log_doses;
        std::vector<double> log_times;
        std::vector<double> slopes;
        double from = 0;
        double sum = 0;
        while (from < longest_fire_s) {
            const double to = std::max(1e-6, 1.05 * from);
            sum += smooth_integral(rate, from, to);
            log_doses.push_back(std::log(sum));
            log_times.push_back(std::log(to));
            slopes.push_back(sum / (to * rate(to)));
            from = to;
        }
        const std::pair domain(log_doses.front(), log_doses.back());
        return std::pair(
            boost::math::interpolators::cubic_hermite(std::move(log_doses), std::move(log_times), std::move(slopes)),
            domain);
    }();
    const auto& [curve, domain] = log_time;
    return dose > 0 ? std::exp(curve(std::clamp(std::log(dose), domain.first, domain.second))) : 0;
}

} // namespace mullion
