#pragma once

#include "core/project/project.h"
#include "ui/style/picture.h"

namespace mullion::ui {

/// The project's, or else a general one.
QString report_title(const Settings& settings);

/// The job's number, the client and so on, each with its label; only those that are given.
std::vector<std::pair<QString, QString>> cover_facts(const ReportSettings& report);

/// With the block for signatures at its foot.
Picture cover_picture(const Settings& settings, double height);
/// Prepared, checked and approved, each with room for a date and a signature.
Picture signature_picture(const ReportSettings& report);

} // namespace mullion::ui
