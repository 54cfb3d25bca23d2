#include "ui/sketches/wall_elevation.h"

#include "core/base/number_text.h"
#include "ui/sketches/sketches.h"
#include "ui/style/text.h"

#include <cmath>

namespace mullion::ui {
namespace {

constexpr double legend_line = 16;
constexpr double door_height_m = 2.1; // Only for the picture.

QString metres(double value) {
    return size_text(value, "m");
}

class Elevation {
    Q_DECLARE_TR_FUNCTIONS(Elevation)

public:
    Elevation(const Wall& wall, const std::map<std::string, Reading>& readings, Measure measure, const Theme& colours)
        : wall_(wall), readings_(readings), measure_(measure), colours_(colours) {
        const QString layers = wall.layers == 1 ? QString() : tr(", %1 layers").arg(wall.layers);
        legend_.emplace_back("panes", tr("%1 of %2%3")
                                          .arg(qt(counted(wall.panes(), "pane")),
                                               metres(wall.glazed_length_m() / wall.panes()), layers));
        if (wall.profiles() > 0) {
            legend_.emplace_back("profiles",
                                 tr("%1 profiles, %2").arg(wall.profiles()).arg(qt(counted(wall.chambers, "chamber"))));
        }
        if (wall.doors > 0) {
            legend_.emplace_back("doors",
                                 tr("%1 of %2").arg(qt(counted(wall.doors, "door")), metres(wall.door_width_m)));
        }
    }

    void paint(QPainter& painter, QSizeF size) const {
        Draughtsman draw(painter, colours_);
        const double behind = 5.0 * std::min(wall_.rows() - 1, 3);
        const double below = 32 + legend_line * static_cast<double>(legend_.size() + 1);
        const double scale = std::max(1e-3, std::min((size.width() - 66 - behind) / wall_.length_m,
                                                     (size.height() - below - 4 - behind) / wall_.height_m));
        const QSizeF extent(scale * wall_.length_m, scale * wall_.height_m);
        const QRectF face(QPointF((size.width() - extent.width() + 40 - behind) / 2,
                                  (size.height() - below - extent.height() + behind) / 2),
                          extent);
        for (int row = std::min(wall_.rows() - 1, 3); row > 0; --row) {
            draw.box(face.translated(5.0 * row, -5.0 * row), colours_.raised);
        }
        paint_face(painter, draw, face, scale);
        const QString length = wall_.rows() > 1 ? tr("%1, %2 such walls").arg(metres(wall_.length_m)).arg(wall_.rows())
                                                : metres(wall_.length_m);
        draw.dimension(face.bottomLeft() + QPointF(0, 9), face.bottomRight() + QPointF(0, 9), length);
        draw.dimension(face.topLeft() - QPointF(9, 0), face.bottomLeft() - QPointF(9, 0), metres(wall_.height_m));
        paint_legend(painter, draw, {size.width() / 2, face.bottom() + 42});
    }

private:
    bool has_failed(const std::string& kind, std::size_t copy) const {
        const auto reading = readings_.find(kind);
        return reading != readings_.end() && copy < reading->second.failed_copies.size() &&
               reading->second.failed_copies[copy];
    }

    QColor fill_of(const std::string& kind) const {
        const auto reading = readings_.find(kind);
        const QColor sound =
            kind == "profiles" ? colours_.border : blend(colours_.card, colours_.glass, kind == "panes" ? 0.22 : 0.1);
        const double weakness = reading == readings_.end() ? 0 : reading->second.weakness;
        // Blue and red mix to a dull grey, so the glass loses its blue first.
        const QColor pale = kind == "profiles" ? sound : blend(sound, colours_.card, std::min(1.0, 5 * weakness));
        return blend(pale, colours_.fail, 0.65 * weakness);
    }

