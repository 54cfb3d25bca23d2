#include "ui/document/files.h"

#include "core/base/files.h"
#include "core/study/results_csv.h"
#include "ui/report/pdf_file.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

namespace mullion::ui {
std::optional<QString> write_atomically(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (append_to(file, {bytes.data(), static_cast<std::size_t>(bytes.size())}) && file.commit()) {
        return std::nullopt;
    }
    return file.errorString();
}

bool append_to(QSaveFile& file, std::string_view bytes) {
    // With a buffer, Qt 6.4 would put a small file in place even if the disk had taken only part of it.
    qint64 written = file.isOpen() || file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) ? 1 : 0;
    // A short write has no cause, but the one after it has.
    while (written > 0 && !bytes.empty()) {
        written = file.write(bytes.data(), static_cast<qint64>(bytes.size()));
        bytes.remove_prefix(std::max<qint64>(written, 0));
    }
    return written > 0;
}

LoadedProject load_project_or_report(const QString& path, const std::vector<Override>& overrides) {
    std::string bytes = read_file(path_of(path.toStdString()), largest_project_bytes);
    if (!is_pdf(bytes)) {
        if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
            throw FormatError("this is no PDF, or one whose start is damaged");
        }
        return {read_project(decoded(std::move(bytes)), overrides)};
    }
    try {
        return {read_project(project_in_pdf(bytes, largest_project_bytes), overrides), true};
    } catch (const PdfError& error) {
        throw FormatError(error.what());
    } catch (const FormatError& error) {
        throw FormatError(std::string("the project in this PDF: ") + error.what());
    }
}

QByteArray hash_of_file(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                             : QByteArray();
}

QString data_folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
}

QString log_path() {
    return data_folder() + "/mullion.log";
}

std::optional<QString> write_csv_files(const QString& folder, const Results& results) {
    if (!QDir().mkpath(folder)) {
        return QObject::tr("the folder cannot be made");
    }
    for (const CsvFile& file : csv_files_of(results)) {
        const QString name = QString::fromStdString(file.name);
        if (const auto failure =
                write_atomically(QDir(folder).filePath(name), QByteArray::fromStdString(file.content))) {
            return name + ": " + *failure;
        }
    }
    return std::nullopt;
}

} // namespace mullion::ui
