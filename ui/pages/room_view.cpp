#include "ui/pages/room_view.h"

#include "core/base/changed.h"
#include "core/base/number_text.h"
#include "ui/pages/sketch_view.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

RoomView::RoomView(const Document& document, const LiveResults& results)
    : results_(results), section_(new SketchView(document, results)), time_(new QSlider(Qt::Horizontal)),
      time_text_(make_label({})) {
    setProperty("role", "sheet");
    time_->setAccessibleName(tr("Time shown in the room"));
    time_text_->setFixedWidth(88);
    auto* bar = make_layout(QBoxLayout::LeftToRight, nullptr, {14, 0, 12, 5}, 8);
    bar->addWidget(time_text_);
    bar->addWidget(time_, 1);
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {}, 0);
    column->addWidget(section_, 1);
    column->addLayout(bar);
    connect(time_, &QSlider::valueChanged, this, [this](int frame) {
        if (const ItemResult* result = results_.results().find(item_);
            result != nullptr && frame < std::ssize(result->room_frames.times_min)) {
            chosen_minute_ = result->room_frames.times_min[frame];
            show_room(item_);
        }
    });
}

void RoomView::show_room(const Place& item) {
    if (store_if_changed(item_, item)) {
        chosen_minute_.reset();
    }
    const ItemResult* result = results_.results().find(item);
    time_->setVisible(result != nullptr && !result->room_frames.times_min.empty());
    if (result == nullptr || time_->isHidden()) {
        time_text_->clear();
        section_->show_item(item);
        return;
    }
    const std::vector<double>& times = result->room_frames.times_min;
    const std::size_t frame = chosen_minute_ ? frame_at(times, *chosen_minute_) : result->room_frames.first_shown;
    const QSignalBlocker quiet(time_);
    time_->setRange(0, static_cast<int>(times.size()) - 1);
    time_->setValue(static_cast<int>(frame));
    time_text_->setText(tr("at %1 min").arg(qt(short_text(times[frame]))));
    section_->show_item(item, {frame});
}

} // namespace mullion::ui
