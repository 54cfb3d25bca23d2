#pragma once

#include "core/project/project.h"
#include "ui/report/page_flow.h"

namespace mullion::ui {

/// Each input whose key starts with the prefix, with its symbol, unit and law; then the item's table of points, or a
/// diagram's blocks.
void add_inputs(PageFlow& flow, const Project& project, const Place& item, std::string_view prefix = {});

/// On one line each, for a list of parts.
QString inputs_text(const Project& project, const Place& item);

} // namespace mullion::ui
