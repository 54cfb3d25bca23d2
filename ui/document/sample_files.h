#pragma once

#include "core/base/cancellation.h"
#include "core/project/project.h"

#include <QString>

#include <functional>

class QWidget;

namespace mullion::ui {

class Document;

/// The file is either the old one or the whole new one. Returns the reason if it fails, and throws Cancelled.
std::optional<QString> write_sample_file(const QString& path, const Project& project, const Place& item,
                                         const std::function<void(std::size_t samples_done)>& progress,
                                         const Cancellation& cancellation);

/// Asks where to save, and writes in the background, with progress and a way to cancel.
void export_samples(QWidget* parent, Document& document, const Place& item);

} // namespace mullion::ui
