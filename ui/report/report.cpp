#include "ui/report/report.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/project/form.h"
#include "core/project/validation.h"
#include "core/study/fire_views.h"
#include "ui/canvas/diagram_painter.h"
#include "ui/charts/plot.h"
#include "ui/report/page_flow.h"
#include "ui/sketches/sketches.h"
#include "ui/style/text.h"

#include <QDate>

#include <cmath>

namespace mullion::ui {
namespace {

using Style = PageFlow::Style;

class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    explicit Report(const Results& results) : results_(results), project_(*results.project) {}

    QByteArray pdf() {
        const QString title =
            project_.settings.title.empty() ? tr("Fire reliability report") : qt(project_.settings.title);
        flow_.text(title, Style::title);
        flow_.text(tr("Fire reliability calculation, %1").arg(QDate::currentDate().toString(Qt::ISODate)),
                   Style::small);
        flow_.text(qt(project_.settings.notes));
        add_summary();
        add_items({Collection::diagrams});
        add_parts();
        add_items({Collection::members, Collection::panes, Collection::fires});
        if (const std::optional<Chart> comparison = fire_comparison(results_)) {
            section(tr("The fires compared"));
            add_chart(*comparison);
        }
        add_items({Collection::risks, Collection::sweeps});
        add_basis();
        return flow_.pdf(title, tr("Mullion %1").arg(MULLION_VERSION));
    }

private:
    void section(const QString& title) { flow_.text(QString("%1   %2").arg(++sections_).arg(title), Style::heading); }
    QString figure_caption(const QString& text) { return tr("Figure %1. %2").arg(++figures_).arg(text); }

    void add_summary() {
        section(tr("Verdicts"));
        std::vector<QStringList> rows;
        std::vector<Status> signs;
        for (const Collection collection : {Collection::diagrams, Collection::members, Collection::panes,
                                            Collection::risks, Collection::fires, Collection::sweeps}) {
            for (const std::string& name : names_in(project_, collection)) {
                const Verdict& verdict = results_.find({collection, name})->verdict;
                rows.push_back({qt(Place{collection, name}.text()), qt(verdict.headline)});
                signs.push_back(verdict.status);
            }
        }
        flow_.table({{tr("Item"), 2}, {tr("Result"), 4}}, rows, signs);
        std::vector<Problem> problems = validate(project_);
        std::erase_if(problems, [](const Problem& problem) { return !problem.place.is_settings(); });
        std::ranges::move(results_.problems(), std::back_inserter(problems));
        add_problems(problems);
    }

    void add_problems(const std::vector<Problem>& problems) {
        std::vector<QStringList> rows;
        std::vector<Status> signs;
        for (const Problem& problem : problems) {
            rows.push_back({qt(problem.place.text()), qt(sentence(problem.message))});
            signs.push_back(problem.is_error() ? Status::fail : Status::not_computed);
        }
        if (!rows.empty()) {
            flow_.text(tr("Warnings"), Style::subheading);
            flow_.table({{tr("Place"), 2}, {tr("Warning"), 4}}, rows, signs);
        }
    }

    void add_items(std::initializer_list<Collection> collections) {
        for (const Collection collection : collections) {
            for (const std::string& name : names_in(project_, collection)) {
                add_item({collection, name});
            }
        }
    }

    void add_item(const Place& item) {
        const ItemResult& result = *results_.find(item);
        section(qt(item.text()));
        flow_.verdict(result.verdict.status, qt(result.verdict.headline), qt(result.verdict.detail));
        std::ranges::for_each(result.advice, [this](const std::string& advice) { flow_.text(qt(advice)); });
        if (const auto sketch = sketch_of(project_, item, &result, Theme::light(), {PageFlow::text_width, 230})) {
            flow_.picture(*sketch, figure_caption(sketch_caption(item, result)));
        }
        add_inputs(item);
        if (item.collection == Collection::diagrams && project_.diagrams.at(item.name).wall) {
            flow_.picture(diagram_sketch(project_, item.name, &result, Theme::light()),
                          figure_caption(tr("The block diagram that follows from the wall.")));
        } else if (item.collection == Collection::diagrams) {
            add_blocks(project_.diagrams.at(item.name));
        }
        add_results(result);
        add_problems(result.problems);
        if (!result.method.empty()) {
            flow_.text(tr("Method"), Style::subheading);
            std::ranges::for_each(result.method, [this](const std::string& paragraph) { flow_.text(qt(paragraph)); });
        }
    }

