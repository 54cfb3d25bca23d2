#pragma once

#include "core/project/input_checks.h"

namespace mullion {

/// The rules between a member's inputs, each of which is sound by itself.
void check_member(const Member& member, Findings& findings);

} // namespace mullion
