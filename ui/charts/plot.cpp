#include "ui/charts/plot.h"

#include "core/base/changed.h"
#include "ui/charts/annotations.h"
#include "ui/style/text.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace mullion::ui {
namespace {

constexpr int pixels_per_x_tick = 44;
constexpr int pixels_per_y_tick = 26;

/// Qt's own axes cut labels short and let their grid lag behind a resize, so they only scale the series.
QValueAxis* make_axis() {
    auto* axis = new QValueAxis;
    axis->setVisible(false);
    axis->setRange(0, 1);
    return axis;
}

QAbstractSeries* make_series(SeriesStyle style) {
    if (style == SeriesStyle::bars || style == SeriesStyle::band) {
        auto* area = new QAreaSeries;
        area->setUpperSeries(new QLineSeries(area));
        area->setLowerSeries(style == SeriesStyle::band ? new QLineSeries(area) : nullptr);
        return area;
    }
    return style == SeriesStyle::points ? static_cast<QAbstractSeries*>(new QScatterSeries) : new QLineSeries;
}

/// As shares of the plot area, since Qt takes a change between two tiny limits of an axis for none.
QList<QPointF> points_of(const Series& series, const Scale& x, const Scale& y) {
    // Far-off points make Qt drop the whole curve.
    const auto share = [](const Scale& scale, double value) {
        return std::clamp((scale.position_of(value) - scale.low) / (scale.high - scale.low), -1000.0, 1000.0);
    };
    QList<QPointF> points;
    // Level bars are painted with the annotations.
    for (std::size_t i = 0; series.style != SeriesStyle::spans && i < series.y.size(); ++i) {
        if (series.style == SeriesStyle::bars) {
            const double gap = 0.07 * (series.x[i + 1] - series.x[i]);
            const double left = share(x, series.x[i] + gap);
            const double right = share(x, series.x[i + 1] - gap);
            const double top = std::max(0.0, share(y, series.y[i]));
            points.append({{left, 0}, {left, top}, {right, top}, {right, 0}});
        } else if (const QPointF point(share(x, series.x[i]), share(y, series.y[i]));
                   std::isfinite(series.y[i]) && std::isfinite(point.x() + point.y())) {
            points.append(point);
        }
    }
    return points;
}

} // namespace

Plot::Plot(const Theme* fixed_colours)
    : fixed_colours_(fixed_colours), graph_(new QChart), x_axis_(make_axis()), y_axis_(make_axis()) {
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene()->addItem(graph_);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(FullViewportUpdate);
    setRenderHint(QPainter::Antialiasing);
    setInteractive(false);
    setAcceptDrops(false);
    setMinimumSize(220, 130);
    graph_->legend()->hide();
    graph_->setBackgroundVisible(false);
    graph_->setMargins({});
    graph_->setMinimumSize(1, 1);
    graph_->layout()->setContentsMargins(0, 0, 0, 0);
    graph_->addAxis(x_axis_, Qt::AlignBottom);
    graph_->addAxis(y_axis_, Qt::AlignLeft);
}

void Plot::show_chart(Chart chart) {
    chart_ = std::move(chart);
    setAccessibleName(qt(chart_.title));
    redraw();
}

void Plot::set_pinned(std::vector<Series> pinned) {
    pinned_ = std::move(pinned);
    redraw();
}

std::optional<Series> Plot::main_curve() const {
    if (chart_.series.empty() || !chart_.y.categories.empty()) {
        return std::nullopt;
    }
    const Series now = drawn_series(chart_.stacked ? chart_.series.size() - 1 : 0);
    Series curve{.style = SeriesStyle::reference};
    for (std::size_t i = 0; i < now.y.size(); ++i) {
        for (std::size_t edge = i; edge <= i + (now.style == SeriesStyle::bars ? 1 : 0); ++edge) {
            curve.x.push_back(now.x[edge]);
            curve.y.push_back(now.y[i]);
        }
    }
    return curve;
}

void Plot::set_logarithmic(std::optional<bool> logarithmic) {
    logarithmic_ = logarithmic;
    set_zoom(std::nullopt);
}

void Plot::set_zoom(std::optional<Zoom> zoom) {
    zoom_ = zoom;
    redraw();
}

void Plot::set_dimmed(bool dimmed) {
    if (store_if_changed(dimmed_, dimmed)) {
        viewport()->update();
    }
}

void Plot::set_magnification(double factor) {
    magnification_ = factor;
    setTransform(QTransform::fromScale(factor, factor));
    setSceneRect({{}, extent()});
    redraw();
}

QRectF Plot::plot_area() const {
    return graph_->plotArea().translated(graph_->pos());
}

QPointF Plot::pixel_of(double x, double y) const {
    const QRectF area = plot_area();
    return {area.left() + area.width() * (x_.position_of(x) - x_.low) / (x_.high - x_.low),
            area.bottom() - area.height() * (y_.position_of(y) - y_.low) / (y_.high - y_.low)};
}

