#pragma once

#include "core/diagram/decision_store.h"
#include "core/diagram/network.h"
#include "core/diagram/survival.h"

#include <span>

namespace mullion {

/// Past this many steps of building, a network is simulated. A step makes at most one node.
inline constexpr std::size_t exact_step_budget = 4'000'000;

/// Whether a network works, as a binary decision diagram over its physical items.
struct Structure {
    DecisionDiagram works;
    std::vector<int> items; ///< The network node behind each variable.

    /// `lives` follows `items`. `scratch` is left holding the survival below each decision node.
    Survival evaluate(std::span<const Survival> lives, std::vector<Survival>& scratch) const;
};

/// Empty if it is too large.
std::optional<Structure> structure_of(const Network& network, const Cancellation& cancellation,
                                      std::size_t step_budget = exact_step_budget);

} // namespace mullion
