#include "core/diagram/network.h"

#include "core/base/words.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace mullion {

const Named<Block>::Entry* item_behind(const Diagram& diagram, std::string_view block) {
    constexpr int longest_chain = 16;
    for (int step = 0; step < longest_chain; ++step) {
        const auto found = std::ranges::find(diagram.blocks, block, &Named<Block>::Entry::first);
        if (found == diagram.blocks.end() || found->second.kind == BlockKind::junction) {
            return nullptr;
        }
        if (found->second.is_item()) {
            return &*found;
        }
        block = found->second.refers_to;
    }
    return nullptr;
}

std::optional<std::string> fault_in_direction(const Link& link) {
    if (link.from == link.to) {
        return "a block cannot be linked to itself";
    }
    if (link.to == start_name) {
        return "nothing can lead into the start";
    }
    if (link.from == end_name) {
        return "nothing can follow the end";
    }
    return std::nullopt;
}

std::optional<std::string> fault_in_new_link(const Diagram& diagram, const Link& link) {
    if (std::ranges::find(diagram.links, link) != diagram.links.end()) {
        return in_quotes(link.from) + " is already linked to " + in_quotes(link.to);
    }
    if (link == Link{start_name, end_name}) {
        return "a link straight from start to end could never fail";
    }
    return fault_in_direction(link);
}

Network::Network(const Diagram& diagram) : nodes{{.name = start_name}, {.name = end_name}} {
    std::unordered_map<std::string_view, int> numbers{{start_name, start}, {end_name, end}};
    for (const auto& [name, block] : diagram.blocks) {
        numbers.emplace(name, size());
        nodes.push_back(
            {.name = name, .inputs_needed = block.inputs_needed, .item = block.is_item() ? size() : no_item});
    }
    for (const auto& [name, block] : diagram.blocks) {
        if (const auto* item = block.kind == BlockKind::same_as ? item_behind(diagram, name) : nullptr) {
            nodes[numbers.at(name)].item = numbers.at(item->first);
        }
    }
    std::set<std::pair<int, int>> seen;
    for (const Link& link : diagram.links) {
        const auto from = numbers.find(link.from);
        const auto to = numbers.find(link.to);
        if (from != numbers.end() && to != numbers.end() && !fault_in_direction(link) &&
            seen.emplace(from->second, to->second).second) {
            nodes[from->second].outputs.push_back(to->second);
            nodes[to->second].inputs.push_back(from->second);
        }
    }
}

std::vector<bool> Network::on_a_path() const {
    std::vector<int> arrivals(nodes.size());
    std::vector<int> pending{start};
    while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        for (const int next : nodes[node].outputs) {
            if (++arrivals[next] == nodes[next].inputs_needed) {
                pending.push_back(next);
            }
        }
    }
    std::vector<bool> on_path(nodes.size());
    pending = {end};
    while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        if (!on_path[node] && (node == start || arrivals[node] >= nodes[node].inputs_needed)) {
            on_path[node] = true;
            pending.insert(pending.end(), nodes[node].inputs.begin(), nodes[node].inputs.end());
        }
    }
    return on_path;
}

std::vector<int> Network::flow_order() const {
    // Reversed post-order of a depth-first walk.
    std::vector<int> order;
    std::vector<bool> visited(nodes.size());
    for (int root = 0; root < size(); ++root) {
        std::vector<std::pair<int, std::size_t>> walk;
        const auto enter = [&](int node) {
            if (!visited[node]) {
                visited[node] = true;
                walk.emplace_back(node, nodes[node].outputs.size());
            }
        };
        enter(root);
        while (!walk.empty()) {
            auto& [node, untried] = walk.back();
            if (untried > 0) {
                enter(nodes[node].outputs[--untried]);
            } else {
                order.push_back(node);
                walk.pop_back();
            }
        }
    }
    std::ranges::reverse(order);
    return order;
}

} // namespace mullion
