#pragma once

#include "core/base/range.h"

#include <cmath>

namespace mullion {

/// Finds where a falling function crosses zero, again and again as it changes a little. Each search starts from the
/// last root and slope, so that two or three calls do; Boost's solvers need a fresh bracket and about eight.
struct FallingRoot {
    double x = 0;
    double slope = -1;

    /// The last call of `function` is at the root. Returns whether it came within `tolerance` of zero.
    bool find(const auto& function, double tolerance, double low = -infinity, double high = infinity) {
        constexpr int most_calls = 80;
        double value = function(x);
        for (int call = 1; call < most_calls && std::abs(value) > tolerance; ++call) {
            (value > 0 ? low : high) = x;
            double next = x - value / slope;
            // A secant may creep along a bend, so every third step in a bracket halves it.
            if (const bool is_inside = next > low && next < high;
                !is_inside || (call > 5 && call % 3 == 0 && std::isfinite(high - low))) {
                next = (low + high) / 2;
            }
            const double next_value = function(next);
            const double secant = (next_value - value) / (next - x);
            slope = secant < 0 && std::isfinite(secant) ? secant : slope / 4;
            x = next;
            value = next_value;
        }
        return std::abs(value) <= tolerance;
    }
};

} // namespace mullion
