#include "core/fire/fire_scenario.h"

#include "core/base/parallel.h"

namespace mullion {

void FireScenario::sample_natural(const NaturalFire& fire, std::uint64_t seed) {
    natural_ = std::make_shared<FireSampler>(fire, seed);
    inputs_ = natural_->inputs();
}

FireCurve FireScenario::curve(SampleIndex sample) const {
    return natural_ ? natural_->curve(sample) : (tables_ ? tables_(sample) : mean_);
}

FireBatch FireScenario::curves(const Batch<SampleIndex>& samples, const Cancellation& cancellation) const {
    if (!tables_) {
        return natural_ ? natural_->curves(samples) : batch_of(mean_);
    }
    // The last sample may only fill the batch.
    const auto different = static_cast<std::size_t>(std::ranges::find(samples, samples.back()) - samples.begin()) + 1;
    FireBatch fires{.tables = std::vector<TableFire>(different)};
    parallel_for(0, different, cancellation, [&](std::size_t lane) { fires.tables[lane] = tables_(samples[lane]); });
    return fires;
}

} // namespace mullion
