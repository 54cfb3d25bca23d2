#pragma once

#include "core/diagram/diagram.h"

#include <span>

// Changes to a drawing. Each keeps the positions tidy, and those that add a block return its name.
namespace mullion {

/// Unlinked, except that a diagram's first block is linked from start to end.
std::string add_block(Diagram& diagram, Block block, Point position);

/// Splits the link, and makes room.
std::string insert_in_series(Diagram& diagram, Block block, const Link& link);

/// Takes over all the links that leave the other block.
std::string insert_after(Diagram& diagram, Block block, const std::string& other);

/// Just before the end, so that every path passes through it.
std::string append_in_series(Diagram& diagram, Block block);

/// With the same links as the other block, above or below it.
std::string add_in_parallel(Diagram& diagram, Block block, const std::string& other, bool above);

/// A block that was the only way between its neighbours leaves them linked.
void remove_blocks(Diagram& diagram, std::span<const std::string> names);

void move_blocks(Diagram& diagram, std::span<const std::string> names, Point offset);

/// Removes the links that name a missing block or run the wrong way, which cannot be drawn. Returns their number.
std::size_t remove_broken_links(Diagram& diagram);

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
