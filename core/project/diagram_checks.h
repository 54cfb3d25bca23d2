#pragma once

#include "core/project/project.h"

#include <map>

namespace mullion {

/// The blocks whose sub-diagram closes a circle or lies too deep, each with its message.
using NestingFaults = std::map<Place, std::string>;
NestingFaults nesting_faults(const Project& project);

/// Checks a diagram's blocks, links and paths.
void check_diagram(const Project& project, const Place& place, const NestingFaults& nesting,
                   std::vector<Problem>& problems);

} // namespace mullion
