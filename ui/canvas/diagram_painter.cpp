#include "ui/canvas/diagram_painter.h"

#include "core/base/number_text.h"
#include "core/kinds/part/life_views.h"
#include "ui/canvas/router.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"

#include <cmath>

namespace mullion::ui {
namespace {

int text_size_of(const Marks& marks) {
    return marks.is_projected ? 17 : 11;
}

class DiagramPainter {
    Q_DECLARE_TR_FUNCTIONS(DiagramPainter)

public:
    DiagramPainter(QPainter& painter, const Marks& marks, const Theme& colours, bool detailed)
        : painter_(painter), marks_(marks), colours_(colours), detailed_(detailed) {}

    void paint(const Wire& wire) {
        const bool selected = marks_.selected_link == wire.link;
        const QColor colour = selected ? colours_.accent : colours_.muted;
        painter_.setPen(QPen(colour, selected ? 3 : (detailed_ ? 1.4 : 0)));
        painter_.setBrush(Qt::NoBrush);
        if (!detailed_) {
            painter_.drawPolyline(wire.corners);
            return;
        }
        painter_.drawPath(rounded_path(wire.corners));
        const QPointF tip = wire.corners.back();
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour);
        painter_.drawPolygon(QPolygonF{tip, tip + QPointF(-8, -4), tip + QPointF(-8, 4)});
    }

