#pragma once

#include "core/project/project.h"
#include "core/working/math_text.h"

// What a report says of an item apart from its results. The item must be valid.
namespace mullion {

/// One sentence on what is checked or found.
std::string question_of(const Project& project, const Place& item);

std::vector<WorkedLine> equations_of(const Project& project, const Place& item);

/// What the model takes for granted, and which of the item's values have no source.
std::vector<std::string> assumptions_of(const Project& project, const Place& item);

/// The works that these items rest on, in alphabetical order.
std::vector<std::string> sources_of(const Project& project, const std::vector<Place>& items);

} // namespace mullion
