#include "app/commands.h"

#include "app/compute.h"
#include "core/project/project_file.h"
#include "ui/document/examples.h"
#include "ui/document/files.h"
#include "ui/report/report.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>
#include <spdlog/spdlog.h>

#include <iostream>

namespace mullion::app {
namespace {

/// Qt sees only the program's name: the options are ours.
class Application {
public:
    explicit Application(char* program) : arguments_{program, nullptr}, application_(count_, arguments_.data()) {
        QApplication::setOrganizationName("Mullion");
        QApplication::setApplicationName("Mullion");
        QApplication::setApplicationVersion(MULLION_VERSION);
    }

private:
    int count_ = 1;
    std::array<char*, 2> arguments_;
    QApplication application_;
};

bool has_display() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

} // namespace

void print(const std::string& text) {
    if (!(std::cout << text << std::flush)) {
        throw Stop(failure, "the results could not be written to standard output");
    }
}

ExitStatus run_command(const Computation& computation, bool as_json, const std::string& csv_folder) {
    const Results results = compute(computation);
    if (const auto reason = csv_folder.empty() ? std::nullopt : ui::write_csv_files(ui::qt(csv_folder), results)) {
        throw Stop(failure, csv_folder + ": " + reason->toStdString());
    }
    print(as_json ? results_json(results) : results_text(results));
    return status_of(results, computation);
}

ExitStatus report_command(const Computation& computation, const std::string& output, char* program) {
    if (QFileInfo(ui::qt(output)) == QFileInfo(ui::qt(computation.file))) {
        throw Stop(bad_input, output + ": the report would replace the project itself");
    }
    const Results results = compute(computation);
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const Application application(program);
    if (const auto reason = ui::write_atomically(ui::qt(output), ui::report_pdf(results))) {
        throw Stop(failure, output + ": the report could not be written: " + reason->toStdString());
    }
    spdlog::info("report written to {}", output);
    return status_of(results, computation);
}

ExitStatus example_command(const std::string& name) {
    if (name.empty()) {
        for (const QString& known : ui::example_names()) {
            print(
                fmt::format("{:<20}{}\n", known.toStdString(), ui::example(known).value_or(Project()).settings.title));
        }
        return done;
    }
    const std::optional<Project> project = ui::example(ui::qt(name));
    if (!project) {
        throw Stop(bad_input, "there is no example named “" + name + "”; there are " +
                                  ui::example_names().join(", ").toStdString());
    }
    print(write_project(*project));
    return done;
}

ExitStatus window_command(const std::string& file, char* program) {
    if (!has_display()) {
        throw Stop(
            failure,
            "there is no display for the window; “mullion run FILE” and “mullion report FILE -o OUT.pdf” need none");
    }
    const Application application(program);
    const bool system_is_dark = QApplication::palette().window().color().lightness() < 128;
    ui::apply_theme(QSettings().value("dark", system_is_dark).toBool() ? ui::Theme::dark() : ui::Theme::light());
    ui::MainWindow window;
    window.show();
    if (file.empty()) {
        window.files().open_at_start();
    } else {
        window.files().open_path(ui::qt(file));
    }
    return QApplication::exec() == 0 ? done : failure;
}

} // namespace mullion::app
