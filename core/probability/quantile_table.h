#pragma once

#include "core/base/batch.h"
#include "core/probability/distribution.h"

namespace mullion {

/// Any law's quantile function in a form for vectors: parabolas on cells that halve in size towards both tails.
class QuantileTable {
public:
    explicit QuantileTable(const Distribution& law);

    /// At the probabilities (bits + ½)/2³².
    Batch<float> quantiles(const Batch<std::uint32_t>& bits) const;

    struct Parabolas {
        std::vector<float> value, slope, curvature;
        float lowest = 0;
        float highest = 0;
    };

private:
    std::vector<Distribution::Atom> atoms_; ///< With the probability of each value or a lower one.
    Parabolas parabolas_;
};

} // namespace mullion
