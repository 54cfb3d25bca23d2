#pragma once

#include "core/probability/statistics.h"

#include <cstdint>

namespace mullion {

/// The statistics of any number of samples in a fixed amount of memory. The mean and the deviation are exact; the
/// rest comes from bins that are at most 1/1024 as wide as their distance from `origin`.
class Tally {
public:
    /// No sample lies below `origin`.
    explicit Tally(double origin = 0) : origin_(static_cast<float>(origin)) {}

    /// Leaves out the samples that are not finite: those that never had the event.
    void add(std::span<const float> samples);

    std::size_t count() const { return count_; }
    std::optional<SampleSummary> summary() const;

    /// There must be a sample.
    double fractile(double probability) const;

    /// How many samples are at most each of some rising values; a share of a bin counts as a share of its samples.
    std::vector<double> counts_up_to(const std::vector<double>& values) const;

    bool operator==(const Tally&) const = default;

private:
    double edge(std::size_t bin) const;

    float origin_;
    std::vector<std::uint32_t> bins_;
    std::size_t count_ = 0;
    float first_ = 0; ///< The sums are of the distances from it, so that they keep their digits.
    double sum_ = 0;
    double squares_ = 0;
    float least_ = 0;
    float greatest_ = 0;
};

/// Round, even edges that cover the span in at most about this many bins.
std::vector<double> round_edges(double low, double high, int most_bins = 80);

} // namespace mullion
