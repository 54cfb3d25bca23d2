#include "ui/window/file_commands.h"

#include "ui/document/examples.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/files.h"
#include "ui/import/import_command.h"
#include "ui/report/report.h"
#include "ui/style/text.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDateTime>
#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace mullion::ui {
namespace {

QStringList recent_files() {
    return QSettings().value("recent").toStringList();
}

void remember(const QString& path) {
    constexpr int most_recent = 8;
    QStringList paths = recent_files();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, most_recent));
    remember_folder_of(path);
}

/// A field hands over its text only when it loses the focus.
void take_typed_text() {
    if (QWidget* typing = QApplication::focusWidget()) {
        typing->clearFocus();
        typing->setFocus();
    }
}

/// `labels` renames some of the buttons.
int ask(QWidget& window, const QString& question, QMessageBox::StandardButtons buttons,
        const std::map<QMessageBox::StandardButton, QString>& labels = {}) {
    QMessageBox box(QMessageBox::Question, FileCommands::tr("Mullion"), question, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    for (const auto& [button, label] : labels) {
        box.button(button)->setText(label);
    }
    return box.exec();
}

} // namespace

FileCommands::FileCommands(QWidget& window, Document& document, const LiveResults& results)
    : QObject(&window), window_(window), document_(document), results_(results), autosave_(document) {
    connect(&document, &Document::file_changed, this, &FileCommands::watch_file);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this] {
        watch_file();
        if (document_.is_file_changed()) {
            emit document_.notice(
                tr("Another program has changed %1. Your work is still here; open the file again to take its version.")
                    .arg(QDir::toNativeSeparators(document_.path())),
                Severity::error);
        }
    });
    connect(&results, &LiveResults::updated, this, &FileCommands::finish_exports);
    connect(&document, &Document::gesture_ended, this, &FileCommands::finish_exports);
    connect(&document, &Document::import_requested, this,
            [this](const std::string& fire, const QString& path, const QString& text) {
                import_fire_into(document_, window_, fire, path, text);
            });
    connect(&document, &Document::replaced, this, [this] { pending_exports_.clear(); });
}

QString FileCommands::project_name() const {
    const QString title = qt(document_.project().settings.title);
    return !document_.path().isEmpty() ? QFileInfo(document_.path()).completeBaseName()
                                       : (title.isEmpty() ? tr("Untitled") : title);
}

