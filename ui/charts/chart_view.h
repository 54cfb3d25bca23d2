#pragma once

#include "ui/charts/plot.h"

namespace mullion::ui {

/// A plot to work with: read-out, zoom, log scale, pinned curves, export, and points that can be dragged.
class ChartView : public Plot {
    Q_OBJECT

public:
    ChartView();

    /// Points in the chart's units that the user may drag.
    void set_handles(std::vector<QPointF> handles);

    /// Those of log scale, pin and reset that suit the chart: for a row of buttons.
    QList<QAction*> main_actions() const;
    void fill_export_menu(QMenu& menu);

    /// What the pointer is over, a line for each series; empty when it is outside.
    QStringList read_out() const;

signals:
    void pressed();
    void handle_grabbed();
    void handle_moved(std::size_t index, QPointF value);
    void handle_released(bool kept);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    std::optional<std::size_t> handle_at(QPointF pixel) const;
    void release_handle(bool kept);
    void zoom_to(const QRectF& pixels);
    void zoom_about(QPointF centre, double factor);
    void pin();
    void paint_read_out(QPainter& painter) const;

    std::vector<QPointF> handles_;
    std::optional<std::size_t> held_handle_;
    std::optional<Zoom> zoom_before_handle_;
    std::optional<QPointF> pointer_;
    std::optional<QPointF> band_start_;
    QAction* log_action_;
    QAction* pin_action_;
    QAction* unpin_action_;
    QAction* reset_action_;
};

} // namespace mullion::ui
