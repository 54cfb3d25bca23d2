#pragma once

#include "core/probability/uncertain.h"

namespace mullion {

/// One even layer, with air at 20 °C behind it.
struct RoomLining {
    Uncertain thickness_mm;
    Uncertain conductivity_w_mk;
    Uncertain density_kg_m3;
    Uncertain specific_heat_j_kgk;

    bool operator==(const RoomLining&) const = default;
};

enum class Glazing : std::uint8_t { none, by_temperature, by_pane };

/// In a wall. A new one is the door of Hietaniemi 2005, section 3.3.
struct RoomOpening {
    Uncertain width_m = fixed_value(0.8);
    Uncertain sill_m = fixed_value(0);
    Uncertain top_m = fixed_value(2);
    Glazing glazing = Glazing::none;
    std::optional<Uncertain> breaks_at_c; ///< Otherwise the report's law for the gas at fallout.
    std::string pane;

    bool operator==(const RoomOpening&) const = default;
};

/// A fire that a zone model of its room computes.
struct RoomFire {
    Uncertain length_m;
    Uncertain width_m;
    Uncertain height_m;
    RoomLining walls;
    RoomLining ceiling;
    RoomLining floor;
    std::vector<RoomOpening> openings;
    Uncertain growth_time_s;
    Uncertain hrr_kw_m2;
    std::optional<Uncertain> max_hrr_kw;
    Uncertain fire_load_mj_m2;
    Uncertain flashover_c = fixed_value(500);
    Uncertain oxygen_limit_percent = fixed_value(10); ///< An assumption.

    /// A pane always is.
    bool is_uncertain() const;
    bool operator==(const RoomFire&) const = default;
};

/// The values that the inputs can take. Validation enforces them, and sampling cuts each law to them.
namespace room_ranges {
inline constexpr Range side_m = between(0.5, 200);
inline constexpr Range height_m = between(0.5, 50);
inline constexpr Range thickness_mm = between(0.5, 2000);
inline constexpr Range opening_width_m = between(0.001, 800);
inline constexpr Range level_m = between(0, 50);
inline constexpr Range breaks_at_c = between(20, 3000);
inline constexpr Range growth_time_s = between(5, 1e4);
inline constexpr Range hrr_kw_m2 = between(10, 1e4);
inline constexpr Range max_hrr_kw = between(1, 1e7);
inline constexpr Range flashover_c = between(100, 2000);
inline constexpr Range oxygen_limit_percent = between(0, 18);
inline constexpr std::size_t most_openings = 20;
} // namespace room_ranges

} // namespace mullion
