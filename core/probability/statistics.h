#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace mullion {

struct SampleSummary {
    double mean = 0;
    std::optional<double> sd; ///< Needs two samples.
    double p05 = 0;
    double p50 = 0;
    double p95 = 0;
};

/// Interpolates between order statistics. Reorders the samples, of which there must be one at least.
double fractile(std::span<float> samples, double probability);

/// A simulated probability with its two-sided 95 % Clopper-Pearson interval.
struct Proportion {
    double estimate = 0;
    double low = 0;
    double high = 1;
};
Proportion proportion(std::size_t hits, std::size_t trials);

/// "12.1 % to 12.5 %", or "below 0.0037 %" without a single case.
std::string interval_text(const Proportion& share);

} // namespace mullion
