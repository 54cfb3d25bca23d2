#pragma once

#include "core/project/project.h"

#include <functional>
#include <random>

// Networks for tests and benchmarks.
namespace mullion::test {

inline Block block_of(const std::string& component, int count = 1, int needed = 1) {
    return {.kind = BlockKind::component, .refers_to = component, .count = count, .needed = needed};
}

inline Diagram chain_of(const std::vector<Block>& blocks) {
    Diagram diagram;
    std::string last = start_name;
    for (const Block& block : blocks) {
        const std::string name = "b" + std::to_string(diagram.blocks.size());
        diagram.blocks.add(name, block);
        diagram.links.push_back({std::exchange(last, name), name});
    }
    diagram.links.push_back({last, end_name});
    return diagram;
}

/// A square mesh of junctions joined both ways by parts, from corner to corner.
inline Diagram grid_of(int side, const std::string& component) {
    Diagram diagram;
    const auto node = [](int index) { return "n" + std::to_string(index); };
    for (int index = 0; index < side * side; ++index) {
        diagram.blocks.add(node(index), {});
        for (const int other : {index % side > 0 ? index - 1 : -1, index - side}) {
            if (other >= 0) {
                const std::string edge = node(index) + node(other);
                diagram.blocks.add(edge, block_of(component));
                diagram.links.insert(
                    diagram.links.end(),
                    {{node(index), edge}, {edge, node(index)}, {node(other), edge}, {edge, node(other)}});
            }
        }
    }
    diagram.links.insert(diagram.links.end(), {{start_name, node(0)}, {node(side * side - 1), end_name}});
    return diagram;
}

/// `needed` of `count` blocks, each with a Weibull life of its own.
inline Project vote_of(int needed, int count) {
    Project project;
    Diagram& diagram = project.diagrams.add("d", {.links = {{"vote", end_name}}});
    diagram.blocks.add("vote", {.inputs_needed = needed});
    for (int i = 0; i < count; ++i) {
        const std::string name = "c" + std::to_string(i);
        project.components.add(name, LifeLaw{law_of(Law::weibull, 3, 60 + 0.2 * i)});
        diagram.blocks.add(name, block_of(name));
        diagram.links.insert(diagram.links.end(), {{start_name, name}, {name, "vote"}});
    }
    return project;
}

/// A diagram "d" with loops, junctions, repeated items and, if wanted, votes. It may have no path at all.
inline Project random_network(std::mt19937& random, bool with_votes) {
    const auto below = [&](std::size_t limit) { return static_cast<int>(random() % limit); };
    Project project;
    Diagram diagram;
    const int size = 2 + below(9);
    for (int i = 0; i < size; ++i) {
        const std::string name = "b" + std::to_string(i);
        Block block = block_of(name);
        if (const int kind = i == 0 ? 9 : below(8); kind < 2) {
            block = kind == 0 ? Block() : Block{.kind = BlockKind::same_as, .refers_to = "b0"};
        } else {
            project.components.add(name, LifeLaw{law_of(Law::weibull, 1 + below(3), 50 + below(100))});
        }
        diagram.blocks.add(name, block);
    }
    std::vector<std::string> names = diagram.blocks.names();
    for (auto& [name, block] : diagram.blocks) {
        int inputs = 0;
        for (const std::string& from : names) {
            if (from != name && below(size) < 2) {
                diagram.links.push_back({from, name});
                ++inputs;
            }
        }
        if (name == "b0" || below(4) == 0) {
            diagram.links.push_back({start_name, name});
            ++inputs;
        }
        if (name == names.back() || below(5) == 0) {
            diagram.links.push_back({name, end_name});
        }
        block.inputs_needed = with_votes && inputs > 1 && below(3) == 0 ? 2 : 1;
    }
    project.diagrams.add("d", diagram);
    return project;
}

} // namespace mullion::test
