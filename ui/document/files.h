#pragma once

#include "core/study/results.h"

#include <QByteArray>
#include <QString>

#include <optional>

class QSaveFile;
class QWidget;

namespace mullion::ui {

/// The file is either the old one or the new one, whatever happens. Returns the reason if it fails.
std::optional<QString> write_atomically(const QString& path, const QByteArray& bytes);

/// Opens the file if need be. If it returns false, the file's error string says why.
bool append_to(QSaveFile& file, std::string_view bytes);

/// Of the file's bytes; empty if it cannot be read.
QByteArray hash_of_file(const QString& path);

/// Where Mullion keeps its log and its copies of unsaved work.
QString data_folder();
QString log_path();

/// File dialogs start there from now on.
void remember_folder_of(const QString& path);

/// Asks where to save; the suffix is added before the question about overwriting. Empty if the user declines.
QString ask_save_path(QWidget* parent, const QString& kind, const QString& suggested_name, const QString& suffix);

QString ask_open_path(QWidget* parent, const QString& title, const QString& filter);

/// The filter for files that the table reader takes.
QString table_files();

/// Writes every chart and table into the folder, which it makes if need be. Returns the reason if it fails.
std::optional<QString> write_csv_files(const QString& folder, const Results& results);

QString ask_folder(QWidget* parent, const QString& title);

/// Asks where to save, writes, and shows any failure.
void export_file(QWidget* parent, const QString& kind, const QString& suggested_name, const QString& suffix,
                 const std::function<QByteArray()>& content);

} // namespace mullion::ui
