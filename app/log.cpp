#include "app/log.h"

#include "core/base/files.h"
#include "core/base/instruction_sets.h"
#include "core/base/narrow_name.h"
#include "ui/document/files.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QSysInfo>
#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

namespace mullion::app {

void start_log() {
    spdlog::set_default_logger(spdlog::stderr_logger_mt("mullion"));
    spdlog::set_pattern("%l: %v");
    spdlog::set_level(spdlog::level::debug);
    spdlog::default_logger()->sinks().front()->set_level(
        qEnvironmentVariableIsSet("MULLION_DEBUG") ? spdlog::level::debug : spdlog::level::info);
    // Qt's remarks about the desktop are of no use to someone who asked for results.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        spdlog::log(type == QtCriticalMsg || type == QtFatalMsg ? spdlog::level::err : spdlog::level::debug, "{}",
                    message.toStdString());
    });
}

void log_window(ui::MainWindow& window) {
    constexpr std::size_t most_bytes = 256'000;
    try {
        const auto file = std::make_shared<spdlog::sinks::rotating_file_sink_mt>(
            narrow_name(path_of(ui::log_path().toStdString())), most_bytes, 1);
        file->set_pattern("%Y-%m-%d %H:%M:%S %l: %v");
        spdlog::default_logger()->sinks().push_back(file);
        spdlog::flush_on(spdlog::level::debug);
    } catch (const spdlog::spdlog_ex& error) {
        spdlog::warn("there is no log file: {}", error.what());
    }
    spdlog::debug("Mullion {} starts on {}, with Qt {} and {}", MULLION_VERSION,
                  QSysInfo::prettyProductName().toStdString(), qVersion(), instruction_set());
    QObject::connect(&window.files(), &ui::FileCommands::done,
                     [](const QString& message) { spdlog::debug("{}", message.toStdString()); });
    QObject::connect(&window.document(), &ui::Document::notice,
                     [](const QString& message) { spdlog::warn("{}", message.toStdString()); });
    QObject::connect(&window.files(), &ui::FileCommands::opened,
                     [](const QString& name) { spdlog::debug("Opened {}", name.toStdString()); });
}

} // namespace mullion::app