    void paint(const Shape& shape) {
        const auto problem = marks_.problems.find(shape.name);
        const bool selected = marks_.selected.contains(shape.name);
        QPen outline(selected ? colours_.accent : colours_.muted, selected ? 2.4 : 1.2);
        if (problem != marks_.problems.end()) {
            outline.setColor(selected ? colours_.accent
                                      : (problem->second == Severity::error ? colours_.fail : colours_.warning));
            outline.setStyle(Qt::DashLine);
        }
        if (marks_.lit.contains(shape.name)) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(colours_.series[1]);
            painter_.drawRoundedRect(shape.box.adjusted(-6, -6, 6, 6), 10, 10);
        }
        if (shape.is_round()) {
            paint_junction(shape, outline);
        } else {
            paint_block(shape, outline);
        }
        if (problem != marks_.problems.end() && detailed_) {
            const QRectF badge(shape.box.right() - 9, shape.box.bottom() - 10, 17, 17);
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(colours_.card);
            painter_.drawEllipse(badge.adjusted(-2, -1, 2, 3));
            paint_status(painter_, badge, problem->second == Severity::error ? Status::fail : Status::not_computed,
                         colours_);
        }
    }

private:
    void write(const QRectF& box, const QString& text, const QFont& font, const QColor& colour) {
        if (detailed_) {
            painter_.setFont(font);
            painter_.setPen(colour);
            painter_.drawText(box, Qt::AlignCenter | Qt::TextSingleLine,
                              QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, box.width()));
        }
    }

    void paint_junction(const Shape& shape, const QPen& outline) {
        const bool is_vote = shape.block.inputs_needed > 1;
        painter_.setPen(outline);
        painter_.setBrush(is_vote ? colours_.card : (shape.is_terminal() ? colours_.text : colours_.muted));
        painter_.drawEllipse(shape.box);
        if (is_vote) {
            write(shape.box.adjusted(-8, 0, 8, 0), QString("%1/%2").arg(shape.block.inputs_needed).arg(shape.inputs),
                  strong_, colours_.text);
        }
        if (shape.is_terminal()) {
            write({shape.box.center().x() - 24, shape.box.bottom() + 1, 48, small_.pixelSize() + 5.0},
                  shape.name == start_name ? tr("start") : tr("end"), small_, colours_.muted);
        } else if (marks_.names_junctions) {
            write({shape.box.center().x() - 36, shape.box.bottom() + 2, 72, 16}, qt(shape.name), small_, colours_.text);
        }
    }

    void paint_tag(QPointF centre, const QString& text) {
        const double width = QFontMetricsF(small_).horizontalAdvance(text) + 12;
        const double height = small_.pixelSize() + 5;
        const QRectF tag(centre.x() - width / 2, centre.y() + 8 - height, width, height);
        painter_.setPen(QPen(colours_.muted, 0.8));
        painter_.setBrush(colours_.raised);
        painter_.drawRoundedRect(tag, 8, 8);
        write(tag, text, small_, colours_.text);
    }

    void paint_block(const Shape& shape, const QPen& outline) {
        const Block& block = shape.block;
        const QRectF& box = shape.box;
        const auto reading = marks_.readings.find(shape.name);
        const bool has_reading = reading != marks_.readings.end();
        painter_.setBrush(blend(colours_.card, colours_.fail, has_reading ? 0.36 * reading->second.weakness : 0));
        if (!detailed_) {
            painter_.setPen(QPen(outline.color(), 0));
            painter_.drawRect(box);
            return;
        }
        // Copies in series queue along the link; any others are stacked across it.
        const QPointF step = block.needed == block.count ? QPointF(4, 0) : QPointF(3, 4);
        painter_.setPen(QPen(colours_.muted, 0.9));
        for (int copy = block.is_item() ? std::min(block.count, 3) - 1 : 0; copy > 0; --copy) {
            painter_.drawRoundedRect(box.translated(copy * step), 6, 6);
        }
        painter_.setPen(outline);
        painter_.drawRoundedRect(box, 6, 6);
        if (has_reading && reading->second.has_failed) {
            painter_.setPen(QPen(blend(colours_.card, colours_.fail, 0.6), 1.6));
            painter_.drawLines(QList<QLineF>{{box.topLeft(), box.bottomRight()}, {box.bottomLeft(), box.topRight()}});
        }
        if (block.kind == BlockKind::diagram) {
            painter_.setPen(QPen(colours_.muted, 0.8));
            painter_.drawLine(box.topLeft() + QPointF(6, 0), box.bottomLeft() + QPointF(6, 0));
            painter_.drawLine(box.topRight() - QPointF(6, 0), box.bottomRight() - QPointF(6, 0));
        }
        const QString source =
            block.kind == BlockKind::same_as
                ? tr("same as %1").arg(qt(block.refers_to))
                : (block.refers_to == shape.name || marks_.is_projected ? QString() : qt(block.refers_to));
        const int lines = 1 + (source.isEmpty() ? 0 : 1) + (has_reading ? 1 : 0);
        const double pitch = marks_.is_projected && lines < 3 ? 23 : small_.pixelSize() + 4;
        const double margin = marks_.is_projected ? 2 : 8;
        QRectF line(box.left() + margin, box.center().y() - pitch / 2 * lines + (marks_.is_projected ? 3 : 1),
                    box.width() - 2 * margin, pitch);
        write(line, qt(shape.name), strong_, colours_.text);
        if (!source.isEmpty()) {
            line.translate(0, pitch);
            write(line, source, small_, colours_.muted);
        }
        if (has_reading) {
            write(line.translated(0, pitch), reading->second.text, small_, colours_.text);
        }
        if (const QString copies = copies_text(block); !copies.isEmpty()) {
            paint_tag({box.center().x(), box.top() - 1}, copies);
        }
        if (block.inputs_needed > 1) {
            paint_tag(shape.inlet() + QPointF(-3, -15), QString("%1/%2").arg(block.inputs_needed).arg(shape.inputs));
        }
    }

    QPainter& painter_;
    const Marks& marks_;
    const Theme& colours_;
    bool detailed_;
    QFont strong_ = font_of(marks_.is_projected ? 18 : 13, QFont::DemiBold);
    QFont small_ = font_of(text_size_of(marks_));
};

} // namespace

QString copies_text(const Block& block) {
    if (!block.is_item() || (block.count == 1 && block.needed == 1)) {
        return {};
    }
    QString text = DiagramPainter::tr("%1 of %2").arg(block.needed).arg(block.count);
    if (block.needed == 1) {
        text =
            (block.standby ? DiagramPainter::tr("%1 in turn") : DiagramPainter::tr("%1 in parallel")).arg(block.count);
    } else if (block.needed == block.count) {
        text = DiagramPainter::tr("%1 in series").arg(block.count);
    }
    return block.common_cause > 0 ? DiagramPainter::tr("%1, c = %2").arg(text, qt(short_text(block.common_cause)))
                                  : text;
}

