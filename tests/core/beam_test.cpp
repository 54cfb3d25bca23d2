#include "core/steel/beam.h"
#include "tests/core/support.h"

#include <random>

namespace mullion::test {
namespace {

ItemResult study_of(const Member& member) {
    Project project;
    project.members.add("m", member);
    return result_of(project, Collection::members, "m");
}

} // namespace

// Maślak 2020, Tables 5 and 6. The paper rounds vR to three digits, which moves β by up to 0.04.
TEST(Beam, ReliabilityIndexMatchesThePaper) {
    const Beam beam{Member()};
    for (const auto& [steel_c, beta] :
         {std::pair(20, 7.684), {300, 7.392}, {400, 7.122}, {500, 6.235}, {600, 4.502}, {650, 3.042}, {700, 0.270}}) {
        EXPECT_NEAR(beam.normal_beta(steel_c), beta, 0.04) << steel_c;
    }
    EXPECT_NEAR(beam.load_effect().mean_knm, 38.7, 1e-9);
    EXPECT_NEAR(beam.load_effect().sd_knm, 2.43, 0.005);
    // The paper's 174.07 kNm starts from a median yield strength rounded to 275.8 MPa.
    EXPECT_NEAR(beam.resistance(20).mean_knm * 275.8 / (235 * std::exp(0.16)), 174.07, 0.01);
    EXPECT_NEAR(beam.design_moment_knm(), 44.23, 0.01);
}

TEST(Beam, CriticalTemperaturesSolveTheirEquations) {
    const Beam beam{Member()};
    // Between 600 and 700 °C ky falls from 0.47 to 0.23.
    EXPECT_NEAR(beam.standard_critical_c().value(), 600 + 100 * (0.47 - 44.235 / 147.58) / 0.24, 0.01);
    EXPECT_NEAR(beam.normal_critical_c(1.4).value(), 685, 1.5);
    EXPECT_NEAR(beam.eurocode_critical_c().value(), 664, 0.5);
    for (const double target : {-0.97, 0.0, 2.5, 7.0}) {
        EXPECT_NEAR(beam.normal_beta(beam.normal_critical_c(target).value()), target, 1e-8);
    }
}

TEST(Beam, AnUncertainSpanWidensTheLoadEffectAsASimulationDoes) {
    std::mt19937 random(3);
    std::normal_distribution normal;
    constexpr int samples = 200'000;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < samples; ++i) {
        const double load = 5 + 0.3 * normal(random) + 0.3 * (12 + 1.5 * normal(random));
        const double moment = load * std::pow(6 + 0.4 * normal(random), 2) / 8;
        sum += moment;
        squares += moment * moment;
    }
    const Moment effect = Beam({.span_m = law_of(Law::normal, 6, 0.4)}).load_effect();
    EXPECT_THAT(effect.mean_knm, within_share(sum / samples, 0.002));
    EXPECT_THAT(effect.sd_knm, within_share(std::sqrt(squares / samples - std::pow(sum / samples, 2)), 0.01));
}

TEST(Beam, OneThatFailsColdGetsASentenceAndNoTemperature) {
    for (const Method method : {Method::standard, Method::normal}) {
        const ItemResult result = study_of({.span_m = fixed_value(14), .target_beta = 1.4, .method = method});
        EXPECT_EQ(value_of(result, "/passes"), ResultValue(false));
        EXPECT_THAT(result.verdict.headline, testing::HasSubstr("at 20 °C"));
        EXPECT_EQ(result.number("/critical_temperature_c/normal"), std::nullopt);
        EXPECT_EQ(result.number("/critical_temperature_c/standard"), std::nullopt);
    }
}

TEST(Beam, WithoutATargetOnlyTheStandardMethodHasACriticalTemperature) {
    const ItemResult result = study_of({});
    EXPECT_EQ(result.verdict.status, Status::undecided);
    EXPECT_EQ(result.number("/critical_temperature_c/normal"), std::nullopt);
    EXPECT_NEAR(result.number("/critical_temperature_c/standard").value(), 670.9, 0.1);
}

TEST(Beam, WithoutAnyScatterThereIsNoIndex) {
    const ItemResult result = study_of({.permanent_kn_m = fixed_value(5),
                                        .variable_kn_m = fixed_value(12),
                                        .yield_log_sd = 0,
                                        .geometry_log_sd = 0,
                                        .target_beta = 1});
    EXPECT_EQ(numbers_of(result, "/beta/normal").front(), std::nullopt);
}

TEST(Beam, WarnsThatItIgnoresALoadsTail) {
    EXPECT_THAT(messages_of(study_of({.variable_kn_m = law_of(Law::gumbel, 12, 3)}).problems),
                testing::HasSubstr("warning /members/m/variable_kn_m"));
}

} // namespace mullion::test
