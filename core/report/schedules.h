#pragma once

#include "core/report/scope.h"

// What a checker compares with the drawings and the certificates.
namespace mullion {

/// Like fields share a row. The wall's layout must be sound.
Table fields_table(const Project& project, const Wall& wall);

/// The parts of a diagram at any depth, with their test reports. The diagram must be computed.
Table products_table(const Project& project, const Place& diagram);

/// In a sentence or two. Empty for an item that names no fire.
std::string fire_summary(const Chapter& chapter);

} // namespace mullion
