#pragma once

#include "core/project/project.h"

namespace mullion {

inline constexpr std::size_t most_blocks = 5000;
inline constexpr int deepest_nesting = 100;

/// All that is impossible (errors) or doubtful (warnings) in the inputs, without computing any study.
std::vector<Problem> validate(const Project& project);

/// Why the report cannot leave this out, if it cannot.
std::optional<std::string> fault_in_left_out(const Project& project, const std::string& part);

} // namespace mullion
