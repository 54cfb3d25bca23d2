#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/option/designs.h"
#include "core/kinds/option/option_kind.h"
#include "core/kinds/option/options.h"
#include "core/project/references.h"
#include "core/study/results.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace mullion {
namespace {

ItemResult result_for(const Design& design, const Place& item, bool is_cheapest, const Results& base) {
    ItemResult result{.weakest = design.weakest()};
    std::vector<std::string> lines;
    for (const Place& judged : design.judged) {
        const Verdict& verdict = design.result(judged).verdict;
        lines.push_back(judged.text() + ": " + verdict.headline + '.');
        if (judged == design.worst) {
            result.verdict.basis = verdict.basis;
            result.advice = design.result(judged).advice;
        }
    }
    result.verdict.status = design.status;
    result.verdict.headline =
        (design.passes() || design.status == Status::fail ? "This option " + design.verdict_word()
                                                          : capitalised(word_for(design.status))) +
        (is_cheapest ? ", and is the cheapest that does" : "");
    result.verdict.detail = lines.empty() ? "Nothing in the project has a verdict." : joined(lines, " ");
    result.figures = {{"Cost", cost_text(design.cost)},
                      {"Weakest part", result.weakest.empty() ? std::string(no_figure) : result.weakest}};
    result.tables.push_back(differences_table(design));
    for (const auto& [place, entry] : design.results.items) {
        const ItemResult* theirs = base.find(place);
        for (const Problem& problem : entry.result->problems) {
            if (theirs == nullptr || std::ranges::count(theirs->problems, problem) == 0) {
                result.problems.push_back({problem.severity, item, "set", problem.place.text() + ": " + problem.message,
                                           problem.found_by_study});
            }
        }
    }
    for (const std::string& part : design.borrowed_tests) {
        result.warn(item, "set", borrowed_test_text(part));
    }
    if (design.has_own_terms) {
        result.warn(item, "set", "it changes what is required, so its verdict does not compare with the base's");
    }
    result.publish_verdict();
    result.publish("/cheapest_that_passes", is_cheapest);
    result.publish_number("/cost", design.cost);
    result.publish("/weakest_part", result.weakest.empty() ? ResultValue() : ResultValue(result.weakest));
    return result;
}

} // namespace

std::optional<Chart> comparison_chart(const std::vector<Design>& designs) {
    std::vector<Place> items = designs.front().judged;

    std::erase_if(items, [&](const Place& item) { return designs.front().result(item).charts.empty(); });
    std::ranges::stable_partition(items, [&](const Place& item) {
        return std::ranges::any_of(designs, [&](const Design& design) {
            return design.results.find(item) != designs.front().results.find(item);
        });
    });
    if (items.empty()) {
        return std::nullopt;
    }
    const Chart& model = designs.front().result(items.front()).charts.front();
    Chart chart{.name = "Compared",
                .title = fmt::format("{} of {}, in each option", model.title, in_quotes(items.front().name)),
                .x = model.x,
                .y = model.y,
                .markers = model.markers};
    for (const Design& design : designs) {
        const std::vector<Chart>& charts = design.result(items.front()).charts;
        if (!charts.empty() && !charts.front().series.empty() && charts.front().name == model.name) {
            Series& curve = chart.series.emplace_back(charts.front().series.front());
            curve.label = design.name;
            curve.colour.reset();
            curve.style =
                &design == &designs.front() && curve.style == SeriesStyle::line ? SeriesStyle::reference : curve.style;
        }
    }
    return chart;
}

std::vector<ItemResult> compare_options(const Results& results) {
    const std::vector<Design> designs = designs_of(results);
    double least_cost = infinity;
    for (const Design& design : designs) {
        least_cost = std::min(least_cost, design.passes() ? design.cost.value_or(infinity) : infinity);
    }
    const Recommendation recommended = recommend(designs);
    const auto is_cheapest = [&](const Design& design) { return design.passes() && design.cost == least_cost; };
    Table table{.tab = "Options",
                .title = "The options compared",
                .columns = {"Option", "Verdict", "Cost", "Weakest part", "Each verdict", "What differs"},
                .note = recommended.text,
                .printed = false,
                .is_prose = true};
    for (const Design& design : designs) {
        const bool is_base = &design == &designs.front();
        table.rows.push_back({design.name, design.verdict_word() + (is_cheapest(design) ? "; cheapest" : ""),
                              cost_text(design.cost),
                              design.weakest().empty() ? std::string(no_figure) : design.weakest(),
                              verdicts_text(design), is_base ? "" : differences_text(design.differences, false)});
    }
    const std::optional<Chart> chart = comparison_chart(designs);
    std::vector<ItemResult> all;
    for (auto design = designs.begin() + 1; design != designs.end(); ++design) {
        const Place item{Collection::options, design->name};
        ItemResult& result = all.emplace_back(result_for(*design, item, is_cheapest(*design), results));
        result.publish("/recommended", recommended.option == design->name);
        result.tables.insert(result.tables.begin(), table);
        result.charts.assign(chart ? 1 : 0, chart.value_or(Chart()));
        for (const Variant::Fault& fault : design->faults) {
            result.verdict = {Status::not_computed, "Not computed", fault.message};
            result.advice.clear();
            result.problems.push_back({Severity::error, item, "set", fault.message});
        }
    }
    return all;
}

} // namespace mullion
