#include "core/kinds/diagram/block_analysis.h"

#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/diagram/importance.h"
#include "core/diagram/minimal_sets.h"
#include "core/kinds/diagram/fault_trees.h"
#include "core/kinds/part/life_views.h"

#include <fmt/core.h>

#include <cmath>
#include <numeric>
#include <set>

namespace mullion {

BlockAnalysis::BlockAnalysis(const Diagram& diagram, LifeModel& model, LifeModel::Term term, const FireClock& clock,
                             const Cancellation& cancellation)
    : diagram_(diagram), network_(diagram), model_(model), term_(term), clock_(clock), cancellation_(cancellation) {}

std::optional<LifeModel::Inside> BlockAnalysis::inside_at(double minutes) const {
    cancellation_.check();
    if (!clock_.knows(minutes)) {
        return std::nullopt;
    }
    LifeModel::Inside inside =
        model_.inside(term_, clock_.is_uncertain() ? FireClock::Reading() : clock_.at(minutes).front());
    if (!clock_.is_uncertain()) {
        return inside;
    }
    // Blocks that share an uncertain fire are dependent, and the measures for independent ones do not hold.
    inside.structure = nullptr;
    std::map<LifeModel::Term, Survival> means;
    for (std::size_t item = 0; item < inside.lives.size(); ++item) {
        const LifeModel::Term term = inside.terms[item];
        if (!means.contains(term)) {
            means[term] = lives_.try_emplace(term, model_, term, clock_, cancellation_)
                              .first->second.at(minutes)
                              .value_or(Survival());
        }
        inside.lives[item] = means[term];
    }
    return inside;
}

std::vector<Importance> BlockAnalysis::measures_of(const LifeModel::Inside& inside, double minutes,
                                                   std::size_t most_items) const {
    if (inside.structure == nullptr || inside.are_independent) {
        return inside.structure != nullptr ? importance_of(*inside.structure, inside.lives) : std::vector<Importance>();
    }
    if (inside.items.size() > most_items || !model_.is_exact(term_)) {
        return {};
    }
    const FireClock::Reading reading = clock_.at(minutes).front();
    const Survival whole = model_.at(term_, reading);
    const double divisor = whole.f > 0 ? whole.f : std::nan("");
    std::vector<Importance> measures;
    for (std::size_t item = 0; item < inside.items.size(); ++item) {
        cancellation_.check();
        const Survival working = model_.at(model_.add_with_item(term_, item, true), reading);
        const Survival failed = model_.at(model_.add_with_item(term_, item, false), reading);
        measures.push_back({std::max(0.0, advantage(working, failed)),
                            std::max(0.0, advantage(working, whole)) / divisor, failed.f / divisor,
                            divisor / working.f});
    }
    return measures;
}

std::vector<std::string> BlockAnalysis::blocks_of(int item) const {
    std::vector<std::string> names;
    for (const Network::Node& node : network_.nodes) {
        if (node.item == item) {
            names.push_back(node.name);
        }
    }
    return names;
}

void BlockAnalysis::add_importance(ItemResult& result) const {
    const auto inside = inside_at(diagram_.required_min());
    const std::vector<Importance> measures =
        inside ? measures_of(*inside, diagram_.required_min(), 300) : std::vector<Importance>();
    if (!inside || inside->structure == nullptr || measures.size() != inside->items.size()) {
        result.publish("/importance", {});
        result.tables.push_back({.tab = "Importance",
                                 .title = "Importance of each block",
                                 .note = "It is not computed for a diagram that is simulated, that shares an uncertain "
                                         "fire, or whose fire ends too early."});
        return;
    }

    const auto cut_probabilities = inside->are_independent
                                       ? cut_probability_by_item(*inside->structure, inside->lives, cancellation_)
                                       : std::nullopt;
    std::vector<Survival> scratch;
    const double system_f = inside->structure->evaluate(inside->lives, scratch).f;
    const auto fussell_vesely = [&](std::size_t i) {
        return cut_probabilities && system_f > 0 ? std::optional(std::min(1.0, (*cut_probabilities)[i] / system_f))
                                                 : std::nullopt;
    };

    std::vector<std::size_t> order(measures.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return inside->items[i]; });
    for (const std::size_t i : order) {
        for (const std::string& block : blocks_of(inside->items[i])) {
            const std::string pointer = "/importance" + pointer_step(block);
            result.publish_number(pointer + "/birnbaum", measures[i].birnbaum);
            result.publish_number(pointer + "/criticality", measures[i].criticality);
            result.publish_number(pointer + "/fussell_vesely", fussell_vesely(i));
            result.publish_number(pointer + "/risk_achievement_worth", measures[i].risk_achievement);
            result.publish_number(pointer + "/risk_reduction_worth", measures[i].risk_reduction);
            result.publish(pointer + "/risk_reduction_is_infinite", std::isinf(measures[i].risk_reduction));
        }
    }

