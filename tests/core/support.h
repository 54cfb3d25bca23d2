#pragma once

#include "core/project/project_file.h"
#include "core/study/results.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numeric>

namespace mullion::test {

/// `members` is what follows the format and the version in a project file.
inline Project project_of(const std::string& members) {
    return read_project(R"({"format": "mullion", "version": 1, )" + members + '}');
}

inline std::string test_data(const char* name) {
    return read_file(path_of(MULLION_TEST_DATA) / name, largest_project_bytes);
}

/// Has every key that real partitions added to the first release's.
inline Project project_with_every_new_key() {
    return read_project(test_data("version-1-partitions.mullion"));
}

/// Has every key of the first release.
inline Project project_with_every_key(int samples) {
    Project project = read_project(test_data("version-1.mullion"));
    project.settings.samples = samples;
    return project;
}

inline ItemResult result_of(const Project& project, Collection collection, const std::string& name) {
    return *run_project(project).find({collection, name});
}

inline const ResultValue null;

/// Throws if there is no such key, which `ItemResult::number` would take for null.
inline ResultValue value_of(const ItemResult& result, const std::string& pointer) {
    for (const auto& [key, value] : result.values) {
        if (key == pointer) {
            return value;
        }
    }
    throw std::out_of_range("no result " + pointer);
}

inline Numbers numbers_of(const ItemResult& result, const std::string& pointer) {
    return std::get<Numbers>(value_of(result, pointer));
}

inline std::string messages_of(const std::vector<Problem>& problems) {
    std::string text;
    for (const Problem& problem : problems) {
        text += (problem.is_error() ? "error " : "warning ") + problem.place.pointer(problem.key) + ": " +
                problem.message + '\n';
    }
    return text;
}

inline testing::Matcher<double> within_share(double expected, double share) {
    return testing::DoubleNear(expected, std::abs(expected) * share);
}

} // namespace mullion::test
