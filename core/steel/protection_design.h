#pragma once

#include "core/steel/member_simulation.h"

// The thickness that just passes, and the age at which a protection no longer does.
namespace mullion {

/// Whether the member passes with this protection. A search asks only between the nearest that passed and failed.
using Trial = std::function<bool(Treatment)>;

struct NeededThickness {
    std::optional<double> mm; ///< Zero if no protection is needed; empty if none up to `thickest_mm` is enough.
    double thickest_mm = 0;
};

/// Rounded up to three digits. The member must be protected; `guess_mm` only saves time.
NeededThickness needed_thickness(const Heating& member, bool passes_as_given, const Trial& passes,
                                 std::optional<double> guess_mm = std::nullopt);

/// Empty if the member passes at every age in the table. `between` gives the trial for conductivity factors from one
/// that passes to one that fails.
std::optional<double> service_life_years(const Ageing& ageing, const std::function<bool(double factor)>& passes_with,
                                         const std::function<Trial(double passing, double failing)>& between);

/// Passes while at most `most_failures` samples fail. A sample that fails with one protection fails with a worse one,
/// so each trial heats only those that the trials before it left open. Either bound may be null.
Trial simulated_trial(const MemberSimulation& simulation, std::size_t most_failures,
                      const MemberSimulation::Outcome* passing, const MemberSimulation::Outcome* failing,
                      const Cancellation& cancellation);

} // namespace mullion
