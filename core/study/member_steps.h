#pragma once

#include "core/study/member_case.h"

namespace mullion {

/// The check with its numbers put in, for a checker to follow by hand.
std::vector<WorkedLine> member_steps(const MemberCase& subject);

} // namespace mullion
