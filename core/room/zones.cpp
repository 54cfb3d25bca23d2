#include "core/room/zones.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mullion::room {
namespace {

constexpr double air_j_kgk = 1005;
constexpr double air_oxygen_share = 0.232;
constexpr double air_oxygen_percent_by_volume = 20.95;
constexpr double j_per_kg_oxygen = 13.1e6;
constexpr double lining_emissivity = 0.8;

/// EN 1991-1-2, 3.3.1.1 (3), for natural fires.
constexpr double smoke_convection_w_m2k = 35;

// Assumptions. Without the first, the oxygen that is left at flashover would all burn in one step.
constexpr double mixing_time_s = 60;
constexpr double cold_convection_w_m2k = 10;

/// No flow leaves a layer that is thinner than this share of the room, so that neither ever vanishes.
constexpr double thinnest_layer = 1e-3;

} // namespace

Zones::Zones(const Room& room)
    : room_(room),
      surfaces_{
          {{LiningHeat(room.ceiling)}, {LiningHeat(room.walls)}, {LiningHeat(room.walls)}, {LiningHeat(room.floor)}}},
      oxygen_share_(air_oxygen_share) {
    const double air_kg = air_kg_k_m3 / ambient_k * room.floor_area_m2() * room.height_m;
    now_ = {.hot_k = ambient_k,
            .cold_k = ambient_k,
            .hot_kg = thinnest_layer * air_kg,
            .cold_kg = (1 - thinnest_layer) * air_kg,
            .interface_m = (1 - thinnest_layer) * room.height_m};
    interface_.x = now_.interface_m;
}

void Zones::open(const Opening& opening) {
    open_.push_back({opening.width_m, opening.sill_m, opening.top_m});
    pressure_ = {};
}

void Zones::mix() {
    const double gas_kg = now_.hot_kg + now_.cold_kg;
    oxygen_share_ = (now_.hot_kg * oxygen_share_ + now_.cold_kg * air_oxygen_share) / gas_kg;
    now_.hot_k = (now_.hot_kg * now_.hot_k + now_.cold_kg * now_.cold_k) / gas_kg;
    now_.hot_kg = gas_kg;
    now_.cold_kg = 0;
    is_mixed_ = true;
    // The walls keep their two parts, which have stored different amounts of heat.
    interface_.x = std::exchange(now_.interface_m, 0);
}

