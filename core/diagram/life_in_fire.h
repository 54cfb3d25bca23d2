#pragma once

#include "core/diagram/life_model.h"
#include "core/fire/radiant_dose.h"

namespace mullion {

/// A reliability to be reached, with its complement.
struct ReliabilityTarget {
    double q = 0.95;
    double f = 0.05;

    bool is_met_by(const Survival& life) const;
};

/// One term of a life model as time passes in a fire. Refers to all three of its sources.
class LifeInFire {
public:
    LifeInFire(const LifeModel& model, LifeModel::Term term, const StandardFireClock& clock,
               const Cancellation& cancellation);

    /// Empty past the end of the fire's table.
    std::optional<Survival> at(double minutes, Bound bound = Bound::estimate) const;

    /// The integral of Q; empty when Q does not fall to zero, or is not known that far.
    std::optional<double> mean_life_min() const;

    /// When Q falls to the target; empty if it starts below it, or is never known to get there.
    std::optional<double> time_at_target_min(ReliabilityTarget target) const;

    /// The reliability that the target asks of every component, were they all alike.
    std::optional<double> required_component_reliability(ReliabilityTarget target) const;

private:
    double horizon_min() const;
    Survival known_at(double minutes) const;
    double last_time_where(const std::function<bool(const Survival&)>& holds, double from, double tolerance) const;

    const LifeModel& model_;
    LifeModel::Term term_;
    const StandardFireClock& clock_;
    const Cancellation& cancellation_;
};

} // namespace mullion
