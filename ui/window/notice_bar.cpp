#include "ui/window/notice_bar.h"

#include "ui/style/icons.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

NoticeBar::NoticeBar(QWidget& status_line)
    : QFrame(&status_line), status_line_(status_line), sign_(new QLabel), text_(make_label({}, "", true)) {
    setProperty("role", "notice");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = make_button(icon("close"), tr("Close this message"));
    auto* row = make_layout(QBoxLayout::LeftToRight, this, {8, 0, 2, 0}, 8);
    close->setFixedSize(22, 22);
    row->addWidget(sign_);
    row->addWidget(text_, 1);
    row->addWidget(close);
    timer_.setSingleShot(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    status_line.installEventFilter(this);
    hide();
}

void NoticeBar::show_notice(const QString& message, std::optional<Severity> severity) {
    sign_->setPixmap((severity ? icon_of(*severity) : icon_of(Status::information)).pixmap(18));
    text_->setText(message);
    place();
    show();
    raise();
    if (severity == Severity::error) {
        timer_.stop();
    } else {
        timer_.start(severity ? 12'000 : 5000);
    }
}

void NoticeBar::float_over(QWidget* cover) {
    QWidget& parent = cover != nullptr ? *cover : status_line_;
    parentWidget()->removeEventFilter(this);
    setParent(&parent);
    parent.installEventFilter(this);
}

void NoticeBar::drop_remark() {
    if (timer_.isActive()) {
        hide();
    }
}

QString NoticeBar::message() const {
    return isVisible() ? text_->text() : QString();
}

void NoticeBar::place() {
    constexpr int room_for_progress = 280;
    const bool floats = parentWidget() != &status_line_;
    const int room = parentWidget()->width() - (floats ? 32 : room_for_progress);
    const int bar_width = floats ? std::min(room, text_->fontMetrics().horizontalAdvance(text_->text()) + 100) : room;
    const int bar_height = heightForWidth(bar_width);
    if (floats) {
        setGeometry((parentWidget()->width() - bar_width) / 2, 8, bar_width, bar_height + 8);
    } else {
        status_line_.setMinimumHeight(bar_height + 3 > status_line_.sizeHint().height() ? bar_height + 3 : 0);
        setGeometry(4, 2, bar_width, bar_height);
    }
}

void NoticeBar::hideEvent(QHideEvent* /*event*/) {
    status_line_.setMinimumHeight(0);
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden()) {
        place();
    }
    return false;
}

} // namespace mullion::ui