void Zones::prepare_surfaces(double length_s) {
    const double split_m = is_mixed_ ? interface_.x : now_.interface_m;
    const double perimeter_m = 2 * (room_.length_m + room_.width_m);
    double upper_open_m2 = 0;
    double lower_open_m2 = 0;
    for (const Opening& opening : open_) {
        upper_open_m2 += opening.width_m * std::max(0.0, opening.top_m - std::max(opening.sill_m, split_m));
        lower_open_m2 += opening.width_m * std::max(0.0, std::min(opening.top_m, split_m) - opening.sill_m);
    }
    surfaces_[ceiling].area_m2 = surfaces_[floor].area_m2 = room_.floor_area_m2();
    surfaces_[upper_walls].area_m2 = std::max(0.0, perimeter_m * (room_.height_m - split_m) - upper_open_m2);
    surfaces_[lower_walls].area_m2 = std::max(0.0, perimeter_m * split_m - lower_open_m2);
    const double lower_m2 = surfaces_[floor].area_m2 + surfaces_[lower_walls].area_m2;
    const double all_m2 = lower_m2 + surfaces_[ceiling].area_m2 + surfaces_[upper_walls].area_m2;
    // The hot layer is black, and what is below it shares what its underside sends down.
    const double view = is_mixed_ ? 1 : room_.floor_area_m2() / (lower_m2 + lower_open_m2);
    const double hot_k = now_.hot_k;
    const double hot_cube = hot_k * hot_k * hot_k;
    const double radiating_m2 = upper_open_m2 + view * lower_open_m2;
    losses_ = {.openings_w = radiating_m2 * stefan_boltzmann * (hot_cube * hot_k - fourth_power(ambient_k)),
               .openings_w_k = radiating_m2 * stefan_boltzmann * 4 * hot_cube};
    for (std::size_t side = 0; side < surfaces_.size(); ++side) {
        Surface& surface = surfaces_[side];
        const bool in_smoke = is_mixed_ || side <= upper_walls;
        const double radiation = lining_emissivity * stefan_boltzmann * (in_smoke ? 1 : view);
        const double convection = in_smoke ? smoke_convection_w_m2k : 0;
        const double face_k = surface.heat.face_k();
        const double face_cube = face_k * face_k * face_k;
        const auto [free_k, resistance] = surface.heat.begin_step(length_s);
        const double stiffness = convection + 4 * radiation * face_cube;
        const double damping = 1 / (1 + stiffness * resistance);
        surface.flux_w_m2 =
            damping * (convection * (hot_k - face_k) + radiation * (hot_cube * hot_k - face_cube * face_k) -
                       stiffness * (free_k - face_k));
        surface.per_k = damping * (convection + 4 * radiation * hot_cube);
        // Flames radiate onto all linings alike, until the mixed smoke hides them.
        surface.per_burning_w = is_mixed_ ? 0 : damping * radiated_share / all_m2;
        surface.to_cold_w_m2k = in_smoke ? 0 : cold_convection_w_m2k / (1 + cold_convection_w_m2k * resistance);
        losses_.hot_w += surface.area_m2 * surface.flux_w_m2;
        losses_.hot_w_k += surface.area_m2 * surface.per_k;
        losses_.share_of_burning += surface.area_m2 * surface.per_burning_w;
        losses_.cold_w_k += surface.area_m2 * surface.to_cold_w_m2k;
        losses_.cold_at_0_k_w += surface.area_m2 * surface.to_cold_w_m2k * face_k;
    }
}

double Zones::flow_height_m(double interface_m) const {
    return std::clamp((interface_m - thinnest_layer * room_.height_m) / (1 - 2 * thinnest_layer), 0.0, room_.height_m);
}

VentFlows Zones::vents_at(double interface_m, double pressure) const {
    if (!open_.empty()) {
        return flows_through(open_, {interface_m, now_.cold_k, now_.hot_k}, pressure);
    }
    // A shut room leaks, evenly over its height, just enough to stay at one atmosphere. Its unknown is that flow.
    const double out = std::max(pressure, 0.0);
    const double cold_share = interface_m / room_.height_m;
    return {std::max(-pressure, 0.0), cold_share * out, (1 - cold_share) * out};
}

/// Mass, heat and oxygen over one step, with these flows.
Zones::Step Zones::balance(double length_s, double fuel_w, double plume_kg_s, const VentFlows& vents) const {
    Step step{.length_s = length_s, .plume_kg_s = plume_kg_s, .vents = vents, .cold_k = ambient_k};
    const double per_s = 1 / length_s;
    if (!is_mixed_) {
        const double inertia = air_j_kgk * now_.cold_kg * per_s;
        step.cold_k = (inertia * now_.cold_k + air_j_kgk * vents.in * ambient_k + losses_.cold_at_0_k_w) /
                      (inertia + air_j_kgk * vents.in + losses_.cold_w_k);
        step.cold_kg = now_.cold_kg + length_s * (vents.in - plume_kg_s - vents.cold_out);
    }
    const double fed_kg_s = is_mixed_ ? vents.in : plume_kg_s;
    const double least = is_mixed_ ? 0 : air_oxygen_share * room_.oxygen_limit_percent / air_oxygen_percent_by_volume;
    const double drawn_per_s = is_mixed_ ? std::min(per_s, 1 / mixing_time_s) : per_s;
    const double oxygen_kg_s =
        now_.hot_kg * drawn_per_s * (oxygen_share_ - least) + fed_kg_s * (air_oxygen_share - least);
    step.burning_w = std::clamp(j_per_kg_oxygen * oxygen_kg_s, 0.0, fuel_w);
    const double gain_w = step.burning_w * (1 - losses_.share_of_burning) +
                          air_j_kgk * fed_kg_s * (step.cold_k - now_.hot_k) - losses_.hot_w - losses_.openings_w;
    step.hot_k =
        now_.hot_k + gain_w / (air_j_kgk * (now_.hot_kg * per_s + fed_kg_s) + losses_.hot_w_k + losses_.openings_w_k);
    step.hot_kg = now_.hot_kg + length_s * (fed_kg_s - vents.hot_out);
    step.interface_m = step.cold_kg * step.cold_k / (air_kg_k_m3 * room_.floor_area_m2());
    return step;
}

