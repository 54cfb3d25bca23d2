#pragma once

#include "core/study/results.h"

#include <QByteArray>

namespace mullion::ui {

/// The design report, with vector charts and searchable text. The results must be complete.
QByteArray report_pdf(const Results& results);

} // namespace mullion::ui
