#include "core/project/heated_parts.h"

#include "core/base/words.h"
#include "core/fire/part_lives.h"
#include "core/project/references.h"

#include <fmt/core.h>

namespace mullion {
namespace {

std::string fire_of_part(const Project& project, const std::string& part) {
    return fire_of(project, std::get<HeatedItem>(project.components.at(part)));
}

} // namespace

std::string fire_of(const Project& project, const HeatedItem& part) {
    const Pane* pane = part.is_pane ? project.panes.find(part.name) : nullptr;
    const Member* member = part.is_pane ? nullptr : project.members.find(part.name);
    return pane != nullptr ? pane->fire : (member != nullptr ? member->fire : "");
}

std::vector<std::string> heated_parts_of(const Project& project, const Place& item) {
    const auto is_heated = [](const auto& entry) { return std::holds_alternative<HeatedItem>(entry.second); };
    std::vector<std::string> parts;
    if (std::ranges::none_of(project.components, is_heated)) {
        return parts;
    }
    for (const Place& used :
         item.collection == Collection::components ? std::vector{item} : dependencies_of(project, item)) {
        if (used.collection == Collection::components &&
            std::holds_alternative<HeatedItem>(project.components.at(used.name))) {
            parts.push_back(used.name);
        }
    }
    return parts;
}

std::string fire_of_diagram(const Project& project, const std::string& diagram) {
    const std::string& named = project.diagrams.at(diagram).fire;
    const std::vector<std::string> parts = heated_parts_of(project, {Collection::diagrams, diagram});
    return named.empty() && !parts.empty() ? fire_of_part(project, parts.front()) : named;
}

void check_heated_part(const Project& project, const HeatedItem& part, Findings& findings) {
    if (!part.is_pane && fire_of(project, part).empty()) {
        findings.error("member",
                       fmt::format("the member {} has no fire, and so no time of failure", in_quotes(part.name)));
    }
}

void check_one_fire(const Project& project, const Place& diagram, Findings& findings) {
    const std::vector<std::string> parts = heated_parts_of(project, diagram);
    if (parts.size() > most_heated_parts) {
        findings.error(
            "", fmt::format("a diagram holds at most {} different parts that are panes or members", most_heated_parts));
    }
    const std::string fire = parts.empty() ? "" : fire_of_diagram(project, diagram.name);
    for (const std::string& part : parts) {
        const std::string own = fire_of_part(project, part);
        if (!own.empty() && !fire.empty() && own != fire) {
            const bool is_named = !project.diagrams.at(diagram.name).fire.empty();
            findings.error("fire",
                           fmt::format("the part {} is in the fire {}, but {} in {}; all blocks share one fire",
                                       in_quotes(part), in_quotes(own),
                                       is_named ? "the diagram is" : "the part " + in_quotes(parts.front()) + " is",
                                       in_quotes(fire)));
            return;
        }
    }
}

} // namespace mullion
