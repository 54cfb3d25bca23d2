#pragma once

#include "core/project/project.h"

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace mullion::ui {

/// The manual, which is built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget& parent);

    /// The page that explains this place.
    void show_help(const Project& project, const Place& place);

private:
    void dress_page(const QUrl& source);

    QListWidget* contents_;
    QTextBrowser* page_;
    QString shown_file_;
};

} // namespace mullion::ui
