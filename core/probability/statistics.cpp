#include "core/probability/statistics.h"

#include "core/base/number_text.h"
#include "core/probability/special_functions.h"

#include <algorithm>
#include <cmath>

namespace mullion {

double fractile(std::span<float> samples, double probability) {
    const double rank = probability * static_cast<double>(samples.size() - 1);
    const auto below = samples.begin() + static_cast<std::ptrdiff_t>(rank);
    std::ranges::nth_element(samples, below);
    const double next = below + 1 == samples.end() ? *below : *std::min_element(below + 1, samples.end());
    return std::lerp(static_cast<double>(*below), next, rank - std::floor(rank));
}

Proportion proportion(std::size_t hits, std::size_t trials) {
    const auto with = static_cast<double>(hits);
    const auto without = static_cast<double>(trials - hits);
    return {.estimate = with / static_cast<double>(trials),
            .low = hits == 0 ? 0 : beta_quantile(with, without + 1, 0.025),
            .high = hits == trials ? 1 : beta_quantile(with + 1, without, 0.975)};
}

std::string interval_text(const Proportion& share) {
    if (share.estimate == 0 || share.estimate == 1) {
        return share.estimate == 0 ? "below " + percent_text(share.high) : "above " + percent_text(share.low);
    }
    return percent_text(share.low, share.estimate) + " to " + percent_text(share.high, share.estimate);
}

} // namespace mullion
