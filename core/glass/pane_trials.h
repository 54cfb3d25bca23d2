#pragma once

#include "core/fire/fire_scenario.h"
#include "core/glass/pane_sampler.h"

namespace mullion::glass {

/// Draws a pane with its fire, and finds what becomes of it. Any thread may use it.
class PaneTrials {
public:
    PaneTrials(const Pane& pane, FireScenario fire, double duration_s, std::uint64_t seed,
               Sampling sampling = Sampling::sobol);

    struct Trials {
        PaneBatch panes;
        HistoryBatch histories;
    };
    void run(const Batch<SampleIndex>& samples, Trials& out, const Cancellation& cancellation) const;

    /// The gas and the mean glass temperature of one drawn pane at rising times, as if it never fell out.
    struct Course {
        std::vector<double> gas_c;
        std::vector<double> glass_c;
    };
    Course course(SampleIndex sample, const PaneSample& pane, const std::vector<double>& times_s) const;

    double end_s() const { return exposure_.end_s(); }
    const PaneSampler& sampler() const { return sampler_; }
    const FireScenario& fire() const { return fire_; }

private:
    FireScenario fire_;
    Exposure exposure_; ///< Of the fire at its means, which only a known fire uses.
    PaneSampler sampler_;
};

} // namespace mullion::glass
