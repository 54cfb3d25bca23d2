#pragma once

#include "core/report/scope.h"

// The warnings, assumptions and sources that go with a report's results.
namespace mullion {

struct SignedTable {
    Table table;
    std::vector<Status> signs; ///< One for each row.
};

/// A sub-diagram's study is in its own fire, which the report does not show.
bool counts_in_report(const Chapter& chapter, const Problem& problem);

/// Of these items, and of the settings of the project, if it is given.
SignedTable warnings_table(const std::vector<Chapter>& chapters, const Project* project = nullptr);
Table assumptions_table(const std::vector<Chapter>& chapters);
/// In the order of the alphabet.
std::vector<std::string> sources_in(const ReportScope& scope);

} // namespace mullion
