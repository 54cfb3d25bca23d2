#pragma once

#include "core/base/batch.h"
#include "core/probability/sobol.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace mullion {

enum class Sampling : std::uint8_t {
    plain,
    sobol,
    means ///< Every sample has each input at its mean.
};

/// Uniform numbers that depend only on the seed, the input's name and the sample's index, so that neither the
/// number of threads nor the size of a batch changes a result.
class RandomStream {
public:
    /// With a dimension, which no other input of the model may have, they are a scrambled Sobol sequence: each number
    /// is still uniform, but together they fill the inputs' space evenly. It repeats after 2²⁴ samples.
    RandomStream(std::uint64_t seed, std::string_view name, std::optional<std::size_t> sobol_dimension = std::nullopt);

    /// Strictly between 0 and 1.
    double uniform(std::uint64_t sample) const;

    /// The leading 32 bits of each sample's uniform number.
    Batch<std::uint32_t> bits(const Batch<SampleIndex>& samples) const;

private:
    std::uint64_t seed_;
    std::uint64_t name_hash_;
    const SobolDirections* directions_; ///< Null for plain sampling.
};

} // namespace mullion
