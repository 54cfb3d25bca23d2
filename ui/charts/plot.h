#pragma once

#include "ui/charts/hidden_curves.h"
#include "ui/charts/scale.h"
#include "ui/style/picture.h"
#include "ui/style/theme.h"

#include <QGraphicsView>

class QAbstractSeries;
class QValueAxis;
class QChart;

namespace mullion::ui {

/// A Chart drawn with Qt Charts, without any interaction. It serves the window and the report alike.
class Plot : public QGraphicsView {
    Q_OBJECT

public:
    /// Without colours of its own it follows the window's theme.
    explicit Plot(const Theme* fixed_colours = nullptr);

    void show_chart(Chart chart);
    const Chart& chart() const { return chart_; }

    /// Earlier curves, kept for comparison.
    void set_pinned(std::vector<Series> pinned);
    /// The first series, or a histogram's outline, in the style of a pinned one. Empty if there is none to compare.
    std::optional<Series> main_curve() const;
    const std::vector<Series>& pinned() const { return pinned_; }

    void set_logarithmic(std::optional<bool> logarithmic);
    bool is_logarithmic() const { return !chart_.true_angles && logarithmic_.value_or(chart_.y.logarithmic); }

    struct Zoom {
        Scale x;
        Scale y;
    };
    void set_zoom(std::optional<Zoom> zoom);
    const std::optional<Zoom>& zoom() const { return zoom_; }

    /// From the next chart on, the axes stay as they are.
    void hold_axes(bool held) { holds_axes_ = held; }

    void set_dimmed(bool dimmed);

    /// Draws all that much larger, for a projector. Its pixels then are no longer the widget's.
    void set_magnification(double factor);
    QSize extent() const { return size() / magnification_; }

    const Scale& x_scale() const { return x_; }
    const Scale& y_scale() const { return y_; }
    QRectF plot_area() const;
    QPointF pixel_of(double x, double y) const;
    /// In the scales' positions, not in values.
    QPointF position_at(QPointF pixel) const;

    /// The series, then the pinned ones.
    std::vector<const Series*> all_series() const;
    /// One of them, on top of those that it is stacked on.
    Series drawn_series(std::size_t series) const;
    /// Pinned curves are always drawn.
    Visibility visibility(std::size_t series) const {
        return series < visibility_.size() ? visibility_[series] : Visibility();
    }
    QColor colour_of(std::size_t series) const;
    QPen pen_of(std::size_t series) const;
    const Theme& colours() const { return fixed_colours_ != nullptr ? *fixed_colours_ : theme(); }

    /// The same view on white paper, as vectors. For print, its series differ without their colours too.
    Picture picture(QSize size, bool for_print = false) const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    void redraw();
    void fit_scales();
    void equalise_scales();
    void draw_axes();
    void draw_series();

    const Theme* fixed_colours_;
    const Theme* drawn_in_ = nullptr;
    Chart chart_;
    std::vector<Series> pinned_;
    std::optional<bool> logarithmic_;
    std::optional<Zoom> zoom_;
    bool dimmed_ = false;
    bool holds_axes_ = false;
    bool for_print_ = false;
    double magnification_ = 1;
    Scale x_;
    Scale y_;
    std::vector<Visibility> visibility_;
    QChart* graph_;
    QValueAxis* x_axis_;
    QValueAxis* y_axis_;
    std::vector<Scale::Tick> x_ticks_;
    std::vector<Scale::Tick> y_ticks_;
    std::vector<std::pair<SeriesStyle, QAbstractSeries*>> drawn_;
};

Picture printed_chart(const Chart& chart, QSize size);

} // namespace mullion::ui
