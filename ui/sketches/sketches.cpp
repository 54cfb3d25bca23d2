#include "ui/sketches/sketches.h"

#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/probability/distribution.h"
#include "core/project/walls.h"
#include "ui/sketches/wall_elevation.h"
#include "ui/style/text.h"

namespace mullion::ui {

namespace {

Picture diagram_sketch(const Project& project, const std::string& diagram, const ItemResult* result,
                       const Theme& colours) {
    Marks marks;
    if (result != nullptr) {
        marks.readings = readings_of(result->frames, result->frames.required_frame, Measure::reliability);
    }
    return diagram_picture(Drawing(drawing_of(project, diagram)), marks, colours);
}

} // namespace

std::optional<Picture> sketch_of(const Project& project, const Place& item, const ItemResult* result,
                                 const Theme& colours, QSizeF room, SketchMoment moment) {
    switch (item.collection) {
    case Collection::diagrams:
        if (const std::optional<Wall>& wall = project.diagrams.at(item.name).wall) {
            const BlockFrames none;
            const BlockFrames& frames = result != nullptr ? result->wall_frames : none;
            return wall_elevation(
                *wall, wall_readings_of(frames, moment.frame.value_or(frames.required_frame), moment.measure),
                moment.measure, colours, room);
        }
        return diagram_sketch(project, item.name, result, colours);
    case Collection::fires: {
        const auto* fire = std::get_if<RoomFire>(&project.fires.at(item.name));
        return fire != nullptr && result != nullptr ? room_sketch(*fire, result->room_frames, moment.frame, colours)
                                                    : std::nullopt;
    }
    case Collection::panes:
        return pane_sketch(project.panes.at(item.name), colours);
    case Collection::members:
        return member_sketch(project.members.at(item.name), colours);
    case Collection::risks:
        return risk_sketch(project.risks.at(item.name), colours);
    default:
        return std::nullopt;
    }
}

std::optional<double> drawn_value(const Uncertain& value) {
    return fault_in(value) ? std::nullopt : std::optional(Distribution(value).mean());
}

QString size_text(double value, const QString& unit) {
    return qt(short_text(round_to_digits(value, 3))) + ' ' + unit;
}

Draughtsman::Draughtsman(QPainter& painter, const Theme& colours) : painter_(painter), colours_(colours) {
    painter_.setFont(font_of(12));
}

void Draughtsman::label(QPointF anchor, const QString& text, Qt::Alignment alignment) {
    painter_.setPen(colours_.text);
    painter_.drawText(QRectF(anchor, QSizeF(0, 0)), static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                      text);
}

void Draughtsman::arrow(QPointF from, QPointF to, const QColor& colour) {
    QLineF back(to, from);
    back.setLength(6);
    const QPointF across(back.dy() * 0.45, -back.dx() * 0.45);
    painter_.setPen(QPen(colour, 1.2));
    painter_.drawLine(from, back.p2());
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(QPolygonF{to, back.p2() + across, back.p2() - across});
}

void Draughtsman::dimension(QPointF from, QPointF to, const QString& text) {
    painter_.setPen(QPen(colours_.muted, 0.9));
    painter_.drawLine(from, to);
    for (const QPointF end : {from, to}) {
        painter_.drawLine(end + QPointF(-3, 3), end + QPointF(3, -3));
    }
    const bool horizontal = from.y() == to.y();
    label((from + to) / 2 + (horizontal ? QPointF(0, 11) : QPointF(-7, 0)), text,
          horizontal ? Qt::AlignCenter : Qt::AlignRight);
}

void Draughtsman::box(const QRectF& rectangle, const QColor& fill) {
    painter_.setPen(QPen(colours_.muted, 1));
    painter_.setBrush(fill);
    painter_.drawRect(rectangle);
}

} // namespace mullion::ui
