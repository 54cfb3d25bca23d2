#pragma once

#include "core/project/project.h"
#include "ui/style/picture.h"

namespace mullion::ui {

/// The project's, or else a general one.
QString report_title(const Settings& settings);

/// With the block for signatures at its foot.
Picture cover_picture(const Settings& settings, double height);
/// Prepared, checked and approved, each with room for a date and a signature.
Picture signature_picture(const ReportSettings& report);

/// Null if the report has no logo, or one that is no picture.
QImage logo_of(const ReportSettings& report);
/// A picture file as a project keeps its logo; empty if it cannot be read.
std::optional<std::string> logo_from(const QString& path);

} // namespace mullion::ui