bool FileCommands::may_close() {
    take_typed_text();

    if (!pending_exports_.empty() && ask(window_, tr("An export still waits for its results. Go on without it?"),
                                         QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes) {
        return false;
    }
    if (!document_.is_modified()) {
        return true;
    }
    const int answer = ask(window_, tr("Save the changes to “%1”?").arg(project_name()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::close() {
    const bool agreed = may_close();
    if (agreed) {
        autosave_.discard();
    }
    return agreed;
}

void FileCommands::watch_file() {
    // A file that is replaced, as every careful program saves, drops out of the watch.
    if (!watcher_.files().isEmpty()) {
        watcher_.removePaths(watcher_.files());
    }
    if (QFileInfo(document_.path()).isFile()) {
        watcher_.addPath(document_.path());
    }
}

void FileCommands::offer_recovery() {
    for (const LostWork& work : Autosave::lost_work()) {
        const QString subject =
            work.original.isEmpty() ? tr("a project that had no file") : QDir::toNativeSeparators(work.original);
        const int answer = ask(window_,
                               tr("Mullion ended with unsaved changes to %1. It kept a copy on %2.")
                                   .arg(subject, QFileInfo(work.copy).lastModified().toString("yyyy-MM-dd 'at' HH:mm")),
                               QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel,
                               {{QMessageBox::Open, tr("Recover")},
                                {QMessageBox::Discard, tr("Discard the copy")},
                                {QMessageBox::Cancel, tr("Ask next time")}});
        if (answer == QMessageBox::Discard) {
            work.discard();
        } else if (answer == QMessageBox::Open) {
            if (const auto failure = document_.recover(work.copy, work.original, work.original_hash)) {
                emit document_.notice(
                    tr("%1 could not be recovered. %2").arg(QDir::toNativeSeparators(work.copy), *failure),
                    Severity::error);
            } else if (autosave_.write_now()) {
                work.discard();
                emit done(tr("Your changes are recovered, and not yet saved."));
            }
            return;
        }
    }
}

void FileCommands::create() {
    if (may_close()) {
        document_.replace({}, {});
    }
}

void FileCommands::open() {
    if (const QString path =
            ask_open_path(&window_, tr("Open a project"), tr("Mullion projects and reports (*.mullion *.pdf)"));
        !path.isEmpty()) {
        open_path(path);
    }
}

void FileCommands::open_path(const QString& path) {
    // A file that cannot be read must not cost the user a question about the open project.
    if (const auto failure = document_.load(path, [this] { return may_close(); })) {
        emit document_.notice(tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), *failure),
                              Severity::error);
    } else if (document_.path() == QFileInfo(path).absoluteFilePath()) {
        remember(document_.path());
        emit opened(path);
    }
}

void FileCommands::open_example(const QString& name) {
    if (const std::optional<Project> project = example(name); project && may_close()) {
        document_.replace(*project, {});
        emit opened(name);
        if (is_lesson(name)) {
            emit done(tr("Press F5 to present this lesson."));
        }
    }
}

void FileCommands::open_at_start() {
    if (recent_files().isEmpty() || document_.load(recent_files().constFirst(), [] { return true; })) {
        open_example(example_names().constFirst());
    }
}

bool FileCommands::save() {
    take_typed_text();
    int answer = document_.path().isEmpty() ? QMessageBox::Save : QMessageBox::Yes;
    if (document_.is_file_changed()) {
        answer =
            ask(window_,
                tr("Another program has changed %1 since it was opened here.")
                    .arg(QDir::toNativeSeparators(document_.path())),
                QMessageBox::Save | QMessageBox::Yes | QMessageBox::Cancel,
                {{QMessageBox::Save, tr("Save under another name…")}, {QMessageBox::Yes, tr("Overwrite its changes")}});
    }
    return answer == QMessageBox::Save ? save_as() : answer == QMessageBox::Yes && save_to(document_.path());
}

bool FileCommands::save_as() {
    take_typed_text();
    const QString path = ask_save_path(&window_, tr("Mullion project"), project_name(), "mullion");
    return !path.isEmpty() && save_to(path);
}

bool FileCommands::save_to(const QString& path) {
    if (const auto failure = document_.save(path)) {
        emit document_.notice(tr("%1 could not be saved: %2. Your work is still here; save it somewhere else.")
                                  .arg(QDir::toNativeSeparators(path), *failure),
                              Severity::error);
        return false;
    }
    remember(document_.path());
    emit done(tr("Saved %1").arg(QDir::toNativeSeparators(document_.path())));
    return true;
}

void FileCommands::take_dropped(const QString& path) {
    if (path.endsWith(".mullion", Qt::CaseInsensitive) || path.endsWith(".pdf", Qt::CaseInsensitive)) {
        open_path(path);
    } else {
        emit document_.import_requested({}, path, {});
    }
}

void FileCommands::export_report(QWidget& asking) {
    take_typed_text();
    export_when_final(ask_save_path(&asking, tr("PDF report"), project_name(), "pdf"), [this](const QString& path) {
        // Charts are widgets, so the pages are drawn on this thread.
        return write_atomically(path, report_pages(results_.whole()).pdf([this](std::size_t page, std::size_t pages) {
            emit report_progressed(tr("Writing page %1 of %2…").arg(page).arg(pages));
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
        }));
    });
}

void FileCommands::fill_lesson_menu(QMenu& menu) {
    menu.addAction(tr("&Slides…"), this, [this] { export_lesson(LessonForm::slides, true); });
    menu.addAction(tr("Slides without solutions…"), this, [this] { export_lesson(LessonForm::slides, false); });
    menu.addAction(tr("&Handout…"), this, [this] { export_lesson(LessonForm::handout, true); });
    menu.addAction(tr("Handout &without solutions…"), this, [this] { export_lesson(LessonForm::handout, false); });
    connect(&lesson_job_, &BackgroundJob::failed, this, [this](const QString& reason) {
        emit document_.notice(tr("The lesson was not exported: %1.").arg(reason), Severity::error);
    });
}

void FileCommands::export_lesson(LessonForm form, bool with_solutions) {
    take_typed_text();
    const QString name = (form == LessonForm::slides ? tr("%1 slides") : tr("%1 handout")).arg(project_name());
    const QString path = ask_save_path(&window_, tr("PDF"), name, "pdf");
    if (path.isEmpty()) {
        return;
    }
    emit done(tr("The export follows as soon as every step is computed."));
    lesson_job_.start([=, this, project = document_.snapshot()](const Cancellation& cancellation,
                                                                const BackgroundJob::Deliver& deliver) {
        // Charts are widgets, so the pages are drawn on the window's thread.
        deliver([=, this, steps = run_lesson(*project, with_solutions, cancellation)] {
            document_.tell_of_export(path, write_atomically(path, lesson_pdf(steps, form)));
        });
    });
}

void FileCommands::export_csv() {
    take_typed_text();
    export_when_final(ask_folder(&window_, tr("Folder for the CSV files")),
                      [this](const QString& path) { return write_csv_files(path, results_.whole()); });
}

void FileCommands::export_when_final(const QString& path, Writer writer) {
    if (!path.isEmpty()) {
        pending_exports_[path] = std::move(writer);
        emit done(tr("The export follows as soon as the results are final."));
        finish_exports();
    }
}

void FileCommands::finish_exports() {
    if (pending_exports_.empty() || !results_.whole().is_complete() || document_.is_in_gesture()) {
        return;
    }
    for (const auto& [path, write] : std::exchange(pending_exports_, {})) {
        document_.tell_of_export(path, write(path));
    }
}

void FileCommands::fill_recent_menu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recent_files()) {
        menu.addAction(without_mnemonic(QDir::toNativeSeparators(path)), this, [this, path] { open_path(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No files yet"))->setEnabled(false);
    }
}

} // namespace mullion::ui
