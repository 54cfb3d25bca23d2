#include "ui/report/cover.h"

#include "ui/report/logo.h"
#include "ui/report/pages.h"
#include "ui/style/paragraph.h"
#include "ui/style/text.h"

#include <QDate>

namespace mullion::ui {
namespace {

constexpr qsizetype most_address_lines = 6;

/// In smaller type if it would take more lines than it may, and cut only past that.
Paragraph fitted(const QString& text, int pixels, QFont::Weight weight, double width, qsizetype lines) {
    while (pixels > 8 && Paragraph(text, font_of(pixels, weight), width).lines() > lines) {
        --pixels;
    }
    return Paragraph(text, font_of(pixels, weight), width).part(0, lines + 1);
}

} // namespace

QString report_title(const Settings& settings) {
    return settings.title.empty() ? QObject::tr("Fire reliability report") : qt(settings.title);
}

std::vector<std::pair<QString, QString>> cover_facts(const ReportSettings& report) {
    const QString address = qt(report.address).trimmed();
    std::vector<std::pair<QString, QString>> facts{
        {QObject::tr("Job number"), qt(report.job_number)},
        {QObject::tr("Address"),
         address.count('\n') < most_address_lines ? address : address.split('\n', Qt::SkipEmptyParts).join(", ")},
        {QObject::tr("Client"), qt(report.client)},
        {QObject::tr("Author"), qt(report.author)},
        {QObject::tr("Revision"), qt(report.revision)},
        {QObject::tr("Date"), QDate::currentDate().toString(Qt::ISODate)}};
    std::erase_if(facts, [](const auto& fact) { return fact.second.trimmed().isEmpty(); });
    return facts;
}

Picture signature_picture(const ReportSettings& report) {
    constexpr double head = 22;
    constexpr double row = 44;
    return {{text_width, head + 3 * row + 1}, [report](QPainter& painter) {
                constexpr std::array lefts = {0.0, 100.0, 320.0, 430.0};
                const std::array titles = {QString(), QObject::tr("Name"), QObject::tr("Date"),
                                           QObject::tr("Signature")};
                const std::array signers = {std::pair(QObject::tr("Prepared"), report.author),
                                            std::pair(QObject::tr("Checked"), report.checker),
                                            std::pair(QObject::tr("Approved"), report.approver)};
                painter.fillRect(QRectF(0, 0, text_width, head), ink().window);
                for (std::size_t i = 0; i < lefts.size(); ++i) {
                    Paragraph(titles.at(i), font_of(11, QFont::DemiBold), 100)
                        .paint(painter, {lefts.at(i) + 8, 3}, ink().text);
                    painter.setPen(QPen(ink().muted, 0.6));
                    painter.drawLine(QPointF(lefts.at(i), 0), QPointF(lefts.at(i), head + 3 * row));
                }
                double y = head;
                for (const auto& [role, name] : signers) {
                    const Paragraph signer = fitted(qt(name), 12, QFont::Normal, 204, 2);
                    Paragraph(role, font_of(11, QFont::DemiBold), 100).paint(painter, {8, y + 14}, ink().text);
                    signer.paint(painter, {lefts[1] + 8, y + (row - signer.height()) / 2}, ink().text);
                    painter.setPen(QPen(ink().muted, 0.6));
                    painter.drawLine(QPointF(0, y), QPointF(text_width, y));
                    y += row;
                }
                painter.setBrush(Qt::NoBrush);
                painter.drawRect(QRectF(0, 0, text_width, y));
            }};
}

Picture cover_picture(const Settings& settings, double height) {
    return {{text_width, height}, [settings, height, logo = logo_of(settings.report)](QPainter& painter) {
                if (!logo.isNull()) {
                    painter.setRenderHint(QPainter::SmoothPixmapTransform);
                    painter.setRenderHint(QPainter::LosslessImageRendering);
                    painter.drawImage(QRectF({}, QSizeF(logo.size()).scaled(logo_room, Qt::KeepAspectRatio)), logo);
                }
                double y = 0.19 * height;
                Paragraph(QObject::tr("Fire reliability calculation"), font_of(15), text_width)
                    .paint(painter, {0, y}, ink().muted);
                const Paragraph title = fitted(report_title(settings), 32, QFont::DemiBold, text_width, 3);
                title.paint(painter, {0, y + 26}, ink().text);
                y += title.height() + 42;
                painter.fillRect(QRectF(0, y, 72, 3), ink().accent);
                y += 28;
                const ReportSettings& report = settings.report;
                for (const auto& [label, value] : cover_facts(report)) {
                    const Paragraph entry = fitted(value, 14, QFont::Normal, text_width - 108,
                                                   label == QObject::tr("Address") ? most_address_lines : 2);
                    Paragraph(label, font_of(14), 100).paint(painter, {0, y}, ink().muted);
                    entry.paint(painter, {108, y}, ink().text);
                    y += entry.height() + 6;
                }
                const Picture signatures = signature_picture(report);
                Paragraph(QObject::tr("Computed with Mullion %1. A calculation does not replace a classification test.")
                              .arg(MULLION_VERSION),
                          font_of(10), text_width)
                    .paint(painter, {0, height - 16}, ink().muted);
                painter.translate(0, height - 28 - signatures.size.height());
                signatures.paint(painter);
            }};
}

} // namespace mullion::ui
