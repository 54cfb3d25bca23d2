#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/fire/fire_columns.h"
#include "core/project/json_text.h"
#include "core/project/validation.h"
#include "core/study/results_csv.h"
#include "tests/core/support.h"

#include <clocale>

namespace mullion::test {

// The projects in tests/data are frozen with their results. A later release may add to what they hold, and correct a
// wrong result.
class Version1 : public testing::TestWithParam<std::string> {
protected:
    std::string text = test_data((GetParam() + ".mullion").c_str());
};

INSTANTIATE_TEST_SUITE_P(Frozen, Version1, testing::Values("version-1", "version-1-partitions"),
                         [](const auto& file) { return replaced(file.param, "-", "_"); });

TEST_P(Version1, OpensWhole) {
    const Json frozen = parse_json(text).flatten();
    const Json saved = parse_json(write_project(read_project(text))).flatten();
    for (const auto& [pointer, value] : frozen.items()) {
        EXPECT_EQ(saved.value(pointer, Json("missing")), value) << pointer;
    }
}

TEST_P(Version1, GivesTheSameResults) {
    const Json frozen = parse_json(test_data((GetParam() + "-results.json").c_str())).flatten();
    const Json results = parse_json(results_json(run_project(read_project(text))));
    const Json now = results.flatten();
    for (const auto& [pointer, value] : frozen.items()) {
        const Json found = now.value(pointer, Json("missing"));
        if (GetParam() == "version-1" &&
            (pointer.starts_with("/fires/sampled room/") || pointer.starts_with("/panes/by glass/"))) {
            // The room model has been corrected against measured fires, so only its keys are frozen.
            EXPECT_TRUE(now.contains(pointer)) << pointer;
        } else if (value.is_number() && found.is_number()) {
            // Samples are heated in single precision, whose last digits depend on the instruction set.
            const auto is_about = [&key = pointer](const char* name) { return key.find(name) != std::string::npos; };
            const bool is_sampled = is_about("sampled") || pointer.starts_with("/panes/");
            // So are layers, in glazings and in a room's linings.
            const bool has_layers = std::ranges::any_of(
                std::array{"/glazings/", "/escape_route/", "/layered room/", "/one piece/"}, is_about);
            EXPECT_NEAR(found.get<double>(), value.get<double>(),
                        is_sampled ? 0.01 * std::abs(value.get<double>()) + 0.003
                                   : (has_layers ? 1e-3 : 1e-6) * std::abs(value.get<double>()))
                << pointer;
        } else if (pointer.starts_with("/warnings/")) {
            // New warnings may stand between the old ones.
            const auto is_kept = [&item = value](const Json& warning) { return warning.at("item") == item; };
            EXPECT_TRUE(pointer.ends_with("/message") || std::ranges::any_of(results.at("warnings"), is_kept)) << value;
        } else if (!pointer.ends_with("/message") && pointer.find("/advice") == std::string::npos) {
            EXPECT_EQ(found, value) << pointer;
        }
    }
}

#ifdef __linux__
// glibc never frees its copy of LOCPATH.
extern "C" const char* __lsan_default_suppressions() { // NOLINT(readability-identifier-naming)
    return "leak:__argz_add_sep";
}

TEST(Locale, ADecimalCommaChangesNothingThatIsReadOrWritten) {
    const auto everything = [] {
        const Project project = project_with_every_key(50);
        const Results results = run_project(project);
        std::string all = write_project(project) + results_json(results) + results_text(results);
        std::ranges::for_each(csv_files_of(results), [&](const CsvFile& file) { all += file.name + file.content; });
        return all + exact_text(read_table("Time,T\n0.5,1234.5\n1.5,2.25e1\n").columns.at(1).values.at(0));
    };
    const std::string usual = everything();
    const std::string folder = testing::TempDir() + "mullion-locale-" + std::to_string(getpid());
    std::filesystem::create_directories(folder);
    ASSERT_EQ(std::system(("localedef -i de_DE -f UTF-8 '" + folder + "/de_DE.UTF-8'").c_str()), 0);
    setenv("LOCPATH", folder.c_str(), 1);
    const std::locale before = std::locale::global(std::locale("de_DE.UTF-8"));
    const std::string point = std::localeconv()->decimal_point;
    const std::string abroad = everything();
    std::locale::global(before);
    std::filesystem::remove_all(folder);
    EXPECT_EQ(point, ",");
    EXPECT_TRUE(abroad == usual);
}
#endif

TEST(Limits, WhatIsPastThemIsRefusedByName) {
    const auto refusal = [](const std::string& members) {
        try {
            return messages_of(validate(project_of(members)));
        } catch (const FormatError& error) {
            return std::string(error.what());
        }
    };
    const auto repeated = [](std::size_t count, const std::string& pattern) {
        std::string text;
        for (std::size_t i = 0; i < count; ++i) {
            text +=
                (i > 0 ? "," : "") + replaced(replaced(pattern, "#", std::to_string(i)), "+", std::to_string(i + 1));
        }
        return text;
    };
    const std::string one_part = R"("components": {"c": {"reliability": 0.9}}, )";
    for (const auto& [members, words] : std::vector<std::pair<std::string, const char*>>{
             {R"("report_times_min": [)" + repeated(1'000'001, "1") + ']',
              "/report_times_min: a list has at most 1,000,000 entries"},
             {R"("notes": )" + std::string(40, '[') + std::string(40, ']'), "nested more than 32 deep"},
             {R"("risks": {)" + repeated(10'001, R"("r#": {})") + '}', "/risks/r10000: more than 10,000 names"},
             {R"("risks": {"a": {}, "a": {}})", "“a” is given twice"},
             {R"("simulation": {"samples": 10000001})", "10,000,000"},
             {R"("diagrams": {"d": {"blocks": {)" + repeated(5001, R"("b#": {})") + "}}}", "5,000"},
             {one_part + R"("diagrams": {"d": {"blocks": {"b": {"component": "c", "count": 2000000}}}})",
              "/diagrams/d/blocks/b/count"},
             {R"("diagrams": {)" + repeated(120, R"("d#": {"blocks": {"b": {"diagram": "d+"}}})") + '}',
              "nested more than 100 deep"}}) {
        EXPECT_THAT(refusal(members), testing::HasSubstr(words));
    }
}

} // namespace mullion::test
