#pragma once

#include "core/report/qualifications.h"

// The page of a report on which a checker decides.
namespace mullion {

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

} // namespace mullion
