#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/option/options.h"
#include "core/project/edits.h"
#include "core/report/decision.h"
#include "core/report/schedules.h"
#include "tests/core/support.h"

#include <random>
#include <regex>

namespace mullion::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// Keeps the results that a scope refers to.
struct Reported {
    explicit Reported(const Project& project) : results(run_project(project)) {}

    std::vector<std::string> titles(Role role) const {
        std::vector<std::string> all;
        std::ranges::transform(scope.chapters_as({role}), std::back_inserter(all), &Chapter::title);
        return all;
    }

    Results results;
    ReportScope scope{results};
    Decision decision = decision_of(scope);
};

std::string cells_of(const Table& table) {
    std::string text;
    std::ranges::for_each(table.rows, [&](const std::vector<std::string>& row) { text += joined(row, " | ") + '\n'; });
    return replaced(text, "\u00a0", " ");
}

Project corridor_job() {
    return load_project(path_of(MULLION_EXAMPLES) / "corridor-options.mullion");
}

/// The helper alone would hold 60 min of ISO 834 with 99.75 %.
Project storey_with_a_helper() {
    return project_of(R"("fires": {"hot": {"type": "hydrocarbon"}, "spare": {"type": "external"}},
        "components": {"chamber": {"rating_min": 60, "cov": 0.15}, "old": {"rating_min": 5, "cov": 0.15}},
        "diagrams": {
          "helper": {"blocks": {"c": {"component": "chamber", "count": 2, "needed": 1}}, "links": [["start", "c"], ["c", "end"]]},
          "storey": {"fire": "hot", "required_time_min": 35, "blocks": {"h": {"diagram": "helper", "count": 3, "needed": 3}},
                     "links": [["start", "h"], ["h", "end"]]}})");
}

} // namespace

TEST(Decision, GivesTheRequirementTheVerdictTheWeakestPartAndWhatCouldTurnIt) {
    const Reported job(corridor_job());
    EXPECT_EQ(job.decision.verdict.value().status, Status::fail);
    EXPECT_THAT(job.decision.verdict.value().detail, HasSubstr("“all EI 90” is recommended"));
    EXPECT_THAT(job.decision.verdicts.signs, ElementsAre(Status::fail, Status::pass));
    EXPECT_THAT(cells_of(job.decision.verdicts.table),
                testing::AllOf(HasSubstr("EI for 60 min of ISO 834, with a reliability of 95 % | Fails: only 32.8 %"),
                               HasSubstr("in the option “all EI 90”"), HasSubstr("| “frame”\n"),
                               HasSubstr("| “door”\n")));
    EXPECT_THAT(cells_of(job.decision.caveats),
                testing::AllOf(HasSubstr("scatter (cov) above 0.26"), HasSubstr("open over 2.5 % of the time"),
                               HasSubstr("No test report is named for “EI 90 glass”, “frame” or “door”")));
}

TEST(Decision, TheDoorShareThatTurnsAVerdictIsThatOfTheClosedForm) {
    Project project = corridor_job();
    adopt_option(project, "all EI 90");
    const auto wall = [&] { return run_item(project, {Collection::diagrams, "corridor wall"}); };
    const double share = wall().number("/evidence/turning_door_share").value();
    // Two doors in series: Q is proportional to (1 − share)².
    EXPECT_NEAR(share, 1 - 0.99 * std::sqrt(0.95 / wall().number("/reliability_at_required_time").value()), 5e-5);
    project.components.at("door").defect_probability = 1.01 * share;
    EXPECT_EQ(wall().verdict.status, Status::fail);
}

TEST(Decision, RecommendsOnlyAPlainPassUnderTheSameRequirement) {
    const auto with = [](const std::vector<Override>& changes) {
        return Reported(read_project(write_project(corridor_job()), changes)).scope.recommended;
    };
    for (
        const char* cheat :
        {R"({"/diagrams/corridor wall/required_time_min": 15})", R"({"/diagrams/corridor wall/fire": "mild"})",
         R"({"/components/frame/ratings_min/EI": 120, "/components/door/ratings_min/EI": 120, "/diagrams/corridor wall/wall/glass": "small"})"}) {
        const std::vector<Override> changes{
            {"/fires/mild", R"({"type": "table", "time_s": [0, 9000], "gas_c": [20, 500]})"},
            {"/components/small",
             R"({"ratings_min": {"EI": 120}, "cov": 0.15, "product": {"use": "glass", "tested_width_m": 0.5}})"},
            {"/options/cheat", std::string(R"({"cost": 1, "set": )") + cheat + '}'}};
        ASSERT_TRUE(run_item(read_project(write_project(corridor_job()), changes), {Collection::options, "cheat"})
                        .verdict.passes())
            << cheat;
        EXPECT_EQ(with(changes).option, "all EI 90") << cheat;
        EXPECT_THAT(with(changes).text, HasSubstr("beyond doubt and under the same requirement"));
    }
    EXPECT_EQ(with({{"/report/left_out", R"(["/options/all EI 90"])"}}).option, "all EI 120");
    EXPECT_THAT(with({{"/diagrams/corridor wall/required_time_min", "180"}}).text, HasSubstr("none passes"));
    EXPECT_THAT(with({{"/diagrams/corridor wall/required_time_min", "15"}}).text, HasSubstr("The base is recommended"));

    Project unpriced = corridor_job();
    std::ranges::for_each(unpriced.options, [](auto& option) { option.second.cost.reset(); });
    EXPECT_THAT(Reported(unpriced).scope.recommended.text, HasSubstr("no costs to choose by"));
}

