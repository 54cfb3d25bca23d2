#pragma once

#include "core/room/room.h"

#include <span>

// The flows of gas in a room, in kg/s.
namespace mullion::room {

/// Density times temperature, of air at one atmosphere.
inline constexpr double air_kg_k_m3 = 353;
inline constexpr double radiated_share = 0.3;

/// Heskestad's plume above a round fire on the floor.
class Plume {
public:
    Plume(double hrr_kw, double hrr_kw_m2);

    /// What it draws in below this height.
    double entrained_kg_s(double height_m) const;

private:
    double above_flames_kg_s(double height_m) const;

    double convective_kw_;
    double strength_;
    double origin_m_;
    double flame_m_;
    double at_tip_kg_s_;
};

struct Layers {
    double interface_m = 0;
    double cold_k = 0;
    double hot_k = 0;
};

struct VentFlows {
    double in = 0;
    double cold_out = 0;
    double hot_out = 0;
};

/// Bernoulli's flow at each height of each opening, from the hydrostatic pressure difference there.
VentFlows flows_through(std::span<const Opening> open, const Layers& layers, double floor_pressure_pa);

} // namespace mullion::room
