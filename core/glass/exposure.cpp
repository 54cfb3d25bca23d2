#include "core/glass/exposure.h"

#include "core/base/numerics.h"
#include "core/fire/fire_curve.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace mullion::glass {
namespace {

constexpr double shortest_step_s = 0.25;
constexpr double longest_step_s = 30;
constexpr double step_growth = 0.05;
constexpr double largest_gas_change_k = 8;
constexpr double largest_heat_release_change = 0.08;
constexpr double small_fire_kw = 50;

/// The step's ends and the curve's corners between them.
std::vector<double> cuts_within(std::span<const double> corners, double from, double to) {
    std::vector<double> cuts{from};
    cuts.insert(cuts.end(), std::ranges::upper_bound(corners, from), std::ranges::lower_bound(corners, to));
    cuts.push_back(to);
    return cuts;
}

bool is_gentle(const Fire& fire, const std::vector<double>& cuts, double refinement) {
    const double gas = gas_c(fire, cuts.front());
    const double heat_release = heat_release_kw(fire, cuts.front());
    return std::ranges::all_of(cuts, [&](double time) {
        return refinement * std::abs(gas_c(fire, time) - gas) <= largest_gas_change_k &&
               refinement * std::abs(heat_release_kw(fire, time) - heat_release) <=
                   largest_heat_release_change * std::max(heat_release, small_fire_kw);
    });
}

ExposureStep step_over(const Fire& fire, const std::vector<double>& cuts) {
    ExposureStep step{.start_s = cuts.front(), .length_s = cuts.back() - cuts.front()};
    double heat_release = 0;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const double share = (cuts[i] - cuts[i - 1]) / step.length_s;
        const double middle = (cuts[i] + cuts[i - 1]) / 2;
        const double first_k = gas_c(fire, cuts[i - 1]) + kelvin_at_0_c;
        const double middle_k = gas_c(fire, middle) + kelvin_at_0_c;
        const double last_k = gas_c(fire, cuts[i]) + kelvin_at_0_c;
        // Simpson's rule
        step.gas_k += share * (first_k + 4 * middle_k + last_k) / 6;
        step.gas_k4 += share * (fourth_power(first_k) + 4 * fourth_power(middle_k) + fourth_power(last_k)) / 6;
        step.hottest_ahead_k = std::max({step.hottest_ahead_k, first_k, last_k});
        heat_release += share * heat_release_kw(fire, middle);
    }
    step.added_convection_w_m2k = convection_by_fire_w_m2k(heat_release);
    step.flame = flame_of(heat_release);
    return step;
}

} // namespace

Exposure::Exposure(Fire fire, double duration_s, double refinement)
    : fire_(std::move(fire)), times_s_(smooth_pieces_s(fire_, std::min(duration_s, mullion::end_s(fire_)))) {
    double hottest = -infinity;
    for (const double time : times_s_) {
        hottest = std::max(hottest, gas_c(fire_, time));
        hottest_so_far_c_.push_back(hottest);
    }
    const double shortest = shortest_step_s / refinement;
    double length = shortest;
    double time = 0;
    while (time < end_s()) {
        const std::vector<double> cuts = cuts_within(times_s_, time, std::min(time + length, end_s()));
        if (length > shortest && !is_gentle(fire_, cuts, refinement)) {
            length = std::max(shortest, 0.8 * length);
            continue;
        }
        steps_.push_back(step_over(fire_, cuts));
        time = cuts.back();
        // Slow growth keeps the steps short while the glass catches up with a jump in the gas.
        length = std::min(length * (1 + step_growth / refinement), longest_step_s / refinement);
    }
    for (std::size_t i = steps_.size(); i > 1; --i) {
        steps_[i - 2].hottest_ahead_k = std::max(steps_[i - 2].hottest_ahead_k, steps_[i - 1].hottest_ahead_k);
    }
}

double Exposure::gas_c_at(double time_s) const {
    return gas_c(fire_, time_s);
}

double Exposure::time_to_reach_s(double temperature_c) const {
    const auto reached = std::ranges::lower_bound(hottest_so_far_c_, temperature_c);
    if (reached == hottest_so_far_c_.end()) {
        return infinity;
    }
    const auto piece = reached - hottest_so_far_c_.begin();
    return piece == 0 ? 0
                      : last_where([&](double time) { return gas_c(fire_, time) < temperature_c; }, times_s_[piece - 1],
                                   times_s_[piece], 1e-8);
}

} // namespace mullion::glass
