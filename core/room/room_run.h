#pragma once

#include "core/room/zones.h"

namespace mullion::room {

struct Moment {
    float time_s = 0;
    float gas_c = 0;          ///< Of the hot layer.
    float layer_height_m = 0; ///< Of its underside.
    float hrr_kw = 0;
};

struct RoomRun {
    std::vector<Moment> moments; ///< Joined by straight lines.
    double flashover_s = infinity;
    double starved_s = infinity;  ///< When oxygen first held the fire back.
    std::vector<double> opened_s; ///< For each opening; infinite if it stays shut.
    Ledger ledger;
    /// Where a step found no solution. The moments then hold their last values to the end.
    std::optional<double> failed_at_s;
    std::size_t steps = 0;

    TableFire table() const;
};

/// `refinement` divides every step, to show convergence.
RoomRun run(const Room& room, double duration_s, double refinement = 1);

/// Leaves out the moments that straight lines between the others give to within this many kelvin, and to within a like
/// share of the heat release and the room's height.
std::vector<Moment> thinned(const std::vector<Moment>& moments, double tolerance_k);

} // namespace mullion::room