    QString sketch_caption(const Place& item, const ItemResult& result) const {
        if (item.collection == Collection::fires) {
            return tr("A section through the room, with its openings side by side.");
        }
        if (item.collection == Collection::risks) {
            return tr("The chain of events, with the probability of each branch.");
        }
        if (item.collection != Collection::diagrams) {
            return item.collection == Collection::panes ? tr("The pane, and a section through its edge.")
                                                        : tr("The member, its loads and its section.");
        }
        const BlockFrames& frames = result.frames;
        const QString subject =
            project_.diagrams.at(item.name).wall ? tr("The wall to scale") : tr("The block diagram");
        return frames.times_min.empty() ? subject + '.'
                                        : tr("%1, with the reliabilities Q at %2 min.")
                                              .arg(subject, qt(short_text(frames.times_min[frames.required_frame])));
    }

    void add_inputs(const Place& item) {
        std::vector<QStringList> rows;
        std::vector<Input> columns;
        for (const Input& input : inputs_at(project_, item)) {
            const InputSpec& spec = input.spec;
            const bool is_unset = std::holds_alternative<std::monostate>(input.value);
            if (spec.widget == Widget::column) {
                columns.push_back(input);
            } else if (spec.widget != Widget::none && spec.printed && text_of(input) != "None") {
                rows.push_back({tr_core(distinct_label(spec)), qt(spec.symbol),
                                is_unset && !spec.default_law ? QString() : qt(spec.unit),
                                qt(text_of(input)) + (is_unset && spec.default_law ? tr(" (default)") : QString())});
            }
        }
        flow_.text(tr("Inputs"), Style::subheading);
        flow_.table({{tr("Input"), 2.6}, {tr("Symbol"), 0.9}, {tr("Unit"), 1.0}, {tr("Value"), 6.2}}, rows);
        add_columns(columns);
    }

    void add_columns(std::vector<Input> columns) {
        constexpr std::size_t most_rows = 70;
        const auto numbers = [](const Input& column) -> const SharedList& {
            return std::get<SharedList>(column.value);
        };
        std::erase_if(columns, [&](const Input& column) { return numbers(column).empty(); });
        if (columns.empty()) {
            return;
        }
        const std::size_t count = numbers(columns.front()).size();
        if (count > most_rows) {
            flow_.text(tr("The table has %1 rows, which the project file holds.").arg(qt(count_text(count))),
                       Style::small);
            return;
        }
        Table table{.rows = std::vector<std::vector<std::string>>(count)};
        for (const Input& column : columns) {
            table.columns.push_back(Axis{std::string(column.spec.label), std::string(column.spec.unit)}.title());
            for (std::size_t row = 0; row < count; ++row) {
                const bool is_given = row < numbers(column).size();
                table.rows[row].push_back(!is_given ? ""
                                                    : (std::isinf(numbers(column)[row])
                                                           ? std::string(column.spec.when_infinite)
                                                           : short_text(numbers(column)[row])));
            }
        }
        add_table(table);
    }

    void add_blocks(const Diagram& diagram) {
        std::map<std::string, std::vector<std::string>> sources;
        std::ranges::for_each(diagram.links, [&](const Link& link) { sources[link.to].push_back(link.from); });
        std::vector<QStringList> rows;
        for (const auto& [name, block] : diagram.blocks) {
            const QString kind =
                QStringList{tr("part %1"), tr("diagram %1"), tr("the same item as %1"), tr("junction%1")}.at(
                    static_cast<int>(block.kind));
            const QString from = qt(joined(sources[name], ", "));
            rows.push_back({qt(name), kind.arg(block.refers_to.empty() ? QString() : qt(in_quotes(block.refers_to))),
                            copies_text(block),
                            block.inputs_needed > 1 ? tr("%1 of: %2").arg(block.inputs_needed).arg(from) : from});
        }
        if (!rows.empty()) {
            rows.push_back({tr("end"), {}, {}, qt(joined(sources[end_name], ", "))});
            flow_.table({{tr("Block"), 2}, {tr("Stands for"), 3}, {tr("Copies"), 2}, {tr("Linked from"), 3}}, rows);
        }
    }

