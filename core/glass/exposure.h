#pragma once

#include "core/fire/fire.h"
#include "core/glass/glass_laws.h"

#include <vector>

namespace mullion::glass {

/// What the fire does to a pane during one time step, as means over the step.
struct ExposureStep {
    double start_s = 0;
    double length_s = 0;
    double gas_k = 0;
    double gas_k4 = 0;
    double added_convection_w_m2k = 0;
    Flame flame;
    double hottest_ahead_k = 0; ///< From this step's start to the end.
};

/// A fire cut into time steps, which all samples share: short while it changes, long while it is steady.
class Exposure {
public:
    /// `refinement` divides every step, to show convergence.
    Exposure(Fire fire, double duration_s, double refinement = 1);

    const std::vector<ExposureStep>& steps() const { return steps_; }
    double end_s() const { return times_s_.back(); }
    double gas_c_at(double time_s) const;

    /// When the gas first reaches this temperature; infinite if it never does.
    double time_to_reach_s(double temperature_c) const;

private:
    Fire fire_;
    std::vector<double> times_s_;
    std::vector<double> hottest_so_far_c_;
    std::vector<ExposureStep> steps_;
};

} // namespace mullion::glass
