#pragma once

#include "core/project/project.h"
#include "ui/style/picture.h"
#include "ui/style/theme.h"

namespace mullion::ui {

/// The drawing of a diagram, a pane or a member, for the window and the report. Empty for other items, and for
/// inputs that cannot be drawn. The result may be null.
std::optional<Picture> sketch_of(const Project& project, const Place& item, const ItemResult* result,
                                 const Theme& colours);

std::optional<Picture> pane_sketch(const Pane& pane, const Theme& colours);
std::optional<Picture> member_sketch(const Member& member, const Theme& colours);

/// Drawing instruments for the sketches.
class Draughtsman {
public:
    Draughtsman(QPainter& painter, const Theme& colours);

    void label(QPointF anchor, const QString& text, Qt::Alignment alignment = Qt::AlignCenter);
    void arrow(QPointF from, QPointF to, const QColor& colour);
    /// A horizontal one is labelled below, a vertical one to its left.
    void dimension(QPointF from, QPointF to, const QString& text);
    void box(const QRectF& rectangle, const QColor& fill);

private:
    QPainter& painter_;
    const Theme& colours_;
};

/// The mean of a sound input; empty if it has none.
std::optional<double> drawn_value(const Uncertain& value);

} // namespace mullion::ui
