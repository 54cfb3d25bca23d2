#pragma once

#include "core/project/project.h"
#include "ui/report/page_flow.h"

namespace mullion::ui {

/// Each input with its symbol, unit and law; then the item's table of points, or a diagram's blocks.
void add_inputs(PageFlow& flow, const Project& project, const Place& item);

/// On one line each, for a list of parts.
QString inputs_text(const Project& project, const Place& item);

/// With its title and its note.
void add_table(PageFlow& flow, const Table& table);

} // namespace mullion::ui