    Table table{.tab = "Importance",
                .title = fmt::format("Importance of each block at {}", moment_text(diagram_.required_min())),
                .columns = {"Block", "Q", "Birnbaum", "Criticality", "Fussell-Vesely", "Achievement", "Reduction"},
                .note = "Criticality is the share of the failure probability that a perfect block would remove. "
                        "Achievement and reduction "
                        "are the factors by which that probability grows if the block fails for certain, and shrinks "
                        "if it never does.",
                .decides = true};
    if (!cut_probabilities) {
        table.note += inside->are_independent
                          ? " The cut sets are too intricate for an exact Fussell-Vesely figure."
                          : " Blocks that share a part's scatter or tests have no Fussell-Vesely figure.";
    }
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
        return system_f > 0 ? round_to_digits(measures[i].criticality, 9) : 0;
    });
    for (const std::size_t i : order) {
        table.rows.push_back({network_.nodes[inside->items[i]].name, reliability_text(inside->lives[i]),
                              probability_text(measures[i].birnbaum), probability_text(measures[i].criticality),
                              probability_text(fussell_vesely(i)), probability_text(measures[i].risk_achievement),
                              probability_text(measures[i].risk_reduction)});
        table.row_blocks.push_back(blocks_of(inside->items[i]));
    }
    result.tables.push_back(std::move(table));
}

void BlockAnalysis::add_minimal_sets(ItemResult& result) const {
    const auto inside = diagram_.listed_sets > 0 ? inside_at(diagram_.required_min()) : std::nullopt;
    for (const SetKind kind : {SetKind::cut, SetKind::path}) {
        const std::string word = kind == SetKind::cut ? "cut" : "path";
        const std::string pointer = '/' + word + "_sets";
        const auto sets =
            inside && inside->structure != nullptr && inside->are_independent
                ? minimal_sets_of(*inside->structure, kind, inside->lives, diagram_.listed_sets, cancellation_)
                : std::nullopt;
        Table table{.tab = std::string(sets_tab),
                    .title =
                        fmt::format("Most likely minimal {} sets at {}", word, moment_text(diagram_.required_min())),
                    .columns = {kind == SetKind::cut ? "Blocks whose failure breaks the partition"
                                                     : "Blocks that alone keep it whole",
                                "Size", "Probability"},
                    .printed = diagram_.listed_sets > 0};
        if (!sets) {
            result.publish(pointer, {});
            table.note = diagram_.listed_sets == 0
                             ? "Sets are found on demand."
                             : "No sets are found for a diagram that is simulated, whose blocks share an uncertain "
                               "fire or a part's scatter, or whose fire ends too early.";
            result.tables.push_back(std::move(table));
            continue;
        }
        result.publish_number(pointer + "/count", sets->count);
        for (const MinimalSet& set : sets->most_likely) {
            std::vector<std::string> names;
            std::vector<std::string>& lit = table.row_blocks.emplace_back();
            for (const int item : set.items) {
                names.push_back(network_.nodes[item].name);
                std::ranges::move(blocks_of(item), std::back_inserter(lit));
            }
            const std::string entry = fmt::format("{}/most_likely/{}", pointer, table.rows.size());
            result.publish(entry + "/blocks", names);
            result.publish_number(entry + "/probability", set.probability);
            table.rows.push_back(
                {joined(names, ", "), std::to_string(names.size()), probability_text(set.probability)});
        }
        table.note = fmt::format("{} of {} are listed.", table.rows.size(),
                                 sets->count < 1e12 ? count_text(static_cast<std::size_t>(sets->count))
                                                    : rounded_text(sets->count));
        result.tables.push_back(std::move(table));
    }
}

