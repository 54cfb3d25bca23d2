#pragma once

#include "core/glass/pane_trials.h"
#include "core/probability/tally.h"

namespace mullion::glass {

/// The samples that had an event.
struct EventTally {
    enum Quantity : std::uint8_t { time_s, gas_c, glass_c };

    /// A table's gas can be far below 20 °C.
    std::array<Tally, 3> of{Tally(0), Tally(table_gas_c.min), Tally(0)};

    std::size_t count() const { return of[time_s].count(); }
    void add(const EventTally& other);
    bool operator==(const EventTally&) const = default;
};

/// The Monte Carlo of cracks and fallout, in a fixed amount of memory. More samples extend the earlier ones.
class PaneSimulation {
public:
    explicit PaneSimulation(PaneTrials trials) : trials_(std::move(trials)) {}

    void extend_to(std::size_t samples, const Cancellation& cancellation);

    const PaneTrials& trials() const { return trials_; }
    std::size_t samples() const { return samples_; }

    const EventTally& fallouts() const { return counts_.fallouts; }
    /// From 1 to `most_recorded_cracks`.
    const EventTally& cracks(std::size_t number) const { return counts_.cracks.at(number - 1); }
    /// By the crack that caused them, where cracks do; the last number stands for all later ones too.
    const EventTally& fallouts_at_crack(std::size_t number) const { return counts_.fallouts_at_crack.at(number - 1); }

    /// Of the first samples; infinite for an event that never came.
    const std::vector<float>& first_crack_times_s() const { return first_crack_times_s_; }
    const std::vector<float>& fallout_times_s() const { return fallout_times_s_; }

    /// Cracks so late that the shaded edge is no longer cold: diffusivity × time/shading² > 1.
    std::size_t warm_edge_cracks() const { return counts_.warm_edge_cracks; }
    /// Only a temperature criterion can give these.
    std::size_t fallouts_before_crack() const { return counts_.fallouts_before_crack; }

private:
    /// Each thread keeps its own. There, fallouts at a crack are not yet among `fallouts`.
    struct alignas(64) Counts {
        EventTally fallouts;
        std::array<EventTally, most_recorded_cracks> cracks, fallouts_at_crack;
        std::size_t warm_edge_cracks = 0;
        std::size_t fallouts_before_crack = 0;

        void add(const PaneTrials::Trials& trials, std::size_t lanes);
        void add(const Counts& part);
    };
    PaneTrials trials_;
    std::size_t samples_ = 0;
    Counts counts_;
    std::vector<float> first_crack_times_s_;
    std::vector<float> fallout_times_s_;
};

} // namespace mullion::glass
