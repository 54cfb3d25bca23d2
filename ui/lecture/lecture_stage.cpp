#include "ui/lecture/lecture_stage.h"

#include "ui/charts/plot.h"
#include "ui/lecture/chalk.h"
#include "ui/lecture/slate.h"
#include "ui/style/text.h"

namespace mullion::ui {

LectureStage::LectureStage()
    : drawing_(new Slate(tr("Drawing"), this)), notes_(new Slate(tr("Text"), this)), view_(new Slate(tr("View"), this)),
      plot_(new Plot) {
    plot_->setParent(this);
    plot_->setFocusPolicy(Qt::NoFocus);
}

void LectureStage::set_magnification(double factor) {
    magnification_ = factor;
    std::ranges::for_each(std::array{drawing_, notes_, view_}, [=](Slate* slate) { slate->set_magnification(factor); });
    plot_->set_magnification(factor);
}

void LectureStage::resizeEvent(QResizeEvent* /*event*/) {
    emit resized();
}

void LectureStage::place(QWidget& part, const QRectF& box) const {
    if (!box.isEmpty()) {
        part.setGeometry(QRectF(magnification_ * box.topLeft(), magnification_ * box.size()).toAlignedRect());
    }
    part.setVisible(!box.isEmpty());
}

void LectureStage::show_scene(const Scene& scene, const Showing& showing, const FirePlayer& player) {
    const QSizeF room = (QSizeF(size()) / magnification_).expandedTo({200, 100});
    const QRectF half({}, QSizeF(0.5 * room.width(), room.height()));
    const bool is_burning = player.has_fires() && player.is_single() && !showing.is_alone;
    if (showing.is_alone || !showing.is_dragged) {
        layout_ = showing.is_alone ? StageLayout{.view = QRectF({}, room)} : stage_layout(scene, showing.notes, room);
    }
    if (is_burning && layout_.drawing.isEmpty()) {
        layout_ = {half, {}, half.translated(half.width(), 0)};
    }
    place(*drawing_, layout_.drawing);
    drawing_->show_picture(layout_.drawing.isEmpty() ? std::nullopt
                                                     : (is_burning ? player.drawing(layout_.drawing.size())
                                                                   : scene.drawing(theme(), layout_.drawing.size())),
                           false, {});

    place(*notes_, layout_.notes);
    const std::vector<Picture> pages =
        layout_.notes.isEmpty() ? std::vector<Picture>(1) : note_pages(showing.notes, theme(), layout_.notes.size());
    pages_ = pages.size();
    page_ = std::min(page_, pages_ - 1);
    notes_->show_picture(pages[page_], true, showing.notes);

    const std::optional<Chart> chart = scene.chart();
    place(*plot_, chart ? layout_.view : QRectF());
    place(*view_, chart ? QRectF() : layout_.view);
    if (chart) {
        show_chart(*chart, showing, player);
    } else if (!showing.working.empty()) {
        view_->show_picture(working_picture(showing.working, theme(), layout_.view.size()), true,
                            qt(showing.working.back().math), showing.is_dimmed);
    } else {
        const std::optional<Picture> alone =
            player.has_fires() && scene.view() == drawing_view ? player.drawing(layout_.view.size()) : std::nullopt;
        view_->show_picture(alone ? *alone : scene.pictures(theme(), layout_.view.size()).front(), scene.is_text(),
                            qt(scene.view()), showing.is_dimmed);
    }
}

void LectureStage::show_chart(Chart chart, const Showing& showing, const FirePlayer& player) {
    chart = memory_.steadied(showing.item, std::move(chart));
    if (player.has_fires()) {
        player.add_to(chart);
    }
    plot_->hold_axes(showing.is_dragged && chart.name == plot_->chart().name);
    if (memory_.has_frozen() || !plot_->pinned().empty()) {
        plot_->set_pinned(memory_.frozen(showing.settings));
    }
    plot_->set_dimmed(showing.is_dimmed || chart.name.empty());
    plot_->show_chart(std::move(chart));
}

void LectureStage::freeze(const QStringList& settings) {
    if (const std::optional<Series> curve = plot_->isVisible() ? plot_->main_curve() : std::nullopt) {
        memory_.freeze(*curve, settings);
    }
}

} // namespace mullion::ui
