#pragma once

#include "core/glass/pane_simulation.h"
#include "tests/core/support.h"

#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>

namespace mullion::test {

using namespace glass;

inline PaneSample typical_pane(double thickness_m) {
    return {.thickness_m = thickness_m,
            .conductivity_w_mk = 0.95,
            .heat_capacity_j_m3k = 2500 * 820,
            .emissivity = 0.9,
            .hot_convection_w_m2k = 14,
            .cold_convection_w_m2k = 6,
            .absorption_length_m = 0.0012,
            .crack_glass_c = 80,
            .fallout_glass_c = 400};
}

inline TableFire growing_fire() {
    return {.time_s = {0, 60, 200, 400, 900, 3000},
            .gas_c = {20, 35, 180, 520, 800, 820},
            .hrr_kw = {0, 40, 450, 1800, 2500, 2500}};
}

/// A second method: 24 cells with their nodes inside, and Runge-Kutta in small fixed steps.
inline std::pair<double, double> crack_and_fallout_by_odeint(const PaneSample& pane, const FireCurve& fire) {
    constexpr int cells = 24;
    using State = std::vector<double>;
    const double dx = pane.thickness_m / cells;
    const auto gain = [&](double h, double gas_k, double face_k) {
        return h * (gas_k - face_k) + pane.emissivity * 5.670374419e-8 * (std::pow(gas_k, 4) - std::pow(face_k, 4));
    };
    const auto hot = [&](double t, double face_k) {
        return gain(pane.hot_convection_w_m2k + convection_by_fire_w_m2k(heat_release_kw(fire, t)),
                    gas_c(fire, t) + 273.15, face_k);
    };
    const auto cold = [&](double face_k) { return gain(pane.cold_convection_w_m2k, 293.15, face_k); };
    const auto conduction = [&](const State& k, State& rate, double t) {
        const double flame = pane.flame_distance_m ? flame_flux_w_m2(flame_of(heat_release_kw(fire, t)),
                                                                     *pane.flame_distance_m, pane.flame_factor)
                                                   : 0;
        for (int i = 0; i < cells; ++i) {
            const double in =
                i == 0 ? hot(t, 1.5 * k[0] - 0.5 * k[1]) : pane.conductivity_w_mk * (k[i - 1] - k[i]) / dx;
            const double out =
                i == cells - 1 ? -cold(1.5 * k[i] - 0.5 * k[i - 1]) : pane.conductivity_w_mk * (k[i] - k[i + 1]) / dx;
            const double depth = flame > 0 ? dx / pane.absorption_length_m : 0;
            rate[i] = (in - out + flame * (std::exp(-i * depth) - std::exp(-(i + 1) * depth))) /
                      (pane.heat_capacity_j_m3k * dx);
        }
    };
    const auto lump = [&](const State& k, State& rate, double t) {
        rate[0] = (hot(t, k[0]) + cold(k[0])) / (pane.heat_capacity_j_m3k * pane.thickness_m);
    };
    double time = 0;
    const auto heat_until = [&](const auto& system, State state, double target_c, double step) {
        boost::numeric::odeint::runge_kutta4<State> stepper;
        while (std::accumulate(state.begin(), state.end(), 0.0) / static_cast<double>(state.size()) <
               target_c + 273.15) {
            stepper.do_step(system, state, time, step);
            time += step;
        }
        return time;
    };
    const double crack = heat_until(conduction, State(cells, 293.15), pane.crack_glass_c,
                                    std::min(0.02, 0.5 * dx * dx * pane.heat_capacity_j_m3k / pane.conductivity_w_mk));
    return {crack, heat_until(lump, State(1, pane.crack_glass_c + 273.15), pane.fallout_glass_c, 0.02)};
}

inline ItemResult study_of(Pane pane, const Fire& fire, int samples = 4000) {
    Project project{.settings = {.samples = samples}};
    project.fires.add("f", fire);
    pane.fire = "f";
    project.panes.add("p", std::move(pane));
    return result_of(project, Collection::panes, "p");
}

} // namespace mullion::test
