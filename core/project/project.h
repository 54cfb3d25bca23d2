#pragma once

#include "core/diagram/component.h"
#include "core/diagram/diagram.h"
#include "core/fire/fire.h"
#include "core/fire/occurrence.h"
#include "core/glass/pane.h"
#include "core/project/place.h"
#include "core/project/presentation.h"
#include "core/project/sweep.h"
#include "core/steel/member.h"

namespace mullion {

struct Settings {
    std::string title;
    std::string notes;
    int samples = 100'000;
    std::int64_t seed = 1;
    double duration_min = 240;
    std::vector<double> report_times_min = {15, 30, 45, 60, 90, 120};
    std::vector<double> report_temperatures_c = {20, 400, 500, 600, 700};
    ReportSettings report;
    Lecture lecture;

    bool operator==(const Settings&) const = default;
};

/// All that the user has entered, valid or not. A plain value: an edit makes a changed copy.
struct Project {
    Settings settings;
    Named<Fire> fires;
    Named<Component> components;
    Named<Diagram> diagrams;
    Named<Pane> panes;
    Named<Member> members;
    Named<Risk> risks;
    Named<Sweep> sweeps;

    bool operator==(const Project&) const = default;
};

/// Calls `action` with a pointer to the member of Project that holds the collection's items.
decltype(auto) with_collection(Collection collection, auto&& action) {
    switch (collection) {
    case Collection::fires:
        return action(&Project::fires);
    case Collection::components:
        return action(&Project::components);
    case Collection::diagrams:
        return action(&Project::diagrams);
    case Collection::panes:
        return action(&Project::panes);
    case Collection::members:
        return action(&Project::members);
    case Collection::risks:
        return action(&Project::risks);
    case Collection::sweeps:
        return action(&Project::sweeps);
    case Collection::settings:
        break;
    }
    throw std::logic_error("the settings are not a collection");
}

std::vector<std::string> names_in(const Project& project, Collection collection);

/// Every item, in the order of the file.
std::vector<Place> items_of(const Project& project);

bool exists(const Project& project, const Place& place);

} // namespace mullion
