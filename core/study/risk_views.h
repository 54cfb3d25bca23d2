#pragma once

#include "core/fire/occurrence.h"
#include "core/study/result.h"

namespace mullion {

/// Adds the annual probability of failure, beside the allowed one, to the verdict of an item that takes its target
/// from this risk.
void add_failure_risk(ItemResult& result, const Risk& risk, std::optional<double> failure_given_fire,
                      bool is_upper_bound);

/// "a year", "in 50 years"
std::string period_text(const Risk& risk);

} // namespace mullion
