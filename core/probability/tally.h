#pragma once

#include "core/probability/statistics.h"

#include <cstdint>
#include <limits>

namespace mullion {

/// The statistics of any number of samples in a fixed amount of memory, and the same in whatever order they come. The
/// mean and the deviation are of the samples rounded to 2⁻¹²; the rest comes from bins that are at most 1/1024 as wide
/// as their distance from `origin`.
class Tally {
public:
    /// The samples lie from `origin` to a million above it.
    explicit Tally(double origin = 0) : origin_(static_cast<float>(origin)) {}

    /// Leaves out the samples that are not finite: those that never had the event.
    void add(std::span<const float> samples);
    /// Of the same origin.
    void add(const Tally& other);

    std::size_t count() const { return count_; }
    std::optional<SampleSummary> summary() const;

    /// There must be a sample.
    double fractile(double probability) const { return fractiles({probability}).front(); }
    /// At rising probabilities.
    std::vector<double> fractiles(const std::vector<double>& probabilities) const;

    /// How many samples are at most each of some rising values; a share of a bin counts as a share of its samples.
    std::vector<double> counts_up_to(const std::vector<double>& values) const;

    bool operator==(const Tally&) const = default;

private:
    double edge(std::size_t bin) const;

    void cover(float least, float greatest);

    float origin_;
    float least_ = std::numeric_limits<float>::infinity();
    float greatest_ = -std::numeric_limits<float>::infinity();
    std::size_t first_bin_ = 0;
    std::vector<std::uint32_t> bins_;
    std::size_t count_ = 0;
    std::uint64_t sum_ = 0;
    std::uint64_t squares_high_ = 0;
    std::uint64_t squares_low_ = 0;
};

/// Round, even edges that cover the span in at most about this many bins.
std::vector<double> round_edges(double low, double high, int most_bins = 80);

} // namespace mullion
