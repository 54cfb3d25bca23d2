#pragma once

#include "core/base/range.h"
#include "core/glass/exposure.h"

#include <optional>

namespace mullion::glass {

/// One pane with every property drawn.
struct PaneSample {
    double thickness_m = 0;
    double conductivity_w_mk = 0;
    double heat_capacity_j_m3k = 0;
    double emissivity = 0;
    double hot_convection_w_m2k = 0;
    double cold_convection_w_m2k = 0;
    double absorption_length_m = 0;
    std::optional<double> flame_distance_m;
    double flame_factor = 1;
    double crack_glass_c = 0;
    double fallout_glass_c = infinity; ///< The pane falls out on reaching this temperature or that time.
    double fallout_time_s = infinity;
};

struct GlassEvent {
    double time_s = 0;
    double gas_c = 0;
    double glass_c = 0; ///< The mean through the thickness.
};

struct PaneHistory {
    std::optional<GlassEvent> first_crack;
    std::optional<GlassEvent> fallout;
};

/// The scalar reference solver: conduction through the thickness up to the first crack, then one lump.
PaneHistory solve(const PaneSample& pane, const Exposure& exposure);

} // namespace mullion::glass
