#include "core/base/number_text.h"
#include "ui/sketches/sketches.h"
#include "ui/style/text.h"

#include <QPainterPath>

namespace mullion::ui {
namespace {

QString mean_text(const Uncertain& value) {
    return qt(rounded_text(drawn_value(value)));
}

void paint_pin(QPainter& painter, QPointF point) {
    painter.drawPolygon(QPolygonF{point, point + QPointF(-9, 15), point + QPointF(9, 15)});
}

void paint_beam(QPainter& painter, const Theme& colours, const Member& member) {
    Draughtsman draw(painter, colours);
    const QRectF beam(16, 56, 330, 16);
    draw.label({beam.center().x(), 12},
               QObject::tr("G + ψQ = %1 + %2 × %3 kN/m (means)")
                   .arg(mean_text(member.permanent_kn_m), qt(short_text(member.psi)), mean_text(member.variable_kn_m)));
    for (int i = 0; i <= 12; ++i) {
        const double x = beam.left() + beam.width() * i / 12;
        draw.arrow({x, 26}, {x, beam.top() - 1}, colours.accent);
    }
    painter.setPen(QPen(colours.accent, 1.2));
    painter.drawLine(QPointF(beam.left(), 26), QPointF(beam.right(), 26));
    draw.box(beam, colours.border);
    draw.box(beam.adjusted(0, 3, 0, -3), colours.raised);
    paint_pin(painter, beam.bottomLeft());
    paint_pin(painter, beam.bottomRight());
    painter.drawLine(beam.bottomRight() + QPointF(-12, 19), beam.bottomRight() + QPointF(12, 19));
    draw.dimension({beam.left(), 108}, {beam.right(), 108}, QObject::tr("L = %1 m").arg(mean_text(member.span_m)));
}

void paint_column(QPainter& painter, const Theme& colours, const Member& member) {
    Draughtsman draw(painter, colours);
    const QRectF column(130, 28, 12, 92);
    const QPointF head(column.center().x(), column.top());
    const QPointF foot(column.center().x(), column.bottom());
    draw.box(column, colours.border);
    draw.box(column.adjusted(2.5, 0, -2.5, 0), colours.raised);
    paint_pin(painter, foot);
    QPainterPath buckled(head);
    buckled.quadTo(column.center() + QPointF(52, 0), foot);
    painter.strokePath(buckled, QPen(colours.muted, 1, Qt::DashLine));
    draw.arrow(head - QPointF(0, 26), head - QPointF(0, 1), colours.accent);
    draw.label(head + QPointF(12, -16),
               member.load_ratio ? QObject::tr("Load ratio %1 (mean)").arg(mean_text(*member.load_ratio))
                                 : QObject::tr("N = %1 kN (mean)").arg(mean_text(member.axial_load_kn)),
               Qt::AlignLeft);
    draw.dimension({column.left() - 16, column.top()}, {column.left() - 16, column.bottom()},
                   QObject::tr("L = %1 m").arg(mean_text(member.buckling_length_m)));
}

/// About the origin, in mm.
QPainterPath outline_of(const ISection& section) {
    const double r = section.root_radius_mm;
    const double web = section.web_mm / 2;
    const double edge = section.width_mm / 2;
    const double outer = section.height_mm / 2;
    const double inner = outer - section.flange_mm;
    QPainterPath path({edge, -outer});
    for (const double side : {1.0, -1.0}) {
        path.lineTo(side * edge, -side * outer);
        path.lineTo(side * edge, -side * inner);
        path.lineTo(side * (web + r), -side * inner);
        path.quadTo(side * web, -side * inner, side * web, -side * (inner - r));
        path.lineTo(side * web, side * (inner - r));
        path.quadTo(side * web, side * inner, side * (web + r), side * inner);
        path.lineTo(side * edge, side * inner);
        path.lineTo(side * edge, side * outer);
    }
    path.closeSubpath();
    return path;
}

void paint_section(QPainter& painter, const Theme& colours, const Member& member, const ISection& section,
                   QPointF centre) {
    Draughtsman draw(painter, colours);
    const bool is_heated = !member.fire.empty();
    const double cover_mm =
        member.protection ? std::clamp(drawn_value(member.protection->thickness_mm).value_or(0), 0.0, 500.0) : 0;
    const double scale = 84 / (std::max(section.height_mm, section.width_mm) + 2 * cover_mm);
    const QPainterPath steel = QTransform(scale, 0, 0, scale, centre.x(), centre.y()).map(outline_of(section));
    const QRectF bounds = steel.boundingRect();
    // A coating is too thin to draw to scale.
    const double cover = member.protection ? std::max(2.0, scale * cover_mm) : 0;
    const QRectF outer = bounds.adjusted(-cover, -cover, cover, cover);
    const QColor protection = blend(colours.card, colours.warning, 0.5);
    if (member.protection && member.encasement == Encasement::box) {
        painter.fillRect(outer, protection);
        painter.fillRect(bounds, colours.card);
    } else if (member.protection) {
        painter.strokePath(steel, QPen(protection, 2 * cover, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    }
    painter.fillPath(steel, colours.text);
    const bool under_slab = is_heated && member.heated_sides == 3;
    if (under_slab) {
        draw.box({QPointF(outer.left() - 22, outer.top() - 12), QPointF(outer.right() + 22, bounds.top())},
                 colours.raised);
    }
    for (const QPointF side : {QPointF(-1, 0), QPointF(1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        const QPointF tip = centre + QPointF(side.x() * (outer.width() / 2 + 3), side.y() * (outer.height() / 2 + 3));
        for (const double along : {-12.0, 12.0}) {
            if (const QPointF shift = along * side.transposed(); is_heated && (!under_slab || side.y() >= 0)) {
                draw.arrow(tip + shift + 15 * side, tip + shift, colours.fail);
            }
        }
    }
}

QStringList caption_of(const Member& member, const std::optional<ISection>& section) {
    const SectionProperties used = properties_of(member);
    QStringList lines{QObject::tr("%1, fy = %2 MPa")
                          .arg(member.section && section ? qt(*member.section) : QObject::tr("Own section"),
                               qt(short_text(member.yield_mpa)))};
    if (section) {
        lines << QString("%1 × %2 mm, %3 kg/m")
                     .arg(qt(short_text(section->height_mm)), qt(short_text(section->width_mm)),
                          qt(rounded_text(section->mass_kg_m())));
    }
    const auto figure = [](double value) { return qt(rounded_text(value > 0 ? std::optional(value) : std::nullopt)); };
    lines << (member.is_column()
                  ? QString("A = %1 cm², i = %2 cm").arg(figure(used.area_cm2), figure(used.radius_of_gyration_cm))
                  : QString("Wpl = %1 cm³").arg(figure(used.plastic_modulus_cm3)));
    const auto mark_own = [&](bool is_own) {
        lines.back() += is_own && section ? QObject::tr(" (your own)") : QString();
    };
    mark_own(member.is_column() ? member.area_cm2 || member.radius_of_gyration_cm
                                : member.plastic_modulus_cm3.has_value());
    if (!member.fire.empty()) {
        lines << QObject::tr("Section factor %1/m").arg(figure(drawn_value(used.section_factor_per_m).value_or(0)));
        mark_own(member.section_factor_per_m.has_value());
    }
    if (const std::optional<Protection>& protection = member.protection) {
        lines << (protection->density_kg_m3 ? QObject::tr("%1 of board or spray") : QObject::tr("%1 of coating"))
                     .arg(size_text(drawn_value(protection->thickness_mm).value_or(0), "mm"));
    }
    return lines;
}

} // namespace

std::optional<Picture> member_sketch(const Member& member, const Theme& colours) {
    std::optional<ISection> section = section_of(member);
    if (section &&
        (std::min({section->flat_web_mm(), section->flat_outstand_mm(), section->web_mm, section->flange_mm}) <= 0 ||
         section->root_radius_mm < 0)) {
        section.reset();
    }
    const double section_x = member.is_column() ? 380 : 440;
    const double caption_x = section ? section_x + 80 : section_x - 40;
    return Picture{{caption_x + 210, 138}, [=, &colours](QPainter& painter) {
                       (member.is_column() ? paint_column : paint_beam)(painter, colours, member);
                       if (section) {
                           paint_section(painter, colours, member, *section, {section_x, 69});
                       }
                       Draughtsman draw(painter, colours);
                       const QStringList lines = caption_of(member, section);
                       double y = 69 - 9 * static_cast<double>(lines.size() - 1);
                       for (const QString& line : lines) {
                           draw.label({caption_x, std::exchange(y, y + 18)}, line, Qt::AlignLeft);
                       }
                   }};
}

} // namespace mullion::ui
