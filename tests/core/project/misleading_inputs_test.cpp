#include "core/base/words.h"
#include "core/project/edits.h"
#include "core/project/form.h"
#include "core/project/pointers.h"
#include "core/project/validation.h"
#include "tests/core/verdicts.h"

namespace mullion::test {

using testing::HasSubstr;

TEST(UnitSlips, EveryInputWithAUnitKnowsWhatRealThingsHave) {
    const Project project = project_with_every_key(1);
    for (const Place& item : items_of(project)) {
        for (const auto& [spec, value] : inputs_at(project, item)) {
            // These have checks of their own, and a sweep's ends take those of the input that it varies.
            const bool is_apart =
                spec.key == "time_s" || spec.key == "tests/upper_min" || item.collection == Collection::sweeps;
            if (!spec.unit.empty() && !is_apart) {
                EXPECT_TRUE(std::isfinite(spec.range.usual.max)) << item.pointer(spec.key);
            }
        }
    }
}

TEST(UnitSlips, TheWarningNamesTheLikelyUnit) {
    for (const auto& [pointer, value, words] : std::vector<std::tuple<std::string, double, std::string>>{
             {"/members/boarded/protection/conductivity_w_mk", 0.0002, "typed in kW/m K, enter 0.2"},
             {"/members/boarded/protection/specific_heat_j_kgk", 1.7, "typed in kJ/kg K, enter 1700"},
             {"/members/boarded/protection/density_kg_m3", 0.8, "typed in g/cm³, enter 800"},
             {"/members/boarded/protection/thickness_mm", 0.015, "typed in m, enter 15"},
             {"/members/by modulus/plastic_modulus_cm3", 628'000, "typed in mm³, enter 628"},
             {"/members/by modulus/required_time_min", 1.5, "typed in hours, enter 90"},
             {"/members/by ratio/radius_of_gyration_cm", 46, "typed in mm, enter 4.6"},
             {"/components/rated/rating_min", 3600, "typed in seconds, enter 60"},
             {"/fires/sampled room/hrr_kw_m2", 20'000, "real values lie from 50 to 15000 kW/m²"},
             {"/fires/sampled room/flashover_c", 873, "typed in kelvin"},
             {"/fires/equivalent/fire_load_mj_m2", 25, "kg of wood"},
             {"/panes/by cracks/shading_mm", 0.02, "typed in m, enter 20"}}) {
        Project project = project_with_every_key(1);
        EXPECT_THAT(messages_of(validate(project)), testing::Not(HasSubstr("real values")));
        set_number(project, target_of_pointer(pointer), value);
        const std::string messages = messages_of(validate(project));
        const std::size_t line = messages.find(joined({"warning ", pointer, ": "}, ""));
        ASSERT_NE(line, std::string::npos) << messages;
        EXPECT_THAT(messages.substr(line, messages.find('\n', line) - line), HasSubstr(words));
    }
}

TEST(UnitSlips, ATableInMinutesKelvinOrMegawattsIsDoubted) {
    const auto doubts = [](const TableFire& table) { return messages_of(validate(panes_in_series(60, 1, table))); };
    EXPECT_THAT(doubts({{0, 10, 60}, {20, 900, 20}}), HasSubstr("if its times are minutes"));
    EXPECT_THAT(doubts({{0, 600, 3600}, {293, 1100, 293}}), HasSubstr("kelvin"));
    EXPECT_THAT(doubts({{0, 600, 3600}, {20, 900, 20}, {0, 4, 0}}), HasSubstr("MW"));
    EXPECT_EQ(doubts({{0, 600, 3600}, {20, 900, 20}, {0, 4000, 0}}), "");
}

TEST(UnitSlips, APassSaysThatItRestsOnOneEvenInAnotherItem) {
    const Verdict verdict = diagram_of(panes_in_series(3600, 1)).verdict;
    EXPECT_EQ(verdict.status, Status::doubted);
    EXPECT_THAT(verdict.headline, testing::EndsWith("if its inputs are right"));
    EXPECT_THAT(verdict.basis, HasSubstr("Part “glass”: Rating is 3600 min"));
}

TEST(Contradictions, BetweenARiskAFireAndAMemberAreNamed) {
    NaturalFire fire = uncertain_office();
    fire.occupancy = 4;
    Project project = project_with({.section = "IPE300", .risk = "risk"}, fire);
    project.risks.add("risk", rare_risk(20));
    project.components.add("glass", {});
    project.diagrams = panes_in_series(60, 1, fire).diagrams;
    project.diagrams.at("d").risk = "risk";
    const std::string messages = messages_of(validate(project));
    EXPECT_THAT(messages, HasSubstr("/members/m/risk: the risk “risk” counts fires on 20"));
    EXPECT_THAT(messages, HasSubstr("/diagrams/d/risk: the risk “risk” counts fires on 20"));
    EXPECT_THAT(messages, HasSubstr("“library”, for which EN 1990 has at least 0.8"));
    EXPECT_THAT(messages, HasSubstr("under half of the 1500 MJ/m²"));

    project.risks.at("risk").area_m2 = 100;
    project.members.at("m").psi = 0.8;
    std::get<NaturalFire>(project.fires.at("fire")).fire_load_mj_m2.reset();
    EXPECT_EQ(messages_of(validate(project)), "");
}

TEST(Copies, AnEditMakesThemAllNeededWhileAFileAndASweepKeepOne) {
    const Place block{Collection::diagrams, "d", "a"};
    Project edited = panes_in_series(60, 1);
    Project swept = edited;
    set_input(edited, block, "count", 2.0);
    set_number(swept, {block, "count"}, 2);
    const Block& copies = edited.diagrams.at("d").blocks.at("a");
    EXPECT_EQ(copies.needed, 2);
    EXPECT_EQ(swept.diagrams.at("d").blocks.at("a").needed, 1);
    EXPECT_EQ(read_project(write_project(swept)), swept);

    set_input(edited, block, "standby", true);
    EXPECT_EQ(copies.needed, 1);
    set_input(edited, block, "arrangement", std::string("vote"));
    EXPECT_EQ(std::tuple(copies.count, copies.needed, copies.standby), std::tuple(3, 2, false));
}

} // namespace mullion::test
