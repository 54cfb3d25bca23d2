#include "core/glass/pane_simulation.h"

#include "core/base/parallel.h"
#include "core/fire/fire_curve.h"

namespace mullion::glass {
namespace {

struct Outcome {
    PaneHistory history;
    double edge_stays_cold_s = 0;
};

void record(const std::optional<GlassEvent>& event, EventSamples& samples) {
    if (event) {
        samples.time_s.push_back(static_cast<float>(event->time_s));
        samples.gas_c.push_back(static_cast<float>(event->gas_c));
        samples.glass_c.push_back(static_cast<float>(event->glass_c));
    }
}

} // namespace

PaneSimulation::PaneSimulation(const Pane& pane, const Fire& fire, double duration_s, std::uint64_t seed)
    : exposure_(curve_of(fire), duration_s), sampler_(pane, has_heat_release(fire), seed) {
    if (is_uncertain(fire)) {
        fires_.emplace(std::get<NaturalFire>(fire), seed);
    }
}

void PaneSimulation::extend_to(std::size_t samples, const Cancellation& cancellation) {
    constexpr std::size_t largest_batch = 32768;
    while (samples_ < samples) {
        std::vector<Outcome> batch(std::min(samples - samples_, largest_batch));
        parallel_for(0, batch.size(), cancellation, [&](std::size_t i) {
            const std::optional<Exposure> own =
                fires_ ? std::optional(Exposure::on_demand(fires_->curve(samples_ + i), end_s())) : std::nullopt;
            const Exposure& exposure = own ? *own : exposure_;
            const auto [pane, shading_m] = sampler_.draw(samples_ + i, exposure);
            batch[i] = {solve(pane, exposure),
                        shading_m * shading_m * pane.heat_capacity_j_m3k / pane.conductivity_w_mk};
        });
        for (const Outcome& outcome : batch) {
            const auto& [crack, fallout] = outcome.history;
            record(crack, first_cracks_);
            record(fallout, fallouts_);
            warm_edge_cracks_ += crack && crack->time_s > outcome.edge_stays_cold_s ? 1 : 0;
            fallouts_before_crack_ += fallout && (!crack || fallout->time_s < crack->time_s) ? 1 : 0;
        }
        samples_ += batch.size();
    }
}

} // namespace mullion::glass
