#include "core/base/words.h"
#include "core/project/edits.h"
#include "core/project/form.h"
#include "core/project/references.h"
#include "core/project/validation.h"
#include "tests/core/support.h"

#include <random>
#include <regex>

namespace mullion::test {
namespace {

/// Whether "nan" or "inf" stands as a word. GoogleTest's patterns cannot say so on Windows.
bool shows_nan_or_inf(const std::string& text) {
    const auto is_letter = [](char character) { return character >= 'a' && character <= 'z'; };
    for (const std::string_view word : {"nan", "inf"}) {
        for (std::size_t at = text.find(word, 1); at != std::string::npos; at = text.find(word, at + 1)) {
            const bool ends_a_key = word == "inf" && text[at - 1] == '_';
            if (!is_letter(text[at - 1]) && !is_letter(text[at + word.size()]) && !ends_a_key) {
                return true;
            }
        }
    }
    return false;
}

using testing::HasSubstr;

const char* const every_kind =
    R"json("title": "Zażółć β", "simulation": {"samples": 500, "seed": 4000000000}, "report_times_min": [5],
  "fires": {"z": {"type": "external"}, "a/b": {"type": "table", "time_s": [0, 900], "gas_c": [20, 900], "hrr_kw": [0, 900]}},
  "components": {"fixed": {"reliability": 0.9}, "rated": {"rating_min": 30, "cov": 0.2, "fractile": 0.1},
                 "law": {"life_min": {"distribution": "weibull", "shape": 2, "rate": 1e-4, "location": 3, "max": 500}}},
  "diagrams": {"inner": {"blocks": {"a": {"component": "law", "count": 3, "standby": true, "common_cause": 0.1}}, "links": [["start", "a"], ["a", "end"]]},
               "outer": {"fire": "z", "risk": "r", "listed_sets": 2, "start_position": [0, -5], "blocks": {"s": {"diagram": "inner", "position": [100, 0.5]},
                         "t": {"same_as": "s"}, "u": {"component": "rated", "count": 4, "needed": 2}, "v": {"inputs_needed": 2}},
                         "links": [["start", "s"], ["s", "u"], ["start", "t"], ["t", "v"], ["u", "v"], ["v", "end"]]}},
  "panes": {"p": {"fire": "a/b", "width_m": 1, "height_m": {"distribution": "uniform", "min": 1, "max": 2}, "thickness_mm": 4, "shading_mm": 20,
                  "flame_distance_m": 0, "fallout": {"cracks": {"distribution": "discrete", "values": [2, 3], "weights": [1, 2]}},
                  "properties": {"emissivity": 0.9, "density_kg_m3": {"distribution": "lognormal", "median": 2500, "log_sd": 0.01}}}},
  "members": {"m": {"type": "beam", "span_m": 6, "plastic_modulus_cm3": 628, "yield_mpa": 235, "psi": 0, "target_beta": 0, "method": "standard",
                    "permanent_kn_m": {"distribution": "gamma", "shape": 50, "scale": 0.1}, "variable_kn_m": {"distribution": "gumbel", "mean": 12, "sd": 2}}},
  "risks": {"r": {"area_m2": 400, "ignition_per_m2_year": 1e-5, "barriers": {"z": 0.4, "a": 0.1}, "reliability_class": "RC1"}})json";

std::string refusal_of_text(const std::string& text, const std::vector<Override>& overrides = {}) {
    try {
        read_project(text, overrides);
    } catch (const FormatError& error) {
        return error.what();
    }
    return "accepted";
}

std::string refusal_of(const std::string& members) {
    return refusal_of_text(R"({"format": "mullion", "version": 1, )" + members + '}');
}

std::string problems_after(const std::string& pointer, const std::string& value) {
    return messages_of(validate(read_project(write_project(project_of(every_kind)), {{pointer, value}})));
}

std::string words_of(const ItemResult& result) {
    std::string words = result.verdict.headline + '\n' + result.verdict.detail + '\n' + messages_of(result.problems) +
                        joined(result.advice, "\n");
    std::ranges::for_each(result.figures, [&](const auto& figure) { words += '\n' + figure.text; });
    for (const Table& table : result.tables) {
        std::ranges::for_each(table.rows, [&](const auto& row) { words += '\n' + joined(row, " "); });
    }
    return words;
}

} // namespace

TEST(ProjectFile, SavingAndReadingChangeNothing) {
    const Project project = project_of(every_kind);
    const std::string text = write_project(project);
    EXPECT_EQ(messages_of(validate(project)), "");
    EXPECT_EQ(read_project(text), project);
    EXPECT_EQ(write_project(read_project(text)), text);
    EXPECT_LT(text.find(R"("z")"), text.find(R"("a/b")"));
    EXPECT_THAT(text, HasSubstr(R"("rate": 0.0001)"));
}

