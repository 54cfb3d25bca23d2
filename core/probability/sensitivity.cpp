#include "core/probability/sensitivity.h"

#include "core/base/parallel.h"

#include <hwy/contrib/sort/vqsort.h>

#include <bit>
#include <cmath>
#include <numeric>

namespace mullion {
namespace {

/// Less their mean, and scaled to length 1; empty if all are tied.
std::vector<double> unit_ranks(std::span<const float> values) {
    // Each word holds a value, in a form that sorts as a whole number does, above its sample's index.
    std::vector<std::uint64_t> sorted(values.size());
    for (SampleIndex i = 0; i < values.size(); ++i) {
        const auto bits = std::bit_cast<std::uint32_t>(values[i]);
        sorted[i] = std::uint64_t{std::signbit(values[i]) ? ~bits : bits | 0x80000000U} << 32U | i;
    }
    hwy::Sorter()(sorted.data(), sorted.size(), hwy::SortAscending());
    std::vector<double> ranks(values.size());
    for (std::size_t first = 0, last = 0; first < sorted.size(); first = last) {
        do {
            ++last;
        } while (last < sorted.size() && sorted[last] >> 32U == sorted[first] >> 32U);
        for (std::size_t i = first; i < last; ++i) {
            ranks[static_cast<SampleIndex>(sorted[i])] =
                static_cast<double>(first + last) - static_cast<double>(sorted.size());
        }
    }
    const double length = std::sqrt(std::inner_product(ranks.begin(), ranks.end(), ranks.begin(), 0.0));
    std::ranges::for_each(ranks, [length](double& rank) { rank /= length; });
    return length > 0 ? ranks : std::vector<double>();
}

} // namespace

std::vector<Sensitivity> sensitivities(const std::vector<KeyedInput>& inputs, std::span<const float> outputs) {
    const std::vector<double> output_ranks = unit_ranks(outputs);
    const std::vector<SampleIndex> samples = samples_between(0, outputs.size());
    std::vector<Sensitivity> found(output_ranks.empty() ? 0 : inputs.size());
    parallel_for(0, found.size(), Cancellation(), [&](std::size_t i) {
        std::vector<float> values(inputs[i].input.is_fixed() ? 0 : samples.size());
        for (std::size_t batch = 0; batch < batches_for(values.size()); ++batch) {
            store_batch(inputs[i].input(batch_of(samples, batch)), batch, std::span(values));
        }
        if (const std::vector<double> ranks = unit_ranks(values); !ranks.empty()) {
            found[i] = {inputs[i].key, std::inner_product(ranks.begin(), ranks.end(), output_ranks.begin(), 0.0)};
        }
    });
    std::erase_if(found, [](const Sensitivity& one) { return one.key.empty(); });
    return found;
}

} // namespace mullion
