#pragma once

#include "ui/document/live_results.h"

class QMenu;

namespace mullion::ui {

/// New, open, save, export and the recent files. None of them loses work without asking.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(QWidget& window, Document& document, const LiveResults& results);

    void create();
    void open();
    void open_path(const QString& path);
    void open_example(const QString& name);
    /// The file last used if it can be read, or else the first example.
    void open_at_start();

    /// Each returns whether the project is now saved.
    bool save();
    bool save_as();

    /// The report is written once the results are final; the user need not wait for that.
    void export_report();

    /// Whether the open project may be closed; asks if that would lose changes.
    bool may_close();

    void fill_recent_menu(QMenu& menu);
    QString project_name() const;

signals:
    void done(const QString& message);

private:
    bool save_to(const QString& path);
    void finish_report();

    QWidget& window_;
    Document& document_;
    const LiveResults& results_;
    QString pending_report_;
};

} // namespace mullion::ui
