#include "ui/pages/room_view.h"

#include "core/base/changed.h"
#include "ui/pages/sketch_view.h"
#include "ui/pages/time_slider.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

RoomView::RoomView(const Document& document, const LiveResults& results)
    : results_(results), section_(new SketchView(document, results)),
      time_(new TimeSlider(tr("Time shown in the room"))) {
    setProperty("role", "sheet");
    time_->setContentsMargins(14, 0, 12, 5);
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {}, 0);
    column->addWidget(section_, 1);
    column->addWidget(time_);
    connect(time_, &TimeSlider::moved, this, [this] { show_room(item_); });
}

void RoomView::show_room(const Place& item) {
    if (store_if_changed(item_, item)) {
        time_->forget_choice();
    }
    const ItemResult* result = results_.results().find(item);
    const RoomFrames none;
    const RoomFrames& frames = result != nullptr ? result->room_frames : none;
    time_->setVisible(!frames.times_min.empty());
    section_->show_item(item, {time_->show_times(frames.times_min, frames.first_shown)});
}

} // namespace mullion::ui
