#pragma once

#include "core/kinds/member/member_case.h"
#include "core/steel/member_simulation.h"

namespace mullion {

/// By the standard method, without regard to any fire.
Verdict standard_verdict(const MemberCase& subject);

/// Of a member that has no fire, or whose method has no critical temperature.
Verdict strength_verdict(const MemberCase& subject);

/// The time to the critical temperature against the required time. The member has a fire.
Verdict timed_verdict(const MemberCase& subject);

/// The simulated probability of failure against the allowed one.
Verdict simulated_verdict(const MemberCase& subject, const MemberInFire& in_fire, const MemberSimulation& simulation);

/// "bending", "shear", …
std::string governing_mode(const MemberCase& subject);
std::string requirement_of(const MemberCase& subject);
/// A sentence on how the member is taken to be held.
std::string restraint_of(const Member& member);

/// What governs, and what the verdict takes for granted.
std::string basis_of(const MemberCase& subject);

} // namespace mullion
