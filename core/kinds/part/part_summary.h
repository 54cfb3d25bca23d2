#pragma once

#include "core/project/project.h"

namespace mullion {

/// What a part's life rests on, and how it differs as built: "EI 60, open 1 % of the time".
std::string summary_of(const Project& project, const Component& part);

} // namespace mullion
