#include "core/diagram/structure.h"

#include "core/base/changed.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace mullion {
namespace {

using Order = std::vector<int>;

/// Back from the end, a node only after all that it feeds. Linear in size for any series-parallel network, so that
/// no separate reduction is needed.
Order branch_by_branch(const Network& network) {
    Order order = network.flow_order();
    std::ranges::reverse(order);
    return order;
}

/// Back from the end, a node as soon as it is met: the usual orders for a fault tree.
Order depth_first(const Network& network, bool shared_first) {
    Order order;
    std::vector<bool> visited(network.nodes.size());
    std::vector<int> pending{Network::end};
    while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        if (!visited[node]) {
            visited[node] = true;
            order.push_back(node);
            std::vector<int> inputs = network.nodes[node].inputs;
            if (shared_first) {
                std::ranges::stable_sort(inputs, std::greater(),
                                         [&](int input) { return network.nodes[input].outputs.size(); });
            }
            pending.insert(pending.end(), inputs.rbegin(), inputs.rend());
        }
    }
    return order;
}

/// A front that sweeps back from the end, which suits meshes.
Order breadth_first(const Network& network) {
    Order order{Network::end};
    std::vector<bool> visited(network.nodes.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const int input : network.nodes[order[i]].inputs) {
            if (!visited[input]) {
                visited[input] = true;
                order.push_back(input);
            }
        }
    }
    return order;
}

/// One attempt to build a structure, with one order of the variables.
class Builder {
public:
    Builder(const Network& network, const Order& order, std::size_t step_budget, const Cancellation& cancellation)
        : network_(network), order_(order), flow_(network.flow_order()), on_path_(network.on_a_path()),
          store_(step_budget, cancellation), works_(network.nodes.size(), true_node) {}

    Structure build() {
        Structure structure;
        std::map<int, NodeId> variables;
        for (const int node : order_) {
            if (const int item = network_.nodes[node].item; on_path_[node] && item != Network::no_item) {
                const auto [variable, is_new] = variables.emplace(item, false_node);
                if (is_new) {
                    variable->second =
                        store_.function_node(static_cast<std::uint32_t>(structure.items.size()), false_node, true_node);
                    structure.items.push_back(item);
                }
                works_[node] = variable->second;
            }
        }
        const bool has_votes =
            std::ranges::any_of(network_.nodes, [](const Network::Node& node) { return node.inputs_needed > 1; });
        structure.works = store_.extract(has_loop() && !has_votes ? by_elimination() : by_fixed_point());
        return structure;
    }

private:
    bool has_loop() const {
        std::vector<bool> passed(flow_.size());
        return std::ranges::any_of(flow_, [&](int node) {
            passed[node] = true;
            return std::ranges::any_of(network_.nodes[node].outputs, [&](int output) { return passed[output]; });
        });
    }

    /// The least fixed point of "works and has enough reached inputs", so that a loop cannot sustain itself.
    NodeId by_fixed_point() {
        std::vector<bool> outdated(flow_.size(), true);
        std::vector<NodeId> reached(flow_.size(), false_node);
        reached[Network::start] = true_node;
        for (bool changed = true; std::exchange(changed, false);) {
            for (const int number : flow_) {
                if (number == Network::start || !on_path_[number] || !outdated[number]) {
                    continue;
                }
                store_.spend();
                outdated[number] = false;
                const Network::Node& node = network_.nodes[number];
                std::vector<NodeId> inputs(node.inputs.size());
                std::ranges::transform(node.inputs, inputs.begin(), [&](int input) { return reached[input]; });
                if (store_if_changed(
                        reached[number],
                        store_.both(works_[number], store_.at_least(node.inputs_needed, std::move(inputs))))) {
                    changed = true;
                    std::ranges::for_each(node.outputs, [&](int output) { outdated[output] = true; });
                }
            }
        }
        return reached[Network::end];
    }

    /// Gauss's elimination: each node in turn gives way to direct links between its neighbours, each with the
    /// condition on which it is open. In a mesh these stay far smaller than the iterates of the fixed point.
    NodeId by_elimination() {
        std::vector<std::map<int, NodeId>> open_to(flow_.size());
        std::vector<std::set<int>> sources(flow_.size());
        const auto add_way = [&](int from, int to, NodeId condition) {
            store_.spend();
            NodeId& open = open_to[from].emplace(to, false_node).first->second;
            open = store_.either(open, condition);
            sources[to].insert(from);
        };
        for (const int from : flow_) {
            for (const int to : network_.nodes[from].outputs) {
                if (on_path_[from] && on_path_[to]) {
                    add_way(from, to, true_node);
                }
            }
        }
        for (const int node : order_ | std::views::reverse) {
            if (node == Network::start || node == Network::end) {
                continue;
            }
            for (const int from : sources[node]) {
                const NodeId passes = store_.both(works_[node], open_to[from].extract(node).mapped());
                for (const auto& [to, open] : open_to[node]) {
                    if (to != from) {
                        add_way(from, to, store_.both(passes, open));
                    }
                }
            }
            std::ranges::for_each(open_to[node], [&](const auto& way) { sources[way.first].erase(node); });
        }
        return open_to[Network::start].emplace(Network::end, false_node).first->second;
    }

    const Network& network_;
    const Order& order_;
    Order flow_;
    std::vector<bool> on_path_;
    DecisionStore store_;
    std::vector<NodeId> works_;
};

} // namespace

std::optional<Structure> structure_of(const Network& network, const Cancellation& cancellation,
                                      std::size_t step_budget) {
    // No one order of the variables suits every network, so several compete under a rising budget.
    const std::vector<Order> orders = {branch_by_branch(network), depth_first(network, true), breadth_first(network),
                                       depth_first(network, false)};
    std::optional<Structure> smallest;
    for (const std::size_t divisor : {256, 16, 1}) {
        for (const Order& order : orders) {
            try {
                Structure built = Builder(network, order, step_budget / divisor, cancellation).build();
                if (!smallest || built.works.nodes.size() < smallest->works.nodes.size()) {
                    smallest = std::move(built);
                }
            } catch (const OverBudget&) {
                continue;
            }
            if (divisor == 1 || smallest->works.nodes.size() <= 2 * smallest->items.size() + 2) {
                break;
            }
        }
        if (smallest) {
            break;
        }
    }
    return smallest;
}

Survival Structure::evaluate(std::span<const Survival> lives, std::vector<Survival>& scratch) const {
    scratch.resize(std::max(scratch.size(), works.nodes.size()));
    scratch[false_node] = {0, 1, 0};
    scratch[true_node] = {1, 0, 0};
    for (std::size_t id = 2; id < works.nodes.size(); ++id) {
        const DecisionNode& node = works.nodes[id];
        const Survival& item = lives[node.variable];
        const Survival yes = scratch[node.yes];
        const Survival no = scratch[node.no];
        scratch[id] = {item.q * yes.q + item.f * no.q, item.q * yes.f + item.f * no.f,
                       item.q * yes.density + item.f * no.density + item.density * advantage(yes, no)};
    }
    const Survival& whole = scratch[works.root];
    // Rounding must not carry the larger of the two past 1.
    return {whole.q > 0.5 ? 1 - whole.f : whole.q, whole.q > 0.5 ? whole.f : 1 - whole.q, std::max(whole.density, 0.0)};
}

} // namespace mullion
