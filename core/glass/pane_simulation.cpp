#include "core/glass/pane_simulation.h"

#include "core/base/parallel.h"
#include "core/probability/sensitivity.h"

#include <cmath>

namespace mullion::glass {
namespace {

/// Tallies the lanes that `had` the event, with the three values that `values_of` gives for each.
void add_lanes(EventTally& tally, std::size_t lanes, const auto& had, const auto& values_of) {
    std::array<Batch<float>, 3> packed;
    std::size_t count = 0;
    // A lane is always written, and counted only if it had the event: a branch on that could not be foreseen.
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        std::tie(packed[0][count], packed[1][count], packed[2][count]) = values_of(lane);
        count += had(lane) ? 1 : 0;
    }
    for (std::size_t quantity = 0; quantity < packed.size(); ++quantity) {
        tally.of.at(quantity).add(std::span(packed.at(quantity)).first(count));
    }
}

} // namespace

void EventTally::add(const EventTally& other) {
    for (std::size_t quantity = 0; quantity < of.size(); ++quantity) {
        of.at(quantity).add(other.of.at(quantity));
    }
}

void PaneSimulation::Counts::add(const PaneTrials::Trials& trials, std::size_t lanes) {
    const PaneBatch& panes = trials.panes;
    const HistoryBatch& histories = trials.histories;
    const auto has_fallen = [&](std::size_t lane) { return std::isfinite(histories.fallout_time_s[lane]); };
    const auto fallout_of = [&](std::size_t lane) {
        return std::tuple(histories.fallout_time_s[lane], histories.fallout_gas_c[lane],
                          histories.fallout_glass_c[lane]);
    };
    const bool by_cracks = panes.criterion == FalloutCriterion::cracks;
    const auto [fewest, most] = std::ranges::minmax(histories.cracks);
    for (std::size_t crack = 1; crack <= std::min(static_cast<std::size_t>(most), most_recorded_cracks); ++crack) {
        const auto number = static_cast<float>(crack);
        add_lanes(
            cracks.at(crack - 1), lanes, [&](std::size_t lane) { return histories.cracks[lane] >= number; },
            [&](std::size_t lane) {
                const std::size_t place = HistoryBatch::place_of(crack, lane);
                return std::tuple(histories.crack_time_s[place], histories.crack_gas_c[place],
                                  panes.crack_glass_c[lane] + (number - 1) * panes.crack_step_k[lane]);
            });
        constexpr auto last = static_cast<float>(most_recorded_cracks);
        if (by_cracks && number >= std::min(fewest, last)) {
            add_lanes(
                fallouts_at_crack.at(crack - 1), lanes,
                [&](std::size_t lane) {
                    return (has_fallen(lane) ? std::min(histories.cracks[lane], last) : 0) == number;
                },
                fallout_of);
        }
    }
    if (!by_cracks) {
        add_lanes(fallouts, lanes, has_fallen, fallout_of);
    }
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        const float crack_s = histories.first_crack_s(lane);
        const float edge_cold_s = panes.shading_m[lane] * panes.shading_m[lane] * panes.heat_capacity_j_m3k[lane] /
                                  panes.conductivity_w_mk[lane];
        warm_edge_cracks += std::isfinite(crack_s) && crack_s > edge_cold_s ? 1 : 0;
        fallouts_before_crack += histories.fallout_time_s[lane] < crack_s ? 1 : 0;
    }
}

void PaneSimulation::Counts::add(const Counts& part) {
    fallouts.add(part.fallouts);
    for (std::size_t i = 0; i < most_recorded_cracks; ++i) {
        cracks.at(i).add(part.cracks.at(i));
        fallouts_at_crack.at(i).add(part.fallouts_at_crack.at(i));
        fallouts.add(part.fallouts_at_crack.at(i));
    }
    warm_edge_cracks += part.warm_edge_cracks;
    fallouts_before_crack += part.fallouts_before_crack;
}

void PaneSimulation::extend_to(std::size_t samples, const Cancellation& cancellation) {
    if (samples <= samples_) {
        return;
    }
    first_crack_times_s_.resize(std::min(samples, most_ranked_samples));
    fallout_times_s_.resize(first_crack_times_s_.size());
    std::vector<Counts> parts(thread_count());
    parallel_for(0, batches_for(samples - samples_), cancellation, [&](std::size_t batch) {
        const std::size_t first = samples_ + batch * batch_size;
        const std::size_t lanes = std::min(batch_size, samples - first);
        PaneTrials::Trials trials{};
        trials_.run(batch_of(samples_between(first, first + lanes), 0), trials, cancellation);
        parts[thread_number()].add(trials, lanes);
        for (std::size_t lane = 0; lane < lanes && first + lane < most_ranked_samples; ++lane) {
            first_crack_times_s_[first + lane] = trials.histories.first_crack_s(lane);
            fallout_times_s_[first + lane] = trials.histories.fallout_time_s[lane];
        }
    });
    std::ranges::for_each(parts, [this](const Counts& part) { counts_.add(part); });
    samples_ = samples;
}

} // namespace mullion::glass