TEST(ProjectFile, OnlyTheFormatAndVersionAreRequired) {
    EXPECT_EQ(read_project(R"({"format": "mullion", "version": 1})"), Project());
}

TEST(ProjectFile, RefusalsNameThePlaceAndTheCause) {
    const std::string pane = R"("panes": {"p": {"fire": "f", "width_m": 1, "height_m": 1, "shading_mm": 10, )";
    EXPECT_EQ(refusal_of(pane + R"("thikness_mm": 6}})"),
              "/panes/p/thikness_mm: unknown key “thikness_mm”; the nearest known key is “thickness_mm”");
    EXPECT_THAT(refusal_of(pane + R"("thickness_mm": 6, "properties": {"emisivity": 1}}})"),
                HasSubstr("/panes/p/properties/emisivity: unknown key"));
    EXPECT_THAT(refusal_of(pane + R"("thickness_mm": "6"}})"),
                HasSubstr("/panes/p/thickness_mm: expected a number without quotation marks"));
    EXPECT_THAT(refusal_of(pane + R"("flame_distance_m": 6}})"),
                HasSubstr("/panes/p: the key “thickness_mm” is missing"));
    EXPECT_THAT(refusal_of(pane + R"("thickness_mm": {"distribution": "normal", "mean": 6}}})"),
                HasSubstr("needs the key “sd”"));
    EXPECT_THAT(refusal_of(pane + R"("thickness_mm": {"distribution": "gauss"}}})"),
                HasSubstr("use normal, lognormal, gumbel"));
    EXPECT_THAT(refusal_of(pane + R"("thickness_mm": {"distribution": "exponential", "mean": 6, "rate": 1}}})"),
                HasSubstr("either by mean, or by rate"));
    EXPECT_THAT(refusal_of(R"("components": {"c": {"reliability": 1, "life_min": 5}})"), HasSubstr("give only one of"));
    EXPECT_THAT(refusal_of(R"("components": {"c": {}})"), HasSubstr("is needed"));
    EXPECT_THAT(refusal_of(R"("fires": {"f": {"type": "iso834"}, "f": {"type": "external"}})"),
                HasSubstr("/fires/f: the name “f” is given twice"));
    EXPECT_THAT(refusal_of(R"("fires": {"f": {"time_s": [0]}})"), HasSubstr("“type” is missing"));
    EXPECT_THAT(refusal_of(R"("diagrams": {"d": {"links": [["a"]]}})"), HasSubstr("/diagrams/d/links/0"));
    EXPECT_THAT(refusal_of(R"("diagrams": {"d": {"risk": "r", "target_reliability": 0.95}})"),
                HasSubstr("takes its target from a risk"));
    EXPECT_THAT(refusal_of(R"("diagrams": {"d": {"blocks": {"a": {"count": 2}}}})"),
                HasSubstr("only a part or a sub-diagram has copies"));
    EXPECT_THAT(refusal_of(R"("simulation": {"samples": 2.5})"), HasSubstr("a whole number"));
    EXPECT_THAT(refusal_of(R"("simulation": {"samples": 1e30})"), HasSubstr("from 1 to 10,000,000"));
    EXPECT_THAT(refusal_of(R"("simulation": 5)"), HasSubstr("/simulation: expected an object"));
}

