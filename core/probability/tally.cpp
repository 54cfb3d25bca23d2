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
constexpr float nearest = 0x1p-6F;
constexpr float farthest = 0x1p20F;
constexpr std::uint32_t first_bin = std::bit_cast<std::uint32_t>(nearest) >> dropped_bits;

constexpr std::size_t bin_of(float distance) {
    return (std::bit_cast<std::uint32_t>(std::min(std::max(distance, nearest), farthest)) >> dropped_bits) - first_bin;
}

} // namespace

void Tally::add(std::span<const float> samples) {
    const auto is_finite = [](float sample) { return std::isfinite(sample); };
    if (count_ == 0) {
        const auto first = std::ranges::find_if(samples, is_finite);
        if (first == samples.end()) {
            return;
        }
        first_ = least_ = greatest_ = *first;
        bins_.resize(bin_of(farthest) + 1);
    }
    // Locals stay in registers, which members would not beside the stores to the bins.
    auto [count, sum, squares, least, greatest] = std::tuple(count_, sum_, squares_, least_, greatest_);
    for (const float sample : samples) {
        if (is_finite(sample)) {
            const double distance = sample - first_;
            ++count;
            sum += distance;
            squares += distance * distance;
            least = std::min(least, sample);
            greatest = std::max(greatest, sample);
            ++bins_[bin_of(sample - origin_)];
        }
    }
    std::tie(count_, sum_, squares_, least_, greatest_) = std::tuple(count, sum, squares, least, greatest);
}

double Tally::edge(std::size_t bin) const {
    const double distance = std::bit_cast<float>(static_cast<std::uint32_t>(bin + first_bin) << dropped_bits);
    return bin == 0 ? least_ : std::clamp<double>(origin_ + distance, least_, greatest_);
}

double Tally::fractile(double probability) const {
    double rank = probability * static_cast<double>(count_);
    for (std::size_t bin = bin_of(least_ - origin_); bin < bins_.size(); ++bin) {
        if (bins_[bin] > 0 && rank <= bins_[bin]) {
            return std::lerp(edge(bin), edge(bin + 1), rank / bins_[bin]);
        }
        rank -= bins_[bin];
    }
    return greatest_;
}

std::vector<double> Tally::counts_up_to(const std::vector<double>& values) const {
    std::vector<double> counts;
    std::size_t bin = bin_of(least_ - origin_);
    double below = 0;
    for (const double value : values) {
        if (count_ == 0 || value < least_ || value >= greatest_) {
            counts.push_back(value < least_ ? 0 : static_cast<double>(count_));
            continue;
        }
        for (; bin + 1 < bins_.size() && edge(bin + 1) <= value; ++bin) {
            below += bins_[bin];
        }
        counts.push_back(below + bins_[bin] * std::min(1.0, (value - edge(bin)) / (edge(bin + 1) - edge(bin))));
    }
    return counts;
}

std::optional<SampleSummary> Tally::summary() const {
    if (count_ == 0) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(count_);
    SampleSummary summary{
        .mean = first_ + sum_ / count, .p05 = fractile(0.05), .p50 = fractile(0.5), .p95 = fractile(0.95)};
    if (count_ > 1) {
        summary.sd = std::sqrt(std::max(0.0, squares_ - sum_ * sum_ / count) / (count - 1));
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
