#include "core/project/project.h"

namespace mullion {

std::vector<std::string> names_in(const Project& project, Collection collection) {
    return with_collection(collection, [&](auto items) { return (project.*items).names(); });
}

std::vector<Place> items_of(const Project& project) {
    std::vector<Place> places;
    for (const Collection collection : item_collections) {
        for (std::string& name : names_in(project, collection)) {
            places.push_back({collection, std::move(name)});
        }
    }
    return places;
}

bool exists(const Project& project, const Place& place) {
    if (place.is_settings()) {
        return true;
    }
    if (!with_collection(place.collection, [&](auto items) { return (project.*items).contains(place.name); })) {
        return false;
    }
    return place.block.empty() || project.diagrams.at(place.name).blocks.contains(place.block);
}

} // namespace mullion
