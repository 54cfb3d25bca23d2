#include "ui/report/logo.h"

#include "core/base/files.h"
#include "core/base/number_text.h"
#include "ui/style/text.h"

#include <QBuffer>
#include <QImageReader>

namespace mullion::ui {
namespace {

constexpr std::size_t largest_logo_bytes = std::size_t{32} << 20U;
constexpr qint64 most_logo_pixels = 25'000'000;

/// No larger than 300 dots an inch need. Throws FormatError.
QImage read_logo(QByteArray bytes) {
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    const bool is_drawing = reader.format().startsWith("svg");
    if (size.isEmpty()) {
        throw FormatError("it is no picture that Mullion can read; PNG, JPEG and SVG will do");
    }
    if (!is_drawing && qint64{size.width()} * size.height() > most_logo_pixels) {
        throw FormatError(
            QObject::tr("it has %1 × %2 pixels, and a logo may have 25 million; the cover needs only 720 × 270")
                .arg(qt(count_text(size.width())), qt(count_text(size.height())))
                .toStdString());
    }
    if (const QSize wanted = size.scaled(3 * logo_room, Qt::KeepAspectRatio).expandedTo({1, 1});
        is_drawing || wanted.width() < size.width() || wanted.height() < size.height()) {
        reader.setScaledSize(wanted);
    }
    QImage logo = reader.read();
    if (logo.isNull()) {
        throw FormatError("the picture is damaged");
    }
    return logo;
}

QImage kept_logo(const ReportSettings& report) {
    return report.logo.empty() ? QImage() : read_logo(QByteArray::fromBase64(QByteArray::fromStdString(report.logo)));
}

} // namespace

std::string logo_from(const QString& path) {
    QBuffer png;
    read_logo(QByteArray::fromStdString(read_file(path_of(path.toStdString()), largest_logo_bytes))).save(&png, "PNG");
    return png.data().toBase64().toStdString();
}

QImage logo_of(const ReportSettings& report) {
    try {
        return kept_logo(report);
    } catch (const FormatError&) {
        return {};
    }
}

std::optional<QString> fault_in_logo(const ReportSettings& report) {
    try {
        kept_logo(report);
        return std::nullopt;
    } catch (const FormatError& error) {
        return QObject::tr("the cover lacks the project's logo: %1").arg(qt(error.what()));
    }
}

} // namespace mullion::ui
