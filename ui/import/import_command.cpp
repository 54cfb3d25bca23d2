#include "ui/import/import_command.h"

#include "core/base/words.h"
#include "core/project/edits.h"
#include "ui/document/file_dialogs.h"
#include "ui/import/import_dialog.h"

#include <QFileInfo>

namespace mullion::ui {

void import_fire_into(Document& document, QWidget& window, const std::string& fire, QString path, const QString& text) {
    if (path.isEmpty() && text.isEmpty()) {
        path = ask_open_path(&window, ImportDialog::tr("Import a fire"), table_files());
        if (path.isEmpty()) {
            return;
        }
    }
    auto* dialog = new ImportDialog(window, path, text);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    const std::string wish(trimmed(QFileInfo(path).completeBaseName().toStdString()));
    QObject::connect(dialog, &QDialog::accepted, &document, [&document, dialog, fire, wish] {
        document.edit(ImportDialog::tr("Import fire"), [&](Project& project, Focus& focus) {
            Fire* target = project.fires.find(fire);
            const std::string name =
                target != nullptr ? fire
                                  : unused_item_name(project, Collection::fires, wish.empty() ? "imported fire" : wish);
            (target != nullptr ? *target : project.fires.add(name, {})) = dialog->fire().value_or(TableFire());
            focus.page = focus.selection = {Collection::fires, name};
        });
    });
    dialog->open();
}

} // namespace mullion::ui