    void paint_face(QPainter& painter, Draughtsman& draw, const QRectF& face, double scale) const {
        const bool framed = wall_.profiles() > 0;
        const double rim = framed ? std::clamp(0.05 * scale, 0.5, 3.0) : 0;
        draw.box(face, fill_of(framed ? "profiles" : "panes"));
        if (scale * wall_.glazed_length_m() / wall_.panes() < 2.5) {
            draw.box(face.adjusted(0, rim, 0, -rim), fill_of("panes"));
            return;
        }
        std::map<std::string, std::size_t> drawn;
        for (const Bay& bay : bays_of(wall_)) {
            const QRectF opening =
                QRectF(face.left() + scale * bay.left_m, face.top(), scale * bay.width_m, face.height())
                    .adjusted(rim, 2 * rim, -rim, -2 * rim);
            const std::string kind = bay.is_door ? "doors" : "panes";
            const bool is_lost = has_failed(kind, drawn[kind]++);
            draw.box(opening, is_lost ? blend(colours_.card, colours_.fail, 0.45) : fill_of(kind));
            if (is_lost) {
                painter.drawLines(QList<QLineF>{{opening.topLeft(), opening.bottomRight()},
                                                {opening.bottomLeft(), opening.topRight()}});
            }
            // Each bay has a post, a head and a sill; the last post closes the wall.
            const QRectF frame = opening.adjusted(-rim, -rim, rim, rim);
            std::vector<QLineF> profiles{{frame.topLeft(), frame.bottomLeft()},
                                         {frame.topLeft(), frame.topRight()},
                                         {frame.bottomLeft(), frame.bottomRight()}};
            if (drawn["profiles"] + 4 == static_cast<std::size_t>(wall_.profiles())) {
                profiles.emplace_back(frame.topRight(), frame.bottomRight());
            }
            painter.save();
            painter.setPen(QPen(colours_.fail, 3 * rim));
            for (const QLineF& profile : profiles) {
                if (has_failed("profiles", drawn["profiles"]++)) {
                    painter.drawLine(profile);
                }
            }
            painter.restore();
            if (bay.is_door) {
                const double top = std::max(opening.top(), face.bottom() - scale * door_height_m);
                const double middle = (top + opening.bottom()) / 2;
                painter.drawLine(QPointF(opening.left(), top), QPointF(opening.right(), top));
                painter.setPen(QPen(colours_.muted, 0.7, Qt::DashLine));
                painter.drawPolyline(QPolygonF{{opening.left(), top}, {opening.right(), middle}, opening.bottomLeft()});
            }
        }
    }

    void paint_legend(QPainter& painter, Draughtsman& draw, QPointF top_middle) const {
        const auto figure = [this](const std::string& kind) {
            return readings_.contains(kind) ? readings_.at(kind).text : QString();
        };
        const QFontMetricsF metrics(painter.font());
        double names = 0;
        for (const auto& [kind, text] : legend_) {
            names = std::max(names, metrics.horizontalAdvance(text));
        }
        QPointF at = top_middle - QPointF((names + 150) / 2, 0);
        for (const auto& [kind, text] : legend_) {
            draw.box({at.x(), at.y() - 5, 11, 11}, fill_of(kind));
            draw.label(at + QPointF(17, 0), text, Qt::AlignLeft);
            draw.label(at + QPointF(names + 30, 0), figure(kind), Qt::AlignLeft);
            at.ry() += legend_line;
        }
        if (std::ranges::all_of(readings_, [](const auto& kind) { return !kind.second.failed_copies.empty(); })) {
            return;
        }
        painter.setFont(font_of(10));
        painter.setPen(colours_.muted);
        painter.drawText(QRectF(top_middle.x(), at.y(), 0, 0), Qt::AlignCenter | Qt::TextDontClip,
                         measure_ == Measure::reliability
                             ? tr("Redder is weaker; a kind in full red misses the target by itself.")
                             : tr("Redder is a larger share."));
    }

    Wall wall_;
    std::map<std::string, Reading> readings_;
    Measure measure_;
    const Theme& colours_;
    std::vector<std::pair<std::string, QString>> legend_;
};

} // namespace

std::optional<Picture> wall_elevation(const Wall& wall, const std::map<std::string, Reading>& readings, Measure measure,
                                      const Theme& colours, QSizeF size) {
    if (std::min({wall.glazed_length_m(), wall.height_m, wall.module_width_m, wall.door_width_m}) <= 1e-3 ||
        wall.doors < 0 || wall.doors > 1000) {
        return std::nullopt;
    }
    return Picture{size, [elevation = Elevation(wall, readings, measure, colours), size](QPainter& painter) {
                       elevation.paint(painter, size);
                   }};
}

std::map<std::string, Reading> wall_readings_of(const BlockFrames& frames, std::size_t frame, Measure measure) {
    std::map<std::string, Reading> readings = readings_of(frames, frame, measure);
    for (auto& [kind, reading] : readings) {
        const double share = frames.blocks.at(kind).criticality[frame];
        if (measure == Measure::reliability) {
            reading.text = Elevation::tr("%1 each").arg(reading.text);
            // One element's own figure is nearly always close to 1; it is their number that makes a kind weak.
            const double used = frames.blocks.at(kind).allowance_used[frame];
            reading.weakness = used >= 1 ? 1 : 0.5 * used;
        } else if (!std::isnan(share)) {
            reading.text = Elevation::tr("%1 % of the hazard").arg(qt(decimals_text(100 * share, 0)));
        }
    }
    return readings;
}

} // namespace mullion::ui
