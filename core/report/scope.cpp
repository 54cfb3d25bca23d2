#include "core/report/scope.h"

#include "core/base/words.h"
#include "core/project/kind.h"
#include "core/project/references.h"

#include <set>
#include <span>

namespace mullion {
namespace {

bool is_wall_or_member(const Place& item) {
    return item.collection == Collection::diagrams || item.collection == Collection::members;
}

std::vector<Place> in_report_order(const Project& project) {
    std::vector<Place> items;
    for (const Collection collection : collections_by(&Ranks::report)) {
        for (const std::string& name :
             collection == Collection::options ? std::vector<std::string>() : names_in(project, collection)) {
            items.push_back({collection, name});
        }
    }
    return items;
}

/// Whether there is more to show of it than its inputs.
bool has_own_pages(const Project& project, const Place& item) {
    const Kind& kind = kind_of(item.collection);
    return !kind.is_ingredient || kind.has_chapter(project, item);
}

/// The judged items of a design and all that they rest on, also where that is left out.
std::map<Place, Role> roles_in(const Results& results, const ReportSettings& settings) {
    const Project& project = *results.project;
    std::map<Place, Role> roles;
    for (const Place& item : in_report_order(project)) {
        if (settings.has(item.pointer()) &&
            (is_wall_or_member(item) || results.find(item)->verdict.status != Status::information)) {
            roles[item] = Role::judged;
        }
    }
    std::vector<Place> pending;
    std::ranges::for_each(roles, [&](const auto& entry) { pending.push_back(entry.first); });
    std::set<Place> seen(pending.begin(), pending.end());
    while (!pending.empty()) {
        const Place user = std::move(pending.back());
        pending.pop_back();
        const std::vector<Place> inner = user.collection == Collection::diagrams
                                             ? sub_diagrams_of(project.diagrams.at(user.name))
                                             : std::vector<Place>();
        for (const Place& used : references_of(project, user)) {
            if (!exists(project, used)) {
                continue;
            }
            const bool is_standard_fire =
                used.collection == Collection::fires && std::holds_alternative<Iso834Fire>(project.fires.at(used.name));
            roles.try_emplace(used,
                              has_own_pages(project, used) && !is_standard_fire ? Role::supporting : Role::listed);
            // A circle of diagrams is not computed, and must say so.
            if (std::ranges::count(inner, used) > 0 && results.find(used)->verdict.status != Status::not_computed) {
                roles[used] = Role::inner;
            }
            if (seen.insert(used).second) {
                pending.push_back(used);
            }
        }
    }
    return roles;
}

/// Of an item that no verdict rests on. Empty if it is only an ingredient that nothing uses.
std::optional<Role> role_beside(const Project& project, const Place& item, const std::map<Place, Role>& design) {
    if (item.collection == Collection::sweeps) {
        return std::ranges::any_of(
                   references_of(project, item),
                   [&](const Place& used) { return design.contains(used) && design.at(used) != Role::inner; })
                   ? Role::supporting
                   : Role::further;
    }
    const auto is_part = [](const Place& user) { return user.collection == Collection::components; };
    return kind_of(item.collection).is_subject && std::ranges::none_of(users_of(project, item), is_part)
               ? std::optional(Role::further)
               : std::nullopt;
}

/// Of every item that bears on the report, whether it is left out or not.
std::map<Place, Role> base_roles(const ReportScope& scope) {
    const Project& project = *scope.results.project;
    const ReportSettings& settings = project.settings.report;
    const std::map<Place, Role> design = roles_in(scope.results, settings);
    const bool has_design =
        std::ranges::any_of(design, [](const auto& entry) { return is_wall_or_member(entry.first); });
    std::map<Place, Role> roles = has_design ? design : std::map<Place, Role>();
    for (const Design& option : std::span(scope.designs).subspan(1)) {
        for (const auto& [item, role] : has_design ? roles_in(option.results, settings) : std::map<Place, Role>()) {
            Role& known = roles.try_emplace(item, Role::compared).first->second;
            const ItemResult* own = option.results.find(item);
            const bool is_replaced = own != scope.results.find(item) && own->problems.empty();
            known = known == Role::compared && option.passes() && !is_replaced ? Role::listed : known;
        }
    }
    std::vector<Place> studies;
    for (const Place& item : in_report_order(project)) {
        const std::optional<Role> role = has_design ? role_beside(project, item, design)
                                                    : (has_own_pages(project, item) ? Role::study : Role::listed);
        if (role && settings.has(item.pointer()) && (role != Role::further || settings.has("appendices")) &&
            roles.try_emplace(item, *role).second) {
            studies.push_back(item);
        }
    }
    for (const Place& study : studies) {
        for (const Place& used : dependencies_of(project, study)) {
            roles.try_emplace(used, has_own_pages(project, used) ? Role::further : Role::listed);
        }
    }
    return roles;
}

} // namespace

std::string title_of(const Project& project, const Place& place) {
    const Diagram* diagram = place.collection == Collection::diagrams ? project.diagrams.find(place.name) : nullptr;
    return diagram != nullptr && diagram->wall ? "Wall " + in_quotes(place.name) : place.text();
}

std::string Chapter::title() const {
    return title_of(project(), item) + (option.empty() ? "" : " in the option " + in_quotes(option));
}

ReportScope::ReportScope(const Results& all) : results(all) {
    const Project& project = *all.project;
    const ReportSettings& settings = project.settings.report;
    for (Design& design : designs_of(all)) {
        if (const Place option{Collection::options, design.name}; designs.empty() || settings.has(option.pointer())) {
            designs.push_back(std::move(design));
        } else {
            left_out.push_back(option);
        }
    }
    recommended = designs.size() > 1 ? recommend(designs) : Recommendation();

    const auto add = [&](const Chapter& chapter) {
        const bool has_own_list = chapter.role == Role::further && settings.has(chapter.item.pointer());
        if (chapter.role != Role::compared && !has_own_list) {
            relied_on.push_back(chapter);
        }
        if (settings.has(chapter.item.pointer())) {
            chapters.push_back(chapter);
        }
    };
    const std::map<Place, Role> roles = base_roles(*this);
    for (const Place& item : in_report_order(project)) {
        if (roles.contains(item)) {
            add({&all, item, roles.at(item)});
        }
        if (!settings.has(item.pointer())) {
            left_out.push_back(item);
        } else if (!roles.contains(item)) {
            unused.push_back(item);
        }
    }
    // The recommended one speaks through its own chapters.
    for (const Design& design : std::span(designs).subspan(1)) {
        if (design.name != recommended.option) {
            relied_on.push_back(
                {&all, {Collection::options, design.name}, design.passes() ? Role::listed : Role::compared});
        }
    }
    if (recommended.option.empty()) {
        return;
    }
    const Results& chosen = *all.variants.at({Collection::options, recommended.option});
    const std::map<Place, Role> own_roles = roles_in(chosen, settings);
    for (const Place& item : in_report_order(*chosen.project)) {
        // What an option leaves as it is has the base's very result.
        if (own_roles.contains(item) && (chosen.find(item) != all.find(item) || !roles.contains(item) ||
                                         (roles.at(item) == Role::listed && own_roles.at(item) != Role::listed))) {
            add({&chosen, item, own_roles.at(item), recommended.option});
        }
    }
}

std::vector<Chapter> ReportScope::chapters_as(std::initializer_list<Role> roles) const {
    std::vector<Chapter> chosen = chapters;
    std::erase_if(chosen, [&](const Chapter& chapter) { return std::ranges::count(roles, chapter.role) == 0; });
    return chosen;
}

} // namespace mullion
