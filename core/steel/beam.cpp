#include "core/steel/beam.h"

#include "core/base/numerics.h"
#include "core/fire/fire.h"
#include "core/probability/distribution.h"
#include "core/steel/material.h"

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

double square(double value) {
    return value * value;
}

/// Eqs. 3.7 and 3.8, with the exact moments of a product when the span is uncertain too.
Moment load_effect_of(const Member& member) {
    const Distribution permanent(member.permanent_kn_m);
    const Distribution variable(member.variable_kn_m);
    const Distribution span(member.span_m);
    const double load = permanent.mean() + member.psi * variable.mean();
    const double load_variance = square(permanent.sd()) + square(member.psi * variable.sd());
    const double lever = span.expectation(square) / 8;
    const double lever_variance =
        span.expectation([lever](double length) { return square(square(length) / 8 - lever); });
    return {load * lever, std::sqrt(load_variance * (square(lever) + lever_variance) + square(load) * lever_variance)};
}

/// Eqs. 4.1, 4.2 and 4.5
double design_moment_of(const Member& member) {
    const auto characteristic = [](const Uncertain& load) {
        const Distribution law(load);
        return law.mean() + 1.64 * law.sd();
    };
    return (characteristic(member.permanent_kn_m) + member.psi * characteristic(member.variable_kn_m)) *
           square(mean_of(member.span_m)) / 8;
}

/// Steps up a degree at a time, since β need not fall steadily when the target is negative.
std::optional<double> first_failure_c(const std::function<bool(double)>& holds) {
    if (!holds(ambient_c)) {
        return std::nullopt;
    }
    for (int degrees = static_cast<int>(ambient_c) + 1; degrees <= hottest_steel_c; ++degrees) {
        if (!holds(degrees)) {
            return last_where(holds, degrees - 1, degrees);
        }
    }
    return std::nullopt;
}

} // namespace

Beam::Beam(const Member& member)
    : member_(member), load_effect_(load_effect_of(member)), design_moment_knm_(design_moment_of(member)) {}

double Beam::nominal_resistance_knm(double steel_c) const {
    return member_.plastic_modulus_cm3 * member_.yield_mpa * yield_reduction(steel_c) / 1000;
}

double Beam::utilisation() const {
    return design_moment_knm_ / nominal_resistance_knm(ambient_c);
}

std::optional<double> Beam::standard_critical_c() const {
    return first_failure_c([this](double steel_c) { return nominal_resistance_knm(steel_c) >= design_moment_knm_; });
}

std::optional<double> Beam::eurocode_critical_c() const {
    if (utilisation() > 1) {
        return std::nullopt;
    }
    constexpr double least_utilisation = 0.013; // 4.2.4 (2)
    return 39.19 * std::log(1 / (0.9674 * std::pow(std::max(utilisation(), least_utilisation), 3.833)) - 1) + 482;
}

// Eqs. 3.1 and 3.4 to 3.6
Moment Beam::resistance(double steel_c) const {
    const double median = nominal_resistance_knm(steel_c) * std::exp(2 * member_.yield_log_sd);
    const double log_variance =
        square(member_.yield_log_sd) + square(member_.geometry_log_sd) + square(yield_reduction_cov(steel_c));
    const double mean = median * std::exp(log_variance / 2);
    return {mean, mean * std::sqrt(std::expm1(log_variance))};
}

// Eq. 5.4
double Beam::normal_beta(double steel_c) const {
    const Moment strength = resistance(steel_c);
    return (strength.mean_knm - load_effect_.mean_knm) / std::hypot(strength.sd_knm, load_effect_.sd_knm);
}

std::optional<double> Beam::normal_critical_c(double target_beta) const {
    return first_failure_c([&](double steel_c) { return normal_beta(steel_c) >= target_beta; });
}

} // namespace mullion
