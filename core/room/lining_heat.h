#pragma once

#include "core/room/room.h"

namespace mullion::room {

/// Conduction through a lining, by finite volumes that are thin at its face, and backward Euler steps.
class LiningHeat {
public:
    explicit LiningHeat(const Lining& lining);

    double face_k() const { return temperature_k_.front(); }
    /// Above 20 °C.
    double stored_j_m2() const;
    /// What its back gives to the air.
    double loss_w_m2() const;

    /// After the step, the face is at `free_k` + `resistance_m2k_w` × the flux into it.
    struct Response {
        double free_k;
        double resistance_m2k_w;
    };
    Response begin_step(double length_s);
    void end_step(double flux_w_m2);

private:
    static constexpr std::size_t nodes = 14;
    using Nodes = std::array<double, nodes>;

    Nodes temperature_k_{};
    Nodes capacity_j_m2k_{};
    Nodes conductance_w_m2k_{}; ///< To the next node, and from the last to the air.
    // During a step, each node is at its offset + its share × the node before it.
    Nodes offset_{};
    Nodes share_{};
};

} // namespace mullion::room
