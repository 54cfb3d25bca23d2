#include "ui/sketches/sketches.h"

#include <QObject>

namespace mullion::ui {
namespace {

void paint_elevation(Draughtsman& draw, const Theme& colours, double width_m, double height_m) {
    const double scale = std::min(190 / width_m, 120 / height_m);
    QRectF pane(0, 0, std::max(14.0, scale * width_m), std::max(14.0, scale * height_m));
    pane.moveCenter({170, 70});
    draw.box(pane, colours.raised);
    draw.box(pane.adjusted(5, 5, -5, -5), blend(colours.card, colours.glass, 0.25));
    draw.dimension(pane.bottomLeft() + QPointF(0, 10), pane.bottomRight() + QPointF(0, 10), size_text(width_m, "m"));
    draw.dimension(pane.topLeft() - QPointF(10, 0), pane.bottomLeft() - QPointF(10, 0), size_text(height_m, "m"));
}

/// The lower edge in section, to scale.
void paint_edge(Draughtsman& draw, const Theme& colours, double thickness_mm, double shading_mm) {
    const double scale = std::min({3.0, 60 / shading_mm, 50 / thickness_mm});
    const QRectF glass(450 - scale * thickness_mm / 2, 10, scale * thickness_mm, 112);
    const QRectF frame(QPointF(glass.left() - 14, glass.bottom() - scale * shading_mm),
                       glass.bottomRight() + QPointF(14, 10));
    draw.box(frame, colours.raised);
    draw.box(glass, blend(colours.card, colours.glass, 0.45));
    draw.dimension({glass.left(), 140}, {glass.right(), 140}, "L = " + size_text(thickness_mm, "mm"));
    draw.dimension({frame.left() - 10, frame.top()}, {frame.left() - 10, glass.bottom()},
                   "s = " + size_text(shading_mm, "mm"));
    for (const double y : {20.0, 34.0, 48.0}) {
        draw.arrow({glass.left() - 34, y}, {glass.left() - 4, y}, colours.fail);
    }
    draw.label({glass.left() - 42, 34}, QObject::tr("fire"), Qt::AlignRight);
    draw.label({glass.right() + 12, 34}, QObject::tr("air at 20 °C"), Qt::AlignLeft);
    draw.label({frame.right() + 8, frame.bottom() - 10}, QObject::tr("frame"), Qt::AlignLeft);
}

} // namespace

std::optional<Picture> pane_sketch(const Pane& pane, const Theme& colours) {
    const double width = drawn_value(pane.width_m).value_or(0);
    const double height = drawn_value(pane.height_m).value_or(0);
    const double thickness = drawn_value(pane.thickness_mm).value_or(0);
    const double shading = drawn_value(pane.shading_mm).value_or(0);
    if (std::min({width, height, thickness, shading}) <= 1e-6) {
        return std::nullopt;
    }
    return Picture{{580, 164}, [=, &colours](QPainter& painter) {
                       Draughtsman draw(painter, colours);
                       paint_elevation(draw, colours, width, height);
                       paint_edge(draw, colours, thickness, shading);
                   }};
}

} // namespace mullion::ui
