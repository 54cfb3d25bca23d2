#include "core/room/room_run.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mullion::room {
namespace {

constexpr double shortest_step_s = 0.01;
constexpr double longest_step_s = 60;
constexpr double longest_glazed_step_s = 10; ///< A pane opens its window only at the end of a step.
constexpr double usual_change_k = 3;
constexpr double usual_layer_change = 0.01;

/// What the fuel gives with enough oxygen: it grows as t², holds, and decays once 70 % has burnt.
class Fuel {
public:
    explicit Fuel(const Room& room) : room_(room), load_j_(1e6 * room.fire_load_mj_m2 * room.floor_area_m2()) {}

    double rate_w(double end_s, double length_s) const {
        const double left_j = std::max(0.0, load_j_ - burnt_j_);
        if (!decay_from_w_) {
            return std::min(
                {1e6 * std::pow(end_s / room_.growth_time_s, 2), 1000 * room_.max_hrr_kw, left_j / length_s});
        }
        // A straight fall in time is a square root of what is left, which also serves while oxygen delays it.
        const double fall_w_s = std::pow(*decay_from_w_, 2) / (2 * left_at_decay_j_);
        return std::clamp(std::sqrt(2 * fall_w_s * left_j) - fall_w_s * length_s / 2, 0.0, left_j / length_s);
    }

    void burn(double rate_w, double length_s) {
        burnt_j_ += rate_w * length_s;
        if (!decay_from_w_ && burnt_j_ >= 0.7 * load_j_) {
            decay_from_w_ = rate_w;
            left_at_decay_j_ = std::max(load_j_ - burnt_j_, 1.0);
        }
    }

    /// No step may burn so much that it overshoots the start of the decay by far.
    double longest_step_s(double rate_w) const { return rate_w > 0 ? 0.01 * load_j_ / rate_w : infinity; }

private:
    const Room& room_;
    double load_j_;
    double burnt_j_ = 0;
    std::optional<double> decay_from_w_;
    double left_at_decay_j_ = 0;
};

glass::ExposureStep exposure_between(const Moment& first, const Moment& last) {
    const double first_k = first.gas_c + kelvin_at_0_c;
    const double last_k = last.gas_c + kelvin_at_0_c;
    const double hrr_kw = (first.hrr_kw + last.hrr_kw) / 2;
    return {.start_s = first.time_s,
            .length_s = last.time_s - first.time_s,
            .gas_k = (first_k + last_k) / 2,
            .gas_k4 = (fourth_power(first_k) + fourth_power(last_k)) / 2,
            .added_convection_w_m2k = glass::convection_by_fire_w_m2k(hrr_kw),
            .flame = glass::flame_of(hrr_kw),
            .first_gas_c = first.gas_c,
            .last_gas_c = last.gas_c,
            .hottest_gas_c = std::max(first.gas_c, last.gas_c)};
}

class Burning {
public:
    Burning(const Room& room, double refinement)
        : room_(room), refinement_(refinement), zones_(room), fuel_(room),
          length_s_(room.growth_time_s / 300 / refinement) {
        run_.opened_s.assign(room.openings.size(), infinity);
        for (const Opening& opening : room.openings) {
            panes_.push_back(opening.pane ? std::optional<glass::PaneHeater>(*opening.pane) : std::nullopt);
        }
        record();
        open_what_breaks();
    }

    RoomRun until(double duration_s) && {
        constexpr std::size_t most_steps = 200'000;
        while (time_s_ < duration_s) {
            if (!advance(duration_s) || ++run_.steps > most_steps) {
                run_.failed_at_s = std::exchange(time_s_, duration_s);
                record();
            }
        }
        run_.ledger = zones_.ledger();
        return std::move(run_);
    }

private:
    void record() {
        const Zones::Step& now = zones_.now();
        const Moment moment{static_cast<float>(time_s_), static_cast<float>(now.hot_k - kelvin_at_0_c),
                            static_cast<float>(now.interface_m), static_cast<float>(now.burning_w / 1000)};
        // Times that a float cannot tell apart count as one.
        (run_.moments.empty() || moment.time_s > run_.moments.back().time_s ? run_.moments.emplace_back()
                                                                            : run_.moments.back()) = moment;
    }

