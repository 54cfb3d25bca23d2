#include "ui/charts/annotations.h"

#include "core/base/number_text.h"
#include "ui/style/text.h"

#include <QFontMetricsF>

namespace mullion::ui {
namespace {

constexpr double line_height = 16;
constexpr double swatch_width = 28;
constexpr double header_indent = 8;

QFont small_font() {
    return font_of(11);
}

double width_of(const QString& text) {
    return QFontMetricsF(small_font()).horizontalAdvance(text);
}

double x_of(const Plot& plot, const Scale::Tick& tick) {
    return plot.pixel_of(plot.x_scale().value_at(tick.position), 1).x();
}

double y_of(const Plot& plot, const Scale::Tick& tick) {
    return plot.pixel_of(1, plot.y_scale().value_at(tick.position)).y();
}

struct HeaderEntry {
    QString text;
    std::optional<std::size_t> series;
    QPointF corner;
};

/// With the curves that lie under it, or the side on which it is out of view.
QString legend_text(const Plot& plot, std::size_t series) {
    const std::vector<const Series*> all = plot.all_series();
    // Names that are alike mostly differ at their ends.
    const auto name_of = [&](std::size_t i) {
        return QFontMetricsF(small_font()).elidedText(qt(all[i]->label), Qt::ElideMiddle, all.size() > 2 ? 270 : 600);
    };
    QStringList names{name_of(series)};
    for (std::size_t other = series + 1; other < all.size(); ++other) {
        if (const Visibility seen = plot.visibility(other); seen.state == Visibility::covered && seen.cover == series) {
            names << name_of(other);
        }
    }
    const Visibility::State state = plot.visibility(series).state;
    return names.join(" ≈ ") + (state == Visibility::below_axis
                                    ? QObject::tr(", below the chart")
                                    : (state == Visibility::above_axis ? QObject::tr(", above the chart") : QString()));
}

/// The legend and the note, flowed into lines above the plot.
std::vector<HeaderEntry> header_of(const Plot& plot) {
    const double room = plot.extent().width() - 2 * header_indent;
    const std::vector<const Series*> series = plot.all_series();
    std::vector<HeaderEntry> entries;
    const auto named = std::ranges::count_if(series, [](const Series* one) { return !one->label.empty(); });
    for (std::size_t i = 0; (named > 1 || plot.chart().stacked || !plot.pinned().empty()) && i < series.size(); ++i) {
        if (!series[i]->label.empty() && plot.visibility(i).state != Visibility::covered) {
            entries.push_back(
                {QFontMetricsF(small_font()).elidedText(legend_text(plot, i), Qt::ElideRight, room - swatch_width), i});
        }
    }
    for (const QString& word : qt(plot.chart().note).split(' ', Qt::SkipEmptyParts)) {
        if (!entries.empty() && !entries.back().series && width_of(entries.back().text + ' ' + word) < room) {
            entries.back().text += ' ' + word;
        } else {
            entries.push_back({word});
        }
    }
    QPointF next(header_indent, 2);
    for (HeaderEntry& entry : entries) {
        const double width = width_of(entry.text) + (entry.series ? swatch_width : 0);
        if (next.x() > header_indent && next.x() + width > header_indent + room) {
            next = {header_indent, next.y() + line_height};
        }
        entry.corner = next;
        next.rx() += width + 14;
    }
    return entries;
}

void paint_header(QPainter& painter, const Plot& plot) {
    for (const HeaderEntry& entry : header_of(plot)) {
        QPointF at = entry.corner + QPointF(0, line_height / 2);
        if (entry.series) {
            const Series& series = *plot.all_series()[*entry.series];
            const QColor colour = plot.colour_of(*entry.series);
            const bool is_line = series.style == SeriesStyle::line || series.style == SeriesStyle::reference;
            painter.setPen(is_line ? plot.pen_of(*entry.series) : QPen(colour, 8, Qt::SolidLine, Qt::RoundCap));
            const double from = is_line ? 0 : (series.style == SeriesStyle::points ? 17.5 : 10);
            painter.drawLine(at + QPointF(from, 0), at + QPointF(is_line ? swatch_width - 5 : 18, 0));
            at.rx() += swatch_width;
        }
        painter.setPen(plot.colours().muted);
        painter.drawText(at + QPointF(0, 4), entry.text);
    }
}

void paint_axes(QPainter& painter, const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks) {
    const QRectF area = plot.plot_area();

    painter.setPen(plot.colours().muted);
    for (const Scale::Tick& tick : x_ticks) {
        const double x = x_of(plot, tick);
        painter.drawText(QPointF(x - width_of(tick.label) / 2, area.bottom() + 15), tick.label);
    }
    for (const Scale::Tick& tick : y_ticks) {
        const double y = y_of(plot, tick);
        painter.drawText(QPointF(area.left() - 6 - width_of(tick.label), y + 4), tick.label);
    }
    painter.setPen(plot.colours().text);
    const QString x_title = qt(plot.chart().x.title());
    painter.drawText(QPointF(area.center().x() - width_of(x_title) / 2, area.bottom() + 31), x_title);
    const QString y_title = plot.chart().y.categories.empty() ? qt(plot.chart().y.title()) : QString();
    painter.save();
    painter.translate(16, std::max(area.center().y() + width_of(y_title) / 2, width_of(y_title) + 2));
    painter.rotate(-90);
    painter.drawText(QPointF(), y_title);
    painter.restore();
}

void paint_spans(QPainter& painter, const Plot& plot) {
    const QRectF area = plot.plot_area();
    for (const Series& series : plot.chart().series) {
        for (std::size_t i = 0; series.style == SeriesStyle::spans && i < series.y.size(); ++i) {
            const QRectF bar =
                QRectF(plot.pixel_of(0, series.y[i] - 0.32), plot.pixel_of(series.x[i], series.y[i] + 0.32))
                    .normalized();
            if (bar.bottom() > area.bottom()) {
                break;
            }
            const bool is_negative = series.x[i] < 0;
            painter.fillRect(bar, plot.colours().series_colour(is_negative ? 1 : 0));
            const QString text = qt(decimals_text(series.x[i], plot.chart().x.unit.empty() ? 2 : 1));
            // Beside its tip, or across the axis where the tip is at the frame.
            const bool on_left = is_negative ? bar.left() - width_of(text) - 6 > area.left()
                                             : bar.right() + width_of(text) + 6 > area.right() + 12;
            painter.setPen(on_left && !is_negative ? plot.colours().card : plot.colours().text);
            painter.drawText(
                QPointF(on_left ? (is_negative ? bar.left() : bar.right()) - width_of(text) - 4 : bar.right() + 4,
                        bar.center().y() + 4),
                text);
        }
    }
}

/// How much of the data a label would hide.
int clutter_under(const QRectF& box, const Plot& plot) {
    int hits = 0;
    for (const Series* series : plot.all_series()) {
        for (std::size_t i = 0; i < series->y.size(); ++i) {
            const QPointF point = plot.pixel_of(series->x[i], series->y[i]);
            const QPointF other = series->style == SeriesStyle::bars
                                      ? QPointF(plot.pixel_of(series->x[i + 1], 1).x(), plot.plot_area().bottom())
                                  : i > 0 && series->style != SeriesStyle::points
                                      ? plot.pixel_of(series->x[i - 1], series->y[i - 1])
                                      : point;
            hits += box.intersects(QRectF(point, other).normalized().adjusted(-1, -1, 1, 1)) ? 1 : 0;
        }
    }
    return hits;
}

/// On its line or to either side. On it, a label crosses that line, and so wins only where others crowd both sides.
std::vector<QRectF> spots_for(const Marker& marker, QPointF at, QSizeF size, const QRectF& area) {
    std::vector<QRectF> spots;
    for (const double along : {0.0, 1.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}) {
        for (const double side : {0.5, 0.0, 1.0}) {
            spots.emplace_back(marker.vertical
                                   ? QPointF(at.x() + 3 - side * (6 + size.width()),
                                             area.top() + along * (area.height() - size.height() - 1))
                                   : QPointF(area.right() - size.width() - along * (area.width() - size.width() - 2),
                                             at.y() - 2 - size.height() + side * (4 + size.height())),
                               size);
        }
    }
    return spots;
}

void paint_markers(QPainter& painter, const Plot& plot) {
    const QRectF area = plot.plot_area();
    std::vector<QRectF> lines;
    std::vector<QRectF> labels;
    std::vector<std::pair<const Marker*, QPointF>> visible;
    const auto colour_of = [&](const Marker& marker, const QColor& otherwise) {
        return marker.colour ? plot.colours().series_colour(*marker.colour) : otherwise;
    };
    for (const Marker& marker : plot.chart().markers) {
        painter.setPen(
            QPen(colour_of(marker, plot.colours().muted), 1, marker.label.empty() ? Qt::SolidLine : Qt::DashLine));
        const QPointF at = plot.pixel_of(marker.value, marker.value);
        const QLineF line = marker.vertical ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                            : QLineF(area.left(), at.y(), area.right(), at.y());
        if (area.adjusted(-1, -1, 1, 1).contains(line.center())) {
            painter.drawLine(line);
            visible.emplace_back(&marker, at);
            lines.push_back(QRectF(line.p1(), line.p2()).adjusted(-1, -1, 1, 1));
        }
    }
    std::erase_if(visible, [](const auto& entry) { return entry.first->label.empty(); });
    for (const auto& [marker, at] : visible) {
        painter.setPen(blend(colour_of(*marker, plot.colours().text), plot.colours().text, 0.25));
        const QSizeF size(width_of(qt(marker->label)) + 4, 14);
        const std::vector<QRectF> spots = spots_for(*marker, at, size, area);
        std::vector<int> costs(spots.size());
        std::ranges::transform(spots, costs.begin(), [&](const QRectF& spot) {
            const auto clashes = [&](const std::vector<QRectF>& others) {
                return static_cast<int>(
                    std::ranges::count_if(others, [&](const QRectF& other) { return other.intersects(spot); }));
            };
            return (area.adjusted(-1, -1, 1, 1).contains(spot) ? 0 : 100'000) + 10'000 * clashes(labels) +
                   100 * clashes(lines) + clutter_under(spot, plot);
        });
        const QRectF best = spots[std::ranges::min_element(costs) - costs.begin()];
        painter.fillRect(best, plot.colours().card);
        painter.drawText(best.topLeft() + QPointF(2, 11), qt(marker->label));
        labels.push_back(best.adjusted(-4, 0, 4, 0));
    }
}

} // namespace

int widest_label(const Ticks& ticks) {
    double widest = 0;
    for (const Scale::Tick& tick : ticks) {
        widest = std::max(widest, width_of(tick.label));
    }
    return qCeil(widest);
}

QMarginsF margins_for(const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks) {
    const std::vector<HeaderEntry> header = header_of(plot);
    return {(plot.chart().y.categories.empty() ? 30.0 : 16.0) + std::max(16, widest_label(y_ticks)),
            header.empty() ? 10 : header.back().corner.y() + line_height + 8,
            std::max(14.0, widest_label(x_ticks) / 2.0 + 2), 37};
}

void paint_grid(QPainter& painter, const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks) {
    const QRectF area = plot.plot_area();
    painter.save();
    // Magnified, crisp lines would differ in width.
    painter.setRenderHint(QPainter::Antialiasing, plot.extent() != plot.size());
    painter.setPen(QPen(plot.colours().grid, 1));
    for (const Scale::Tick& tick : x_ticks) {
        const double x = x_of(plot, tick);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    for (const Scale::Tick& tick : y_ticks) {
        const double y = y_of(plot, tick);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
    // Behind the series, or it would hide a curve that stays at zero.
    painter.setPen(QPen(plot.colours().border, 1));
    painter.drawLine(area.bottomLeft(), area.bottomRight());
    painter.restore();
}

void paint_annotations(QPainter& painter, const Plot& plot, const Ticks& x_ticks, const Ticks& y_ticks) {
    painter.save();
    painter.setFont(small_font());
    paint_header(painter, plot);
    paint_axes(painter, plot, x_ticks, y_ticks);
    paint_spans(painter, plot);
    paint_markers(painter, plot);
    painter.restore();
}

} // namespace mullion::ui
