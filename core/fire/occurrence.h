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
    /// The building's other sectors, whose rates add to that of the first.
    std::vector<double> sector_areas_m2;
    std::vector<double> sector_ignitions_per_m2_year;
    std::optional<double> failure_probability_without_fire; ///< In the reference period.
    Named<double> barriers;                                 ///< The probability that each fails to stop the fire.
    ReliabilityClass reliability_class = ReliabilityClass::rc2;

    double total_area_m2() const;
    /// In the reference period.
    double expected_ignitions() const;
    double all_barriers_fail() const;

    bool operator==(const Risk&) const = default;
};

struct IgnitionPreset {
    std::string_view label;
    double per_m2_year;
};
const std::vector<IgnitionPreset>& ignition_presets();

struct BarrierPreset {
    std::string_view label;
    Named<double> barriers;
};
/// Maślak's come first.
const std::vector<BarrierPreset>& barrier_presets();

struct FireTarget {
    double fire_probability = 0;
    double class_beta = 0;
    double allowed_probability = 0; ///< Of failure in the reference period, Φ(−β_class).
    double allowed_conditional_probability = 0;
    std::optional<double> target_beta; ///< Empty when fires are rare enough without any resistance.
};

FireTarget target_of(const Risk& risk);

/// Of exactly this many developed fires in the reference period.
double fire_count_probability(const Risk& risk, int fires);

/// What a probability of failure in a fire means for the building.
struct FailureRisk {
    double annual = 0;
    double allowed_annual = 0; ///< The class's allowance for its period, shared out as the fires are.
    double in_period = 0;
    std::optional<double> total; ///< In the period, with the failures that no fire causes.
};
FailureRisk failure_risk(const Risk& risk, double failure_given_fire);

/// One event on the way from an ignition to a failure.
struct ChainEvent {
    std::string name;
    double probability = 0; ///< Given those before it.
    double reached = 0;     ///< That it happens at all in the reference period.
};
/// Ignition, the failure of each barrier, and the failure that may be allowed after them. Past
/// `most_barriers`, the last ones count as one.
std::vector<ChainEvent> event_chain(const Risk& risk, std::size_t most_barriers);

} // namespace mullion