std::map<std::string, Reading> readings_of(const BlockFrames& frames, std::size_t frame, Measure measure) {
    std::map<std::string, Reading> readings;
    for (const auto& [name, states] : frames.blocks) {
        if (frame >= states.reliability.size()) {
            continue;
        }
        const double share = states.criticality[frame];
        if (measure == Measure::reliability) {
            const QString q = qt(reliability_text({states.reliability[frame], states.unreliability[frame], 0}));
            // The root lets a failure probability of a few per cent show.
            readings[name] = {(frames.notation == Notation::r_and_q ? "R " : "Q ") +
                                  (q.startsWith('>') || q.startsWith('<') ? q : "= " + q),
                              std::sqrt(states.unreliability[frame])};
        } else if (std::isnan(share)) {
            readings[name] = {qt(no_figure), 0};
        } else {
            readings[name] = {DiagramPainter::tr("criticality %1").arg(qt(decimals_text(share, 3))),
                              std::clamp(share, 0.0, 1.0)};
        }
    }
    return readings;
}

void paint_diagram(QPainter& painter, const Drawing& drawing, const Marks& marks, const Theme& colours,
                   const QRectF& visible) {
    constexpr double smallest_legible_scale = 0.4;
    const bool detailed = visible.isNull() || painter.worldTransform().m11() >= smallest_legible_scale;
    const auto is_visible = [&](const QRectF& box) {
        return visible.isNull() || visible.intersects(box.adjusted(-30, -30, 30, 30));
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, detailed);
    DiagramPainter artist(painter, marks, colours, detailed);
    for (const bool selected : {false, true}) {
        for (const Wire& wire : drawing.wires()) {
            if ((marks.selected_link == wire.link) == selected && is_visible(wire.corners.boundingRect())) {
                artist.paint(wire);
            }
        }
    }
    for (const Shape& shape : drawing.shapes()) {
        if (is_visible(shape.box)) {
            artist.paint(shape);
        }
    }
    painter.restore();
}

std::vector<DiagramSheet> diagram_sheets(const Drawing& drawing, const Marks& marks, const Theme& colours,
                                         QSizeF room) {
    constexpr double smallest_scale = 0.66; // The smallest text is then 5.5 points.
    constexpr double overlap = 150;         // More than a block, so that each is whole on some sheet.
    const QRectF all = drawing.bounds();
    const auto share_out = [&](double length, double most) {
        const int count = std::max(1, qCeil((length - overlap) / (most / smallest_scale - overlap)));
        return std::pair(count, (length - overlap) / count + overlap);
    };
    const auto [columns, width] = share_out(all.width(), room.width());
    const auto [rows, height] = share_out(all.height(), room.height());
    const double scale = std::min({1.0, room.width() / width, room.height() / height});
    const auto source = std::make_shared<const std::pair<Drawing, Marks>>(drawing, marks);
    std::vector<DiagramSheet> sheets;
    std::set<const Shape*> shown;
    for (int place = 0; place < rows * columns; ++place) {
        const int row = place / columns;
        const int column = place % columns;
        const QRectF piece(all.left() + column * (width - overlap), all.top() + row * (height - overlap), width,
                           height);
        // A sheet must show a block that none before it has.
        const std::size_t shown_before = shown.size();
        for (const Shape& shape : drawing.shapes()) {
            if (!shape.is_round() && piece.contains(shape.box)) {
                shown.insert(&shape);
            }
        }
        if (shown.size() > shown_before || rows * columns == 1) {
            sheets.push_back({row + 1, column + 1, {scale * piece.size(), [=, &colours](QPainter& painter) {
                                                        painter.scale(scale, scale);
                                                        painter.translate(-piece.topLeft());
                                                        painter.setClipRect(piece, Qt::IntersectClip);
                                                        paint_diagram(painter, source->first, source->second, colours,
                                                                      piece);
                                                    }}});
        }
    }
    return sheets;
}

Picture diagram_picture(const Drawing& drawing, const Marks& marks, const Theme& colours) {
    return {drawing.bounds().size(),
            [drawing, marks, &colours](QPainter& painter) {
                painter.translate(-drawing.bounds().topLeft());
                paint_diagram(painter, drawing, marks, colours, {});
            },
            static_cast<double>(text_size_of(marks))};
}

} // namespace mullion::ui
