#pragma once

#include "core/report/scope.h"
#include "ui/report/page_flow.h"

namespace mullion::ui {

/// The inputs, the methods and worked steps, and the results and studies that no verdict needs.
void add_appendices(PageFlow& flow, const ReportScope& scope);

/// The parts and the materials that have no chapter, in one table for each kind.
void add_ingredients(PageFlow& flow, const ReportScope& scope);

} // namespace mullion::ui
