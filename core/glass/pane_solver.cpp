#include "core/glass/pane_solver.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace mullion::glass {
namespace {

/// The heat that a face gains, and by how much that falls as the face warms.
struct Exchange {
    double gain_w_m2;
    double stiffness_w_m2k;
};

Exchange exchange(double convection, double emissivity, double gas_k, double gas_k4, double face_k) {
    const double radiation = emissivity * stefan_boltzmann;
    const double cube = face_k * face_k * face_k;
    return {convection * (gas_k - face_k) + radiation * (gas_k4 - cube * face_k), convection + 4 * radiation * cube};
}

Exchange hot_side(const PaneSample& pane, const ExposureStep& step, double face_k) {
    return exchange(pane.hot_convection_w_m2k + step.added_convection_w_m2k, pane.emissivity, step.gas_k, step.gas_k4,
                    face_k);
}

Exchange cold_side(const PaneSample& pane, double face_k) {
    return exchange(pane.cold_convection_w_m2k, pane.emissivity, ambient_k, fourth_power(ambient_k), face_k);
}

/// Finite volumes with a node on each face, stepped by Crank-Nicolson with the face exchanges linearised:
/// second order, and stable for any thickness.
class Slab {
public:
    explicit Slab(const PaneSample& pane) : pane_(pane) {
        temperature_k_.fill(ambient_k);
        const auto passing = [&](double position) {
            return std::exp(-std::clamp(position / intervals, 0.0, 1.0) * pane.thickness_m / pane.absorption_length_m);
        };
        for (int i = 0; pane.flame_distance_m && i <= intervals; ++i) {
            absorbed_[i] = passing(i - 0.5) - passing(i + 0.5);
        }
    }

    /// Returns the mean temperature after the step.
    double advance(const ExposureStep& step) {
        const double conductance = pane_.conductivity_w_mk * intervals / pane_.thickness_m;
        const double inertia = pane_.heat_capacity_j_m3k * pane_.thickness_m / (intervals * step.length_s);
        const double flame =
            pane_.flame_distance_m ? flame_flux_w_m2(step.flame, *pane_.flame_distance_m, pane_.flame_factor) : 0;
        const Exchange hot = hot_side(pane_, step, temperature_k_.front());
        const Exchange cold = cold_side(pane_, temperature_k_.back());

        // Thomas's algorithm for the change of each temperature.
        Nodes coupling{};
        Nodes change{};
        for (int i = 0; i <= intervals; ++i) {
            double gain = flame * absorbed_[i];
            double diagonal = inertia + conductance;
            if (i == 0 || i == intervals) {
                const Exchange& face = i == 0 ? hot : cold;
                gain += face.gain_w_m2;
                diagonal = (diagonal + face.stiffness_w_m2k) / 2;
            }
            if (i > 0) {
                gain += conductance * (temperature_k_[i - 1] - temperature_k_[i] + change[i - 1] / 2);
                diagonal -= conductance / 2 * coupling[i - 1];
            }
            if (i < intervals) {
                gain += conductance * (temperature_k_[i + 1] - temperature_k_[i]);
            }
            const double inverse = 1 / diagonal;
            coupling[i] = conductance / 2 * inverse;
            change[i] = gain * inverse;
        }
        double sum = 0;
        for (int i = intervals; i >= 0; --i) {
            change[i] += i < intervals ? coupling[i] * change[i + 1] : 0;
            temperature_k_[i] += change[i];
            sum += temperature_k_[i];
        }
        return (sum - (temperature_k_.front() + temperature_k_.back()) / 2) / intervals;
    }

    double hottest_k() const { return std::ranges::max(temperature_k_); }

private:
    static constexpr int intervals = 10;
    using Nodes = std::array<double, intervals + 1>;

    const PaneSample& pane_;
    Nodes temperature_k_{};
    Nodes absorbed_{};
};

double lump_after(const PaneSample& pane, const ExposureStep& step, double length_s, double glass_k) {
    const Exchange hot = hot_side(pane, step, glass_k);
    const Exchange cold = cold_side(pane, glass_k);
    return glass_k + length_s * (hot.gain_w_m2 + cold.gain_w_m2) /
                         (pane.heat_capacity_j_m3k * pane.thickness_m +
                          length_s * (hot.stiffness_w_m2k + cold.stiffness_w_m2k) / 2);
}

/// The mean glass temperature over part of a step, taken as a straight line.
struct Stretch {
    double from_s;
    double to_s;
    double from_c;
    double to_c;

    double time_at(double glass_c) const {
        if (glass_c <= from_c || glass_c > to_c) {
            return glass_c <= from_c ? from_s : infinity;
        }
        return std::lerp(from_s, to_s, (glass_c - from_c) / (to_c - from_c));
    }

    double glass_c_at(double time_s) const {
        return to_s > from_s ? std::lerp(from_c, to_c, (time_s - from_s) / (to_s - from_s)) : from_c;
    }
};

std::optional<GlassEvent> fallout_within(const Stretch& stretch, const PaneSample& pane, const Exposure& exposure) {
    const double time = std::min(stretch.time_at(pane.fallout_glass_c), pane.fallout_time_s);
    if (time > stretch.to_s) {
        return std::nullopt;
    }
    return GlassEvent{time, exposure.gas_c_at(time), stretch.glass_c_at(time)};
}

/// Without a flame, nothing gets hotter than the hottest of the glass, the gas and the cold side.
bool is_out_of_reach(double glass_c, double hottest_glass_k, const ExposureStep& step) {
    return glass_c + kelvin_at_0_c > std::max({hottest_glass_k, step.hottest_ahead_k, ambient_k});
}

} // namespace

PaneHistory solve(const PaneSample& pane, const Exposure& exposure) {
    PaneHistory history;
    const bool falls_by_time = std::isfinite(pane.fallout_time_s);
    std::size_t index = 0;
    const ExposureStep* step = exposure.step(index);

    Slab slab(pane);
    Stretch stretch{0, 0, ambient_c, ambient_c};
    for (; step != nullptr; step = exposure.step(++index)) {
        if (!pane.flame_distance_m && (history.fallout || !falls_by_time) &&
            is_out_of_reach(std::min(pane.crack_glass_c, pane.fallout_glass_c), slab.hottest_k(), *step)) {
            return history;
        }
        stretch = {step->start_s, step->start_s + step->length_s, stretch.to_c, slab.advance(*step) - kelvin_at_0_c};
        if (const double time = stretch.time_at(pane.crack_glass_c); std::isfinite(time)) {
            history.first_crack = {time, exposure.gas_c_at(time), pane.crack_glass_c};
            stretch.to_s = time;
            stretch.to_c = pane.crack_glass_c;
        }
        if (!history.fallout) {
            history.fallout = fallout_within(stretch, pane, exposure);
        }
        if (history.first_crack) {
            break;
        }
    }

    for (; step != nullptr && !history.fallout; step = exposure.step(++index)) {
        const double glass_k = stretch.to_c + kelvin_at_0_c;
        if (!falls_by_time && is_out_of_reach(pane.fallout_glass_c, glass_k, *step)) {
            break;
        }
        const double step_end = step->start_s + step->length_s;
        stretch = {stretch.to_s, step_end, stretch.to_c,
                   lump_after(pane, *step, step_end - stretch.to_s, glass_k) - kelvin_at_0_c};
        history.fallout = fallout_within(stretch, pane, exposure);
    }
    return history;
}

} // namespace mullion::glass
