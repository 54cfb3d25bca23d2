#pragma once

#include "app/commands.h"
#include "core/study/results.h"

namespace mullion::app {

/// The file, with the options' changes.
Project project_of(const Computation& computation);

/// Only on a terminal.
void show_progress(std::size_t finished, std::size_t all, std::string_view what);
void clear_progress();

/// Validates and runs a project. Warnings and progress go to standard error; errors stop the command.
Results compute(const Computation& computation, const Project& project);

/// Of the project's items, only those that the sweep needs are checked and computed.
ItemResult compute_sweep(const Computation& computation, const Sweep& sweep);

/// With `--check`, every verdict that could pass or fail must pass.
ExitStatus status_of(const Results& results, const Computation& computation);

} // namespace mullion::app
