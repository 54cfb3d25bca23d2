#pragma once

#include "core/kinds/option/designs.h"

// What a report is about, and what it leaves aside.
namespace mullion {

enum class Role : std::uint8_t {
    judged,     ///< A wall, a diagram or a member, or whatever else has a verdict.
    inner,      ///< A sub-diagram, which is shown with the diagram that holds it.
    supporting, ///< A verdict rests on it, or it is a sweep of such an item.
    listed,     ///< A verdict or an option that passes rests on it, but only its inputs matter.
    compared,   ///< The same, for an option that does not pass.
    study,      ///< In a project without a wall, a diagram or a member.
    further     ///< A study that no verdict rests on.
};

/// An item as a report has it. Refers to its results.
struct Chapter {
    const Results* results = nullptr;
    Place item;
    Role role = Role::judged;
    std::string option; ///< The recommended one, where that changes the item.

    const Project& project() const { return *results->project; }
    const ItemResult& result() const { return *results->find(item); }
    /// Wall “corridor” in the option “all EI 90”
    std::string title() const;
};

/// Refers to the results, which must be complete.
struct ReportScope {
    explicit ReportScope(const Results& all);

    const Results& results;
    std::vector<Design> designs; ///< The base, and the options that are not left out.
    Recommendation recommended;
    std::vector<Chapter> chapters; ///< The base's, then the recommended option's.
    /// Those whose warnings and assumptions bear on the decision. Leaving an item out must not hide them from those
    /// that use it.
    std::vector<Chapter> relied_on;
    std::vector<Place> unused;
    std::vector<Place> left_out;

    bool has_design() const { return !chapters_as({Role::judged}).empty(); }
    std::vector<Chapter> chapters_as(std::initializer_list<Role> roles) const;
};

/// As `Place::text`, but a diagram that is a wall is called one.
std::string title_of(const Project& project, const Place& place);

} // namespace mullion
