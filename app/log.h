#pragma once

namespace mullion::ui {
class MainWindow;
}

namespace mullion::app {

/// Warnings and errors go to standard error.
void start_log();

/// From now on a small rotating file also has them, with all that the window tells its user.
void log_window(ui::MainWindow& window);

} // namespace mullion::app
