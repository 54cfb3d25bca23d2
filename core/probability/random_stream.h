#pragma once

#include "core/base/batch.h"

#include <cstdint>
#include <string_view>

namespace mullion {

/// Uniform numbers that depend only on the seed, the input's name and the sample's index, so that neither the
/// number of threads nor the size of a batch changes a result.
class RandomStream {
public:
    RandomStream(std::uint64_t seed, std::string_view name);

    /// Strictly between 0 and 1.
    double uniform(std::uint64_t sample) const;

    /// The leading 32 bits of each sample's uniform number.
    Batch<std::uint32_t> bits(const Batch<SampleIndex>& samples) const;

private:
    std::uint64_t seed_;
    std::uint64_t name_hash_;
};

} // namespace mullion