    void add_parts() {
        std::vector<QStringList> rows;
        for (const std::string& name : project_.components.names()) {
            const Place item{Collection::components, name};
            QStringList inputs;
            for (const Input& input : inputs_at(project_, item)) {
                if (input.spec.presence != Presence::implied && input.spec.widget != Widget::column) {
                    inputs << QString("%1: %2 %3")
                                  .arg(tr_core(input.spec.label), qt(text_of(input)), qt(input.spec.unit))
                                  .trimmed();
                }
            }
            rows.push_back({qt(name), inputs.join('\n'),
                            qt(results_.find(item)->verdict.headline + ". " + results_.find(item)->verdict.detail)});
        }
        if (!rows.empty()) {
            section(tr("Parts"));
            flow_.table({{tr("Part"), 2}, {tr("Inputs"), 4}, {tr("Life"), 5}}, rows);
        }
        for (const auto& [name, component] : project_.components) {
            if (std::holds_alternative<TestedLife>(component)) {
                add_item({Collection::components, name});
            }
        }
    }

    void add_results(const ItemResult& result) {
        if (result.figures.empty() && result.charts.empty()) {
            return;
        }
        flow_.text(tr("Results"), Style::subheading);
        std::vector<PageFlow::Column> columns;
        QStringList values;
        for (const Figure& figure : result.figures) {
            columns.push_back({qt(figure.label)});
            values << qt(figure.text);
        }
        if (!columns.empty()) {
            flow_.table(columns, {values});
        }
        for (const Chart& chart : result.charts) {
            if (chart.printed) {
                add_chart(chart);
            }
        }
        for (const Table& table : result.tables) {
            if (table.printed && !table.rows.empty()) {
                add_table(table);
            }
        }
    }

    void add_chart(const Chart& chart) {
        flow_.picture(chart_picture(chart, {static_cast<int>(PageFlow::text_width), chart.true_angles ? 340 : 250}),
                      figure_caption(qt(sentence(chart.title))));
    }

    void add_table(const Table& table) {
        std::vector<PageFlow::Column> columns;
        columns.reserve(table.columns.size());
        for (const std::string& title : table.columns) {
            columns.push_back({qt(title), std::max(10.0, static_cast<double>(qt(title).size()) + 1), !columns.empty()});
        }
        std::vector<QStringList> rows;
        for (const std::vector<std::string>& row : table.rows) {
            QStringList& cells = rows.emplace_back();
            for (std::size_t i = 0; i < row.size(); ++i) {
                cells << qt(row[i]);
                columns[i].share = std::clamp(static_cast<double>(cells.back().size()) + 1, columns[i].share,
                                              std::max(columns[i].share, 45.0));
            }
        }
        flow_.text(qt(table.title), Style::subheading);
        flow_.table(columns, rows);
        flow_.text(qt(table.note), Style::small);
    }

    void add_basis() {
        const Settings& settings = project_.settings;
        section(tr("Basis"));
        flow_.text(tr("A calculation does not replace a classification test. Simulations use %1 with seed %2 and "
                      "follow a fire for at most %3 min; "
                      "Mullion %4 gives the same results from the same project file.")
                       .arg(qt(counted(settings.samples, "sample")))
                       .arg(settings.seed)
                       .arg(qt(short_text(settings.duration_min)), MULLION_VERSION));
        const auto cite = [this](bool used, const char* source) { flow_.text(used ? source : "", Style::small); };
        cite(!project_.diagrams.empty(), "Gwóźdź, M. (2021). Fire reliability of system aluminum-glass partitions. "
                                         "Archives of Civil Engineering 67(4), 193–206.");
        cite(!project_.panes.empty(), "Hietaniemi, J. (2005). Probabilistic simulation of glass fracture and fallout "
                                      "in fire. VTT Working Papers 41.");
        cite(!project_.members.empty() || !project_.risks.empty(),
             "Maślak, M. (2020). Probability-based critical temperature assessment for simple steel beam exposed to "
             "fire. Archives of Civil Engineering 66(3).");
        cite(!project_.members.empty(),
             "Maślak, M. and Domański, T. (2007). On the problem of safety evaluation in design of "
             "steel members for accidental fire situation.");
        cite(std::ranges::any_of(project_.members,
                                 [](const auto& entry) { return entry.second.protection.has_value(); }),
             "Zhang, C., Li, G.-Q. and Wang, Y.-C. (2014). Probabilistic analysis of steel columns protected by "
             "intumescent coatings subjected to natural fires. Structural Safety 50, 16–26.");
    }

    const Results& results_;
    const Project& project_;
    PageFlow flow_;
    int sections_ = 0;
    int figures_ = 0;
};

} // namespace

QByteArray report_pdf(const Results& results) {
    return Report(results).pdf();
}

} // namespace mullion::ui
