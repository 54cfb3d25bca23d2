#include "ui/report/page_preview.h"

#include "ui/style/theme.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace mullion::ui {
namespace {

constexpr int page_gap = 14;

} // namespace

PagePreview::PagePreview() {
    setAccessibleName(tr("Preview of the report"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumWidth(400);
    verticalScrollBar()->setSingleStep(40);
    horizontalScrollBar()->setSingleStep(40);
    viewport()->setMouseTracking(true);
}

void PagePreview::show_pages(std::optional<Pages> pages, const QString& message) {
    pages_ = std::move(pages);
    message_ = message;
    lay_out();
}

double PagePreview::zoom() const {
    return zoom_.value_or(pages_ ? std::min(viewport()->width() - 2 * page_gap, 1000) / pages_->size().width() : 1);
}

void PagePreview::set_zoom(std::optional<double> zoom) {
    zoom_about(QRectF(viewport()->rect()).center(), zoom);
}

void PagePreview::zoom_by(double factor) {
    set_zoom(factor * zoom());
}

void PagePreview::zoom_about(QPointF pixel, std::optional<double> zoom) {
    const QRect before = box_of(0);
    const QPointF share((pixel.x() - before.left()) / std::max(1, before.width()),
                        (pixel.y() - before.top()) / (before.height() + page_gap));
    zoom_ = zoom ? std::optional(std::clamp(*zoom, 0.25, 3.0)) : std::nullopt;
    lay_out();
    const QRect after = box_of(0);
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                    qRound(after.left() + share.x() * after.width() - pixel.x()));
    verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                  qRound(after.top() + share.y() * (after.height() + page_gap) - pixel.y()));
}

QSize PagePreview::page_size() const {
    return pages_ ? (zoom() * pages_->size()).toSize() : QSize(0, 0);
}

QRect PagePreview::box_of(int page) const {
    const QSize size = page_size();
    return {QPoint(std::max(page_gap, (viewport()->width() - size.width()) / 2) - horizontalScrollBar()->value(),
                   page_gap + page * (size.height() + page_gap) - verticalScrollBar()->value()),
            size};
}

std::optional<PagePlace> PagePreview::target_at(QPointF pixel) const {
    const int page = (verticalScrollBar()->value() + qRound(pixel.y())) / (page_size().height() + page_gap);
    return pages_ ? pages_->target_at({static_cast<std::size_t>(page), (pixel - box_of(page).topLeft()) / zoom()})
                  : std::nullopt;
}

void PagePreview::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoom_about(event->position(), zoom() * std::pow(1.0015, event->angleDelta().y()));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void PagePreview::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(target_at(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void PagePreview::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<PagePlace> target = target_at(event->position())) {
        verticalScrollBar()->setValue(verticalScrollBar()->value() + box_of(static_cast<int>(target->page)).top() +
                                      qRound(zoom() * target->point.y()) - 2 * page_gap);
    }
}

void PagePreview::lay_out() {
    drawn_.clear();
    // The place in the report is kept while new results are awaited.
    if (pages_) {
        verticalScrollBar()->setRange(0,
                                      std::max(0, static_cast<int>(page_count()) * (page_size().height() + page_gap) +
                                                      page_gap - viewport()->height()));
        verticalScrollBar()->setPageStep(viewport()->height());
        horizontalScrollBar()->setRange(0, std::max(0, page_size().width() + 2 * page_gap - viewport()->width()));
        horizontalScrollBar()->setPageStep(viewport()->width());
        emit zoom_changed();
    }
    viewport()->update();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    lay_out();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme().raised);
    if (!pages_) {
        painter.setPen(theme().muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter, message_);
        return;
    }
    const QSize size = page_size();
    const int scrolled = verticalScrollBar()->value();
    const int first = scrolled / (size.height() + page_gap);
    const int last =
        std::min(static_cast<int>(page_count()) - 1, (scrolled + viewport()->height()) / (size.height() + page_gap));
    std::erase_if(drawn_, [&](const auto& entry) { return entry.first < first - 1 || entry.first > last + 1; });
    for (int page = first; page <= last; ++page) {
        QImage& image = drawn_[page];
        if (image.isNull()) {
            image = QImage(size * devicePixelRatioF(), QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter on_page(&image);
            on_page.setRenderHint(QPainter::Antialiasing);
            on_page.scale(image.width() / pages_->size().width(), image.width() / pages_->size().width());
            pages_->paint(on_page, page);
        }
        painter.drawImage(box_of(page), image);
    }
}

} // namespace mullion::ui