QPointF Plot::position_at(QPointF pixel) const {
    const QRectF area = plot_area();
    return {std::lerp(x_.low, x_.high, (pixel.x() - area.left()) / area.width()),
            std::lerp(y_.low, y_.high, (area.bottom() - pixel.y()) / area.height())};
}

std::vector<const Series*> Plot::all_series() const {
    std::vector<const Series*> all;
    for (const std::vector<Series>* list : {&chart_.series, &pinned_}) {
        std::ranges::transform(*list, std::back_inserter(all), [](const Series& series) { return &series; });
    }
    return all;
}

QColor Plot::colour_of(std::size_t series) const {
    if (series >= chart_.series.size()) {
        return colours().series_colour(pinned_[series - chart_.series.size()].colour.value_or(series));
    }
    const Series& own = chart_.series[series];
    if (own.style == SeriesStyle::reference && !own.colour) {
        return colours().muted;
    }
    const std::size_t number = own.colour.value_or(own.style == SeriesStyle::band ? 0 : series);
    // Neighbours differ clearly in lightness.
    constexpr std::array<QRgb, 5> printed_bars = {0x004488, 0xddaa33, 0xbb5566, 0xb5e0f2, 0x161616};
    QColor colour = for_print_ && own.style == SeriesStyle::bars ? QColor(printed_bars.at(number % printed_bars.size()))
                                                                 : colours().series_colour(number);
    const bool overlaps = own.style == SeriesStyle::bars && !chart_.stacked && chart_.series.size() > 1;
    colour.setAlpha(own.style == SeriesStyle::band ? 50 : (overlaps ? 170 : 255));
    return colour;
}

QPen Plot::pen_of(std::size_t series) const {
    const Series& own = *all_series()[series];
    const bool is_reference = own.style == SeriesStyle::reference;
    QPen pen(colour_of(series), is_reference ? 1.4 : 2.2, is_reference ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap,
             Qt::RoundJoin);
    const auto is_like = [&](const Series* other) { return other->style == own.style && !other->label.empty(); };
    const std::vector<const Series*> all = all_series();
    const auto before = std::count_if(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(series), is_like);
    if (const QList<QList<qreal>> dashes{{5, 1.5}, {1, 1}, {4, 1, 1, 1}, {2.2, 2.2}, {3, 1, 1, 1, 1, 1}};
        for_print_ && before > 0 && !own.label.empty()) {
        pen.setDashPattern(dashes[(before - (is_reference ? 0 : 1)) % dashes.size()]);
    }
    // Qt Charts paints a solid line piece by piece, and pieces that only touch leave pale seams.
    pen.setCapStyle(pen.style() == Qt::SolidLine ? Qt::SquareCap : Qt::FlatCap);
    return pen;
}

Series Plot::drawn_series(std::size_t series) const {
    Series drawn = *all_series()[series];
    // Each is drawn from the ground, behind those that it stands on.
    for (std::size_t below = 0; chart_.stacked && series < chart_.series.size() && below < series; ++below) {
        std::ranges::transform(drawn.y, chart_.series[below].y, drawn.y.begin(), std::plus());
    }
    return drawn;
}

void Plot::fit_scales() {
    if (holds_axes_) {
        return;
    }
    if (zoom_) {
        x_ = zoom_->x;
        y_ = zoom_->y;
        return;
    }
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Marker& marker : chart_.markers) {
        (marker.vertical ? xs : ys).push_back(marker.value);
    }
    for (std::size_t i = 0; i < all_series().size(); ++i) {
        const Series series = drawn_series(i);
        xs.insert(xs.end(), series.x.begin(), series.x.end());
        ys.insert(ys.end(), series.y.begin(), series.y.end());
    }
    x_ = scale_for(chart_.x, xs, chart_.x.logarithmic, (extent().width() - 70) / pixels_per_x_tick);
    y_ = scale_for(chart_.y, ys, is_logarithmic(), (extent().height() - 60) / pixels_per_y_tick);
    if (!chart_.y.categories.empty()) {
        // From the top down, in rows of a readable height; those that do not fit matter least.
        const auto count = static_cast<double>(chart_.y.categories.size());
        const double rows = std::clamp(count, (extent().height() - 70) / 44.0, (extent().height() - 70) / 13.0);
        y_ = {(rows < count ? std::floor(rows) : rows) - 0.5, -0.5};
    }
}

/// Widens one axis, about its middle, until a unit is as long on both.
void Plot::equalise_scales() {
    const QRectF area = plot_area();
    const double per_pixel = std::max((x_.high - x_.low) / area.width(), (y_.high - y_.low) / area.height());
    for (const auto& [scale, pixels] : {std::pair(&x_, area.width()), std::pair(&y_, area.height())}) {
        const double middle = (scale->low + scale->high) / 2;
        *scale = {middle - per_pixel * pixels / 2, middle + per_pixel * pixels / 2};
    }
}

