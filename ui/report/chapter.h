#pragma once

#include "core/report/scope.h"
#include "ui/report/page_flow.h"

namespace mullion::ui {

/// The verdict on one item, its drawings and schedules, its fire, and the results that bear on a verdict.
void add_evidence(PageFlow& flow, const Chapter& chapter);

/// The charts and tables that `add_evidence` leaves out.
void add_further_results(PageFlow& flow, const Chapter& chapter);

/// With the reliabilities at the required time.
void add_block_diagram(PageFlow& flow, const Chapter& chapter);

/// One chart of them all, each one's verdicts, and the walls that it lays out in its own way.
void add_options(PageFlow& flow, const ReportScope& scope);

} // namespace mullion::ui
