#pragma once

#include "core/probability/life_fit.h"

#include <variant>

namespace mullion {

struct FixedReliability {
    double reliability = 0.95;

    bool operator==(const FixedReliability&) const = default;
};

/// A life in minutes of standard fire. A new one is the teaching layer of Gwóźdź 2021.
struct LifeLaw {
    Uncertain life_min = law_of(Law::exponential, 20);

    bool operator==(const LifeLaw&) const = default;
};

/// A lognormal life, of which the share `fractile` ends before `rating_min`.
struct Rating {
    double rating_min = 60;
    double cov = 0.15;
    double fractile = 0.05;

    bool operator==(const Rating&) const = default;
};

/// A life fitted to furnace results, in minutes.
struct TestedLife {
    LifeData tests;
    std::optional<LifeFamily> family; ///< Otherwise the one that fits best.

    bool operator==(const TestedLife&) const = default;
};

/// A pane, whose life is its time to fallout, or a steel member, whose life is its time to failure.
struct HeatedItem {
    bool is_pane = true;
    std::string name;

    bool operator==(const HeatedItem&) const = default;
};

using Component = std::variant<Rating, LifeLaw, FixedReliability, TestedLife, HeatedItem>;

/// Empty for a fixed reliability and for a heated item. Throws Unsupported if a fit does not converge.
std::optional<Uncertain> life_law_of(const Component& component);

} // namespace mullion
