#include "core/steel/material.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace mullion {

double yield_reduction(double steel_c) {
    constexpr std::array every_100_c = {1.0, 1.0, 1.0, 1.0, 1.0, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0.0};
    const double position = std::clamp(steel_c, 0.0, hottest_steel_c) / 100;
    const std::size_t below = std::min(static_cast<std::size_t>(position), every_100_c.size() - 2);
    return std::lerp(every_100_c.at(below), every_100_c.at(below + 1), position - static_cast<double>(below));
}

double yield_reduction_cov(double steel_c) {
    return 0.052 * std::clamp((steel_c - 20) / 480, 0.0, 1.0);
}

} // namespace mullion
