#pragma once

#include "core/base/cancellation.h"

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace mullion {

using NodeId = std::uint32_t;

/// Asks about one variable, and goes on to `no` or `yes`. Both were made before it.
struct DecisionNode {
    std::uint32_t variable = std::numeric_limits<std::uint32_t>::max(); ///< The two leaves sort after all variables.
    NodeId no = 0;
    NodeId yes = 0;

    bool operator==(const DecisionNode&) const = default;
};

inline constexpr NodeId false_node = 0;
inline constexpr NodeId true_node = 1;

/// Only the nodes that one function uses, children first.
struct DecisionDiagram {
    std::vector<DecisionNode> nodes;
    NodeId root = false_node;
};

struct OverBudget : std::exception {
    const char* what() const noexcept override { return "the decision diagram is too large"; }
};

/// Shared nodes of binary decision diagrams (Bryant 1986) and of families of sets (Minato 1993).
/// Throws OverBudget after a set number of steps, which bounds both time and memory.
class DecisionStore {
public:
    DecisionStore(std::size_t step_budget, const Cancellation& cancellation);

    DecisionNode operator[](NodeId id) const { return nodes_[id]; }
    std::size_t size() const { return nodes_.size(); }

    NodeId function_node(std::uint32_t variable, NodeId no, NodeId yes);
    NodeId if_then_else(NodeId condition, NodeId then, NodeId otherwise);
    NodeId either(NodeId first, NodeId second) { return if_then_else(first, true_node, second); }
    NodeId both(NodeId first, NodeId second) { return if_then_else(first, second, false_node); }
    NodeId at_least(int needed, std::vector<NodeId> conditions);

    /// The family of minimal sets of variables that make a monotone function true (Rauzy 1993).
    NodeId minimal_sets(NodeId function);

    DecisionDiagram extract(NodeId root) const;

    /// Counts a step of the caller's own work against the budget.
    void spend();

private:
    struct Memo {
        NodeId first = 0;
        NodeId second = 0;
        NodeId third = 0;
        NodeId result = 0;
    };

    NodeId unique_node(const DecisionNode& node);
    NodeId family_node(std::uint32_t variable, NodeId without, NodeId with);
    NodeId sets_not_satisfying(NodeId family, NodeId function);
    NodeId remembered(NodeId first, NodeId second, NodeId third, const auto& compute);
    void grow();

    std::size_t steps_left_;
    const Cancellation& cancellation_;
    std::vector<DecisionNode> nodes_;
    std::vector<NodeId> slots_;
    std::vector<Memo> memos_;
};

} // namespace mullion
