#include "core/diagram/life_table.h"

#include "core/base/numerics.h"
#include "core/base/range.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace mullion {

std::vector<double> landmarks_of(const LifeCurve& life) {
    constexpr std::array log_odds = {0.5,  1.5,  2.7,  4.2,  6.0,  8.2,  11.0,  14.5, 19.0,
                                     25.0, 32.0, 41.0, 52.0, 66.0, 84.0, 108.0, 138.0};
    constexpr double log_time_limit = 80;
    const Survival start = life(0);
    const Survival end = life(infinity);
    std::vector<double> times;
    for (const double magnitude : log_odds) {
        for (const double odds : {std::exp(-magnitude), std::exp(magnitude)}) {
            const auto earlier = [&](double shifted_log_time) {
                const Survival now = life(std::exp(shifted_log_time - 2 * log_time_limit));
                return advantage(start, now) < odds * advantage(now, end);
            };
            times.push_back(
                std::exp(last_where(earlier, log_time_limit, 3 * log_time_limit, 1e-11) - 2 * log_time_limit));
        }
    }
    std::ranges::sort(times);
    return times;
}

LifeTable::LifeTable(const LifeCurve& life, std::vector<double> seeds, const Cancellation& cancellation)
    : at_start_(life(0)), at_end_(life(infinity)) {
    constexpr int most_halvings = 6;
    std::ranges::sort(seeds);
    for (const double seed : seeds) {
        cancellation.check();
        // A landmark may lie just outside the law's range, where the odds are zero or infinite.
        for (const double nudge : {0.0, 1e-8, -1e-8}) {
            const Knot knot = knot_at(life, std::log(seed) + nudge);
            if (!std::isfinite(knot.log_odds) || !std::isfinite(knot.slope)) {
                continue;
            }
            if (knots_.empty()) {
                knots_.push_back(knot);
            } else if (knot.log_time > knots_.back().log_time + 1e-10) {
                refine_up_to(knot, life, most_halvings);
            }
            break;
        }
    }
    landmarks_ = landmarks_of([this](double time) { return (*this)(time); });
}

LifeTable::Knot LifeTable::knot_at(const LifeCurve& life, double log_time) {
    const double time = std::exp(log_time);
    const Survival value = life(time);
    return {log_time, std::log(value.f) - std::log(value.q), time * value.density / (value.f * value.q)};
}

LifeTable::Knot LifeTable::between(const Knot& left, const Knot& right, double log_time) {
    const double width = right.log_time - left.log_time;
    const double rise = right.log_odds - left.log_odds;
    const double s = (log_time - left.log_time) / width;
    // Fritsch and Carlson's limit on the slopes keeps Hermite's cubic monotone.
    const double first = std::min(width * left.slope, 3 * std::max(rise, 0.0));
    const double last = std::min(width * right.slope, 3 * std::max(rise, 0.0));
    const double square = 3 * rise - 2 * first - last;
    const double cube = first + last - 2 * rise;
    return {log_time, left.log_odds + s * (first + s * (square + s * cube)),
            (first + s * (2 * square + 3 * s * cube)) / width};
}

void LifeTable::refine_up_to(const Knot& right, const LifeCurve& life, int halvings_left) {
    const Knot middle = knot_at(life, (knots_.back().log_time + right.log_time) / 2);
    const double depth = 1 + std::abs(middle.log_odds);
    const double error = std::abs(between(knots_.back(), right, middle.log_time).log_odds - middle.log_odds);
    // The middle is kept in any case, which cuts the error that was just measured about sixteen-fold.
    if (halvings_left > 0 && error > 2e-6 * depth * depth) {
        refine_up_to(middle, life, halvings_left - 1);
        refine_up_to(right, life, halvings_left - 1);
    } else {
        if (std::isfinite(error) && std::isfinite(middle.slope)) {
            knots_.push_back(middle);
        }
        knots_.push_back(right);
    }
}

Survival LifeTable::operator()(double time) const {
    const double log_time = std::log(time);
    const auto right = std::ranges::upper_bound(knots_, log_time, {}, &Knot::log_time);
    if (right == knots_.begin() || right == knots_.end()) {
        const Survival& limit = right == knots_.begin() ? at_start_ : at_end_;
        return {limit.q, limit.f, 0};
    }
    const Knot knot = between(*(right - 1), *right, log_time);
    const double odds = std::exp(-std::abs(knot.log_odds));
    const double larger = 1 / (1 + odds);
    const double smaller = odds * larger;
    const double density = std::max(0.0, knot.slope) * larger * smaller / time;
    return knot.log_odds < 0 ? Survival{larger, smaller, density} : Survival{smaller, larger, density};
}

} // namespace mullion
