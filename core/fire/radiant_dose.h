#pragma once

#include "core/fire/fire.h"

#include <optional>
#include <vector>

namespace mullion {

/// Turns time in a fire into the time of ISO 834 that gives the same radiant dose, ∫ max(0, T⁴ − 293.15⁴) dt.
class StandardFireClock {
public:
    explicit StandardFireClock(Fire fire);

    struct Reading {
        double minutes = 0;
        double pace = 1; ///< Minutes of standard fire for each minute of this one.
    };

    /// Empty past the end of a table.
    std::optional<Reading> at(double time_min) const;

    double end_min() const;

private:
    Fire fire_;
    std::vector<double> times_s_;
    std::vector<double> doses_;
};

} // namespace mullion