void Plot::draw_axes() {
    y_ticks_ = chart_.y.categories.empty() ? y_.ticks((extent().height() - 60) / pixels_per_y_tick + 1) : Ticks();
    for (std::size_t row = 0; row < chart_.y.categories.size() && static_cast<double>(row) < y_.low; ++row) {
        y_ticks_.push_back({static_cast<double>(row), tr_core(chart_.y.categories[row])});
    }
    x_ticks_ = x_.ticks((extent().width() - 70) / pixels_per_x_tick + 1);
    if (const int room = widest_label(x_ticks_) + 16; room > pixels_per_x_tick) {
        x_ticks_ = x_.ticks((extent().width() - 70) / room);
    }
    graph_->setGeometry(QRectF({}, extent()).marginsRemoved(margins_for(*this, x_ticks_, y_ticks_)));
    graph_->layout()->activate();
}

void Plot::draw_series() {
    const std::vector<const Series*> wanted = all_series();
    const auto style_of = [](const Series* series) { return series->style; };
    if (!std::ranges::equal(drawn_, wanted, {}, &decltype(drawn_)::value_type::first, style_of)) {
        graph_->removeAllSeries();
        drawn_.assign(wanted.size(), {});
        // What is added last lies on top: points, and under them the first series.
        std::vector<std::size_t> order(wanted.size());
        std::iota(order.rbegin(), order.rend(), 0);
        std::ranges::stable_partition(order, [&](std::size_t i) { return wanted[i]->style != SeriesStyle::points; });
        for (const std::size_t i : order) {
            drawn_[i] = {wanted[i]->style, make_series(wanted[i]->style)};
            graph_->addSeries(drawn_[i].second);
            drawn_[i].second->attachAxis(x_axis_);
            drawn_[i].second->attachAxis(y_axis_);
        }
    }
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        auto* line = qobject_cast<QXYSeries*>(drawn_[i].second);
        if (auto* area = qobject_cast<QAreaSeries*>(drawn_[i].second)) {
            area->setPen(Qt::NoPen);
            area->setBrush(colour_of(i));
            line = area->upperSeries();
            if (area->lowerSeries() != nullptr) {
                area->lowerSeries()->replace(points_of({.x = wanted[i]->x, .y = wanted[i]->y_low}, x_, y_));
            }
        } else if (auto* points = qobject_cast<QScatterSeries*>(line)) {
            points->setMarkerSize(8);
            points->setPen(QPen(colours().card, 1));
            points->setBrush(colour_of(i));
        } else {
            line->setPen(pen_of(i));
        }
        line->replace(visibility(i).state == Visibility::covered ? QList<QPointF>()
                                                                 : points_of(drawn_series(i), x_, y_));
    }
}

void Plot::redraw() {
    drawn_in_ = &colours();
    fit_scales();
    constexpr double least_gap_pixels = 1.5;
    visibility_ =
        visibility_of(chart_.series, x_, y_, std::min(0.015, least_gap_pixels / std::max(1, extent().height() - 60)));
    draw_axes();
    if (chart_.true_angles && !zoom_ && !holds_axes_ && !plot_area().isEmpty()) {
        equalise_scales();
        draw_axes();
    }
    draw_series();
    viewport()->update();
}

void Plot::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    setSceneRect({{}, extent()});
    redraw();
}

void Plot::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::StyleChange && drawn_in_ != &colours()) {
        redraw();
    }
}

void Plot::drawBackground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->fillRect(rect().adjusted(-2, -2, 2, 2), colours().card);
    paint_grid(*painter, *this, x_ticks_, y_ticks_);
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    paint_annotations(*painter, *this, x_ticks_, y_ticks_);
    if (dimmed_) {
        QColor veil = colours().card;
        veil.setAlphaF(0.65F);
        painter->fillRect(rect(), veil);
    }
}

Picture Plot::picture(QSize size, bool for_print) const {
    return {size, [size, for_print, chart = chart_, pinned = pinned_, logarithmic = logarithmic_,
                   zoom = zoom_](QPainter& painter) {
                Plot sheet(&Theme::light());
                sheet.for_print_ = for_print;
                sheet.chart_ = chart;
                sheet.pinned_ = pinned;
                sheet.logarithmic_ = logarithmic;
                sheet.zoom_ = zoom;
                // A view that was never shown renders blank.
                sheet.setAttribute(Qt::WA_DontShowOnScreen);
                sheet.setAttribute(Qt::WA_QuitOnClose, false);
                sheet.resize(size);
                sheet.show();
                sheet.render(&painter, QRectF({}, size), sheet.rect());
            }};
}

Picture printed_chart(const Chart& chart, QSize size) {
    return {size, [=](QPainter& painter) {
                Plot plot;
                plot.show_chart(chart);
                plot.picture(size, true).paint(painter);
            }};
}

} // namespace mullion::ui
