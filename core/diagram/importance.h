#pragma once

#include "core/diagram/structure.h"

namespace mullion {

/// How much one item matters to the system's failure probability F. The ratios are NaN where F is zero.
struct Importance {
    double birnbaum = 0;         ///< F(item failed) − F(item works)
    double criticality = 0;      ///< Birnbaum × the item's F ÷ F
    double risk_achievement = 1; ///< F(item failed) ÷ F
    double risk_reduction = 1;   ///< F ÷ F(item works); infinite if a perfect item makes a perfect system.
};

/// For each of the structure's items, in one pass over its decision diagram.
std::vector<Importance> importance_of(const Structure& structure, std::span<const Survival> lives);

} // namespace mullion