TEST(Decision, LeavingOutAFailingItemGivesNoTick) {
    Project project = storey_with_a_helper();
    project.diagrams.add("easy", project.diagrams.at("helper"));
    project.settings.report.left_out = {"/diagrams/storey"};
    const Verdict verdict = Reported(project).decision.verdict.value();
    EXPECT_FALSE(verdict.passes());
    EXPECT_THAT(verdict.detail, HasSubstr("Diagram “storey” (fails)"));
}

TEST(Decision, AWallThatMissesItsOwnRequirementIsNotHiddenInADiagram) {
    const std::string text = write_project(project_of(R"("components": {"c": {"rating_min": 60, "cov": 0.15}},
        "diagrams": {
          "w": {"required_time_min": 120, "wall": {"kind": "mullion_free", "length_m": 3, "height_m": 3, "module_width_m": 1.5, "glass": "c"}},
          "p": {"required_time_min": 30, "blocks": {"a": {"component": "c"}}, "links": [["start", "a"], ["a", "end"]]}})"));
    const auto verdict = [&](const std::vector<Override>& changes) {
        return Reported(read_project(text, changes)).decision.verdict.value();
    };
    const Override as_block{"/diagrams/p/blocks/a", R"({"diagram": "w"})"};
    EXPECT_EQ(verdict({as_block}).status, Status::undecided);
    EXPECT_THAT(verdict({as_block}).detail,
                HasSubstr("Wall “w” counts as a block, but is not shown to meet its own requirement: EI for 120"));
    EXPECT_EQ(verdict({as_block, {"/diagrams/w/required_time_min", "30"}}).status, Status::pass);
    EXPECT_EQ(verdict({{"/diagrams/p/blocks/stray", R"({"diagram": "w"})"}}).status, Status::fail);

    const Reported swallowed(
        read_project(text, {{"/options/o", R"({"cost": 1, "set": {"/diagrams/p/blocks/a": {"diagram": "w"}}})"}}));
    EXPECT_EQ(swallowed.scope.recommended.option, "");
    EXPECT_THAT(cells_of(swallowed.decision.options.table), HasSubstr("passes, under another requirement"));
    EXPECT_THAT(swallowed.decision.options.signs, ElementsAre(Status::doubted));
}

TEST(Decision, NamesATestReportThatAnOptionBorrowsAndAReliabilityThatIsOnlyTyped) {
    Project project = corridor_job();
    project.components.at("frame").product.test_report = "EI 60 test 191";
    const Reported job(project);
    EXPECT_THAT(cells_of(job.decision.caveats), HasSubstr("“frame” holds for another time than in the base"));
    EXPECT_THAT(messages_of(job.results.find({Collection::options, "all EI 90"})->problems),
                HasSubstr("the same test report"));

    project.components.at("EI 90 glass").life() = FixedReliability{1};
    EXPECT_THAT(cells_of(Reported(project).decision.caveats),
                HasSubstr("whatever the fire, is assumed of “EI 90 glass” (1)"));
}

TEST(Decision, ClaimsNothingOfAScatterOrAThicknessThatItHasNotTried) {
    const Project mullion = load_project(path_of(MULLION_EXAMPLES) / "aluminium-mullion.mullion",
                                         {{"/simulation/samples", "2000"}, {"/profiles/with inserts/fineness", "0.5"}});
    EXPECT_THAT(joined(run_item(mullion, {Collection::diagrams, "wall with inserts"}).caveats, " "),
                testing::AllOf(HasSubstr("that of the others is not varied"),
                               HasSubstr("“filled frame” is taken to scatter by 0.15")));
    const Project beams = load_project(path_of(MULLION_EXAMPLES) / "beam-classes.mullion");
    const ItemResult lax = run_item(beams, {Collection::members, "beam in RC1"});
    EXPECT_THAT(lax.advice, testing::Contains(HasSubstr("may then only excuse it")));
    EXPECT_THAT(lax.caveats, testing::Each(Not(HasSubstr("at least"))));
}

TEST(Decision, AnOptionThatShortensTheEscapeRoutesTimeAsksSomethingElse) {
    const Reported job(load_project(
        path_of(MULLION_EXAMPLES) / "corridor-ew.mullion",
        {{"/sweeps", "{}"},
         {"/diagrams/corridor wall/wall/escape_route/time_min", "30"},
         {"/options", R"({"hurry": {"cost": 0, "set": {"/diagrams/corridor wall/wall/escape_route/time_min": 2}}})"}}));
    EXPECT_THAT(cells_of(job.decision.options.table), HasSubstr("passes, under another requirement"));
    EXPECT_EQ(job.scope.recommended.option, "");
}

TEST(Decision, AMemberInNoFireIsNotCountedAsPassing) {
    Project project = load_project(path_of(MULLION_EXAMPLES) / "office.mullion", {{"/simulation/samples", "200"}});
    const Reported office(project);
    EXPECT_THAT(office.decision.verdict.value().detail, HasSubstr("not judged: Member “floor beam”"));
    EXPECT_THAT(office.titles(Role::further), testing::Contains("Pane “window”"));
}

TEST(ReportScope, ASubDiagramHasNoVerdictAndIsShownInItsParentsFire) {
    const Reported job(storey_with_a_helper());
    EXPECT_THAT(job.titles(Role::judged), ElementsAre("Diagram “storey”"));
    EXPECT_THAT(job.titles(Role::inner), ElementsAre("Diagram “helper”"));
    EXPECT_THAT(job.scope.unused, ElementsAre(Place{Collection::components, "old"}, Place{Collection::fires, "spare"}));
    EXPECT_THAT(cells_of(assumptions_table(job.scope.relied_on)), Not(HasSubstr("“old”")));

    const ItemResult& storey = *job.results.find({Collection::diagrams, "storey"});
    const double helper = storey.inner_diagrams.at("helper").frames.blocks.at("c").reliability.at(0);
    EXPECT_NEAR(std::pow(helper, 3), storey.number("/reliability_at_required_time").value(), 1e-12);
    // Its own results stay as they were.
    const ItemResult& own = *job.results.find({Collection::diagrams, "helper"});
    EXPECT_NEAR(own.number("/reliability_at_required_time").value(), 0.9975, 1e-6);
    EXPECT_EQ(value_of(own, "/passes"), ResultValue(true));
    EXPECT_LT(helper, 0.95);
}

TEST(ReportScope, WarnsOfWhatAPassRestsOnAndOfNothingElse) {
    Project project = corridor_job();
    adopt_option(project, "all EI 90");
    const auto warnings = [&] { return cells_of(warnings_table(Reported(project).scope.relied_on).table); };
    // The tested glass is left only in an option that fails.
    EXPECT_EQ(warnings(), "");
    project.diagrams.at("corridor wall").required_time_min = 30;
    EXPECT_THAT(warnings(), HasSubstr("Part “glass” | The tests scatter"));
}

TEST(Schedules, CountEveryFieldOnceAndNameEachTestReport) {
    Project project = project_with_every_new_key();
    project.components.at("EW glass").product.tested_width_m = 1.3;
    const Table fields = fields_table(project, project.diagrams.at("laid out").wall.value());
    EXPECT_EQ(cells_of(fields), "Panel | tested panel | 1 | 1.2 × 0.9 | 0 | 1 | –\n"
                                "Pane | EW glass | 1 | 1.2 × 1.2 | 0.9 | 1 | yes\n"
                                "Pane | EW glass | 1 | 1.2 × 0.7 | 2.1 | 1 | yes\n"
                                "Double door | door | 1 | 1.6 × 2.1 | 0 | 2 | –\n"
                                "Pane | EW glass | 2 | 1.6 × 0.7 | 2.1 | 2, 4 | NO: larger\n"
                                "Pane | EW glass | 1 | 1.6 × 2.1 | 0 | 3 | NO: larger\n"
                                "Pane | tested panel | 1 | 1.6 × 0.7 | 2.1 | 3 | –\n"
                                "Door | door | 1 | 1.6 × 2.1 | 0 | 4 | –\n"
                                "Profile | frame | 18 | – | – | – | –\n");
    EXPECT_THAT(cells_of(products_table(project, {Collection::diagrams, "laid out"})),
                testing::AllOf(HasSubstr("A maker, A product, 11 mm, 26 kg/m²"), HasSubstr("1.3 × 2.4 m | Report 1"),
                               HasSubstr("None named")));
}

TEST(Spans, NeverShowTheSameFigureTwice) {
    EXPECT_EQ(percent_span_text(0.98412, 0.98437), "98.41\u00a0% to 98.44\u00a0%");
    EXPECT_EQ(percent_span_text(1e-20, 1e-19), "less than 10⁻⁷\u00a0%");
    EXPECT_EQ(span_text(0.12341, 0.12349), "0.1234 to 0.1235");
    EXPECT_EQ(from_to("3", "3"), "around 3");
    std::mt19937 random(4);
    const auto power = [&](double most) { return std::pow(10, -std::uniform_real_distribution(0.0, most)(random)); };
    const std::regex twice("^(.+) to \\1$");
    for (int round = 0; round < 2000; ++round) {
        const double low = round % 2 == 0 ? power(12) : 1 - power(12);
        const double high = std::min(1.0, low * (1 + power(13)));
        EXPECT_FALSE(std::regex_match(percent_span_text(low, high), twice) ||
                     std::regex_match(span_text(low, high), twice))
            << low << ' ' << high;
    }
}

} // namespace mullion::test
