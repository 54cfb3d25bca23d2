#include "core/base/parallel.h"
#include "core/fire/fire_curve.h"
#include "core/glass/pane_simulation.h"
#include "tests/core/support.h"

#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>

namespace mullion::test {
namespace {

using namespace glass;

PaneSample typical_pane(double thickness_m) {
    return {.thickness_m = thickness_m,
            .conductivity_w_mk = 0.95,
            .heat_capacity_j_m3k = 2500 * 820,
            .emissivity = 0.9,
            .hot_convection_w_m2k = 14,
            .cold_convection_w_m2k = 6,
            .absorption_length_m = 0.0012,
            .crack_glass_c = 80,
            .fallout_glass_c = 400};
}

TableFire growing_fire() {
    return {.time_s = {0, 60, 200, 400, 900, 3000},
            .gas_c = {20, 35, 180, 520, 800, 820},
            .hrr_kw = {0, 40, 450, 1800, 2500, 2500}};
}

/// A second method: 24 cells with their nodes inside, and Runge-Kutta in small fixed steps.
std::pair<double, double> crack_and_fallout_by_odeint(const PaneSample& pane, const FireCurve& fire) {
    constexpr int cells = 24;
    using State = std::vector<double>;
    const double dx = pane.thickness_m / cells;
    const auto gain = [&](double h, double gas_k, double face_k) {
        return h * (gas_k - face_k) + pane.emissivity * 5.670374419e-8 * (std::pow(gas_k, 4) - std::pow(face_k, 4));
    };
    const auto hot = [&](double t, double face_k) {
        return gain(pane.hot_convection_w_m2k + convection_by_fire_w_m2k(heat_release_kw(fire, t)),
                    gas_c(fire, t) + 273.15, face_k);
    };
    const auto cold = [&](double face_k) { return gain(pane.cold_convection_w_m2k, 293.15, face_k); };
    const auto conduction = [&](const State& k, State& rate, double t) {
        const double flame = pane.flame_distance_m ? flame_flux_w_m2(flame_of(heat_release_kw(fire, t)),
                                                                     *pane.flame_distance_m, pane.flame_factor)
                                                   : 0;
        for (int i = 0; i < cells; ++i) {
            const double in =
                i == 0 ? hot(t, 1.5 * k[0] - 0.5 * k[1]) : pane.conductivity_w_mk * (k[i - 1] - k[i]) / dx;
            const double out =
                i == cells - 1 ? -cold(1.5 * k[i] - 0.5 * k[i - 1]) : pane.conductivity_w_mk * (k[i] - k[i + 1]) / dx;
            rate[i] = (in - out +
                       flame * (std::exp(-i * dx / pane.absorption_length_m) -
                                std::exp(-(i + 1) * dx / pane.absorption_length_m))) /
                      (pane.heat_capacity_j_m3k * dx);
        }
    };
    const auto lump = [&](const State& k, State& rate, double t) {
        rate[0] = (hot(t, k[0]) + cold(k[0])) / (pane.heat_capacity_j_m3k * pane.thickness_m);
    };
    double time = 0;
    const auto heat_until = [&](const auto& system, State state, double target_c, double step) {
        boost::numeric::odeint::runge_kutta4<State> stepper;
        while (std::accumulate(state.begin(), state.end(), 0.0) / static_cast<double>(state.size()) <
               target_c + 273.15) {
            stepper.do_step(system, state, time, step);
            time += step;
        }
        return time;
    };
    const double crack = heat_until(conduction, State(cells, 293.15), pane.crack_glass_c,
                                    std::min(0.02, 0.5 * dx * dx * pane.heat_capacity_j_m3k / pane.conductivity_w_mk));
    return {crack, heat_until(lump, State(1, pane.crack_glass_c + 273.15), pane.fallout_glass_c, 0.02)};
}

ItemResult study_of(Pane pane, const Fire& fire, int samples = 4000) {
    Project project{.settings = {.samples = samples}};
    project.fires.add("f", fire);
    pane.fire = "f";
    project.panes.add("p", std::move(pane));
    return result_of(project, Collection::panes, "p");
}

} // namespace

TEST(PaneSolver, AgreesWithASecondMethod) {
    const TableFire late_jump{.time_s = {0, 900, 901, 3000}, .gas_c = {20, 20, 900, 900}};
    const ParametricCurve natural({.floor_area_m2 = 100,
                                   .total_area_m2 = 360,
                                   .opening_area_m2 = 22,
                                   .opening_height_m = 1,
                                   .thermal_absorptivity = 1200,
                                   .fire_load_mj_m2 = 600});
    for (const FireCurve& fire :
         std::vector<FireCurve>{Iso834Fire(), HydrocarbonFire(), growing_fire(), late_jump, natural}) {
        for (const double thickness_m : {0.003, 0.006, 0.015}) {
            PaneSample pane = typical_pane(thickness_m);
            pane.flame_distance_m = has_heat_release(fire) ? std::optional(1.0) : std::nullopt;
            const PaneHistory history = solve(pane, Exposure(fire, 14400));
            const auto [crack, fallout] = crack_and_fallout_by_odeint(pane, fire);
            EXPECT_NEAR(history.first_crack.value().time_s, crack, 0.003 * std::min(crack, 100.0) + 0.05)
                << fire.index() << ' ' << thickness_m;
            EXPECT_THAT(history.fallout.value().time_s, within_share(fallout, 0.003))
                << fire.index() << ' ' << thickness_m;
        }
    }
}

TEST(PaneSolver, WithoutRadiationAWellConductingPaneHeatsExponentially) {
    PaneSample pane = typical_pane(0.004);
    pane.emissivity = 0;
    pane.conductivity_w_mk = 100;
    const double settled_rise = 800.0 * 14 / 20;
    const auto time_to = [&](double glass_c) {
        return -2500 * 820 * 0.004 / 20 * std::log(1 - (glass_c - 20) / settled_rise);
    };
    const PaneHistory history = solve(pane, Exposure(TableFire{{0, 5000}, {820, 820}}, 5000));
    EXPECT_THAT(history.first_crack.value().time_s, within_share(time_to(80), 1e-3));
    EXPECT_THAT(history.fallout.value().time_s, within_share(time_to(400), 1e-3));
}

TEST(PaneSolver, ShorterStepsChangeLittle) {
    const PaneSampler sampler(Pane(), false, 1);
    const Exposure usual(Iso834Fire(), 14400);
    const Exposure fine(Iso834Fire(), 14400, 8);
    ASSERT_LT(6 * fine.step(0)->length_s, usual.step(0)->length_s);
    for (int sample = 0; sample < 200; ++sample) {
        const PaneSample pane = sampler.draw(sample, usual).pane;
        EXPECT_THAT(solve(pane, usual).first_crack.value().time_s,
                    within_share(solve(pane, fine).first_crack.value().time_s, 1e-3));
        EXPECT_THAT(solve(pane, usual).fallout.value().time_s,
                    within_share(solve(pane, fine).fallout.value().time_s, 1e-3));
    }
}

TEST(GlassLaws, TheGeometryFactorTendsToOnePlusTheShadedShare) {
    EXPECT_NEAR(geometry_factor(0.001, 0.02, 2, 2), 1 + 0.02 / 1, 1e-6);
    EXPECT_NEAR(flame_flux_w_m2(flame_of(1000), 0, 1), 200e3 * (1 - std::exp(-0.9)), 1e-6);
    EXPECT_NEAR(flame_flux_w_m2({1, 1}, 2, 0.8), 0.8 * std::exp(-1.96) * std::pow(2, -1.7), 1e-12);
}

// Hietaniemi 2005, section 4.3.5 and Table 2
TEST(PaneStudy, TheFurnacePaneMatchesTheReport) {
    const ItemResult result = study_of({}, Iso834Fire());
    EXPECT_GT(result.number("/first_crack/time_s/p05").value(), 75);
    EXPECT_LT(result.number("/first_crack/time_s/p95").value(), 105);
    EXPECT_GT(result.number("/first_crack/gas_c/p05").value(), 380);
    EXPECT_LT(result.number("/first_crack/gas_c/p95").value(), 445);
    EXPECT_NEAR(result.number("/fallout/glass_c/mean").value(), 502, 25);
    EXPECT_THAT(messages_of(result.problems), testing::HasSubstr("under twice the thickness"));
}

// Hietaniemi 2005, Table 2
TEST(PaneStudy, TheTemperatureCriteriaReturnTheirLaws) {
    const ItemResult gas =
        study_of({.fallout = {.criterion = FalloutCriterion::gas_temperature}}, Iso834Fire(), 20'000);
    EXPECT_NEAR(gas.number("/fallout/gas_c/mean").value(), 704, 4);
    EXPECT_NEAR(gas.number("/fallout/gas_c/sd").value(), 116, 3);
    const ItemResult glass =
        study_of({.fallout = {.criterion = FalloutCriterion::glass_temperature}}, Iso834Fire(), 20'000);
    EXPECT_NEAR(glass.number("/fallout/glass_c/mean").value(), 506, 4);
    EXPECT_NEAR(glass.number("/fallout/glass_c/p05").value(), 350, 4);
}

TEST(PaneStudy, APaneThatNeverCracksHasAProbabilityAndNoTimes) {
    const ItemResult result = study_of({}, TableFire{{0, 600, 3600}, {20, 70, 70}});
    EXPECT_EQ(result.number("/first_crack/probability"), 0);
    EXPECT_GT(numbers_of(result, "/first_crack/probability_interval")[1].value(), 0);
    EXPECT_EQ(result.number("/fallout/time_s/mean"), std::nullopt);
    EXPECT_EQ(result.verdict.headline, "No sample cracks in 60 min");
}

TEST(PaneStudy, SamplesStillInPlaceAreCountedAndWarnedOf) {
    std::vector<double> seconds(601);
    std::iota(seconds.begin(), seconds.end(), 0);
    const TableFire ten_minutes{seconds, gas_along_c(Iso834Fire(), seconds)};
    PaneSimulation whole_fire(Pane(), Iso834Fire(), 14400, 1);
    whole_fire.extend_to(4000, {});
    const auto early = std::ranges::count_if(whole_fire.fallouts().time_s, [](float time) { return time <= 600; });
    const ItemResult result = study_of({}, ten_minutes);
    EXPECT_NEAR(result.number("/fallout/probability").value(), static_cast<double>(early) / 4000, 0.002);
    EXPECT_LT(result.number("/fallout/time_s/p95").value(), 600);
    EXPECT_THAT(messages_of(result.problems), testing::HasSubstr("table ends at 10 min"));
}

TEST(PaneStudy, WarnsWhenTheEdgeDoesNotStayCold) {
    EXPECT_THAT(messages_of(study_of({.shading_mm = fixed_value(12)}, TableFire{{0, 7200}, {20, 400}}).problems),
                testing::HasSubstr("reached the shaded edge"));
    EXPECT_EQ(messages_of(study_of({.shading_mm = fixed_value(15)}, Iso834Fire()).problems), "");
}

TEST(PaneSimulation, NeitherThreadsNorBatchesChangeASample) {
    const Pane pane{.thickness_mm = law_of(Law::uniform, 4, 6), .flame_distance_m = fixed_value(2)};
    PaneSimulation at_once(pane, growing_fire(), 3000, 9);
    PaneSimulation in_steps(pane, growing_fire(), 3000, 9);
    with_threads(1, [&] { at_once.extend_to(1500, {}); });
    for (const std::size_t samples : {7, 600, 1500}) {
        in_steps.extend_to(samples, {});
    }
    EXPECT_EQ(at_once.first_cracks().size(), 1500U);
    EXPECT_EQ(at_once.first_cracks(), in_steps.first_cracks());
    EXPECT_EQ(at_once.fallouts(), in_steps.fallouts());
}

TEST(PaneSimulation, StopsWhenCancelled) {
    Cancellation cancellation;
    cancellation.request();
    PaneSimulation simulation(Pane(), Iso834Fire(), 14400, 1);
    EXPECT_THROW(simulation.extend_to(10'000'000, cancellation), Cancelled);
    EXPECT_EQ(simulation.samples(), 0U);
}

} // namespace mullion::test
