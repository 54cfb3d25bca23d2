#pragma once

#include "core/project/input_checks.h"

// Parts that are a pane or a member, and the fire that they bring to a diagram.
namespace mullion {

/// The fire of the part's pane or member; empty if that has none, or does not exist.
std::string fire_of(const Project& project, const HeatedItem& part);

/// The item itself if it is such a part, or those that a diagram has at any depth.
std::vector<std::string> heated_parts_of(const Project& project, const Place& item);

/// The fire that a diagram names, or else that of its heated parts. Empty for ISO 834.
std::string fire_of_diagram(const Project& project, const std::string& diagram);

void check_heated_part(const Project& project, const HeatedItem& part, Findings& findings);
void check_one_fire(const Project& project, const Place& diagram, Findings& findings);

} // namespace mullion