std::optional<Zones::Step> Zones::try_step(double length_s, double fuel_w) {
    prepare_surfaces(length_s);

    Step step;
    // The pressure is the one at which the layers just fill the room.
    const auto fill_room = [&](double interface_m, double plume_kg_s) {
        const auto overflow_m = [&](double pressure) {
            step = balance(length_s, fuel_w, plume_kg_s, vents_at(interface_m, pressure));
            return step.interface_m + step.hot_kg * step.hot_k / (air_kg_k_m3 * room_.floor_area_m2()) - room_.height_m;
        };
        return pressure_.find(overflow_m, thinnest_layer / 100 * room_.height_m);
    };
    bool found = false;
    if (is_mixed_) {
        found = fill_room(0, 0);
    } else {
        // Of the fuel's own rate: a plume that shrank with a starved fire would make it flare and die by turns.
        const Plume plume(fuel_w / 1000, room_.hrr_kw_m2);
        const auto rise_m = [&](double interface_m) {
            found = fill_room(flow_height_m(interface_m), plume.entrained_kg_s(flow_height_m(interface_m)));
            return step.interface_m - interface_m;
        };
        interface_.x = now_.interface_m;
        found = interface_.find(rise_m, thinnest_layer / 20 * room_.height_m, 0, room_.height_m) && found;
    }
    if (found && step.hot_kg > 0 && step.cold_kg >= 0 && step.hot_k > 0 && std::isfinite(step.hot_k)) {
        return step;
    }
    pressure_ = {};
    interface_.slope = -1;
    return std::nullopt;
}

void Zones::take(const Step& step) {
    const double length_s = step.length_s;
    const double rise_k = step.hot_k - now_.hot_k;
    for (Surface& surface : surfaces_) {
        const double flux_w_m2 = surface.flux_w_m2 + surface.per_k * rise_k + surface.per_burning_w * step.burning_w -
                                 surface.to_cold_w_m2k * (surface.heat.face_k() - step.cold_k);
        surface.heat.end_step(flux_w_m2);
        ledger_.into_linings_j += length_s * surface.area_m2 * flux_w_m2;
    }
    const VentFlows& vents = step.vents;
    ledger_.mass_in_kg += length_s * vents.in;
    ledger_.mass_out_kg += length_s * (vents.hot_out + vents.cold_out);
    ledger_.released_j += length_s * step.burning_w;
    ledger_.vented_j +=
        length_s *
        (air_j_kgk * (vents.hot_out * (step.hot_k - ambient_k) + vents.cold_out * (step.cold_k - ambient_k)) +
         losses_.openings_w + losses_.openings_w_k * rise_k);
    const double fed_kg = length_s * (is_mixed_ ? vents.in : step.plume_kg_s);
    oxygen_share_ =
        (now_.hot_kg * oxygen_share_ + fed_kg * air_oxygen_share - length_s * step.burning_w / j_per_kg_oxygen) /
        (now_.hot_kg + fed_kg);

    now_ = step;
}

Ledger Zones::ledger() const {
    Ledger all = ledger_;
    all.gas_kg = now_.hot_kg + now_.cold_kg;
    all.gas_j = air_j_kgk * (now_.hot_kg * (now_.hot_k - ambient_k) + now_.cold_kg * (now_.cold_k - ambient_k));
    return all;
}

} // namespace mullion::room
