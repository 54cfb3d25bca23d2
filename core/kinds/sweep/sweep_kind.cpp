#include "core/kinds/sweep/sweep_kind.h"

#include "core/base/words.h"
#include "core/kinds/sweep/sweeps.h"
#include "core/study/result_names.h"

#include <fmt/core.h>

namespace mullion {
namespace {

Place add_first_sweep(Project& project) {
    for (const Place& item : items_of(project)) {
        if (const auto numbers = numbers_at(project, item); !numbers.empty() && kind_of(item.collection).is_varied) {
            return add_sweep(project,
                             item.pointer(item.collection == Collection::panes ? "thickness_mm" : numbers.front().key));
        }
    }
    return add_sweep(project, "");
}

std::string sweep_question(const Project& project, const Place& item) {
    const Sweep& sweep = project.sweeps.at(item.name);
    const Target varied = target_of_pointer(sweep.vary);
    std::vector<std::string> results;
    for (const std::string& pointer : sweep.results) {
        const Target target = target_of_pointer(pointer);
        results.push_back(joined(name_of_result(target, project.settings).words, ", ") +
                          (target.place == varied.place ? "" : " (" + in_quotes(target.place.name) + ')'));
    }
    return fmt::format("How do these change with the input {} of {}: {}?",
                       in_quotes(number_at(project, varied).value_or(NumberInput()).label),
                       varied.place.is_settings()
                           ? "the project"
                           : in_quotes(varied.place.block.empty() ? varied.place.name : varied.place.block),
                       joined(results, "; "));
}

void change_sweep_pointers(Project& project, const PointerChange& change) {
    for (auto& [name, sweep] : project.sweeps) {
        change(sweep.vary);
        std::ranges::for_each(sweep.results, change);
        std::erase(sweep.results, "");
    }
}

} // namespace

Kind sweep_kind() {
    return {.collection = Collection::sweeps,
            .key = "sweeps",
            .noun = "sweep",
            .heading = "Sweeps",
            .shelf = shelf_at<&Project::sweeps>(),
            .ranks = {.report = 70, .overview = 40, .lecture = 70},
            .is_varied = false,
            .recipes = {{Collection::sweeps, "Sweep of one input", add_first_sweep}},
            .check = [](const Project& project, const Place& item,
                        Findings& findings) { check_sweep(project, project.sweeps.at(item.name), findings); },
            .other_references = [](const Project& project,
                                   const Place& item) { return places_in(project.sweeps.at(item.name)); },
            .change_pointers = change_sweep_pointers,
            .study = study_sweep,
            .question = sweep_question,
            .manual_page = [](const Project&, const Place&) { return std::string("sweeps"); }};
}

} // namespace mullion
