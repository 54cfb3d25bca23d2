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

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize page_size() const;
    void lay_out();

    std::optional<Pages> pages_;
    QString message_;
    std::map<int, QImage> drawn_;
};

} // namespace mullion::ui
