#pragma once

#include "core/probability/uncertain.h"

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

using Component = std::variant<Rating, LifeLaw, FixedReliability>;

/// Empty for a fixed reliability.
std::optional<Uncertain> life_law_of(const Component& component);

} // namespace mullion
