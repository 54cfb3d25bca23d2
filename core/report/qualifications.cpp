#include "core/report/qualifications.h"

#include "core/base/words.h"
#include "core/project/kind.h"
#include "core/project/validation.h"

#include <set>

namespace mullion {

bool counts_in_report(const Chapter& chapter, const Problem& problem) {
    return chapter.role != Role::inner || problem.is_error() ||
           (!problem.found_by_study && problem.key != "fire" && problem.key != "criterion");
}

SignedTable warnings_table(const std::vector<Chapter>& chapters, const Project* project) {
    SignedTable warnings{Table{.columns = {"Place", "Warning"}, .is_prose = true}};
    std::set<std::pair<Place, std::string>> told;
    const auto add = [&](const Problem& problem, const std::string& place) {
        if (told.emplace(problem.place, problem.message).second) {
            warnings.table.rows.push_back({place, sentence(problem.message)});
            warnings.signs.push_back(problem.is_error() ? Status::fail : Status::not_computed);
        }
    };
    for (const Problem& problem : project != nullptr ? validate(*project) : std::vector<Problem>()) {
        if (problem.place.is_settings()) {
            add(problem, problem.place.text());
        }
    }
    for (const Chapter& chapter : chapters) {
        for (const Problem& problem : chapter.result().problems) {
            if (counts_in_report(chapter, problem)) {
                add(problem, Chapter{chapter.results, problem.place, chapter.role, chapter.option}.title());
            }
        }
    }
    return warnings;
}

Table assumptions_table(const std::vector<Chapter>& chapters) {
    Named<std::vector<Place>> users;
    for (const Chapter& chapter : chapters) {
        const bool counts = chapter.result().verdict.status != Status::not_computed && chapter.role != Role::inner &&
                            chapter.role != Role::compared;
        for (const std::string& assumption :
             counts ? kind_of(chapter.item.collection).assumptions(chapter.project(), chapter.item)
                    : std::vector<std::string>()) {
            std::vector<Place>& items = users.contains(assumption) ? users.at(assumption) : users.add(assumption, {});
            if (std::ranges::count(items, chapter.item) == 0) {
                items.push_back(chapter.item);
            }
        }
    }
    Table table{.columns = {"Of", "Assumption"}, .is_prose = true};
    for (const auto& [assumption, items] : users) {
        std::vector<std::string> names;
        names.reserve(items.size());
        for (const Place& item : items) {
            names.push_back(names.empty() ? title_of(chapters.front().project(), item) : in_quotes(item.name));
        }
        table.rows.push_back({listed(names), assumption});
    }
    return table;
}

std::vector<std::string> sources_in(const ReportScope& scope) {
    std::set<std::string> sources;
    std::vector<Chapter> chapters = scope.chapters_as({Role::further});
    std::ranges::copy(scope.relied_on, std::back_inserter(chapters));
    for (const Chapter& chapter : chapters) {
        std::ranges::move(kind_of(chapter.item.collection).sources(chapter.project(), chapter.item),
                          std::inserter(sources, sources.end()));
    }
    return {sources.begin(), sources.end()};
}

} // namespace mullion
