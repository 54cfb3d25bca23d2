#pragma once

#include "ui/report/pages.h"

#include <QAbstractScrollArea>

#include <map>

namespace mullion::ui {

/// A report's pages one under the other. Only those in view are drawn.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    PagePreview();

    /// Without pages it shows the message.
    void show_pages(std::optional<Pages> pages, const QString& message);
    std::size_t page_count() const { return pages_ ? pages_->count() : 0; }

    /// Pixels of the screen for one of the page.
    double zoom() const;
    /// Without a zoom the pages fill the width.
    void set_zoom(std::optional<double> zoom);
    void zoom_by(double factor);

signals:
    void zoom_changed();

protected:
    void wheelEvent(QWheelEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize page_size() const;
    QRect box_of(int page) const;
    std::optional<PagePlace> target_at(QPointF pixel) const;
    /// Keeps what is at this pixel where it is.
    void zoom_about(QPointF pixel, std::optional<double> zoom);
    void lay_out();

    std::optional<Pages> pages_;
    QString message_;
    std::optional<double> zoom_;
    std::map<int, QImage> drawn_;
};

} // namespace mullion::ui
