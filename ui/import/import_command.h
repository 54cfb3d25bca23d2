#pragma once

#include "ui/document/document.h"

class QWidget;

namespace mullion::ui {

/// Answers Document::import_requested with the dialog, and makes what it reads one undo step.
void import_fire_into(Document& document, QWidget& window, const std::string& fire, QString path, const QString& text);

} // namespace mullion::ui
