#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace mullion {

/// Vector code works on whole batches: a multiple of every vector's length, and small enough for the nearest cache.
inline constexpr std::size_t batch_size = 256;

template <class T>
using Batch = std::array<T, batch_size>;

using SampleIndex = std::uint32_t;

constexpr std::size_t batches_for(std::size_t samples) {
    return (samples + batch_size - 1) / batch_size;
}

/// From `first` up to, but without, `last`.
inline std::vector<SampleIndex> samples_between(std::size_t first, std::size_t last) {
    std::vector<SampleIndex> samples(last - first);
    std::iota(samples.begin(), samples.end(), static_cast<SampleIndex>(first));
    return samples;
}

/// One batch of a list of samples. The last sample fills a short batch, so that every lane holds a sound one.
inline Batch<SampleIndex> batch_of(std::span<const SampleIndex> samples, std::size_t batch) {
    const std::span<const SampleIndex> rest = samples.subspan(batch * batch_size);
    const std::span<const SampleIndex> own = rest.first(std::min(rest.size(), batch_size));
    Batch<SampleIndex> lanes{};
    std::fill(std::ranges::copy(own, lanes.begin()).out, lanes.end(), own.back());
    return lanes;
}

/// Copies a batch's results to their place in a list, without those that only filled it.
template <class T>
void store_batch(const Batch<T>& lanes, std::size_t batch, std::span<T> all) {
    const std::span<T> rest = all.subspan(batch * batch_size);
    std::copy_n(lanes.begin(), std::min(rest.size(), batch_size), rest.begin());
}

} // namespace mullion
