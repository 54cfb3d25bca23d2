#pragma once

#include "app/commands.h"
#include "core/study/results.h"

namespace mullion::app {

/// Loads, validates and runs a project. Warnings and progress go to standard error; errors stop the command.
Results compute(const Computation& computation);

/// Of the project's items, only those that the sweep needs are checked and computed.
ItemResult compute_sweep(const Computation& computation, const Sweep& sweep);

/// With `--check`, every verdict that could pass or fail must pass.
ExitStatus status_of(const Results& results, const Computation& computation);

} // namespace mullion::app
