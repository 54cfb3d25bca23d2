#pragma once

#include "core/study/results.h"
#include "ui/report/page_flow.h"

namespace mullion::ui {

/// Whether the report has this section, or the item with this pointer.
bool is_reported(const Project& project, std::string_view key);

/// What is checked, the drawing, the inputs, the method, the steps, the results and the verdict of one item.
void add_item_section(PageFlow& flow, const Results& results, const Place& item);

void add_chart(PageFlow& flow, const Chart& chart);
void add_problems(PageFlow& flow, const std::vector<Problem>& problems);

} // namespace mullion::ui
