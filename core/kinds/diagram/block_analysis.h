#pragma once

#include "core/diagram/importance.h"
#include "core/diagram/life_in_fire.h"
#include "core/study/result.h"

#include <set>

namespace mullion {

/// What each block of a diagram contributes: importance, minimal sets and the frames of the time slider.
class BlockAnalysis {
public:
    BlockAnalysis(const Diagram& diagram, LifeModel& model, LifeModel::Term term, const FireClock& clock,
                  const Cancellation& cancellation);

    /// At the required time. Nothing is added where the fire's table has ended.
    void add_importance(ItemResult& result) const;
    void add_minimal_sets(ItemResult& result) const;

    void add_fault_tree(ItemResult& result, const std::string& diagram) const;

    /// Beside the chart of the hazard, if there is one: that of the likeliest blocks to fail.
    void add_hazards(ItemResult& result) const;

    BlockFrames frames(double until_min) const;
    /// Only that one, and without the criticalities.
    BlockFrames required_frame() const;

private:
    BlockFrames frames_at(const std::set<double>& times, bool with_measures) const;
    std::optional<LifeModel::Inside> inside_at(double minutes) const;
    /// Empty where there are none. Items that share a part are set to work and to fail, one by one, if there are so
    /// few.
    std::vector<Importance> measures_of(const LifeModel::Inside& inside, double minutes, std::size_t most_items) const;

    /// The item's own block and those that are the same item.
    std::vector<std::string> blocks_of(int item) const;

    const Diagram& diagram_;
    Network network_;
    LifeModel& model_;
    LifeModel::Term term_;
    const FireClock& clock_;
    const Cancellation& cancellation_;
    mutable std::map<LifeModel::Term, LifeInFire> lives_; ///< Of the blocks, in an uncertain fire.
};

} // namespace mullion