void BlockAnalysis::add_fault_tree(ItemResult& result, const std::string& diagram) const {
    FaultTree& tree =
        result.fault_tree.emplace(fault_tree_of(network_, inside_at(diagram_.required_min()), cancellation_));
    tree.name = diagram;
    tree.moment = moment_text(diagram_.required_min());
}

void BlockAnalysis::add_hazards(ItemResult& result) const {
    constexpr std::size_t most_curves = 4;
    const auto whole = std::ranges::find(result.charts, "Hazard", &Chart::name);
    const auto inside =
        whole != result.charts.end() && !clock_.is_uncertain() ? inside_at(diagram_.required_min()) : std::nullopt;
    if (!inside || inside->items.size() < 2) {
        return;
    }
    std::vector<std::size_t> order(inside->items.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return inside->lives[i].f; });
    order.resize(std::min(order.size(), most_curves));
    std::ranges::sort(order, {}, [&](std::size_t i) { return inside->items[i]; });
    whole->tab = "Hazard";
    whole->choices = {"Of the whole"};
    Chart chart = *whole;
    chart.name = "Hazard by block";
    chart.choices = {"By block"};
    chart.title = "Hazard rate of the whole and of its blocks";
    chart.note = order.size() < inside->items.size() ? "The four blocks that are likeliest to fail." : "";
    chart.series.front().label = "The whole";
    for (const std::size_t i : order) {
        const LifeInFire life(model_, inside->terms[i], clock_, cancellation_);
        Series curve{.label = network_.nodes[inside->items[i]].name,
                     .x = whole->series.front().x,
                     .style = SeriesStyle::reference,
                     .colour = chart.series.size()};
        std::ranges::transform(curve.x, std::back_inserter(curve.y), [&](double minutes) {
            return life.at(minutes).value_or(Survival()).hazard().value_or(std::nan(""));
        });
        chart.series.push_back(std::move(curve));
    }
    result.charts.insert(whole + 1, std::move(chart));
}

BlockFrames BlockAnalysis::frames(double until_min) const {
    const double step = round_step(until_min / 120);
    std::set<double> times{diagram_.required_time_min.value_or(until_min)};
    for (int i = 0; i * step <= until_min; ++i) {
        times.insert(round_to_digits(i * step, 9));
    }
    return frames_at(times, true);
}

BlockFrames BlockAnalysis::required_frame() const {
    return frames_at({diagram_.required_min()}, false);
}

BlockFrames BlockAnalysis::frames_at(const std::set<double>& times, bool with_measures) const {
    BlockFrames frames;
    std::vector<BlockFrames::States> by_item(network_.nodes.size());
    for (const double minutes : times) {
        const auto inside = inside_at(minutes);
        if (!inside) {
            break;
        }
        if (minutes <= diagram_.required_min()) {
            frames.required_frame = frames.times_min.size();
        }
        frames.times_min.push_back(minutes);
        const auto measures = with_measures
                                  ? measures_of(*inside, minutes, minutes == diagram_.required_min() ? 300 : 12)
                                  : std::vector<Importance>();
        for (std::size_t i = 0; i < inside->items.size(); ++i) {
            BlockFrames::States& states = by_item[inside->items[i]];
            states.reliability.push_back(inside->lives[i].q);
            states.unreliability.push_back(inside->lives[i].f);
            states.criticality.push_back(measures.empty() ? std::nan("") : measures[i].criticality);
        }
    }
    for (const Network::Node& node : network_.nodes) {
        if (node.item != Network::no_item && !by_item[node.item].reliability.empty()) {
            frames.blocks.add(node.name, by_item[node.item]);
        }
    }
    return frames;
}

} // namespace mullion
