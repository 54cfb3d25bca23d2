#pragma once

#include "core/diagram/diagram.h"

#include <optional>
#include <string>
#include <vector>

namespace mullion {

/// A diagram's graph by number: start, end, then its blocks in order. Illegal and repeated links are left out.
struct Network {
    static constexpr int start = 0;
    static constexpr int end = 1;
    static constexpr int first_block = 2;
    static constexpr int no_item = -1;

    struct Node {
        std::string name;
        std::vector<int> inputs;
        std::vector<int> outputs;
        int inputs_needed = 1;
        int item = no_item; ///< The node of the physical item that it stands for: itself, or its `same_as`.
    };

    explicit Network(const Diagram& diagram);

    int size() const { return static_cast<int>(nodes.size()); }

    /// For each node: is it reached when all works, and does it lead on to the end?
    std::vector<bool> on_a_path() const;

    /// Every node, each after its inputs except where that would go round a loop.
    std::vector<int> flow_order() const;

    std::vector<Node> nodes;
};

/// The item that a block stands for, following `same_as`; null for a junction or a broken chain.
const Named<Block>::Entry* item_behind(const Diagram& diagram, std::string_view block);

/// Why these two can never be linked, if they cannot.
std::optional<std::string> fault_in_direction(const Link& link);

/// Why the link cannot be added to the diagram, if it cannot.
std::optional<std::string> fault_in_new_link(const Diagram& diagram, const Link& link);

} // namespace mullion
