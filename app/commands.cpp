#include "app/commands.h"

#include "app/compute.h"
#include "app/log.h"
#include "core/base/parallel.h"
#include "core/base/unsupported.h"
#include "core/base/words.h"
#include "core/project/project_file.h"
#include "core/project/references.h"
#include "core/project/validation.h"
#include "core/study/results_csv.h"
#include "core/study/sample_export.h"
#include "ui/document/examples.h"
#include "ui/document/files.h"
#include "ui/document/sample_files.h"
#include "ui/lecture/lesson_pdf.h"
#include "ui/report/logo.h"
#include "ui/report/report.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <spdlog/spdlog.h>

#include <iostream>
#include <set>

namespace mullion::app {
namespace {

/// Qt sees only the program's name: the options are ours.
class Application {
public:
    explicit Application(char* program) : arguments_{program, nullptr}, application_(count_, arguments_.data()) {
        QApplication::setOrganizationName("Mullion");
        QApplication::setApplicationName("Mullion");
        QApplication::setDesktopFileName("org.mullion.Mullion");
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

void prepare_for_pdf(const Computation& computation, const std::string& output) {
    if (QFileInfo(ui::qt(output)) == QFileInfo(ui::qt(computation.file))) {
        throw Stop(bad_input, output + ": the PDF would replace the project itself");
    }
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

void write_sample_files(const Project& project, const std::string& folder) {
    QDir().mkpath(ui::qt(folder));
    std::set<std::string> taken;
    for (const Place& item : items_of(project)) {
        if (kind_of(item.collection).has_samples(project, item)) {
            const std::string name = unused_name(file_stem_of(item) + "samples",
                                                 [&](const std::string& other) { return taken.contains(other); });
            taken.insert(name);
            const QString path = QDir(ui::qt(folder)).filePath(ui::qt(name + ".csv"));
            if (const auto reason = ui::write_sample_file(path, project, item, [](std::size_t) {}, {})) {
                throw Stop(failure, (path + ": " + *reason).toStdString());
            }
        }
    }
    if (taken.empty()) {
        spdlog::warn("--samples-csv: the project has no pane, no member in a fire, and no uncertain glazing");
    }
}

} // namespace

void print(const std::string& text) {
    if (!(std::cout << text << std::flush)) {
        throw Stop(failure, "the results could not be written to standard output");
    }
}

ExitStatus run_command(const Computation& computation, const RunOutput& output) {
    const Results results = compute(computation, project_of(computation));
    if (const auto reason =
            output.csv_folder.empty() ? std::nullopt : ui::write_csv_files(ui::qt(output.csv_folder), results)) {
        throw Stop(failure, output.csv_folder + ": " + reason->toStdString());
    }
    if (!output.samples_folder.empty()) {
        with_threads(computation.threads, [&] { write_sample_files(*results.project, output.samples_folder); });
    }
    print(output.as_json ? results_json(results) : results_text(results));
    return status_of(results, computation);
}

ExitStatus report_command(Computation computation, const ReportOptions& options, char* program) {
    const std::string& output = options.output;
    prepare_for_pdf(computation, output);
    const Application application(program);
    if (!options.paper.empty()) {
        computation.changes.push_back("/report/paper=" + options.paper);
    }
    if (!options.logo_file.empty()) {
        try {
            computation.changes.push_back("/report/logo=" + ui::logo_from(ui::qt(options.logo_file)));
        } catch (const FormatError& error) {
            throw Stop(bad_input, "--logo " + options.logo_file + ": " + error.what());
        }
    }
    Project project = project_of(computation);
    for (const std::string& part : options.without) {
        if (const std::optional<std::string> fault = fault_in_left_out(project, part)) {
            throw Stop(bad_input, "--without: " + *fault);
        }
        project.settings.report.left_out.push_back(part);
    }
    if (const std::optional<QString> fault = ui::fault_in_logo(project.settings.report)) {
        spdlog::warn("{}: /report/logo: {}", computation.file, fault->toStdString());
    }
    const Results results = compute(computation, project);
    const QByteArray pdf =
        ui::report_pages(results).pdf([](std::size_t page, std::size_t pages) { show_progress(page, pages, "pages"); });
    clear_progress();
    if (const auto reason = ui::write_atomically(ui::qt(output), pdf)) {
        throw Stop(failure, output + ": the report could not be written: " + reason->toStdString());
    }
    spdlog::info("report written to {}", output);
    return status_of(results, computation);
}

ExitStatus lesson_command(const Computation& computation, const LessonOptions& options, char* program) {
    prepare_for_pdf(computation, options.output);
    const Application application(program);
    const Project project = project_of(computation);
    std::vector<TaughtStep> steps;
    try {
        with_threads(computation.threads, [&] { steps = run_lesson(project, !options.without_solutions, {}); });
    } catch (const Unsupported& fault) {
        throw Stop(bad_input, computation.file + ": " + fault.what());
    }
    for (const TaughtStep& taught : steps) {
        if (taught.result.verdict.status == Status::not_computed) {
            spdlog::warn("step {}: {}", in_quotes(taught.step.title), taught.result.verdict.detail);
        }
    }
    const QByteArray pdf = ui::lesson_pdf(steps, options.as_handout ? ui::LessonForm::handout : ui::LessonForm::slides);
    if (const auto reason = ui::write_atomically(ui::qt(options.output), pdf)) {
        throw Stop(failure, options.output + ": the lesson could not be written: " + reason->toStdString());
    }
    spdlog::info("lesson written to {}", options.output);
    return done;
}

ExitStatus fault_tree_command(const Computation& computation, const std::string& diagram) {
    const Project project = project_of(computation);
    const Place item{Collection::diagrams, diagram};
    if (!exists(project, item)) {
        throw Stop(bad_input, fmt::format("{}: there is no diagram named {}", computation.file, in_quotes(diagram)));
    }
    const Results results = compute(computation, extract_for(project, item));
    const FaultTree tree = results.find(item)->fault_tree.value_or(
        FaultTree{.note = "A wall has no fault tree until it is turned into a free drawing."});
    if (tree.events.empty()) {
        throw Stop(bad_input, fmt::format("{}: {}: {}", computation.file, item.text(), tree.note));
    }
    print(open_psa_xml(tree));
    return done;
}

ExitStatus fingerprint_command(const Computation& computation) {
    print(ui::fingerprint_of(project_of(computation)).toStdString() + '\n');
    return done;
}

ExitStatus example_command(const std::string& name) {
    if (name.empty()) {
        for (const QString& known : ui::example_names()) {
            print(
                fmt::format("{:<30} {}\n", known.toStdString(), ui::example(known).value_or(Project()).settings.title));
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
    log_window(window);
    window.show();
    if (file.empty()) {
        window.files().open_at_start();
    } else {
        window.files().open_path(ui::qt(file));
    }
    window.files().offer_recovery();
    return QApplication::exec() == 0 ? done : failure;
}

} // namespace mullion::app
