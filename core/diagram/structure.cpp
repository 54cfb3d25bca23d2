#include "core/diagram/structure.h"

#include <algorithm>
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

/// Back from the end, a node as soon as it is met: the usual order for a fault tree.
Order depth_first(const Network& network) {
    Order order;
    std::vector<bool> visited(network.nodes.size());
    std::vector<int> pending{Network::end};
    while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        if (!visited[node]) {
            visited[node] = true;
            order.push_back(node);
            pending.insert(pending.end(), network.nodes[node].inputs.rbegin(), network.nodes[node].inputs.rend());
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

Structure build(const Network& network, const Order& order, DecisionStore store) {
    const std::vector<bool> on_path = network.on_a_path();
    Structure structure;
    std::vector<NodeId> item_works(network.nodes.size(), false_node);
    for (const int node : order) {
        const int item = network.nodes[node].item;
        if (on_path[node] && item != Network::no_item && item_works[item] == false_node) {
            item_works[item] =
                store.function_node(static_cast<std::uint32_t>(structure.items.size()), false_node, true_node);
            structure.items.push_back(item);
        }
    }

    // The least fixed point of "works and has enough reached inputs", so that a loop cannot sustain itself.
    const Order flow = network.flow_order();
    std::vector<bool> outdated(network.nodes.size(), true);
    std::vector<NodeId> reached(network.nodes.size(), false_node);
    reached[Network::start] = true_node;
    for (bool changed = true; std::exchange(changed, false);) {
        for (const int number : flow) {
            if (number == Network::start || !on_path[number] || !outdated[number]) {
                continue;
            }
            store.spend();
            outdated[number] = false;
            const Network::Node& node = network.nodes[number];
            std::vector<NodeId> inputs(node.inputs.size());
            std::ranges::transform(node.inputs, inputs.begin(), [&](int input) { return reached[input]; });
            const NodeId now = store.both(node.item == Network::no_item ? true_node : item_works[node.item],
                                          store.at_least(node.inputs_needed, std::move(inputs)));
            if (std::exchange(reached[number], now) != now) {
                changed = true;
                std::ranges::for_each(node.outputs, [&](int output) { outdated[output] = true; });
            }
        }
    }
    structure.works = store.extract(reached[Network::end]);
    return structure;
}

} // namespace

std::optional<Structure> structure_of(const Network& network, const Cancellation& cancellation,
                                      std::size_t step_budget) {
    // No one order of the variables suits every network, so three race under a rising budget.
    const std::vector<Order> orders = {branch_by_branch(network), depth_first(network), breadth_first(network)};
    for (const std::size_t divisor : {256, 16, 1}) {
        for (const Order& order : orders) {
            try {
                return build(network, order, DecisionStore(step_budget / divisor, cancellation));
            } catch (const OverBudget&) {
                continue;
            }
        }
    }
    return std::nullopt;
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
