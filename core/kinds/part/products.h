#pragma once

#include "core/project/project.h"

// Parts as they are sold.

namespace mullion {

/// Of 52 fire doors in buildings where people sleep (Frank, Spearpoint and Weddell 2014).
inline constexpr double door_open_share = 0.104;

/// Of a class, with Mullion's starting scatter. A door stands open as often as the survey found.
Component generic_product(Product::Use use, Criterion criterion, double class_min);

/// Of class EI. Returns its name.
std::string add_product(Project& project, Product::Use use, double class_min, std::string_view wish = {});

/// Products of the usual classes that nobody sells: each says that it is an assumption.
const Project& generic_library();

/// "EI 60, E 90", "rated 60 min"
std::string rating_text(const Rating& rated);

/// "EI 60", "4 tests"; empty for a part that is computed.
std::string short_summary_of(const Component& part);

bool names_a_test(const Product& product);

/// Whether a field of this size is larger than the part's tested one.
bool is_beyond_test(const Product& product, double width_m, double height_m);

/// "1.2 × 2.4 m", "1.2 m wide"
std::string tested_size_text(const Product& product);

} // namespace mullion
