#pragma once

#include "core/project/project_file.h"
#include "core/study/results.h"

#include <QByteArray>
#include <QString>

#include <optional>

class QSaveFile;

namespace mullion::ui {

/// The file is either the old one or the new one, whatever happens. Returns the reason if it fails.
std::optional<QString> write_atomically(const QString& path, const QByteArray& bytes);

/// Opens the file if need be. If it returns false, the file's error string says why.
bool append_to(QSaveFile& file, std::string_view bytes);

struct LoadedProject {
    Project project;
    bool is_from_report = false;
};
/// Of a project file, or of a PDF report that carries one. Throws FormatError.
LoadedProject load_project_or_report(const QString& path, const std::vector<Override>& overrides = {});

/// Of the file's bytes; empty if it cannot be read.
QByteArray hash_of_file(const QString& path);

/// Where Mullion keeps its log and its copies of unsaved work.
QString data_folder();
QString log_path();

/// Writes every chart and table into the folder, which it makes if need be. Returns the reason if it fails.
std::optional<QString> write_csv_files(const QString& folder, const Results& results);

} // namespace mullion::ui
