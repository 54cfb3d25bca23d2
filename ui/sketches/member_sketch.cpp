#include "core/base/number_text.h"
#include "ui/sketches/sketches.h"
#include "ui/style/text.h"

namespace mullion::ui {

std::optional<Picture> member_sketch(const Member& member, const Theme& colours) {
    const auto text_of = [](const Uncertain& value) { return qt(rounded_text(drawn_value(value))); };
    const QString loads =
        QObject::tr("G + ψQ = %1 + %2 × %3 kN/m (means)")
            .arg(text_of(member.permanent_kn_m), qt(short_text(member.psi)), text_of(member.variable_kn_m));
    const QString section = QObject::tr("Wpl = %1 cm³, fy = %2 MPa")
                                .arg(qt(short_text(member.plastic_modulus_cm3)), qt(short_text(member.yield_mpa)));
    return Picture{{520, 136}, [=, &colours, span = text_of(member.span_m)](QPainter& painter) {
                       Draughtsman draw(painter, colours);
                       const QRectF beam(30, 56, 460, 16);
                       draw.label({beam.center().x(), 12}, loads);
                       for (int i = 0; i <= 16; ++i) {
                           const double x = beam.left() + beam.width() * i / 16;
                           draw.arrow({x, 26}, {x, beam.top() - 1}, colours.accent);
                       }
                       painter.setPen(QPen(colours.accent, 1.2));
                       painter.drawLine(QPointF(beam.left(), 26), QPointF(beam.right(), 26));
                       draw.box(beam, colours.border);
                       draw.box(beam.adjusted(0, 3, 0, -3), colours.raised);
                       for (const QPointF support : {beam.bottomLeft(), beam.bottomRight()}) {
                           painter.drawPolygon(
                               QPolygonF{support, support + QPointF(-10, 17), support + QPointF(10, 17)});
                       }
                       painter.drawLine(beam.bottomRight() + QPointF(-13, 21), beam.bottomRight() + QPointF(13, 21));
                       draw.label({beam.center().x(), beam.bottom() + 15}, section);
                       draw.dimension({beam.left(), 110}, {beam.right(), 110}, QObject::tr("L = %1 m").arg(span));
                   }};
}

} // namespace mullion::ui
