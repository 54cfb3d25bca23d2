#include "ui/window/help_menu.h"

#include "ui/document/files.h"
#include "ui/style/icons.h"
#include "ui/style/widgets.h"
#include "ui/window/manual_window.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>

namespace mullion::ui {
namespace {

void show_log(QWidget& window) {
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(QObject::tr("Mullion's log"));
    QFile log(log_path());
    auto* text = new QPlainTextEdit(log.open(QIODevice::ReadOnly) ? QString::fromUtf8(log.readAll())
                                                                  : QObject::tr("Nothing has been logged."));
    text->setAccessibleName(dialog->windowTitle());
    text->setReadOnly(true);
    text->moveCursor(QTextCursor::End);
    QLabel* place = make_label(QDir::toNativeSeparators(log_path()), "muted", true);
    place->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* column = make_layout(QBoxLayout::TopToBottom, dialog, {12, 12, 12, 10}, 8);
    column->addWidget(text);
    column->addWidget(place);
    dialog->resize(900, 520);
    dialog->show();
}

} // namespace

QAction* fill_help_menu(QMenu& menu, QWidget& window, const Document& document) {
    QAction* manual = menu.addAction(icon("manual"), QObject::tr("&Manual"), Qt::Key_F1, &window, [&] {
        auto* shown = window.findChild<ManualWindow*>();
        (shown != nullptr ? shown : new ManualWindow(window))
            ->show_help(document.project(), document.focus().selection.item());
    });
    menu.addAction(QObject::tr("Open the &log"), &window, [&window] { show_log(window); });
    menu.addAction(QObject::tr("&About Mullion"), &window, [&window] {
        QMessageBox::about(
            &window, QObject::tr("About Mullion"),
            QObject::tr("Mullion %1\nFire reliability of glazed partitions.\n\nFree software under the GNU GPL, "
                        "version 3, without any warranty.\nA calculation does not replace a classification test.")
                .arg(MULLION_VERSION));
    });
    return manual;
}

} // namespace mullion::ui
