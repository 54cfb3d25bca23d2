#include "ui/document/files.h"

#include "core/tables/results_csv.h"

#include <QCryptographicHash>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSaveFile>
#include <QSettings>
#include <QStandardPaths>

namespace mullion::ui {
namespace {

QString chosen_in(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().constFirst();
    remember_folder_of(path);
    return path;
}

QString last_folder() {
    return QSettings().value("folder", QDir::homePath()).toString();
}

} // namespace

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

void remember_folder_of(const QString& path) {
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

QString ask_save_path(QWidget* parent, const QString& kind, const QString& suggested_name, const QString& suffix) {
    QFileDialog dialog(parent, QObject::tr("Save %1").arg(kind), last_folder(), QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(QString(suggested_name).replace(QRegularExpression(R"([\\/:*?"<>|])"), "-") + '.' + suffix);
    return chosen_in(dialog);
}

QString ask_open_path(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, last_folder(), filter + QObject::tr(";;All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosen_in(dialog);
}

QString table_files() {
    return QObject::tr("Tables (*.csv *.txt *.tsv *.dat *.pri *.xlsx)");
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

QString ask_folder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, last_folder());
    dialog.setFileMode(QFileDialog::Directory);
    return chosen_in(dialog);
}

void export_file(QWidget* parent, const QString& kind, const QString& suggested_name, const QString& suffix,
                 const std::function<QByteArray()>& content) {
    const QString path = ask_save_path(parent, kind, suggested_name, suffix);
    if (const auto failure = path.isEmpty() ? std::nullopt : write_atomically(path, content())) {
        QMessageBox::warning(parent, QObject::tr("Not saved"),
                             QObject::tr("%1 could not be written: %2").arg(path, *failure));
    }
}

} // namespace mullion::ui
