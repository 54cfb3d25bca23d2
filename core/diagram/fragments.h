#pragma once

#include "core/diagram/diagram.h"

#include <span>

// Some of a diagram's blocks, taken out to be pasted or to become a sub-diagram.
namespace mullion {

/// The blocks and the links between them.
Diagram fragment_of(const Diagram& diagram, std::span<const std::string> names);

/// Adds a fragment under fresh names, with its middle at `position`.
std::vector<std::string> paste(Diagram& diagram, Diagram fragment, Point position);

/// Why these blocks cannot become one sub-diagram without changing the result, if they cannot.
std::optional<std::string> fault_in_grouping(const Diagram& diagram, std::span<const std::string> names);

struct Grouping {
    Diagram inner;
    std::string block;
};
/// Replaces the blocks by one that stands for the sub-diagram `inner_name`, which the caller adds to the project.
Grouping group(Diagram& diagram, std::span<const std::string> names, const std::string& inner_name);

} // namespace mullion
