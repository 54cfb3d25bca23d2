#include "ui/report/appendices.h"

#include "core/base/words.h"
#include "core/project/kind.h"
#include "core/report/qualifications.h"
#include "core/study/notation.h"
#include "ui/report/chapter.h"
#include "ui/report/input_tables.h"
#include "ui/report/views.h"
#include "ui/style/text.h"

#include <set>
#include <span>

namespace mullion::ui {
namespace {

bool is_in_a_list(const Chapter& chapter) {
    const Kind& kind = kind_of(chapter.item.collection);
    return kind.is_ingredient && !kind.has_chapter(chapter.project(), chapter.item);
}

void add_all_inputs(PageFlow& flow, const ReportScope& scope) {
    flow.appendix(QObject::tr("Inputs"));
    for (const Chapter& chapter : scope.chapters) {
        // An option's inputs are told by their differences.
        if (!is_in_a_list(chapter) && chapter.option.empty()) {
            flow.part(qt(chapter.title()));
            // A sub-diagram's own fire and target have no effect on the diagram that holds it.
            add_inputs(flow, chapter.project(), chapter.item, chapter.role == Role::inner ? "wall/" : "");
        }
    }
    if (scope.has_design()) {
        add_ingredients(flow, scope);
    }
    for (const Design& option : std::span(scope.designs).subspan(1)) {
        flow.part(QObject::tr("Option %1").arg(qt(in_quotes(option.name))));
        Table differences = differences_table(option);
        differences.title.clear();
        add_table(flow, differences);
    }
}

/// What several items share is told once.
class Methods {
public:
    explicit Methods(PageFlow& flow) : flow_(flow) {}

    void add(const Chapter& chapter) {
        const Project& project = chapter.project();
        const Kind& kind = kind_of(chapter.item.collection);
        std::vector<std::string> paragraphs = chapter.result().method;
        Steps equations =
            chapter.result().verdict.status != Status::not_computed ? kind.equations(project, chapter.item) : Steps();
        for (WorkedLine& line : equations) {
            line.math = kind.has_notation ? in_notation(line.math, project.settings.notation) : line.math;
        }
        const std::size_t repeated =
            std::erase_if(paragraphs, [this](const std::string& text) { return !told_.insert(text).second; }) +
            std::erase_if(equations,
                          [this](const WorkedLine& line) { return !told_.insert(line.what + line.math).second; });
        if (repeated > 0) {
            flow_.text(QObject::tr("What its method shares with an earlier one is not repeated."),
                       PageFlow::Style::lead);
        }
        for (const std::string& paragraph : paragraphs) {
            flow_.text(qt(paragraph), PageFlow::Style::body, Paragraph::Symbols::known);
        }
        flow_.worked_lines(equations);
    }

private:
    PageFlow& flow_;
    std::set<std::string> told_;
};

void add_working(PageFlow& flow, const ReportScope& scope) {
    const ReportSettings& report = scope.results.project->settings.report;
    flow.appendix(!report.has("steps") ? QObject::tr("Methods")
                                       : (report.has("methods") ? QObject::tr("Methods and worked steps")
                                                                : QObject::tr("Worked steps")));
    Methods methods(flow);
    for (const Chapter& chapter : scope.chapters_as({Role::judged, Role::supporting, Role::study, Role::further})) {
        flow.part(qt(chapter.title()));
        if (report.has("methods")) {
            methods.add(chapter);
        }
        if (!report.has("steps") || chapter.result().steps.empty()) {
            continue;
        }
        flow.text(tr_core(kind_of(chapter.item.collection).steps_heading), PageFlow::Style::subheading);
        // The steps speak of the blocks that a wall stands for.
        if (chapter.item.collection == Collection::diagrams && chapter.project().diagrams.at(chapter.item.name).wall &&
            report.has("drawings")) {
            add_block_diagram(flow, chapter);
        }
        flow.worked_lines(chapter.result().steps);
    }
}

} // namespace

void add_ingredients(PageFlow& flow, const ReportScope& scope) {
    for (const Collection collection : collections_by(&Ranks::report)) {
        std::vector<QStringList> rows;
        for (const Chapter& chapter : scope.chapters) {
            if (chapter.item.collection != collection || !is_in_a_list(chapter) || !chapter.option.empty()) {
                continue;
            }
            // A sampled part has fewer samples than the study that it stands for, whose figures the report gives.
            const Verdict& found = chapter.result().verdict;
            rows.push_back(
                {qt(chapter.item.name), inputs_text(chapter.project(), chapter.item),
                 qt(chapter.result().samples_wanted > 0 ? found.detail : found.headline + ". " + found.detail)});
        }
        const Kind& kind = kind_of(collection);
        flow.part(tr_core(kind.heading));
        flow.table({{tr_core(capitalised(kind.noun)), 2}, {QObject::tr("Inputs"), 4}, {QObject::tr("In short"), 5}},
                   rows);
    }
}

void add_appendices(PageFlow& flow, const ReportScope& scope) {
    if (scope.results.project->settings.report.has("inputs")) {
        add_all_inputs(flow, scope);
    }
    add_working(flow, scope);
    flow.appendix(QObject::tr("Further results"));
    for (const Chapter& chapter : scope.chapters_as({Role::judged, Role::supporting})) {
        flow.part(qt(chapter.title()));
        add_further_results(flow, chapter);
    }
    flow.appendix(QObject::tr("Studies that no verdict rests on"));
    for (const Chapter& chapter : scope.chapters_as({Role::further})) {
        flow.part(qt(chapter.title()));
        add_evidence(flow, chapter);
        SignedTable warnings = warnings_table({chapter});
        Table assumptions = assumptions_table({chapter});
        warnings.table.title = QObject::tr("Warnings").toStdString();
        assumptions.title = QObject::tr("Assumptions").toStdString();
        add_table(flow, warnings.table, warnings.signs);
        add_table(flow, assumptions);
    }
}

} // namespace mullion::ui
