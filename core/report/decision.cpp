#include "core/report/decision.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/diagram/criteria.h"
#include "core/kinds/part/products.h"
#include "core/project/references.h"

#include <fmt/core.h>

#include <span>

namespace mullion {
namespace {

std::string weakest_text(const Chapter& chapter) {
    const ItemResult& result = chapter.result();
    if (chapter.item.collection != Collection::diagrams || result.verdict.status == Status::not_computed) {
        return result.weakest.empty() ? std::string(no_figure) : result.weakest;
    }
    if (!result.weakest.empty()) {
        return in_quotes(result.weakest);
    }
    // Blocks that depend on each other have no share of the failures.
    const auto failure = [&](const auto& block) { return block.second.unreliability.at(result.frames.required_frame); };
    const bool all_can_fail =
        !result.frames.blocks.empty() && failure(*std::ranges::min_element(result.frames.blocks, {}, failure)) > 0;
    return all_can_fail ? in_quotes(std::ranges::max_element(result.frames.blocks, {}, failure)->first) +
                              " is the least reliable block"
                        : "not determined";
}

SignedTable verdicts_table(const ReportScope& scope) {
    const bool has_design = scope.has_design();
    SignedTable verdicts{Table{.columns = has_design
                                              ? std::vector<std::string>{"Item", "Requirement", "Verdict", "Weakest"}
                                              : std::vector<std::string>{"Item", "Result"},
                               .is_prose = true}};
    for (const Chapter& chapter : scope.chapters_as({Role::judged, Role::study})) {
        const ItemResult& result = chapter.result();
        const Verdict& verdict = result.verdict;
        const bool needs_detail = verdict.status == Status::not_computed || verdict.status == Status::undecided ||
                                  verdict.status == Status::excused;
        const std::string outcome = verdict.headline + (needs_detail ? ". " + verdict.detail : "");
        verdicts.table.rows.push_back(
            has_design
                ? std::vector{chapter.title(), result.requirement.empty() ? std::string(no_figure) : result.requirement,
                              outcome, weakest_text(chapter)}
                : std::vector{chapter.title(), outcome});
        verdicts.signs.push_back(verdict.status);
    }
    return verdicts;
}

/// Those that are left out although they do not pass.
std::vector<std::string> hidden_failures(const ReportScope& scope) {
    std::vector<std::string> hidden;
    for (const Place& item : scope.designs.front().judged) {
        if (const Status status = scope.results.find(item)->verdict.status;
            status != Status::pass && std::ranges::count(scope.left_out, item) > 0) {
            hidden.push_back(fmt::format("{} ({})", title_of(*scope.results.project, item), word_for(status)));
        }
    }
    return hidden;
}

std::optional<Verdict> whole_verdict(const ReportScope& scope) {
    std::vector<Status> all;
    std::vector<std::string> without_fire;
    for (const Chapter& chapter : scope.chapters_as({Role::judged})) {
        if (const Status status = chapter.result().verdict.status;
            chapter.option.empty() && status == Status::information) {
            without_fire.push_back(chapter.title());
        } else if (chapter.option.empty()) {
            all.push_back(status);
        }
    }
    if (all.empty()) {
        return std::nullopt;
    }
    Verdict verdict{std::ranges::max(all, {}, gravity_of)};
    const std::string subject = scope.designs.size() > 1 ? "The base design" : "The design";
    verdict.headline = subject + std::array{"",
                                            " passes",
                                            " passes, if its inputs are right",
                                            " passes only on a low target, and is not shown to hold",
                                            " is not shown to pass",
                                            " is not computed in full",
                                            " fails"}
                                     .at(gravity_of(verdict.status));
    std::vector<std::string> details;
    if (!without_fire.empty()) {
        details.push_back(fmt::format("In no fire, and so not judged: {}.", joined(without_fire, "; ")));
        verdict.headline =
            verdict.status == Status::pass ? "What is judged of " + lower_case(subject) + " passes" : verdict.headline;
    }
    if (const std::vector<std::string> hidden = hidden_failures(scope); !hidden.empty()) {
        details.push_back(fmt::format("Left out of this report: {}.", joined(hidden, "; ")));
        if (verdict.passes()) {
            verdict = {Status::undecided, "What this report covers passes, but the project holds more"};
        }
    }
    for (const Place& wall : scope.designs.front().unmet) {
        // It is judged in the report where the diagrams that hold it are left out.
        if (std::ranges::count(scope.chapters_as({Role::judged}), wall, &Chapter::item) > 0) {
            continue;
        }
        details.push_back(fmt::format("{} counts as a block, but is not shown to meet its own requirement: {}.",
                                      title_of(*scope.results.project, wall), scope.results.find(wall)->requirement));
        if (verdict.passes()) {
            verdict = {Status::undecided, subject + " passes as a whole, but a wall in it does not"};
        }
    }
    if (!scope.recommended.text.empty()) {
        details.push_back(scope.recommended.text);
    }
    verdict.detail = joined(details, " ");
    return verdict;
}

SignedTable options_table(const ReportScope& scope) {
    SignedTable options{Table{.title = "Options",
                              .columns = {"Option", "What differs from the base", "Verdict", "Cost", "Weakest"},
                              .is_prose = true}};
    for (const Design& design : std::span(scope.designs).subspan(1)) {
        const bool has_one_figure = design.judged.size() == 1 && design.faults.empty() &&
                                    design.result(design.judged.front()).number("/reliability_at_required_time");
        const Figure* figure = has_one_figure ? &design.result(design.judged.front()).figures.front() : nullptr;
        options.table.rows.push_back(
            {design.name + (design.name == scope.recommended.option ? "\n(recommended)" : ""),
             differences_text(design.differences, true),
             design.verdict_word() + (figure != nullptr ? fmt::format("\n{}: {}", figure->label, figure->text) : ""),
             cost_text(design.cost), design.weakest().empty() ? std::string(no_figure) : in_quotes(design.weakest())});
        options.signs.push_back(design.status == Status::pass && (design.has_own_terms || !design.unmet.empty())
                                    ? Status::doubted
                                    : design.status);
    }
    return options;
}

std::vector<std::string> caveats_of(const Chapter& chapter, const Design& design) {
    std::vector<std::string> caveats;
    const Project& project = chapter.project();
    std::vector<Place> items = dependencies_of(project, chapter.item);
    items.insert(items.begin(), chapter.item);
    for (const Place& item : items) {
        const bool is_inner = item != chapter.item && item.collection == Collection::diagrams;
        const Chapter used{chapter.results, item, is_inner ? Role::inner : Role::supporting};
        const std::string owner = item == chapter.item ? "" : used.title() + ": ";
        for (const Problem& problem : used.result().problems) {
            if (problem.doubts_input && counts_in_report(used, problem)) {
                caveats.push_back(sentence(owner + problem.message));
            }
        }
        // A member that is a part has a row of its own.
        if (item == chapter.item || (!is_inner && item.collection != Collection::members)) {
            std::ranges::for_each(used.result().caveats,
                                  [&](const std::string& caveat) { caveats.push_back(owner + caveat); });
        }
    }
    std::vector<std::string> untested;
    std::vector<std::string> unaged;
    for (const auto& [name, part] : parts_of(project, chapter.item)) {
        if (const auto* fixed = std::get_if<FixedReliability>(part);
            fixed != nullptr && chapter.result().verdict.passes()) {
            unaged.push_back(fmt::format("{} ({})", in_quotes(name), short_text(fixed->reliability)));
        }
        if (std::ranges::count(design.borrowed_tests, name) > 0) {
            caveats.push_back(borrowed_test_text(name) + '.');
        }
        if (!std::holds_alternative<HeatedItem>(*part) && !names_a_test(part->product)) {
            untested.push_back(in_quotes(name));
        }
    }
    if (!unaged.empty()) {
        caveats.push_back(
            fmt::format("A fixed reliability, whatever the fire, is assumed of {}.", listed(unaged, "and", 6)));
    }
    if (!untested.empty() && chapter.result().verdict.passes()) {
        caveats.push_back(fmt::format("No test report is named for {}.", listed(untested, "or", 6)));
    }
    return caveats;
}

Table caveats_table(const ReportScope& scope) {
    Table table{.title = "What could turn a verdict", .columns = {"Of", "Assumption"}, .is_prose = true};
    for (const Chapter& chapter : scope.chapters_as({Role::judged})) {
        const Design& design =
            *std::ranges::find(scope.designs, chapter.results, [](const Design& one) { return &one.results; });
        if (const std::vector<std::string> caveats = caveats_of(chapter, design);
            !caveats.empty() && chapter.result().verdict.status != Status::not_computed) {
            table.rows.push_back({chapter.title(), joined(caveats, "\n")});
        }
    }
    return table;
}

std::vector<std::string> remarks_on(const ReportScope& scope) {
    const Project& project = *scope.results.project;
    std::vector<std::string> remarks;
    std::vector<std::string> left_out;
    for (const Place& item : scope.left_out) {
        const Status status = scope.results.find(item)->verdict.status;
        const bool is_judged =
            item.collection == Collection::options || std::ranges::count(scope.designs.front().judged, item) > 0;
        left_out.push_back(title_of(project, item) +
                           (is_judged && status != Status::information ? " (" + word_for(status) + ')' : ""));
    }
    if (!left_out.empty()) {
        remarks.push_back(fmt::format("In the project, but not in this report: {}.", joined(left_out, "; ")));
    }
    return remarks;
}

} // namespace

Decision decision_of(const ReportScope& scope) {
    return {whole_verdict(scope), verdicts_table(scope), options_table(scope), caveats_table(scope), remarks_on(scope)};
}

SignedTable option_verdicts_table(const ReportScope& scope) {
    SignedTable verdicts{Table{.columns = {"Option", "Item", "Verdict"}, .is_prose = true}};
    for (const Design& design : std::span(scope.designs).subspan(1)) {
        std::vector<Place> items = design.judged;
        std::erase_if(items, [&](const Place& item) {
            return design.results.find(item) == scope.results.find(item) ||
                   std::ranges::count(scope.left_out, item) > 0;
        });
        if (items.empty() || !design.faults.empty()) {
            verdicts.table.rows.push_back(
                {design.name, std::string(no_figure),
                 design.faults.empty() ? "As in the base." : sentence(design.faults.front().message)});
            verdicts.signs.push_back(design.status);
            continue;
        }
        for (const Place& item : items) {
            const ItemResult& result = design.result(item);
            std::vector<std::string> sentences = result.advice;
            sentences.insert(sentences.begin(), result.verdict.headline + '.');
            std::ranges::copy(result.caveats, std::back_inserter(sentences));
            verdicts.table.rows.push_back(
                {design.name, title_of(*design.results.project, item), joined(sentences, " ")});
            verdicts.signs.push_back(result.verdict.status);
        }
    }
    return verdicts;
}

} // namespace mullion
