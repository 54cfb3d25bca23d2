#include "core/diagram/minimal_sets.h"

#include "core/base/range.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace mullion {
namespace {

/// Fussell-Vesely importance comes with every result, so it gets less time than sets that were asked for.
constexpr std::size_t importance_step_budget = 1'000'000;

DecisionDiagram family_of(const Structure& structure, SetKind kind, DecisionStore& store) {
    // For cut sets, the variables and the function both come to mean "has failed".
    const bool cuts = kind == SetKind::cut;
    std::vector<NodeId> copy{cuts ? true_node : false_node, cuts ? false_node : true_node};
    for (const DecisionNode& node : std::span(structure.works.nodes).subspan(2)) {
        store.spend();
        copy.push_back(
            store.function_node(node.variable, copy[cuts ? node.yes : node.no], copy[cuts ? node.no : node.yes]));
    }
    return store.extract(store.minimal_sets(copy[structure.works.root]));
}

/// Each round follows the best way to a whole set, and queues the turnings that it passed.
std::vector<std::vector<std::uint32_t>> best_sets(const DecisionDiagram& family, const std::vector<double>& log_chance,
                                                  std::size_t most) {
    std::vector<double> best{-infinity, 0};
    for (const DecisionNode& node : std::span(family.nodes).subspan(2)) {
        best.push_back(std::max(best[node.no], log_chance[node.variable] + best[node.yes]));
    }
    struct Choice {
        std::uint32_t variable;
        std::size_t earlier;
    };
    struct Partial {
        double bound;
        NodeId node;
        std::size_t last_choice;
    };
    std::vector<Choice> choices(1);
    const auto less_likely = [](const Partial& a, const Partial& b) { return a.bound < b.bound; };
    std::priority_queue<Partial, std::vector<Partial>, decltype(less_likely)> turnings;
    if (family.root != false_node) {
        turnings.push({best[family.root], family.root, 0});
    }
    std::vector<std::vector<std::uint32_t>> sets;
    while (!turnings.empty() && sets.size() < most) {
        Partial way = turnings.top();
        turnings.pop();
        while (way.node != true_node) {
            const DecisionNode& node = family.nodes[way.node];
            const double so_far = way.bound - best[way.node];
            choices.push_back({node.variable, way.last_choice});
            const Partial with{so_far + log_chance[node.variable] + best[node.yes], node.yes, choices.size() - 1};
            const Partial without{so_far + best[node.no], node.no, way.last_choice};
            if (node.no != false_node) {
                turnings.push(std::min(with, without, less_likely));
            }
            way = less_likely(with, without) || (node.no != false_node && with.bound == without.bound) ? without : with;
        }
        std::vector<std::uint32_t>& set = sets.emplace_back();
        for (std::size_t choice = way.last_choice; choice != 0; choice = choices[choice].earlier) {
            set.push_back(choices[choice].variable);
        }
    }
    return sets;
}

} // namespace

std::optional<MinimalSets> minimal_sets_of(const Structure& structure, SetKind kind, std::span<const Survival> lives,
                                           std::size_t most_listed, const Cancellation& cancellation) {
    DecisionDiagram family;
    try {
        DecisionStore store(exact_step_budget, cancellation);
        family = family_of(structure, kind, store);
    } catch (const OverBudget&) {
        return std::nullopt;
    }
    std::vector<double> counts{0, 1};
    for (const DecisionNode& node : std::span(family.nodes).subspan(2)) {
        counts.push_back(counts[node.no] + counts[node.yes]);
    }
    const auto chance = kind == SetKind::cut ? &Survival::f : &Survival::q;
    std::vector<double> log_chance(lives.size());
    // An impossible item still has a rank, below every possible one.
    std::ranges::transform(lives, log_chance.begin(),
                           [&](const Survival& life) { return std::max(std::log(life.*chance), -1e4); });

    MinimalSets sets{.count = counts[family.root]};
    for (const std::vector<std::uint32_t>& variables : best_sets(family, log_chance, most_listed)) {
        MinimalSet set{.probability = 1};
        for (const std::uint32_t variable : variables) {
            set.items.push_back(structure.items[variable]);
            set.probability *= lives[variable].*chance;
        }
        std::ranges::sort(set.items);
        sets.most_likely.push_back(std::move(set));
    }
    return sets;
}

std::optional<std::vector<double>> cut_probability_by_item(const Structure& structure, std::span<const Survival> lives,
                                                           const Cancellation& cancellation) {
    try {
        DecisionStore store(importance_step_budget, cancellation);
        const DecisionDiagram family = family_of(structure, SetKind::cut, store);
        const auto any_failed = [&](std::uint32_t variable, NodeId without, NodeId with) {
            store.spend();
            return store.function_node(variable, without, store.either(with, without));
        };
        std::vector<NodeId> any_set{false_node, true_node};
        for (const DecisionNode& node : std::span(family.nodes).subspan(2)) {
            any_set.push_back(any_failed(node.variable, any_set[node.no], any_set[node.yes]));
        }
        std::vector<NodeId> roots;
        for (std::uint32_t item = 0; item < lives.size(); ++item) {
            std::vector<NodeId> holding(family.nodes.size(), false_node);
            for (std::size_t id = 2; id < family.nodes.size(); ++id) {
                if (const DecisionNode& node = family.nodes[id]; node.variable <= item) {
                    holding[id] = node.variable == item
                                      ? any_failed(item, false_node, any_set[node.yes])
                                      : any_failed(node.variable, holding[node.no], holding[node.yes]);
                }
            }
            roots.push_back(holding[family.root]);
        }
        std::vector<double> chance{0, 1};
        for (NodeId id = 2; id < store.size(); ++id) {
            // Nodes of the family get a figure too, which nothing reads.
            const DecisionNode node = store[id];
            chance.push_back(lives[node.variable].f * chance[node.yes] + lives[node.variable].q * chance[node.no]);
        }
        std::vector<double> probabilities(roots.size());
        std::ranges::transform(roots, probabilities.begin(), [&](NodeId root) { return chance[root]; });
        return probabilities;
    } catch (const OverBudget&) {
        return std::nullopt;
    }
}

} // namespace mullion
