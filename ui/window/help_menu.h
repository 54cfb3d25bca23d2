#pragma once

#include "ui/document/document.h"

class QAction;
class QMenu;

namespace mullion::ui {

/// The manual, the log and the version. Returns the action that opens the manual.
QAction* fill_help_menu(QMenu& menu, QWidget& window, const Document& document);

} // namespace mullion::ui
