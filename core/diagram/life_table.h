#pragma once

#include "core/base/cancellation.h"
#include "core/diagram/survival.h"

#include <vector>

namespace mullion {

/// The times by which set shares of a life's failures have come, from 10⁻⁶⁰ to 1 − 10⁻⁶⁰, rising. Between two of
/// them the curve is simple enough to integrate, however narrow or wide the law is.
std::vector<double> landmarks_of(const LifeCurve& life);

/// A costly, smooth life curve made cheap: cubic pieces of ln(F/Q) against ln t, which keep both tails.
class LifeTable {
public:
    /// The seeds must span the times at which the life can end.
    LifeTable(const LifeCurve& life, std::vector<double> seeds, const Cancellation& cancellation);

    Survival operator()(double time) const;
    const std::vector<double>& landmarks() const { return landmarks_; }

private:
    struct Knot {
        double log_time;
        double log_odds;
        double slope;
    };

    static Knot knot_at(const LifeCurve& life, double log_time);
    static Knot between(const Knot& left, const Knot& right, double log_time);
    void refine_up_to(const Knot& right, const LifeCurve& life, int halvings_left);

    Survival at_start_;
    Survival at_end_;
    std::vector<Knot> knots_;
    std::vector<double> landmarks_;
};

} // namespace mullion
