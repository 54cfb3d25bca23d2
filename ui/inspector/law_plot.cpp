#include "ui/inspector/law_plot.h"

#include "core/base/number_text.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace mullion::ui {

LawPlot::LawPlot(QString unit) : unit_(std::move(unit)) {
    setFixedHeight(34);
}

void LawPlot::show_law(const Uncertain& law) {
    if (law_ == law) {
        return;
    }
    law_ = law;
    outline_ = fault_in(law) ? std::nullopt : std::optional(outline_of(Distribution(law)));
    setToolTip(plain_tooltip(qt(text_of(law))));
    update();
}

void LawPlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_of(11));
    painter.setPen(theme().muted);
    if (!outline_) {
        painter.drawText(rect(), Qt::AlignVCenter, tr("These values make no distribution."));
        return;
    }
    const QRectF box(2, 3, 72, height() - 7);
    painter.drawText(QRectF(rect()).adjusted(box.right() + 10, 0, 0, 0), Qt::AlignVCenter,
                     tr("Mean %1 %2\n90 %: %3 to %4")
                         .arg(qt(rounded_text(outline_->mean)), unit_, qt(rounded_text(outline_->p05)),
                              qt(rounded_text(outline_->p95))));

    const double span = outline_->x.back() - outline_->x.front();
    const double tallest = std::ranges::max(outline_->height);
    if (!(tallest > 0) || !std::isfinite(tallest)) {
        return;
    }
    QPolygonF shape{box.bottomLeft()};
    for (std::size_t i = 0; i < outline_->x.size(); ++i) {
        const double along = span > 0 ? (outline_->x[i] - outline_->x.front()) / span : 0.5;
        shape << QPointF(box.left() + box.width() * (0.05 + 0.9 * along),
                         box.bottom() - box.height() * outline_->height[i] / tallest);
    }
    shape.insert(1, {shape[1].x(), box.bottom()});
    shape << QPointF(shape.back().x(), box.bottom()) << box.bottomRight();
    painter.setPen(QPen(theme().accent, 1.2));
    painter.setBrush(blend(theme().card, theme().accent, 0.18));
    painter.drawPolygon(shape);
}

} // namespace mullion::ui
