#include "core/fire/fire_clock.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

// The grid of doses: node 0 is none, and the rest lie 0.8 % apart, from 0.02 s to a year of ISO 834.
constexpr double first_log_dose = 16;
constexpr double log_dose_step = 0.008;
constexpr std::size_t node_count = 4200;

struct Node {
    double minutes;
    double standard_rate;
};

const std::vector<Node>& nodes() {
    static const std::vector<Node> all = [] {
        std::vector<Node> grid{{0, 0}};
        while (grid.size() < node_count) {
            const double seconds =
                standard_time_s(std::exp(first_log_dose + log_dose_step * static_cast<double>(grid.size() - 1)));
            grid.push_back({seconds / 60, dose_rate(gas_c(Iso834Fire(), seconds))});
        }
        return grid;
    }();
    return all;
}

double pace_of(double rate, double standard_rate, double time_min) {
    return rate == 0 && time_min > 0 ? 0 : rate / standard_rate;
}

} // namespace

FireClock::FireClock(const FireCurve& fire) {
    if (!std::holds_alternative<Iso834Fire>(fire)) {
        dose_.emplace(fire, longest_fire_s);
    }
}

FireClock::FireClock(const NaturalFire& fire, std::uint64_t seed, std::vector<double> times_min)
    : sampler_(FireSampler(fire, seed)), times_min_(std::move(times_min)),
      cells_(times_min_.size(), std::vector<Cell>(node_count)) {}

double FireClock::end_min() const {
    if (sampler_) {
        return times_min_.back();
    }
    return dose_ ? end_s(dose_->fire()) / 60 : infinity;
}

void FireClock::deposit(std::size_t time, double dose, double rate) {
    // Shared between the two nearest nodes, so that the error is of second order in their distance.
    const double position = std::clamp(1 + (std::log(dose) - first_log_dose) / log_dose_step, 0.0, node_count - 1.001);
    const auto below = static_cast<std::size_t>(position);
    const double upper_share = position - static_cast<double>(below);
    for (const auto& [node, share] : {std::pair(below, 1 - upper_share), std::pair(below + 1, upper_share)}) {
        cells_[time][node].weight += share;
        cells_[time][node].rate += share * rate;
    }
}

void FireClock::extend_to(std::size_t samples, const Cancellation& cancellation) {
    constexpr std::size_t largest_batch = 2048;
    while (sampler_ && samples_ < samples) {
        const FireSampler& sampler = *sampler_;
        const std::size_t batch = std::min(samples - samples_, largest_batch);
        std::vector<std::pair<double, double>> found(batch * times_min_.size());
        parallel_for(0, batch, cancellation, [&](std::size_t i) {
            const RadiantDose dose(sampler.curve(samples_ + i), 60 * end_min());
            for (std::size_t time = 0; time < times_min_.size(); ++time) {
                found[time * batch + i] = {dose.at(60 * times_min_[time]),
                                           dose_rate(gas_c(dose.fire(), 60 * times_min_[time]))};
            }
        });
        // Each time's sums take the samples in their order, whatever the threads.
        parallel_for(0, times_min_.size(), Cancellation(), [&](std::size_t time) {
            for (std::size_t i = 0; i < batch; ++i) {
                deposit(time, found[time * batch + i].first, found[time * batch + i].second);
            }
        });
        samples_ += batch;
    }
}

std::vector<FireClock::Reading> FireClock::at(double time_min) const {
    if (time_min > end_min()) {
        return {};
    }
    if (dose_) {
        const double standard_s = standard_time_s(dose_->at(60 * time_min));
        return {{standard_s / 60, 1,
                 pace_of(dose_rate(gas_c(dose_->fire(), 60 * time_min)), dose_rate(gas_c(Iso834Fire(), standard_s)),
                         time_min)}};
    }
    if (!sampler_) {
        return {{time_min}};
    }
    const std::size_t after =
        std::max<std::size_t>(1, std::ranges::lower_bound(times_min_, time_min) - times_min_.begin());
    const double late = (time_min - times_min_[after - 1]) / (times_min_[after] - times_min_[after - 1]);
    std::vector<Reading> readings;
    for (std::size_t node = 0; node < node_count; ++node) {
        const Cell& first = cells_[after - 1][node];
        const Cell& last = cells_[after][node];
        if (const double weight = (1 - late) * first.weight + late * last.weight; weight > 0) {
            const double rate = ((1 - late) * first.rate + late * last.rate) / weight;
            readings.push_back({nodes()[node].minutes, weight / static_cast<double>(samples_),
                                pace_of(node == 0 ? 0 : rate, nodes()[node].standard_rate, time_min)});
        }
    }
    return readings;
}

} // namespace mullion
