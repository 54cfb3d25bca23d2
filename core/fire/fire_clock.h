#pragma once

#include "core/base/cancellation.h"
#include "core/fire/fire_sampler.h"
#include "core/fire/radiant_dose.h"

namespace mullion {

/// Turns time in a fire into the time of ISO 834 that gives the same radiant dose. In an uncertain fire that time has
/// a distribution, which the clock holds as weights on a fine grid, so that its memory does not grow with the samples.
class FireClock {
public:
    explicit FireClock(const FireCurve& fire);

    /// The distribution is kept at `times_min`, which rise from 0, and is interpolated between them.
    FireClock(const NaturalFire& fire, std::uint64_t seed, std::vector<double> times_min);
    void extend_to(std::size_t samples, const Cancellation& cancellation);

    struct Reading {
        double minutes = 0;
        double weight = 1;
        double pace = 1; ///< Minutes of standard fire for each minute of this one; NaN at ignition.
    };
    /// The weights add up to 1. A known fire has one reading, and past `end_min` there is none.
    std::vector<Reading> at(double time_min) const;

    double end_min() const;
    bool is_standard() const { return !dose_ && !sampler_; }
    bool is_uncertain() const { return sampler_.has_value(); }
    std::size_t samples() const { return samples_; }

private:
    struct Cell {
        double weight = 0;
        double rate = 0; ///< The dose rates, weighted.
    };

    void deposit(std::size_t time, double dose, double rate);

    std::optional<RadiantDose> dose_;
    std::optional<FireSampler> sampler_;
    std::vector<double> times_min_;
    std::vector<std::vector<Cell>> cells_; ///< By time, then by node of the grid.
    std::size_t samples_ = 0;
};

} // namespace mullion
