#include "ui/report/chapter.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/diagram/wall_checks.h"
#include "core/kinds/diagram/walls.h"
#include "core/kinds/option/option_kind.h"
#include "core/project/kind.h"
#include "core/report/decision.h"
#include "core/report/schedules.h"
#include "ui/report/views.h"
#include "ui/sketches/looks.h"
#include "ui/style/text.h"

#include <cmath>
#include <utility>

namespace mullion::ui {
namespace {

/// A wall gets the height that its shape and its legend need.
std::optional<Picture> printed_sketch(const Project& project, const Place& item, const ItemResult* result) {
    const Diagram* diagram = item.collection == Collection::diagrams ? project.diagrams.find(item.name) : nullptr;
    double height = 230;
    if (diagram != nullptr && diagram->wall && has_sound_layout(*diagram->wall)) {
        const Wall& wall = *diagram->wall;
        height = std::clamp((text_width - 96) * wall.height_m / wall.length_m, 50.0, 190.0) + 56 +
                 16 * std::min(25.0, static_cast<double>(groups_of(wall).size()));
    }
    return sketch_of(project, item, result, Theme::light(), {text_width, height});
}

QString at_required_time(const BlockFrames& frames) {
    return frames.times_min.empty() ? QString()
           : std::isinf(frames.times_min[frames.required_frame])
               ? QObject::tr(", with the reliabilities at burnout")
               : QObject::tr(", with the reliabilities at %1 min")
                     .arg(qt(short_text(frames.times_min[frames.required_frame])));
}

void add_sheets(PageFlow& flow, const Diagram& diagram, const BlockFrames& frames, const QString& subject,
                const QString& remark) {
    const Drawing drawing(diagram);
    const Marks marks{.readings = readings_of(frames, frames.required_frame, Measure::reliability),
                      .names_junctions = true};
    const std::vector<DiagramSheet> sheets =
        diagram_sheets(drawing, marks, Theme::light(), {text_width, flow.text_height() - 150});
    const bool is_one_row =
        std::ranges::all_of(sheets, [&](const DiagramSheet& sheet) { return sheet.row == sheets.front().row; });
    for (const DiagramSheet& sheet : sheets) {
        const QString part = sheets.size() == 1 ? QString()
                             : is_one_row
                                 ? QObject::tr(": part %1 from the left").arg(sheet.column)
                                 : QObject::tr(": row %1, part %2 from the left").arg(sheet.row).arg(sheet.column);
        flow.figure(sheet.picture,
                    QString("%1%2%3. %4")
                        .arg(subject, at_required_time(frames), part, &sheet == &sheets.back() ? remark : QString()));
    }
    // A junction may lie where no sheet is printed.
    for (const Shape& shape : sheets.size() > 1 ? drawing.shapes() : std::vector<Shape>()) {
        if (shape.is_round() && shape.block.inputs_needed > 1) {
            flow.text(QObject::tr("The junction %1 needs %2 of its %3 inputs.")
                          .arg(qt(in_quotes(shape.name)), QString::number(shape.block.inputs_needed),
                               QString::number(shape.inputs)),
                      PageFlow::Style::note);
        }
    }
}

void add_drawings(PageFlow& flow, const Chapter& chapter) {
    const Project& project = chapter.project();
    const ItemResult& result = chapter.result();
    const bool is_diagram = chapter.item.collection == Collection::diagrams;
    if (is_diagram && !project.diagrams.at(chapter.item.name).wall) {
        add_block_diagram(flow, chapter);
    } else if (const auto sketch = printed_sketch(project, chapter.item, &result)) {
        flow.figure(
            *sketch,
            is_diagram
                ? QObject::tr("The wall to scale%1. %2").arg(at_required_time(result.frames), qt(result.frames.note))
                : tr_core(look_of(chapter.item.collection).caption));
    }
    for (const auto& [name, inner] : result.inner_diagrams) {
        const Place place{Collection::diagrams, name};
        if (!chapter.project().settings.report.has(place.pointer())) {
            continue;
        }
        if (const auto wall = project.diagrams.at(name).wall ? printed_sketch(project, place, nullptr) : std::nullopt) {
            flow.figure(*wall, QObject::tr("The wall %1 to scale.").arg(qt(in_quotes(name))));
        }
        add_sheets(
            flow, drawing_of(project, name), inner.frames,
            QObject::tr("The sub-diagram %1 in the same fire").arg(qt(in_quotes(name))),
            QObject::tr("One whole copy has %1: %2.").arg(qt(inner.reliability.label), qt(inner.reliability.text)));
    }
}

void add_schedules(PageFlow& flow, const Chapter& chapter) {
    const Project& project = chapter.project();
    std::vector<std::string> diagrams = chapter.result().inner_diagrams.names();
    diagrams.insert(diagrams.begin(), chapter.item.name);
    for (const std::string& name : diagrams) {
        if (const std::optional<Wall>& wall = project.diagrams.at(name).wall; wall && has_sound_layout(*wall)) {
            Table fields = fields_table(project, *wall);
            fields.title += name == chapter.item.name ? "" : " of " + in_quotes(name);
            add_table(flow, fields);
        }
    }
    add_table(flow, products_table(project, chapter.item));
}

/// A study that no verdict rests on is shown whole, in one place.
void add_views(PageFlow& flow, const Chapter& chapter, bool of_evidence) {
    const bool is_whole = chapter.role == Role::study || chapter.role == Role::further;
    // A risk's charts show other buildings than this one.
    bool is_first = chapter.item.collection != Collection::risks;
    for (const Chart& chart : chapter.result().charts) {
        if (chart.printed && chapter.project().settings.report.has("charts") &&
            (std::exchange(is_first, false) || is_whole || chart.decides) == of_evidence) {
            add_chart(flow, chart);
        }
    }
    for (const Table& table : chapter.result().tables) {
        if (!table.printed || !chapter.project().settings.report.has("tables")) {
            continue;
        }
        constexpr std::size_t most_rows = 15;
        const bool is_cut = !is_whole && table.decides && table.rows.size() > most_rows;
        if (is_cut && of_evidence) {
            Table head = table;
            head.rows.resize(most_rows);
            head.title += QObject::tr(": the first %1 of %2").arg(most_rows).arg(table.rows.size()).toStdString();
            add_table(flow, head);
        } else if (is_cut || (is_whole || table.decides) == of_evidence) {
            add_table(flow, table);
        }
    }
}

bool is_drawn_alike(const Wall& own, const Diagram* theirs) {
    return theirs != nullptr && theirs->wall && has_sound_layout(*theirs->wall) &&
           fields_unlike(own, *theirs->wall).empty() && fields_unlike(*theirs->wall, own).empty();
}

void add_own_walls(PageFlow& flow, const Design& option, const Project& base) {
    const Project& project = *option.results.project;
    for (const auto& [name, diagram] : project.diagrams) {
        const Place wall{Collection::diagrams, name};
        if (!diagram.wall || !base.settings.report.has(wall.pointer()) || !has_sound_layout(*diagram.wall) ||
            is_drawn_alike(*diagram.wall, base.diagrams.find(name))) {
            continue;
        }
        const ItemResult* result = std::ranges::count(option.judged, wall) > 0 ? option.results.find(wall) : nullptr;
        if (const auto sketch = printed_sketch(project, wall, result)) {
            flow.figure(
                *sketch,
                QObject::tr("The wall %1 in the option %2.").arg(qt(in_quotes(name)), qt(in_quotes(option.name))));
        }
    }
}

} // namespace

void add_block_diagram(PageFlow& flow, const Chapter& chapter) {
    const BlockFrames& frames = chapter.result().frames;
    add_sheets(flow, drawing_of(chapter.project(), chapter.item.name), frames, QObject::tr("The block diagram"),
               qt(frames.note));
}

void add_evidence(PageFlow& flow, const Chapter& chapter) {
    using Style = PageFlow::Style;
    const ItemResult& result = chapter.result();
    const bool is_computed = result.verdict.status != Status::not_computed;
    flow.text(is_computed ? qt(kind_of(chapter.item.collection).question(chapter.project(), chapter.item)) : QString(),
              Style::lead);
    flow.verdict(result.verdict.status, qt(result.verdict.headline), qt(result.verdict.explanation()));
    std::ranges::for_each(result.advice, [&](const std::string& advice) { flow.text(qt(advice)); });
    if (chapter.project().settings.report.has("drawings")) {
        add_drawings(flow, chapter);
    }
    if (!is_computed) {
        return;
    }
    if (chapter.item.collection == Collection::diagrams) {
        add_schedules(flow, chapter);
    }
    if (const std::string fire = fire_summary(chapter); !fire.empty()) {
        flow.text(QObject::tr("The fire"), Style::subheading);
        flow.text(qt(fire));
    }
    Table figures{.title = QObject::tr("Results").toStdString(), .is_prose = true};
    for (const Figure& figure : result.figures) {
        figures.columns.push_back(figure.label);
        figures.rows.resize(1);
        figures.rows.front().push_back(figure.text);
    }
    add_table(flow, figures);
    add_views(flow, chapter, true);
}

void add_further_results(PageFlow& flow, const Chapter& chapter) {
    add_views(flow, chapter, false);
}

void add_options(PageFlow& flow, const ReportScope& scope) {
    const Project& base = *scope.results.project;
    const ReportSettings& report = base.settings.report;
    if (scope.designs.size() < 2) {
        return;
    }
    flow.text(QObject::tr("Each option is the base with its own changes, computed with the same random numbers."),
              PageFlow::Style::lead);
    const SignedTable verdicts = option_verdicts_table(scope);
    add_table(flow, verdicts.table, verdicts.signs);
    if (const std::optional<Chart> chart = report.has("charts") ? comparison_chart(scope.designs) : std::nullopt) {
        add_chart(flow, *chart);
    }
    for (const Design& option : scope.designs) {
        if (&option != scope.designs.data() && option.name != scope.recommended.option && report.has("drawings")) {
            add_own_walls(flow, option, base);
        }
    }
}

} // namespace mullion::ui
