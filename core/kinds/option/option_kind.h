#pragma once

#include "core/project/kind.h"

namespace mullion {

Kind option_kind();

void describe(Form& form, Option& option);

struct Design;

/// The main curve of the first judged item that the designs do not all share.
std::optional<Chart> comparison_chart(const std::vector<Design>& designs);

/// Of every option, in their order.
std::vector<ItemResult> compare_options(const Results& results);

} // namespace mullion
