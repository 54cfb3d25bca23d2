#pragma once

#include "ui/document/document.h"

class QMenu;

// Adding, duplicating and deleting items, each as one undo step.
namespace mullion::ui {

/// "Fires", "Glass", …
QString heading_of(Collection collection);

/// Adds an action for each kind of new item; `settings` asks for those of all collections.
void fill_add_menu(QMenu& menu, Document& document, Collection collection);

void duplicate(Document& document, const Place& item);

/// Tells the user what still uses the item.
void remove(Document& document, const Place& item);

} // namespace mullion::ui
