#pragma once

#include "core/project/presentation.h"

#include <QImage>

#include <optional>

namespace mullion::ui {

inline constexpr QSize logo_room(240, 90);

/// A picture file as a project keeps its logo. Throws FormatError.
std::string logo_from(const QString& path);

/// Null if the report has no logo, or one with a fault.
QImage logo_of(const ReportSettings& report);

/// Why the cover lacks the logo that the project holds, if it does.
std::optional<QString> fault_in_logo(const ReportSettings& report);

} // namespace mullion::ui
