#include "ui/lecture/lesson_pdf.h"

#include "core/project/references.h"
#include "core/project/validation.h"
#include "ui/charts/plot.h"
#include "ui/lecture/chalk.h"
#include "ui/lecture/chart_memory.h"
#include "ui/lecture/pinned_sliders.h"
#include "ui/lecture/scene.h"
#include "ui/lecture/slate.h"
#include "ui/report/page_flow.h"
#include "ui/style/math.h"
#include "ui/style/text.h"

#include <QBuffer>
#include <QPdfWriter>

namespace mullion::ui {
namespace {

Scene scene_of(const TaughtStep& taught) {
    return {*taught.project, taught.item, taught.result, taught.step.view, taught.step.kind == StepKind::exercise};
}

QString settings_of(const TaughtStep& taught) {
    QStringList settings;
    std::ranges::for_each(lecture_sliders(*taught.project, taught.item, taught.step),
                          [&](const LectureSlider& slider) { settings << setting_text(slider); });
    return settings.join(";  ");
}

QString warnings_of(const TaughtStep& taught) {
    QStringList warnings;
    std::vector<Problem> problems = validate(extract_for(*taught.project, taught.item));
    std::ranges::copy_if(taught.result.problems, std::back_inserter(problems), &Problem::found_by_study);
    std::ranges::for_each(
        problems, [&](const Problem& problem) { warnings << QObject::tr("Warning: %1.").arg(qt(problem.message)); });
    return warnings.join(' ');
}

class SlideDeck {
public:
    explicit SlideDeck(const QString& title) : title_(title), writer_(&buffer_) {
        buffer_.open(QIODevice::WriteOnly);
        writer_.setPageSize(QPageSize(slide_size * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
        writer_.setPageMargins({});
        writer_.setResolution(96);
        writer_.setTitle(title);
        writer_.setCreator("Mullion " MULLION_VERSION);
        painter_.begin(&writer_);
    }

    void add(const TaughtStep& taught, const QString& place) {
        constexpr double inset = 18;
        constexpr double width = slide_size.width() - 2 * inset;
        const Scene scene = scene_of(taught);
        const Paragraph settings(settings_of(taught), font_of(12), width);
        const Paragraph warnings = Paragraph(warnings_of(taught), font_of(10), width).part(0, 2);
        const QRectF stage(inset, 108, width, slide_size.height() - 146 - settings.height() - warnings.height());
        const StageLayout layout = stage_layout(scene, qt(taught.step.notes), stage.size());
        const std::vector<Picture> notes = note_pages(qt(taught.step.notes), ink(), layout.notes.size());
        std::vector<Picture> views;
        if (const std::optional<Chart> chart = scene.chart()) {
            Plot plot;
            plot.show_chart(memory_.steadied(taught.item, *chart));
            views = {plot.picture(layout.view.size().toSize())};
        } else {
            views = scene.pictures(ink(), layout.view.size());
        }
        for (std::size_t page = 0; page < std::max(notes.size(), views.size()); ++page) {
            if (std::exchange(has_page_, true)) {
                writer_.newPage();
            }
            const auto paint = [&](const Picture& picture, const QRectF& box, bool is_text) {
                paint_on_slate(painter_, picture, box.translated(stage.topLeft()), is_text);
            };
            Paragraph(heading_of(taught.step), font_of(20, QFont::DemiBold), width)
                .part(0, 1)
                .paint(painter_, {inset, 14}, ink().accent);
            paint_on_slate(painter_, verdict_picture(scene.verdict(), ink(), width), {inset, 50, width, verdict_height},
                           true);
            if (const std::optional<Picture> drawing =
                    layout.drawing.isEmpty() ? std::nullopt : scene.drawing(ink(), layout.drawing.size())) {
                paint(*drawing, layout.drawing, false);
            }
            if (!layout.notes.isEmpty()) {
                paint(notes[std::min(page, notes.size() - 1)], layout.notes, true);
            }
            paint(views[std::min(page, views.size() - 1)], layout.view, scene.is_text());
            settings.paint(painter_, {inset, stage.bottom() + 6}, ink().text);
            warnings.paint(painter_, {inset, stage.bottom() + 6 + settings.height()}, ink().warning);
            Paragraph(title_, font_of(10), width - 60)
                .part(0, 1)
                .paint(painter_, {inset, slide_size.height() - 26}, ink().muted);
            Paragraph(place, font_of(10), width).paint(painter_, {inset, slide_size.height() - 26}, ink().muted, true);
        }
    }

    QByteArray pdf() {
        painter_.end();
        return buffer_.data();
    }

private:
    QString title_;
    QBuffer buffer_;
    QPdfWriter writer_;
    QPainter painter_;
    ChartMemory memory_;
    bool has_page_ = false;
};

Picture shrunk(const Picture& picture, QSizeF room, double most_enlarged) {
    const double scale =
        std::min({most_enlarged, room.width() / picture.size.width(), room.height() / picture.size.height()});
    const QSizeF size(room.width(), scale * picture.size.height());
    return {size, [=](QPainter& painter) { picture.paint_within(painter, {{}, size}); }};
}

void add_to_handout(PageFlow& flow, const TaughtStep& taught, ChartMemory& memory) {
    constexpr QSizeF room(text_width, 185);
    const Scene scene = scene_of(taught);
    flow.section(heading_of(taught.step).isEmpty() ? qt(taught.item.text()) : heading_of(taught.step));
    for (const QString& line : qt(taught.step.notes).split('\n', Qt::SkipEmptyParts)) {
        const QString formula = formula_in(line);
        formula.isEmpty() ? flow.text(line) : flow.picture(math_picture(formula, text_width, 14, ink().text), 8);
    }
    const bool is_exercise = taught.step.kind == StepKind::exercise;
    if (const std::optional<Chart> chart = scene.chart(); chart && (!is_exercise || !chart->series.empty())) {
        // A legend and a note take room of their own.
        const QSizeF size = room + QSizeF(0, chart->note.empty() ? 0 : 70);
        flow.picture(printed_chart(memory.steadied(taught.item, *chart), size.toSize()), 8);
    } else if (const std::optional<Picture> drawing = is_exercise ? scene.drawing(ink(), room) : std::nullopt) {
        flow.picture(shrunk(*drawing, room, 12 / drawing->smallest_text), 8);
    } else if (scene.view() == working_view && !is_exercise) {
        flow.worked_lines(taught.result.steps);
    } else if (!chart && !is_exercise) {
        const Picture picture = scene.pictures(ink(), {room.width(), 260}).front();
        flow.picture(shrunk(picture, {room.width(), 260}, scene.is_text() ? 0.9 : 12 / picture.smallest_text), 8);
    }
    const QString outcome = is_exercise ? QString() : qt(taught.result.verdict.headline) + ". ";
    const QString settings = settings_of(taught);
    flow.text(outcome + (settings.isEmpty() ? settings : settings + ". ") + warnings_of(taught), PageFlow::Style::note);
    flow.keep_section_whole();
}

} // namespace

QByteArray lesson_pdf(const std::vector<TaughtStep>& steps, LessonForm form) {
    const Settings& settings = steps.front().project->settings;
    if (form == LessonForm::slides) {
        SlideDeck deck(qt(settings.title));
        for (std::size_t i = 0; i < steps.size(); ++i) {
            deck.add(steps[i], QString("%1/%2").arg(i + 1).arg(steps.size()));
        }
        return deck.pdf();
    }
    PageFlow flow(settings.report.paper);
    ChartMemory memory;
    flow.text(qt(settings.title), PageFlow::Style::heading);
    flow.text(qt(settings.notes), PageFlow::Style::note);
    std::ranges::for_each(steps, [&](const TaughtStep& taught) { add_to_handout(flow, taught, memory); });
    return std::move(flow)
        .pages(
            {settings.report.paper, qt(settings.title), QObject::tr("Computed with Mullion %1").arg(MULLION_VERSION)})
        .pdf();
}

} // namespace mullion::ui
