#include "ui/pages/time_slider.h"

#include "core/base/number_text.h"
#include "core/study/result.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

TimeSlider::TimeSlider(const QString& accessible_name) : text_(make_label({})), slider_(new QSlider(Qt::Horizontal)) {
    text_->setFixedWidth(84);
    slider_->setAccessibleName(accessible_name);
    auto* row = make_layout(QBoxLayout::LeftToRight, this, {}, 8);
    row->addWidget(text_);
    row->addWidget(slider_, 1);
    connect(slider_, &QSlider::valueChanged, this, [this](int frame) {
        chosen_minute_ = times_min_.at(frame);
        emit moved();
    });
}

std::optional<std::size_t> TimeSlider::show_times(std::vector<double> times_min, std::size_t usual_frame) {
    times_min_ = std::move(times_min);
    slider_->setEnabled(!times_min_.empty());
    if (times_min_.empty()) {
        text_->clear();
        return std::nullopt;
    }
    const std::size_t frame = chosen_minute_ ? frame_at(times_min_, *chosen_minute_) : usual_frame;
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, static_cast<int>(times_min_.size()) - 1);
    slider_->setValue(static_cast<int>(frame));
    text_->setText(tr("at %1 min").arg(qt(short_text(times_min_[frame]))));
    return frame;
}

} // namespace mullion::ui
