#pragma once

#include "core/base/cancellation.h"
#include "core/fire/fire_sampler.h"
#include "core/glass/pane_sampler.h"

#include <vector>

namespace mullion::glass {

/// The samples that had an event, in the order of their index.
struct EventSamples {
    std::vector<float> time_s;
    std::vector<float> gas_c;
    std::vector<float> glass_c;

    std::size_t size() const { return time_s.size(); }
    bool operator==(const EventSamples&) const = default;
};

/// The Monte Carlo of first crack and fallout. More samples extend the earlier ones.
class PaneSimulation {
public:
    PaneSimulation(const Pane& pane, const Fire& fire, double duration_s, std::uint64_t seed);

    void extend_to(std::size_t samples, const Cancellation& cancellation);

    std::size_t samples() const { return samples_; }
    double end_s() const { return exposure_.end_s(); }
    const EventSamples& first_cracks() const { return first_cracks_; }
    const EventSamples& fallouts() const { return fallouts_; }

    /// Cracks so late that the shaded edge is no longer cold: diffusivity × time/shading² > 1.
    std::size_t warm_edge_cracks() const { return warm_edge_cracks_; }
    /// Only a temperature criterion can give these.
    std::size_t fallouts_before_crack() const { return fallouts_before_crack_; }

private:
    Exposure exposure_; ///< Of the fire at its means, which only a known fire uses.
    std::optional<FireSampler> fires_;
    PaneSampler sampler_;
    std::size_t samples_ = 0;
    EventSamples first_cracks_;
    EventSamples fallouts_;
    std::size_t warm_edge_cracks_ = 0;
    std::size_t fallouts_before_crack_ = 0;
};

} // namespace mullion::glass
