#include "ui/pages/overview_card.h"

#include "ui/pages/item_chart.h"
#include "ui/pages/sketch_view.h"
#include "ui/pages/verdict_strip.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

OverviewCard::OverviewCard(Document& document, const LiveResults& results, Place item, bool wide)
    : document_(document), results_(results), item_(std::move(item)), verdict_(new VerdictStrip(true)),
      caption_(make_label({}, "small")), reason_(make_label({}, "muted", true)),
      content_(make_layout(QBoxLayout::LeftToRight, nullptr, {}, 4)) {
    setProperty("role", "card");
    setAccessibleName(qt(item_.text()));
    auto* open = make_button({}, tr("Open"));
    open->setProperty("role", "link");
    connect(open, &QToolButton::clicked, this, [this] { document_.go_to(item_); });
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* header = make_layout(QBoxLayout::LeftToRight, nullptr, {6, 0, 0, 0}, 4);
    header->addWidget(caption_, 1);
    header->addWidget(open);
    auto* verdict_row = make_layout(QBoxLayout::LeftToRight, nullptr, {5, 0, 4, 2}, 0);
    verdict_row->addWidget(verdict_);
    if (wide) {
        sketch_ = new SketchView(document, results);
        content_->addWidget(sketch_, 5);
    }
    reason_->setAlignment(Qt::AlignCenter);
    content_->addWidget(reason_, 3);
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {6, 5, 6, 5}, 1);
    column->addLayout(header);
    column->addLayout(verdict_row);
    column->addLayout(content_, 1);
}

void OverviewCard::refresh() {
    const std::shared_ptr<const ItemResult> result = results_.result_of(item_);
    const bool dimmed = results_.is_dimmed(item_);
    const bool has_chart = result && !result->charts.empty();
    set_role(*this, document_.focus().selection.item() == item_ ? "chosen_card" : "card");
    caption_->setText(has_chart ? tr("%1  ·  %2").arg(qt(item_.name), qt(result->charts.front().title))
                                : qt(item_.name));
    verdict_->show_result(result.get(), dimmed);
    reason_->setText(result && !has_chart ? qt(result->verdict.detail) : QString());
    reason_->setVisible(!has_chart || !seen_);
    if (sketch_ != nullptr) {
        sketch_->show_item(item_);
    }
    if (has_chart && seen_ && chart_ == nullptr) {
        chart_ = new ItemChart(document_, item_);
        content_->addWidget(chart_, 3);
        connect(chart_, &ChartView::pressed, this, [this] { document_.select(item_); });
    }
    if (chart_ != nullptr) {
        chart_->setVisible(has_chart);
        if (has_chart) {
            chart_->show_result(result, 0, dimmed);
        }
    }
}

void OverviewCard::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    if (!std::exchange(seen_, true)) {
        QMetaObject::invokeMethod(this, &OverviewCard::refresh, Qt::QueuedConnection);
    }
}

void OverviewCard::mousePressEvent(QMouseEvent* /*event*/) {
    document_.select(item_);
}

void OverviewCard::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    document_.go_to(item_);
}

} // namespace mullion::ui