    /// Returns false if even the shortest step finds no solution.
    bool advance(double duration_s) {
        const double shortest_s = shortest_step_s / refinement_;
        while (true) {
            const double length_s = std::min(length_s_, duration_s - time_s_);
            const double fuel_w = fuel_.rate_w(time_s_ + length_s, length_s);
            const std::optional<Zones::Step> step = zones_.try_step(length_s, fuel_w);
            const Zones::Step& now = zones_.now();
            const double strain = !step ? infinity
                                        : refinement_ * std::max(std::abs(step->hot_k - now.hot_k) / usual_change_k,
                                                                 std::abs(step->interface_m - now.interface_m) /
                                                                     (usual_layer_change * room_.height_m));
            if (step && (strain < 3 || length_s <= shortest_s)) {
                take(*step, fuel_w, duration_s);
                const bool has_pane = std::ranges::any_of(panes_, [](const auto& pane) { return pane.has_value(); });
                const double longest_s =
                    std::min(has_pane ? longest_glazed_step_s : longest_step_s, fuel_.longest_step_s(step->burning_w)) /
                    refinement_;
                length_s_ =
                    std::max(std::min(length_s / std::max(strain, 1 / (1 + 0.2 / refinement_)), longest_s), shortest_s);
                return true;
            }
            if (length_s <= shortest_s) {
                return false;
            }
            length_s_ = std::max(length_s / std::min(strain, 5.0), shortest_s);
        }
    }

    void take(const Zones::Step& step, double fuel_w, double duration_s) {
        const Moment before = run_.moments.back();
        zones_.take(step);
        fuel_.burn(step.burning_w, step.length_s);
        time_s_ = step.length_s < duration_s - time_s_ ? time_s_ + step.length_s : duration_s;
        record();
        if (step.burning_w < 0.99 * fuel_w) {
            run_.starved_s = std::min(run_.starved_s, time_s_);
        }
        std::optional<glass::ExposureStep> exposure;
        for (std::optional<glass::PaneHeater>& pane : panes_) {
            if (pane && run_.moments.back().time_s > before.time_s) {
                pane->advance(exposure ? *exposure : exposure.emplace(exposure_between(before, run_.moments.back())));
            }
        }
        open_what_breaks();
        if (!zones_.is_mixed() && step.hot_k >= room_.flashover_c + kelvin_at_0_c) {
            run_.flashover_s = time_s_;
            zones_.mix();
        }
    }

    void open_what_breaks() {
        for (std::size_t i = 0; i < panes_.size(); ++i) {
            std::optional<glass::PaneHeater>& pane = panes_[i];
            if (std::isinf(run_.opened_s[i]) && (pane ? pane->history().fallout.has_value()
                                                      : run_.moments.back().gas_c >= room_.openings[i].breaks_at_c)) {
                run_.opened_s[i] = time_s_;
                zones_.open(room_.openings[i]);
                pane.reset();
            }
        }
    }

    const Room& room_;
    double refinement_;
    Zones zones_;
    Fuel fuel_;
    std::vector<std::optional<glass::PaneHeater>> panes_; ///< Of each opening, while it is in place.
    double time_s_ = 0;
    double length_s_;
    RoomRun run_;
};

} // namespace

TableFire RoomRun::table() const {
    const auto column = [this](float Moment::* quantity) {
        std::vector<double> values(moments.size());
        std::ranges::transform(moments, values.begin(), quantity);
        return values;
    };
    return {column(&Moment::time_s), column(&Moment::gas_c), column(&Moment::hrr_kw)};
}

RoomRun run(const Room& room, double duration_s, double refinement) {
    return Burning(room, refinement).until(duration_s);
}

std::vector<Moment> thinned(const std::vector<Moment>& moments, double tolerance_k) {
    constexpr std::array quantities = {&Moment::gas_c, &Moment::hrr_kw, &Moment::layer_height_m};
    std::vector<Moment> kept{moments.front()};
    // For each quantity, the slopes from the last kept moment that pass close enough to all since.
    std::array<Range, quantities.size()> slopes;
    for (std::size_t i = 1; i < moments.size(); ++i) {
        const auto slope_to = [&](std::size_t quantity, double offset) {
            return (moments[i].*quantities.at(quantity) + offset - kept.back().*quantities.at(quantity)) /
                   (moments[i].time_s - kept.back().time_s);
        };
        if (!slopes[0].contains(slope_to(0, 0)) || !slopes[1].contains(slope_to(1, 0)) ||
            !slopes[2].contains(slope_to(2, 0))) {
            kept.push_back(moments[i - 1]);
            slopes = {};
        }
        const std::array room = {tolerance_k, tolerance_k * (1 + 0.005 * moments[i].hrr_kw),
                                 tolerance_k * 0.005 * moments.front().layer_height_m};
        for (std::size_t quantity = 0; quantity < quantities.size(); ++quantity) {
            slopes.at(quantity) = between(std::max(slopes.at(quantity).min, slope_to(quantity, -room.at(quantity))),
                                          std::min(slopes.at(quantity).max, slope_to(quantity, room.at(quantity))));
        }
    }
    kept.push_back(moments.back());
    return kept;
}

} // namespace mullion::room
