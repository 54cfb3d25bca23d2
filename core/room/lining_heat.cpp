#include "core/room/lining_heat.h"

#include "core/base/numerics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mullion::room {

LiningHeat::LiningHeat(const Lining& lining) {
    constexpr double cells = nodes - 1;
    // EN 1991-1-2, 3.1 (5): convection and radiation together.
    constexpr double back_w_m2k = 9;
    // The first cell is about as deep as heat goes in a second, and the rest grow evenly to fill the lining.
    const double first_m =
        std::min(lining.thickness_m / cells, std::sqrt(lining.conductivity_w_mk / lining.heat_capacity_j_m3k));
    const auto depth_in_cells = [](double growth) { return (std::pow(growth, cells) - 1) / (growth - 1); };
    const double growth =
        last_where([&](double trial) { return first_m * depth_in_cells(trial) <= lining.thickness_m; }, 1.001, 4, 1e-3);
    double cell_m = lining.thickness_m / depth_in_cells(growth);
    for (std::size_t i = 0; i + 1 < nodes; ++i, cell_m *= growth) {
        conductance_w_m2k_[i] = lining.conductivity_w_mk / cell_m;
        capacity_j_m2k_[i] += lining.heat_capacity_j_m3k * cell_m / 2;
        capacity_j_m2k_[i + 1] += lining.heat_capacity_j_m3k * cell_m / 2;
    }
    conductance_w_m2k_.back() = back_w_m2k;
    temperature_k_.fill(ambient_k);
}

double LiningHeat::stored_j_m2() const {
    return std::transform_reduce(capacity_j_m2k_.begin(), capacity_j_m2k_.end(), temperature_k_.begin(), 0.0,
                                 std::plus(),
                                 [](double capacity, double kelvin) { return capacity * (kelvin - ambient_k); });
}

double LiningHeat::loss_w_m2() const {
    return conductance_w_m2k_.back() * (temperature_k_.back() - ambient_k);
}

// Thomas's algorithm, from the back to the face.
LiningHeat::Response LiningHeat::begin_step(double length_s) {
    const double per_s = 1 / length_s;
    double offset = ambient_k;
    double share = 0;
    for (std::size_t i = nodes; i-- > 0;) {
        const double inertia = capacity_j_m2k_[i] * per_s;
        const double inward = i > 0 ? conductance_w_m2k_[i - 1] : 0;
        const double inverse = 1 / (inertia + inward + conductance_w_m2k_[i] * (1 - share));
        offset_[i] = offset = (inertia * temperature_k_[i] + conductance_w_m2k_[i] * offset) * inverse;
        share_[i] = share = i > 0 ? inward * inverse : inverse;
    }
    return {offset, share};
}

void LiningHeat::end_step(double flux_w_m2) {
    double before = flux_w_m2;
    for (std::size_t i = 0; i < nodes; ++i) {
        temperature_k_[i] = before = offset_[i] + share_[i] * before;
    }
}

} // namespace mullion::room
