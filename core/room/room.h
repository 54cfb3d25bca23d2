#pragma once

#include "core/base/range.h"
#include "core/glass/pane_solver.h"

namespace mullion::room {

struct Lining {
    double thickness_m = 0;
    double conductivity_w_mk = 0;
    double heat_capacity_j_m3k = 0;
};

struct Opening {
    double width_m = 0;
    double sill_m = 0;
    double top_m = 0;
    /// It is shut until the hot layer is this hot, or until its pane falls out.
    double breaks_at_c = -infinity;
    std::optional<glass::PaneSample> pane;
};

/// One room and its fuel, with nothing uncertain left in it.
struct Room {
    double length_m = 0;
    double width_m = 0;
    double height_m = 0;
    Lining walls;
    Lining ceiling;
    Lining floor;
    std::vector<Opening> openings;
    double growth_time_s = 0;
    double hrr_kw_m2 = 0;
    double max_hrr_kw = 0;
    double fire_load_mj_m2 = 0;
    double flashover_c = 0;
    double oxygen_limit_percent = 0; ///< By volume. Flames go out below it, until flashover.

    double floor_area_m2() const { return length_m * width_m; }
};

} // namespace mullion::room
