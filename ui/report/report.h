#pragma once

#include "core/study/results.h"
#include "ui/report/pages.h"

namespace mullion::ui {

/// The design report, with vector charts and searchable text. Throws std::logic_error unless the results are complete.
Pages report_pages(const Results& results);

/// SHA-256, in hexadecimal, of all that can change a result.
QString fingerprint_of(const Project& project);

} // namespace mullion::ui
