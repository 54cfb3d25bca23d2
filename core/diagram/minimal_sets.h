#pragma once

#include "core/diagram/structure.h"

namespace mullion {

enum class SetKind : std::uint8_t { cut, path };

struct MinimalSet {
    std::vector<int> items; ///< Network nodes, in the diagram's order.
    double probability = 0; ///< That all of them have failed (a cut set) or work (a path set).
};

struct MinimalSets {
    double count = 0; ///< Of all such sets, which may be more than an integer holds.
    std::vector<MinimalSet> most_likely;
};

/// Empty if the sets are too intricate to find.
std::optional<MinimalSets> minimal_sets_of(const Structure& structure, SetKind kind, std::span<const Survival> lives,
                                           std::size_t most_listed, const Cancellation& cancellation);

/// For each item, the probability that a minimal cut set that holds it has failed: the numerator of Fussell and
/// Vesely's importance, exact. Empty if it is too costly.
std::optional<std::vector<double>> cut_probability_by_item(const Structure& structure, std::span<const Survival> lives,
                                                           const Cancellation& cancellation);

} // namespace mullion