TEST(ProjectFile, RefusesWhatIsNotAProjectOfThisVersion) {
    EXPECT_THAT(refusal_of_text("{\n \"format\": \"mullion\",\n}"), HasSubstr("line 3, column 1"));
    EXPECT_THAT(refusal_of_text(R"({"format": "mullion", "version": 2, "novelty": 1})"),
                HasSubstr("use a newer Mullion"));
    EXPECT_THAT(refusal_of_text("[]"), HasSubstr("not a Mullion project"));
    EXPECT_THAT(refusal_of_text(" "), HasSubstr("empty"));
    EXPECT_THAT(refusal_of_text(std::string(100'000, '[')), HasSubstr("nested"));
    EXPECT_THAT(refusal_of(R"("title": 1e999)"), HasSubstr("line 1"));
    EXPECT_THAT(refusal_of("\"title\": \"B\xfcro\""), HasSubstr("not in UTF-8"));
    EXPECT_THAT(refusal_of(R"("title": NaN)"), HasSubstr("no comments, NaN"));
    EXPECT_THAT(refusal_of_text(R"({"format": "mullion", "version": "1"})"), HasSubstr("without quotation marks"));
}

TEST(ProjectFile, AnOverrideMustNameAnExistingItem) {
    const std::string text = write_project(project_of(every_kind));
    EXPECT_EQ(read_project(text, {{"/diagrams/inner/fire", "z"}}).diagrams.at("inner").fire, "z");
    EXPECT_THAT(refusal_of_text(text, {{"/panes/q/width_m", "1"}}), HasSubstr("has no /panes/q"));
    EXPECT_THAT(refusal_of_text(text, {{"panes", "1"}}), HasSubstr("starts with /"));
    EXPECT_THAT(refusal_of_text(text, {{"/report_times_min/999999999", "1"}}), HasSubstr("--set"));
}

TEST(Validation, ImpossibleValuesAreErrorsAtTheirPlace) {
    EXPECT_THAT(problems_after("/panes/p/thickness_mm", "-6"),
                HasSubstr("error /panes/p/thickness_mm: Thickness must be from 0.5 to 100 mm, not -6"));
    EXPECT_THAT(problems_after("/panes/p/thickness_mm", "19"), HasSubstr("give the glass a breaking stress"));
    EXPECT_THAT(problems_after("/panes/p/shading_mm", "600"), HasSubstr("cover the whole pane"));
    EXPECT_THAT(problems_after("/panes/p/fire", "z"), HasSubstr("needs heat release data"));
    EXPECT_THAT(problems_after("/diagrams/outer/blocks/u/component", "ratde"),
                HasSubstr("error /diagrams/outer/blocks/u/component: there is no part named “ratde”"));
    EXPECT_THAT(problems_after("/diagrams/outer/blocks/u/needed", "5"),
                HasSubstr("5 copies are needed, but there are only 4"));
    EXPECT_THAT(problems_after("/diagrams/outer/blocks/v/inputs_needed", "3"), HasSubstr("the block has 2"));
    EXPECT_THAT(problems_after("/diagrams/outer/blocks/t/same_as", "v"), HasSubstr("does not lead to a part"));
    EXPECT_THAT(problems_after("/diagrams/inner/blocks/a", R"({"diagram": "outer"})"),
                HasSubstr("“inner” holds “outer” holds “inner”"));
    EXPECT_THAT(problems_after("/diagrams/inner/links/1", R"(["a", "ned"])"),
                HasSubstr("there is no block named “ned”"));
    EXPECT_THAT(problems_after("/diagrams/inner/links", "[]"), HasSubstr("no path"));
    EXPECT_THAT(problems_after("/fires/a~1b/time_s", "[0, 0]"), HasSubstr("error /fires/a~1b/time_s: times must rise"));
    EXPECT_THAT(problems_after("/fires/a~1b/gas_c", "[20]"), HasSubstr("2 times but 1 value"));
    EXPECT_THAT(problems_after("/risks/r/barriers/a", "1.5"), HasSubstr("“a” must be from 0 to 1"));
}

TEST(Validation, DoubtfulValuesAreWarnings) {
    EXPECT_THAT(problems_after("/panes/p/thickness_mm", "13"),
                HasSubstr("warning /panes/p/thickness_mm: the default strength law is extrapolated"));
    EXPECT_THAT(
        problems_after("/panes/p/properties/emissivity", R"({"distribution": "normal", "mean": 0.9, "sd": 0.1})"),
        HasSubstr("15.9\u00a0% of its law lies outside; that part is cut off"));
    EXPECT_THAT(problems_after("/diagrams/inner/blocks/loose", "{}"),
                HasSubstr("warning /diagrams/inner/blocks/loose: the block is on no path"));
    EXPECT_THAT(problems_after("/diagrams/inner/fire", "a/b"), HasSubstr("not in its own fire"));
}

TEST(Edits, EveryReferenceFollowsARename) {
    Project project = project_of(every_kind);
    for (const Place& item : items_of(project)) {
        rename(project, item, item.name + " renamed");
    }
    rename(project, {Collection::diagrams, "outer renamed", "s"}, "shared");
    EXPECT_EQ(messages_of(validate(project)), "");
    EXPECT_EQ(project.diagrams.at("outer renamed").blocks.at("t").refers_to, "shared");
    EXPECT_THAT(fault_in_name(project, {Collection::fires, "z renamed"}, "a/b renamed"),
                testing::Optional(HasSubstr("already")));
    EXPECT_THAT(fault_in_name(project, {Collection::diagrams, "outer renamed", "t"}, "end"),
                testing::Optional(HasSubstr("kept")));
}

TEST(Edits, RenamingEveryItemChangesNoResult) {
    Project project = project_with_every_key(50);
    const Results before = run_project(project);
    const std::vector<Place> items = items_of(project);
    std::ranges::for_each(items, [&](const Place& item) { rename(project, item, item.name + "/~"); });
    const Results after = run_project(project);
    EXPECT_EQ(after.problems().size(), before.problems().size());
    for (const Place& item : items) {
        EXPECT_EQ(after.find({item.collection, item.name + "/~"})->verdict.status, before.find(item)->verdict.status)
            << item.text();
    }
}

TEST(Validation, AFaultyLawAnywhereIsAnErrorAndNoCrash) {
    const Project sound = project_with_every_key(20);
    int tried = 0;
    for (const Place& item : items_of(sound)) {
        for (const auto& [spec, value] : inputs_at(sound, item)) {
            if (spec.kind != InputKind::uncertain || !spec.unused_because.empty()) {
                continue;
            }
            for (const Uncertain& law : {discrete_law({1}, {}), law_of(Law::gamma, -1, 1)}) {
                Project project = sound;
                set_input(project, item, spec.key, law);
                EXPECT_THAT(messages_of(validate(project)), HasSubstr("error " + item.pointer(spec.key)));
                EXPECT_EQ(run_item(project, item).verdict.status, Status::not_computed) << item.pointer(spec.key);
                ++tried;
            }
        }
    }
    EXPECT_GT(tried, 100);
}

TEST(Edits, CopiesInSeriesStayInSeries) {
    Project project = project_of(every_kind);
    const Place block{Collection::diagrams, "outer", "u"};
    set_input(project, block, "needed", 4.0);
    set_input(project, block, "count", 9.0);
    EXPECT_EQ(project.diagrams.at("outer").blocks.at("u").needed, 9);
}

TEST(Edits, EveryRecipeGivesAnItemThatComputes) {
    for (const Recipe& recipe : recipes()) {
        Project project{.settings = {.samples = 100}};
        const Place item = recipe.add(project);
        const bool starts_empty = recipe.label == "Block diagram" || recipe.label == "Part from furnace tests" ||
                                  recipe.collection == Collection::sweeps;
        EXPECT_EQ(run_project(project).find(item)->verdict.status == Status::not_computed, starts_empty)
            << recipe.label;
    }
}

TEST(References, AnExtractHoldsOnlyWhatCanChangeTheResult) {
    Project project = project_of(every_kind);
    const Place outer{Collection::diagrams, "outer"};
    const Project before = extract_for(project, outer);
    EXPECT_EQ(items_of(before).size(), 6U);
    project.settings.title = "other";
    project.diagrams.at("outer").blocks.at("s").position = Point{9, 9};
    project.components.at("fixed") = Rating();
    EXPECT_EQ(extract_for(project, outer), before);
    project.components.at("law") = Rating();
    EXPECT_NE(extract_for(project, outer), before);
}

// Whatever a user types into any field, the project saves, reopens and computes the same, with no NaN in its words.
TEST(ProjectFile, AnyEditedProjectSavesReopensAndComputes) {
    std::mt19937 random(4);
    const auto pick = [&](const auto& options) { return options[random() % options.size()]; };
    const std::vector<double> numbers = {0, 1, -1, 0.5, 2, 3, 14, 1e-9, 900, 1e9};
    for (int trial = 0; trial < 450; ++trial) {
        const bool is_small = trial % 3 != 0;
        Project project = is_small ? project_of(every_kind) : project_with_every_key(20);
        project.settings.samples = 20;
        const Place item = pick(items_of(project));
        for (int edit = 0; edit < 3; ++edit) {
            Place place = is_small && edit > 0 ? pick(items_of(project)) : item;
            if (place.collection == Collection::diagrams && !project.diagrams.at(place.name).wall &&
                random() % 2 == 0) {
                place.block = pick(project.diagrams.at(place.name).blocks.names());
            }
            const InputSpec spec = pick(inputs_at(project, place)).spec;
            if (spec.widget == Widget::none) {
                continue;
            }
            if (spec.kind == InputKind::number || spec.kind == InputKind::whole_number) {
                set_input(project, place, spec.key,
                          spec.kind == InputKind::number ? pick(numbers) : std::floor(pick(numbers)));
            } else if (spec.kind == InputKind::uncertain) {
                set_input(project, place, spec.key,
                          converted(fixed_value(pick(numbers)), pick(law_descriptions()).law));
            } else if (spec.kind == InputKind::choice) {
                set_input(project, place, spec.key, std::string(pick(spec.choices).key));
            }
        }
        const std::string text = write_project(project);
        SCOPED_TRACE(text);
        ASSERT_EQ(write_project(read_project(text)), text);
        const ItemResult result = run_item(project, item);
        ASSERT_THAT(messages_of(result.problems), testing::Not(HasSubstr("computation failed")));
        const std::string words = words_of(result);
        ASSERT_FALSE(std::regex_search(words, std::regex(R"(\b(nan|inf)\b)"))) << words;
        const ItemResult reopened = run_item(read_project(text), item);
        ASSERT_EQ(words_of(reopened), words);
        // The small project is quick enough to compute whole, with all that uses the edited item.
        if (is_small) {
            const Results results = run_project(project);
            ASSERT_THAT(messages_of(results.problems()), testing::Not(HasSubstr("computation failed")));
            const std::string printed = results_json(results) + results_text(results);
            ASSERT_FALSE(shows_nan_or_inf(printed)) << printed;
        }
    }
}

} // namespace mullion::test
