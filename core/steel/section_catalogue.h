#pragma once

#include "core/steel/section.h"

#include <span>
#include <string>

namespace mullion {

struct CatalogueSection {
    std::string_view name;
    ISection dimensions;
};

/// The IPE, HEA, HEB, HEM and UB ranges.
std::span<const CatalogueSection> section_catalogue();

/// One spelling for "HEB300", "heb 300" and "HE 300 B", to compare and to search by.
std::string plain_section_name(std::string_view name);

/// Null if there is none.
const CatalogueSection* find_section(std::string_view name);

} // namespace mullion
