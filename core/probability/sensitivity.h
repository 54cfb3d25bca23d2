#pragma once

#include "core/probability/random_input.h"

namespace mullion {

/// More would change no rank correlation by over 0.02 or so, and sorting them would cost more than the physics.
inline constexpr std::size_t most_ranked_samples = 10'000;

struct Sensitivity {
    std::string key;
    double rank_correlation = 0;
};

/// Spearman's correlation of each uncertain input with the outputs of samples 0, 1, … Ties share their mean rank, so an
/// infinite output counts as the latest. Empty if the outputs are all the same.
std::vector<Sensitivity> sensitivities(const std::vector<KeyedInput>& inputs, std::span<const float> outputs);

} // namespace mullion
