#pragma once

#include "core/report/scope.h"

// The page of a report on which a checker decides, and the lists that qualify it.
namespace mullion {

struct SignedTable {
    Table table;
    std::vector<Status> signs; ///< One for each row.
};

struct Decision {
    std::optional<Verdict> verdict; ///< Of the whole. Empty where nothing is required.
    SignedTable verdicts;
    SignedTable options;
    Table caveats;
    std::vector<std::string> remarks; ///< On what is not judged here.
};

Decision decision_of(const ReportScope& scope);

/// Each judged item in each option, where it differs from the base.
SignedTable option_verdicts_table(const ReportScope& scope);

/// Of these items, and of the settings of the project, if it is given.
SignedTable warnings_table(const std::vector<Chapter>& chapters, const Project* project = nullptr);
Table assumptions_table(const std::vector<Chapter>& chapters);
/// In the order of the alphabet.
std::vector<std::string> sources_in(const ReportScope& scope);

} // namespace mullion
