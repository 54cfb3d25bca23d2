#include "core/probability/statistics.h"

#include "core/base/round_numbers.h"
#include "core/probability/special_functions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mullion {

double fractile(std::span<float> samples, double probability) {
    const double rank = probability * static_cast<double>(samples.size() - 1);
    const auto below = samples.begin() + static_cast<std::ptrdiff_t>(rank);
    std::ranges::nth_element(samples, below);
    const double next = below + 1 == samples.end() ? *below : *std::min_element(below + 1, samples.end());
    return std::lerp(static_cast<double>(*below), next, rank - std::floor(rank));
}

std::optional<SampleSummary> summarise(std::span<float> samples) {
    if (samples.empty()) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(samples.size());
    SampleSummary summary{.mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count};
    if (samples.size() > 1) {
        double squares = 0;
        for (const double sample : samples) {
            squares += (sample - summary.mean) * (sample - summary.mean);
        }
        summary.sd = std::sqrt(squares / (count - 1));
    }
    summary.p05 = fractile(samples, 0.05);
    summary.p50 = fractile(samples, 0.5);
    summary.p95 = fractile(samples, 0.95);
    return summary;
}

Proportion proportion(std::size_t hits, std::size_t trials) {
    const auto with = static_cast<double>(hits);
    const auto without = static_cast<double>(trials - hits);
    return {.estimate = with / static_cast<double>(trials),
            .low = hits == 0 ? 0 : beta_quantile(with, without + 1, 0.025),
            .high = hits == trials ? 1 : beta_quantile(with + 1, without, 0.975)};
}

Histogram histogram_of(std::span<float> samples) {
    if (samples.empty()) {
        return {};
    }
    constexpr double most_bins = 80;
    const double lowest = std::ranges::min(samples);
    const double highest = fractile(samples, 0.99);
    const double span = std::max({highest - lowest, 0.02 * std::abs(highest), 1e-6});
    Histogram histogram{.bin_width = round_step(span / most_bins)};
    histogram.first_edge = std::floor(lowest / histogram.bin_width) * histogram.bin_width;
    const auto bin_of = [&](double value) {
        return static_cast<std::size_t>(std::max(0.0, (value - histogram.first_edge) / histogram.bin_width));
    };
    histogram.counts.resize(bin_of(highest) + 1);
    for (const double sample : samples) {
        const std::size_t bin = bin_of(sample);
        ++(bin < histogram.counts.size() ? histogram.counts[bin] : histogram.beyond);
    }
    return histogram;
}

} // namespace mullion
