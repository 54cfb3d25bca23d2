#include "core/steel/material.h"

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

double reduction(const Reductions& every_100_c, double steel_c) {
    const double position = std::clamp(steel_c, 0.0, hottest_steel_c) / 100;
    const std::size_t below = std::min(static_cast<std::size_t>(position), every_100_c.size() - 2);
    return std::lerp(every_100_c.at(below), every_100_c.at(below + 1), position - static_cast<double>(below));
}

} // namespace

double yield_reduction(double steel_c) {
    return reduction(yield_reductions, steel_c);
}

double stiffness_reduction(double steel_c) {
    return reduction(stiffness_reductions, steel_c);
}

double yield_reduction_cov(double steel_c) {
    return 0.052 * std::clamp((steel_c - 20) / 480, 0.0, 1.0);
}

double steel_specific_heat_j_kgk(double steel_c) {
    const double t = std::max(steel_c, 20.0);
    if (t < 600) {
        return 425 + t * (0.773 + t * (-1.69e-3 + t * 2.22e-6));
    }
    if (t < 735) {
        return 666 + 13002 / (738 - t);
    }
    return t < 900 ? 545 + 17820 / (t - 731) : 650;
}

} // namespace mullion
