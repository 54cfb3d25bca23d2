#pragma once

#include "core/diagram/life_in_fire.h"

namespace mullion {

inline constexpr int most_layers_tried = 10;
inline constexpr int most_chambers_tried = 5;
inline constexpr int most_panes_tried = 10'000;

/// One pane, one profile and one door at one moment.
struct WallElements {
    Survival pane;
    Survival profile;
    Survival door;
};

/// The elements at one minute, in each course that the fire may take.
struct WallMoment {
    std::vector<FireClock::Reading> readings;
    std::vector<WallElements> elements;
    std::size_t fires = 0; ///< If given, the survival is the lower confidence limit of a mean over so many.

    /// Of a wall with these elements and any length.
    std::optional<Survival> survival(const Wall& wall) const;
};

/// Answers "what if" about a wall, in closed form. Times are minutes of the diagram's fire; an answer is empty past
/// the end of the fire's table.
class WallDesigner {
public:
    WallDesigner(const Wall& wall, LifeModel& model, const FireClock& clock, const Cancellation& cancellation);

    /// `variant` may differ from the wall in its numbers, but not in its parts.
    WallMoment moment(const Wall& variant, double minutes, Bound bound = Bound::estimate) const;
    std::optional<Survival> survival(const Wall& variant, double minutes) const;
    /// As a verdict does: with its whole confidence interval, where anything is simulated.
    bool passes(const Wall& variant, double minutes, ReliabilityTarget target) const;

    /// The fewest layers, and with those the fewest chambers, that pass.
    std::optional<Wall> lightest(double minutes, ReliabilityTarget target) const;

    /// Empty if not even one pane passes; infinite if `most_panes_tried` do.
    std::optional<double> longest_m(Wall variant, double minutes, ReliabilityTarget target) const;

    /// The highest of the class times from 15 to 180 min.
    std::optional<double> class_min(const Wall& variant, ReliabilityTarget target) const;

private:
    const Wall& wall_;
    LifeModel& model_;
    const FireClock& clock_;
    const Cancellation& cancellation_;
};

Wall with_panes(Wall wall, int panes);

/// The reliability that each of the equal parts needs. `groups` of `members` each: in series of parallel members
/// (eq. 2.23; with one group, eq. 2.20), or in parallel of members in series (eq. 2.32).
double needed_in_series_of_parallels(int groups, int members, ReliabilityTarget target);
double needed_in_parallel_of_series(int groups, int members, ReliabilityTarget target);

} // namespace mullion
