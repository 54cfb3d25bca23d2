#include "ui/canvas/drawing.h"

#include "core/diagram/layout.h"
#include "core/diagram/network.h"
#include "ui/canvas/router.h"

#include <QLineF>

#include <set>

namespace mullion::ui {
namespace {

QRectF box_of(const std::string& name, const Block& block, Point centre) {
    const double diameter = is_terminal(name) ? 18 : (block.inputs_needed > 1 ? 36 : 14);
    const QSizeF size =
        block.kind == BlockKind::junction ? QSizeF(diameter, diameter) : QSizeF(block_width, block_height);
    return {QPointF(centre.x - size.width() / 2, centre.y - size.height() / 2), size};
}

double distance_to(const Wire& wire, QPointF point) {
    double nearest = std::numeric_limits<double>::max();
    for (qsizetype i = 1; i < wire.corners.size(); ++i) {
        const QRectF piece = QRectF(wire.corners[i - 1], wire.corners[i]).normalized();
        const QPointF foot(std::clamp(point.x(), piece.left(), piece.right()),
                           std::clamp(point.y(), piece.top(), piece.bottom()));
        nearest = std::min(nearest, QLineF(point, foot).length());
    }
    return nearest;
}

} // namespace

Drawing::Drawing(Diagram diagram) {
    complete_layout(diagram);
    const auto add = [this](const std::string& name, const Block& block) {
        shapes_.push_back({name, block, box_of(name, block, block.position.value_or(Point()))});
    };
    add(start_name, {.position = diagram.start_position});
    add(end_name, {.position = diagram.end_position});
    for (const auto& [name, block] : diagram.blocks) {
        add(name, block);
    }
    const Network network(diagram);
    for (std::size_t from = 0; from < shapes_.size(); ++from) {
        for (const int to : network.nodes[from].outputs) {
            wires_.push_back({Link{shapes_[from].name, shapes_[to].name}, from, static_cast<std::size_t>(to)});
            ++shapes_[to].inputs;
        }
    }
    Router router(shapes_);
    // Straight links have no choice, so they go first.
    for (const bool straight : {true, false}) {
        for (Wire& wire : wires_) {
            if ((shapes_[wire.from].outlet().y() == shapes_[wire.to].inlet().y()) == straight) {
                wire.corners = router.route(wire.from, wire.to);
            }
        }
    }
}

QRectF Drawing::bounds() const {
    QRectF all;
    for (const Shape& shape : shapes_) {
        all |= shape.box.adjusted(-14, -18, 14, 20);
    }
    for (const Wire& wire : wires_) {
        all |= wire.corners.boundingRect().adjusted(-6, -6, 6, 6);
    }
    return all;
}

const Shape* Drawing::find(std::string_view name) const {
    const auto found = std::ranges::find(shapes_, name, &Shape::name);
    return found == shapes_.end() ? nullptr : &*found;
}

const Shape* Drawing::shape_at(QPointF point) const {
    const auto found = std::find_if(shapes_.rbegin(), shapes_.rend(), [&](const Shape& shape) {
        return shape.box.adjusted(-3, -3, 3, 3).contains(point);
    });
    return found == shapes_.rend() ? nullptr : &*found;
}

const Shape* Drawing::outlet_at(QPointF point, double reach) const {
    const auto found = std::find_if(shapes_.rbegin(), shapes_.rend(), [&](const Shape& shape) {
        // A small round shape must stay grabbable by its middle.
        return shape.name != end_name && QLineF(point, shape.outlet()).length() <= reach &&
               point.x() > shape.box.center().x() + 3;
    });
    return found == shapes_.rend() ? nullptr : &*found;
}

const Wire* Drawing::wire_at(QPointF point, double reach) const {
    const auto nearest =
        std::ranges::min_element(wires_, {}, [&](const Wire& wire) { return distance_to(wire, point); });
    return nearest != wires_.end() && distance_to(*nearest, point) <= reach ? &*nearest : nullptr;
}

void Drawing::move(std::span<const std::string> names, QPointF offset) {
    const std::set<std::string_view> chosen(names.begin(), names.end());
    std::vector<bool> moved;
    for (Shape& shape : shapes_) {
        moved.push_back(chosen.contains(shape.name));
        shape.box.translate(moved.back() ? offset : QPointF());
    }
    Router router(shapes_);
    for (Wire& wire : wires_) {
        if (moved[wire.from] && moved[wire.to]) {
            wire.corners.translate(offset);
        } else if (moved[wire.from] || moved[wire.to]) {
            wire.corners = router.route(wire.from, wire.to);
        }
    }
}

} // namespace mullion::ui
