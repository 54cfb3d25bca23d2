#include "core/fire/radiant_dose.h"

#include "core/base/numerics.h"
#include "core/fire/fire_curve.h"

#include <boost/math/interpolators/cubic_hermite.hpp>

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

/// Far beyond any life that matters; the clock stops there.
constexpr double longest_s = 1e15;

double dose_rate(const Fire& fire, double time_s) {
    return std::max(0.0, fourth_power(gas_c(fire, time_s) + kelvin_at_0_c) - fourth_power(ambient_k));
}

double dose_between(const Fire& fire, double from_s, double to_s) {
    if (to_s <= from_s) {
        return 0;
    }
    // A table's straight piece may cross the ambient temperature, where the rate has a corner.
    const double first = gas_c(fire, from_s) - ambient_c;
    const double last = gas_c(fire, to_s) - ambient_c;
    if (first * last < 0) {
        (first < 0 ? from_s : to_s) = std::lerp(from_s, to_s, first / (first - last));
    }
    return smooth_integral([&](double time) { return dose_rate(fire, time); }, from_s, to_s);
}

double standard_time_s(double dose) {
    // ln t against ln dose is nearly straight, so Hermite's cubic gives nine digits.
    static const auto log_time = [] {
        std::vector<double> log_doses;
        std::vector<double> log_times;
        std::vector<double> slopes;
        double from = 0;
        double sum = 0;
        while (from < longest_s) {
            const double to = std::max(1e-6, 1.05 * from);
            sum += dose_between(Iso834Fire(), from, to);
            log_doses.push_back(std::log(sum));
            log_times.push_back(std::log(to));
            slopes.push_back(sum / (to * dose_rate(Iso834Fire(), to)));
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

} // namespace

StandardFireClock::StandardFireClock(Fire fire) : fire_(std::move(fire)) {
    if (std::holds_alternative<Iso834Fire>(fire_)) {
        return;
    }
    times_s_ = smooth_pieces_s(fire_, std::min(end_s(fire_), longest_s));
    doses_.push_back(0);
    for (std::size_t i = 1; i < times_s_.size(); ++i) {
        doses_.push_back(doses_.back() + dose_between(fire_, times_s_[i - 1], times_s_[i]));
    }
}

double StandardFireClock::end_min() const {
    return end_s(fire_) / 60;
}

std::optional<StandardFireClock::Reading> StandardFireClock::at(double time_min) const {
    if (time_min > end_min()) {
        return std::nullopt;
    }
    if (times_s_.empty() || std::isinf(time_min)) {
        return Reading{time_min, 1};
    }
    const double time_s = std::min(60 * time_min, times_s_.back());
    const auto piece = std::ranges::upper_bound(times_s_, time_s) - times_s_.begin() - 1;
    const double standard_s = standard_time_s(doses_[piece] + dose_between(fire_, times_s_[piece], time_s));
    const double rate = dose_rate(fire_, time_s);
    // At ignition both rates are zero and the pace is undefined (NaN), so no hazard is given there.
    return Reading{standard_s / 60, rate == 0 && time_s > 0 ? 0 : rate / dose_rate(Iso834Fire(), standard_s)};
}

} // namespace mullion
