#include "core/diagram/decision_store.h"

#include <algorithm>

namespace mullion {
namespace {

// In a memo's last operand, these name the operations that have fewer than three.
constexpr NodeId minimal_sets_tag = std::numeric_limits<NodeId>::max();
constexpr NodeId not_satisfying_tag = minimal_sets_tag - 1;

std::size_t hash_of(std::uint64_t first, std::uint64_t second, std::uint64_t third) {
    const std::uint64_t mixed =
        (first * 0x9e3779b97f4a7c15) ^ (second * 0xc2b2ae3d27d4eb4f) ^ (third * 0x165667b19e3779f9);
    return static_cast<std::size_t>(mixed >> 32U);
}

} // namespace

DecisionStore::DecisionStore(std::size_t step_budget, const Cancellation& cancellation)
    : steps_left_(step_budget), cancellation_(cancellation), nodes_(2), slots_(256), memos_(128) {}

void DecisionStore::spend() {
    if (steps_left_ == 0) {
        throw OverBudget();
    }
    if (--steps_left_ % 4096 == 0) {
        cancellation_.check();
    }
}

void DecisionStore::grow() {
    slots_.assign(2 * slots_.size(), false_node);
    for (NodeId id = 2; id < nodes_.size(); ++id) {
        std::size_t slot = hash_of(nodes_[id].variable, nodes_[id].no, nodes_[id].yes);
        while (slots_[slot & (slots_.size() - 1)] != false_node) {
            ++slot;
        }
        slots_[slot & (slots_.size() - 1)] = id;
    }
    constexpr std::size_t most_memos = std::size_t{1} << 21U;
    std::vector<Memo> memos(std::min(slots_.size() / 2, most_memos));
    for (const Memo& memo : memos_) {
        memos[hash_of(memo.first, memo.second, memo.third) & (memos.size() - 1)] = memo;
    }
    memos_ = std::move(memos);
}

NodeId DecisionStore::unique_node(const DecisionNode& node) {
    if (2 * nodes_.size() > slots_.size()) {
        grow();
    }
    for (std::size_t slot = hash_of(node.variable, node.no, node.yes);; ++slot) {
        NodeId& id = slots_[slot & (slots_.size() - 1)];
        if (id == false_node) {
            id = static_cast<NodeId>(nodes_.size());
            nodes_.push_back(node);
        }
        if (nodes_[id] == node) {
            return id;
        }
    }
}

NodeId DecisionStore::function_node(std::uint32_t variable, NodeId no, NodeId yes) {
    return no == yes ? no : unique_node({variable, no, yes});
}

NodeId DecisionStore::family_node(std::uint32_t variable, NodeId without, NodeId with) {
    return with == false_node ? without : unique_node({variable, without, with});
}

NodeId DecisionStore::remembered(NodeId first, NodeId second, NodeId third, const auto& compute) {
    const std::size_t hash = hash_of(first, second, third);
    if (const Memo& memo = memos_[hash & (memos_.size() - 1)];
        memo.first == first && memo.second == second && memo.third == third) {
        return memo.result;
    }
    spend();
    const NodeId result = compute();
    memos_[hash & (memos_.size() - 1)] = {first, second, third, result};
    return result;
}

NodeId DecisionStore::if_then_else(NodeId condition, NodeId then, NodeId otherwise) {
    if (condition <= true_node) {
        return condition == true_node ? then : otherwise;
    }
    then = then == condition ? true_node : then;
    otherwise = otherwise == condition ? false_node : otherwise;
    if (then == otherwise) {
        return then;
    }
    if (then == true_node && otherwise == false_node) {
        return condition;
    }
    return remembered(condition, then, otherwise, [&] {
        const std::uint32_t top =
            std::min({nodes_[condition].variable, nodes_[then].variable, nodes_[otherwise].variable});
        const auto branch = [&](NodeId DecisionNode::* answer) {
            const auto given = [&](NodeId id) { return nodes_[id].variable == top ? nodes_[id].*answer : id; };
            return if_then_else(given(condition), given(then), given(otherwise));
        };
        const NodeId no = branch(&DecisionNode::no);
        return function_node(top, no, branch(&DecisionNode::yes));
    });
}

NodeId DecisionStore::at_least(int needed, std::vector<NodeId> conditions) {
    // From the last variable upwards, each step only adds nodes on top.
    std::ranges::stable_sort(conditions, std::greater(), [this](NodeId id) { return nodes_[id].variable; });
    const int count = static_cast<int>(conditions.size());
    if (needed > count) {
        return false_node;
    }
    std::vector<NodeId> reaching(needed + 1, false_node);
    reaching[0] = true_node;
    for (int i = 0; i < count; ++i) {
        for (int j = std::min(needed, i + 1); j >= std::max(1, needed - (count - 1 - i)); --j) {
            reaching[j] = if_then_else(conditions[i], reaching[j - 1], reaching[j]);
        }
    }
    return reaching[needed];
}

NodeId DecisionStore::minimal_sets(NodeId function) {
    if (function <= true_node) {
        return function;
    }
    return remembered(function, 0, minimal_sets_tag, [&] {
        const DecisionNode node = nodes_[function];
        const NodeId with = sets_not_satisfying(minimal_sets(node.yes), node.no);
        return family_node(node.variable, minimal_sets(node.no), with);
    });
}

NodeId DecisionStore::sets_not_satisfying(NodeId family, NodeId function) {
    if (family == false_node || function == true_node) {
        return false_node;
    }
    // A monotone function that is not always true is false for the empty set.
    if (function == false_node || family == true_node) {
        return family;
    }
    return remembered(family, function, not_satisfying_tag, [&] {
        const DecisionNode sets = nodes_[family];
        const DecisionNode test = nodes_[function];
        if (test.variable < sets.variable) {
            return sets_not_satisfying(family, test.no);
        }
        const bool asked = test.variable == sets.variable;
        const NodeId without = sets_not_satisfying(sets.no, asked ? test.no : function);
        return family_node(sets.variable, without, sets_not_satisfying(sets.yes, asked ? test.yes : function));
    });
}

DecisionDiagram DecisionStore::extract(NodeId root) const {
    std::vector<NodeId> renumbered(std::max(root, true_node) + 1);
    renumbered[root] = 1;
    for (NodeId id = root; id > true_node; --id) {
        if (renumbered[id] != 0) {
            renumbered[nodes_[id].no] = renumbered[nodes_[id].yes] = 1;
        }
    }
    renumbered[false_node] = false_node;
    renumbered[true_node] = true_node;
    DecisionDiagram diagram{.nodes = std::vector<DecisionNode>(2)};
    for (NodeId id = 2; id <= root; ++id) {
        if (renumbered[id] != 0) {
            renumbered[id] = static_cast<NodeId>(diagram.nodes.size());
            diagram.nodes.push_back({nodes_[id].variable, renumbered[nodes_[id].no], renumbered[nodes_[id].yes]});
        }
    }
    diagram.root = renumbered[root];
    return diagram;
}

} // namespace mullion
