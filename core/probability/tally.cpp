#include "core/probability/tally.h"

#include "core/base/round_numbers.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <tuple>

namespace mullion {
namespace {

// A float's exponent and its ten leading digits are the number of its bin.
constexpr unsigned dropped_bits = 13;
constexpr std::size_t bins_in_octave = 1024;
constexpr float nearest = 0x1p-6F;
constexpr float farthest = 0x1p20F;
/// The sums count in these, so that they are whole numbers, and the same in any order.
constexpr double sum_unit = 0x1p-12;

constexpr std::size_t bin_of(float distance) {
    return std::bit_cast<std::uint32_t>(std::min(std::max(distance, nearest), farthest)) >> dropped_bits;
}

} // namespace

void Tally::cover(float least, float greatest) {
    least_ = std::min(least_, least);
    greatest_ = std::max(greatest_, greatest);
    const std::size_t first = bin_of(least_ - origin_) / bins_in_octave * bins_in_octave;
    bins_.insert(bins_.begin(), bins_.empty() ? 0 : first_bin_ - first, 0);
    bins_.resize((bin_of(greatest_ - origin_) / bins_in_octave + 1) * bins_in_octave - first);
    first_bin_ = first;
}

void Tally::add(std::span<const float> samples) {
    // Locals stay in registers, which members would not beside the stores to the bins.
    auto [count, sum, high, low] = std::tuple(count_, sum_, squares_high_, squares_low_);
    const float origin = origin_;
    for (const float sample : samples) {
        if (const bool is_covered = sample >= least_ && sample <= greatest_; !is_covered) {
            if (!std::isfinite(sample)) {
                continue;
            }
            cover(sample, sample);
        }
        const float distance = std::min(std::max(sample - origin, 0.0F), farthest - 1);
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is never negative, and lround is a call for each sample.
        const auto units = static_cast<std::uint64_t>(static_cast<std::int64_t>(distance / sum_unit + 0.5));
        ++count;
        sum += units;
        high += units * units >> 32U;
        low += static_cast<std::uint32_t>(units * units);
        ++bins_[bin_of(distance) - first_bin_];
    }
    std::tie(count_, sum_, squares_high_, squares_low_) = std::tuple(count, sum, high, low);
}

void Tally::add(const Tally& other) {
    if (other.count_ > 0) {
        cover(other.least_, other.greatest_);
        const auto mine = bins_.begin() + static_cast<std::ptrdiff_t>(other.first_bin_ - first_bin_);
        std::transform(other.bins_.begin(), other.bins_.end(), mine, mine, std::plus());
        count_ += other.count_;
        sum_ += other.sum_;
        squares_high_ += other.squares_high_;
        squares_low_ += other.squares_low_;
    }
}

double Tally::edge(std::size_t bin) const {
    const float distance = std::bit_cast<float>(static_cast<std::uint32_t>(bin + first_bin_) << dropped_bits);
    return distance <= nearest ? least_ : std::clamp(double{origin_} + distance, double{least_}, double{greatest_});
}

std::vector<double> Tally::fractiles(const std::vector<double>& probabilities) const {
    std::vector<double> values;
    std::size_t bin = 0;
    std::size_t below = 0;
    for (const double probability : probabilities) {
        const double rank = std::min(probability, 1.0) * static_cast<double>(count_);
        for (const auto whole_rank = static_cast<std::size_t>(std::max(1.0, std::ceil(rank)));
             below + bins_[bin] < whole_rank; ++bin) {
            below += bins_[bin];
        }
        values.push_back(std::lerp(edge(bin), edge(bin + 1), (rank - static_cast<double>(below)) / bins_[bin]));
    }
    return values;
}

std::vector<double> Tally::counts_up_to(const std::vector<double>& values) const {
    std::vector<double> counts;
    std::size_t bin = 0;
    std::size_t below = 0;
    for (const double value : values) {
        if (value < least_ || value >= greatest_) {
            counts.push_back(value < least_ ? 0 : static_cast<double>(count_));
            continue;
        }
        for (const std::size_t own = bin_of(static_cast<float>(value) - origin_) - first_bin_; bin < own; ++bin) {
            below += bins_[bin];
        }
        const double width = edge(bin + 1) - edge(bin);
        counts.push_back(static_cast<double>(below) +
                         bins_[bin] * (width > 0 ? std::clamp((value - edge(bin)) / width, 0.0, 1.0) : 1));
    }
    return counts;
}

std::optional<SampleSummary> Tally::summary() const {
    if (count_ == 0) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(count_);
    const double mean_units = static_cast<double>(sum_) / count;
    const std::vector<double> found = fractiles({0.05, 0.5, 0.95});
    SampleSummary summary{.mean = std::clamp(origin_ + sum_unit * mean_units, double{least_}, double{greatest_}),
                          .p05 = found[0],
                          .p50 = found[1],
                          .p95 = found[2]};
    if (count_ > 1) {
        const double squares = 0x1p32 * static_cast<double>(squares_high_) + static_cast<double>(squares_low_);
        const double variance = std::max(0.0, squares - count * mean_units * mean_units) / (count - 1);
        summary.sd = least_ == greatest_ ? 0 : sum_unit * std::sqrt(variance);
    }
    return summary;
}

std::vector<double> round_edges(double low, double high, int most_bins) {
    const double width = round_step(std::max({high - low, 0.02 * std::abs(high), 1e-6}) / most_bins);
    // A bin holds its upper edge, so the first edge lies below the lowest value.
    const double first = std::ceil(low / width) - 1;
    std::vector<double> edges{first * width};
    while (edges.size() < 2 || edges.back() < high) {
        edges.push_back((first + static_cast<double>(edges.size())) * width);
    }
    return edges;
}

} // namespace mullion
