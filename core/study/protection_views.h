#pragma once

#include "core/steel/protection_design.h"
#include "core/study/member_case.h"

namespace mullion {

/// The answers of the searches, by whatever gives the verdict.
struct ProtectionDesign {
    /// Empty where there is nothing to pass or fail, or too few samples to tell.
    std::optional<NeededThickness> thickness;
    bool has_service_life = false; ///< Whether it was searched for.
    std::optional<double> service_life_years;
};

ProtectionDesign design_by_temperature(const MemberCase& subject, const MemberInFire& in_fire,
                                       const Cancellation& cancellation);

/// `earlier` is from fewer samples, and only saves time.
ProtectionDesign design_by_simulation(const MemberCase& subject, const MemberInFire& in_fire,
                                      const MemberSimulation& simulation, const ProtectionDesign& earlier,
                                      const Cancellation& cancellation);

void add_needed_thickness(ItemResult& result, const MemberCase& subject, const ProtectionDesign& design);

/// The member at one age of its protection.
struct AgedMember {
    std::optional<double> peak_c; ///< With every input at its mean, where the heating is not simulated.
    std::optional<double> failure_probability;
    std::optional<double> beta;
    std::string probability_text;
    std::string beta_text;
};
void add_ageing(ItemResult& result, const MemberCase& subject, const Ageing& ageing,
                const std::vector<AgedMember>& ages, const ProtectionDesign& design);

} // namespace mullion
