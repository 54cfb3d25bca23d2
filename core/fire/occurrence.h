#pragma once

#include "core/base/named.h"

#include <cstdint>
#include <optional>

namespace mullion {

enum class ReliabilityClass : std::uint8_t { rc1, rc2, rc3 };

/// How often a compartment has a developed fire, and how much failure society accepts.
struct Risk {
    double area_m2 = 40;
    double ignition_per_m2_year = 1e-5;
    double years = 1;
    Named<double> barriers; ///< The probability that each fails to stop the fire.
    ReliabilityClass reliability_class = ReliabilityClass::rc2;

    bool operator==(const Risk&) const = default;
};

struct FireTarget {
    double fire_probability = 0;
    double class_beta = 0;
    double allowed_probability = 0; ///< Of failure in the reference period, Φ(−β_class).
    double allowed_conditional_probability = 0;
    std::optional<double> target_beta; ///< Empty when fires are rare enough without any resistance.
};

FireTarget target_of(const Risk& risk);

} // namespace mullion
