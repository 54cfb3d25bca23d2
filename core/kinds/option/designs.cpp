#include "core/kinds/option/designs.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/diagram/network.h"
#include "core/kinds/part/products.h"

#include <fmt/core.h>

#include <cmath>
#include <set>
#include <span>

namespace mullion {
namespace {

/// A sub-diagram counts only through the diagram that it is in.
Design design_of(std::string name, const Results& results) {
    const Project& project = *results.project;
    std::set<Place> inner;
    for (const std::string& diagram : project.diagrams.names()) {
        std::ranges::copy(sub_diagrams_of(project.diagrams.at(diagram)), std::inserter(inner, inner.end()));
    }
    Design design{std::move(name), results};
    const auto badness = [&](const Place& item) {
        return std::pair(gravity_of(design.result(item).verdict.status),
                         -design.result(item).number("/reliability_at_required_time").value_or(1));
    };
    for (const Place& item : items_of(project)) {
        if (item.collection != Collection::options && !inner.contains(item) &&
            design.result(item).verdict.status != Status::information) {
            design.judged.push_back(item);
        }
    }
    if (!design.judged.empty()) {
        const Place worst = std::ranges::max(design.judged, {}, badness);
        design.status = design.result(worst).verdict.status;
        design.worst = worst;
    }
    for (const Place& item : inner) {
        const Diagram* diagram = project.diagrams.find(item.name);
        if (diagram != nullptr && diagram->wall && !design.result(item).verdict.passes() &&
            std::ranges::none_of(design.judged, [&](const Place& other) {
                return design.result(other).requirement == design.result(item).requirement;
            })) {
            design.unmet.push_back(item);
        }
    }
    return design;
}

bool asks_something_else(const Design& option, const Design& base) {
    constexpr std::array<std::string_view, 12> terms = {"required_time_min",
                                                        "criterion",
                                                        "target_reliability",
                                                        "minimum_reliability",
                                                        "target_beta",
                                                        "minimum_beta",
                                                        "risk",
                                                        "reliability_class",
                                                        "method",
                                                        "route",
                                                        "wall/escape_route/time_min",
                                                        "wall/escape_route/limit_kw_m2"};
    // Up to its first comma, a requirement has the criterion, the time and the fire. Parts can change those too.
    const auto asked = [](const ItemResult& result) {
        return result.requirement.substr(0, result.requirement.find(','));
    };
    const auto is_changed = [&](const Place& item) {
        return !asked(base.result(item)).empty() &&
               (std::ranges::count(option.judged, item) == 0 || asked(option.result(item)) != asked(base.result(item)));
    };
    return std::ranges::any_of(option.differences,
                               [&](const Difference& one) { return std::ranges::count(terms, one.key) > 0; }) ||
           (option.passes() && std::ranges::any_of(base.judged, is_changed));
}

std::vector<std::string> borrowed_tests_of(const Project& variant, const Project& base) {
    std::vector<std::string> names;
    for (const auto& [name, part] : variant.components) {
        if (const Component* theirs = base.components.find(name);
            theirs != nullptr && names_a_test(part.product) &&
            part.product.test_report == theirs->product.test_report &&
            short_summary_of(part) != short_summary_of(*theirs)) {
            names.push_back(name);
        }
    }
    return names;
}

/// Such a change may be part of a design, but a checker must agree to it.
std::string surroundings_text(const Design& option) {
    std::vector<std::string> changed;
    for (const Difference& one : option.differences) {
        const std::string name = fmt::format("the {} {}", noun_of(one.place.collection), in_quotes(one.place.name));
        if ((one.place.collection == Collection::fires || one.place.collection == Collection::risks) &&
            std::ranges::count(changed, name) == 0) {
            changed.push_back(name);
        }
    }
    return changed.empty() ? "" : fmt::format(" It changes {}.", listed(changed));
}

} // namespace

int gravity_of(Status status) {
    constexpr std::array order = {Status::information, Status::pass,         Status::doubted, Status::excused,
                                  Status::undecided,   Status::not_computed, Status::fail};
    return static_cast<int>(std::ranges::find(order, status) - order.begin());
}

std::string word_for(Status status) {
    return std::array{"no verdict",   "passes", "passes, doubted", "passes, excused", "undecided",
                      "not computed", "fails"}
        .at(gravity_of(status));
}

std::vector<Place> sub_diagrams_of(const Diagram& diagram) {
    const Network network(diagram);
    const std::vector<bool> on_a_path = network.on_a_path();
    std::vector<Place> inner;
    for (int node = Network::first_block; node < network.size(); ++node) {
        if (const auto* item = on_a_path[node] ? item_behind(diagram, network.nodes[node].name) : nullptr;
            item != nullptr && item->second.kind == BlockKind::diagram) {
            inner.push_back({Collection::diagrams, item->second.refers_to});
        }
    }
    return inner;
}

std::string Design::verdict_word() const {
    return word_for(status) + (!passes() ? ""
                                         : (has_own_terms ? ", under another requirement"
                                                          : (unmet.empty() ? "" : ", but a wall in it does not")));
}

std::string Design::weakest() const {
    return !worst || status == Status::not_computed
               ? ""
               : (worst->collection == Collection::diagrams ? result(*worst).weakest : worst->name);
}

std::vector<Design> designs_of(const Results& results) {
    const Project& project = *results.project;
    std::vector<Design> designs{design_of("Base", results)};
    for (const auto& [name, option] : project.options) {
        const Results& own = *results.variants.at({Collection::options, name});
        Design& design = designs.emplace_back(design_of(name, own));
        design.cost = option.cost;
        design.differences = differences_of(project, *own.project, option);
        design.faults = variant_of(project, name).faults;
        // Without one of its changes it is not the design that was meant.
        design.status = design.faults.empty() ? design.status : Status::not_computed;
        design.has_own_terms = asks_something_else(design, designs.front());
        design.borrowed_tests = borrowed_tests_of(*own.project, project);
    }
    return designs;
}

Recommendation recommend(const std::vector<Design>& designs) {
    const Design& base = designs.front();
    const auto is_sound = [](const Design& design) {
        return design.status == Status::pass && !design.has_own_terms && design.unmet.empty();
    };
    std::vector<const Design*> sound;
    std::vector<std::string> unpriced;
    for (const Design& design : std::span(designs).subspan(1)) {
        if (is_sound(design)) {
            sound.push_back(&design);
            unpriced.resize(unpriced.size() + (design.cost ? 0 : 1), in_quotes(design.name));
        }
    }
    const auto is_base = [](const Design* design) { return design->differences.empty(); };
    if (is_sound(base) &&
        std::ranges::none_of(sound, [&](const Design* design) { return is_base(design) && design->cost; })) {
        return {"", "The base is recommended: it passes, and has no cost that an option could beat."};
    }
    if (sound.empty()) {
        return {"", std::ranges::any_of(designs, &Design::passes)
                        ? "None is recommended, since none has a plain pass of the base's requirement."
                        : "None is recommended, since none passes."};
    }
    if (sound.size() > 1 && unpriced.size() == sound.size()) {
        return {"", fmt::format("None is recommended: {} pass, but have no costs to choose by.", listed(unpriced))};
    }
    const Design* best = std::ranges::min(
        sound, {}, [&](const Design* design) { return std::pair(design->cost.value_or(infinity), !is_base(design)); });
    const bool has_cheaper = std::ranges::any_of(
        designs, [&](const Design& design) { return design.passes() && design.cost && design.cost < best->cost; });
    return {best->name,
            fmt::format("The option {}{} is recommended: it is the {} that passes{}.{}", in_quotes(best->name),
                        is_base(best) ? ", which is the base," : "", sound.size() == 1 ? "only one" : "cheapest",
                        has_cheaper || (sound.size() == 1 &&
                                        std::ranges::count_if(std::span(designs).subspan(1), &Design::passes) > 1)
                            ? " beyond doubt and under the same requirement"
                            : "",
                        sound.size() == 1 || unpriced.empty()
                            ? ""
                            : fmt::format(" No cost is given for {}.", listed(unpriced))) +
                surroundings_text(*best)};
}

std::string borrowed_test_text(const std::string& part) {
    return in_quotes(part) +
           " holds for another time than in the base, but names the same test report; check that this covers it";
}

Table differences_table(const Design& design) {
    Table table{.tab = "Differences",
                .title = "What differs from the base",
                .columns = {"Where", "Input", "Base", "This option"},
                .note = design.differences.empty()
                            ? "Nothing differs yet. While an option is picked, every edit goes into it."
                            : "",
                .is_prose = true};
    for (const Difference& one : design.differences) {
        table.rows.push_back({one.place.text(), one.what, one.base, one.own});
    }
    return table;
}

std::string verdicts_text(const Design& design) {
    std::vector<std::string> lines;
    for (const Place& item : design.faults.empty() ? design.judged : std::vector<Place>()) {
        const ItemResult& result = design.result(item);
        const std::optional<double> q = result.number("/reliability_at_required_time");
        lines.push_back(fmt::format(
            "{} {}{}", in_quotes(item.name), word_for(result.verdict.status),
            q && !result.figures.empty()
                ? ", " + replaced(result.figures.front().label + ' ' + result.figures.front().text, " min ", " min: ")
                : ""));
    }
    return joined(lines, "; ");
}

std::string differences_text(std::vector<Difference> differences, bool with_base_values) {
    if (!std::ranges::all_of(differences, &Difference::follows)) {
        std::erase_if(differences, [](const Difference& one) { return one.follows && one.key != "reliability"; });
    }
    if (!std::ranges::all_of(differences, [](const Difference& one) { return one.own == "None"; })) {
        std::erase_if(differences,
                      [](const Difference& one) { return one.own == "None" && one.key.starts_with("product/"); });
    }
    constexpr std::size_t most_told = 6;
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < std::min(differences.size(), most_told); ++i) {
        const Difference& one = differences[i];
        const std::string owner = i > 0 && differences[i - 1].place == one.place
                                      ? ""
                                      : in_quotes(one.place.block.empty() ? one.place.name : one.place.block) + ' ';
        constexpr std::size_t longest_repeated = 24;
        lines.push_back(fmt::format(
            "{}{}: {}{}", owner,
            lower_case(one.what.substr(0, 1)) + one.what.substr(std::min<std::size_t>(1, one.what.size())), one.own,
            !with_base_values || one.follows || one.base.empty() || one.base.size() > longest_repeated
                ? ""
                : ", not " + one.base));
    }
    return lines.empty()
               ? "nothing"
               : joined(lines, "; ") +
                     (differences.size() > most_told ? fmt::format("; {} more", differences.size() - most_told) : "");
}

std::string cost_text(std::optional<double> cost) {
    return !cost ? std::string(no_figure)
                 : (*cost >= 0 && *cost == std::floor(*cost) ? count_text(static_cast<std::size_t>(*cost))
                                                             : decimals_text(cost, 2));
}

} // namespace mullion
