#pragma once

#include "ui/report/page_flow.h"

// A result's tables and charts on a page.
namespace mullion::ui {

/// With its title and its note; nothing if it has no rows. `signs` puts a verdict's sign in front of each row.
void add_table(PageFlow& flow, const Table& table, const std::vector<Status>& signs = {});

void add_chart(PageFlow& flow, const Chart& chart);

} // namespace mullion::ui
