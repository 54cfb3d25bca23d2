#include "core/diagram/importance.h"

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

/// Adds to ranges and reads points without ever subtracting, so that a true zero stays zero.
class RangeSums {
public:
    explicit RangeSums(std::size_t size) : size_(size), tree_(2 * size) {}

    void add(std::size_t from, std::size_t to, double amount) {
        for (from += size_, to += size_; from < to; from /= 2, to /= 2) {
            if (from % 2 == 1) {
                tree_[from++] += amount;
            }
            if (to % 2 == 1) {
                tree_[--to] += amount;
            }
        }
    }

    double at(std::size_t point) const {
        double sum = 0;
        for (point += size_; point > 0; point /= 2) {
            sum += tree_[point];
        }
        return sum;
    }

private:
    std::size_t size_;
    std::vector<double> tree_;
};

} // namespace

std::vector<Importance> importance_of(const Structure& structure, std::span<const Survival> lives) {
    std::vector<Survival> below;
    const double system_f = structure.evaluate(lives, below).f;
    const std::vector<DecisionNode>& nodes = structure.works.nodes;
    const auto level_of = [&](NodeId id) { return std::min<std::size_t>(nodes[id].variable, lives.size()); };

    std::vector<Importance> measures(lives.size());
    std::vector<double> f_if_working(lives.size());
    RangeSums f_without_asking(lives.size());
    std::vector<double> arrival(nodes.size());
    arrival[structure.works.root] = 1;
    f_without_asking.add(0, level_of(structure.works.root), system_f);
    for (std::size_t id = nodes.size() - 1; id > true_node; --id) {
        const DecisionNode& node = nodes[id];
        measures[node.variable].birnbaum += arrival[id] * std::max(0.0, advantage(below[node.yes], below[node.no]));
        f_if_working[node.variable] += arrival[id] * below[node.yes].f;
        const Survival& item = lives[node.variable];
        for (const auto& [child, share] : {std::pair(node.yes, item.q), std::pair(node.no, item.f)}) {
            arrival[child] += arrival[id] * share;
            f_without_asking.add(node.variable + 1, level_of(child), arrival[id] * share * below[child].f);
        }
    }
    const double divisor = system_f > 0 ? system_f : std::nan("");
    for (std::size_t i = 0; i < lives.size(); ++i) {
        Importance& measure = measures[i];
        const double working = f_if_working[i] + f_without_asking.at(i);
        measure.criticality = measure.birnbaum * lives[i].f / divisor;
        measure.risk_achievement = (working + measure.birnbaum) / divisor;
        measure.risk_reduction = divisor / working;
    }
    return measures;
}

} // namespace mullion
