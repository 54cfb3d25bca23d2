#include "core/kinds/diagram/escape_study.h"

#include "core/base/interpolation.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/kinds/fire/scenarios.h"
#include "core/kinds/glazing/build_up.h"
#include "core/probability/statistics.h"
#include "core/study/verdicts.h"

#include <fmt/core.h>

namespace mullion {
namespace {

constexpr std::size_t glow_samples = 512;

/// Empty if there is none.
std::string radiating_glazing(const Project& project, const Wall& wall) {
    if (wall.escape_route && !wall.escape_route->glazing.empty()) {
        return wall.escape_route->glazing;
    }
    const Component& glass = project.components.at(wall.glass);
    const auto* heated = std::get_if<HeatedItem>(&glass);
    return heated != nullptr && heated->sort == HeatedItem::glazing ? heated->name : clock_of(glass).glazing;
}

/// The minutes of ISO 834 for which `in_turn` of a part in turn may be believed to insulate. Unlimited if its
/// description says nothing of that.
double insulates_at_most_min(const Component& part, int in_turn) {
    constexpr double shortest_class_min = 15;
    const auto* heated = std::get_if<HeatedItem>(&part);
    if (heated != nullptr ? heated->sort == HeatedItem::pane : strictest_for(part) != Criterion::insulation) {
        return shortest_class_min;
    }
    const std::optional<Uncertain> life = life_law_of(part);
    return life ? in_turn * Distribution(*life).quantile(0.95) : infinity;
}

/// Each moment takes the most since the one before, so that no short peak slips between them.
std::vector<WallGlow> glows_of(const heat::GlazingSampler::Trials& trials, std::size_t trial,
                               const std::vector<double>& times_s) {
    const heat::GasSteps& steps = trials.fire(trial);
    const std::vector<double>& face_c = trials.passages[trial].cold_face_c;
    const heat::Specimen& in_place = trials.specimens[trial];
    heat::Specimen opening = in_place;
    opening.transmittance = 1;
    std::vector<WallGlow> glows(times_s.size());
    for (std::size_t time = 1, step = 0; time < times_s.size(); ++time) {
        const auto take = [&, &glow = glows[time]](double cold_c, double gas_c) {
            glow.in_place_kw_m2 = std::max(glow.in_place_kw_m2, in_place.emitted_kw_m2(cold_c, gas_c));
            glow.open_kw_m2 = std::max(glow.open_kw_m2, opening.emitted_kw_m2(cold_c, gas_c));
        };
        for (; step + 1 < face_c.size() && steps.time_s[step + 1] < times_s[time]; ++step) {
            take(face_c[step + 1], steps.gas_c[step + 1]);
        }
        const std::size_t next = std::min(step + 1, face_c.size() - 1);
        const double late =
            next == step ? 0 : (times_s[time] - steps.time_s[step]) / (steps.time_s[next] - steps.time_s[step]);
        take(std::lerp(face_c[step], face_c[next], late), std::lerp(steps.gas_c[step], steps.gas_c[next], late));
    }
    return glows;
}

std::string flux_text(double kw_m2) {
    return decimals_text(std::ceil(10 * kw_m2 - 1e-9) / 10, 1) + "\u00a0kW/m²";
}

std::string openings_text(int openings) {
    return openings == 0 ? "all in place" : counted(openings, "bay") + " open";
}

} // namespace

void check_escape_route(const Project& project, const Wall& wall, Findings& findings) {
    if (!wall.escape_route) {
        return;
    }
    if (radiating_glazing(project, wall).empty()) {
        findings.error(
            "wall/escape_route/glazing",
            fmt::format("the radiation on the escape route needs a glazing, and the part {} names none: {}",
                        in_quotes(wall.glass),
                        project.glazings.empty() ? "add fire-resisting glass, and choose it here" : "choose one here"));
    }
    if (wall.escape_route->height_m >= wall.height_m) {
        findings.error(
            "wall/escape_route/height_m",
            fmt::format("the escape route's height must be below the wall's {} m", short_text(wall.height_m)));
    }
}

EscapeStudy::EscapeStudy(const Project& project, const Wall& wall, const std::string& fire, double known_min,
                         ReliabilityTarget target, const Cancellation& cancellation)
    : project_(project), wall_(wall), route_(wall.escape_route.value_or(EscapeRoute())), fire_(fire), target_(target) {
    constexpr int steps_in_use = 60;
    const double last_min = std::min(1.5 * route_.time_min, known_min);
    std::vector<double> times_s;
    for (int step = 0; times_min_.empty() || times_min_.back() < last_min; ++step) {
        times_s.push_back(60 * times_min_.emplace_back(
                                   std::min(last_min, route_.time_min * (static_cast<double>(step) / steps_in_use))));
    }
    const FireScenario scenario = scenario_of(project, fire);
    const std::shared_ptr<const BuildUp> build_up =
        build_up_used(project, radiating_glazing(project, wall), cancellation);
    const heat::GasSteps standard(Iso834Fire(), 6 * 3600);
    insulates_min_ = conduct(build_up->sampler.mesh(), {&build_up->sampler.mean(), 1}, {&standard, 1},
                             {.awaits_radiation = false}, cancellation)
                         .front()
                         .insulation_s /
                     60;
    if (scenario.is_uncertain() || !build_up->sampler.inputs().empty()) {
        constexpr double highest_known = 0.99; // From so few samples.
        fractile_ = std::min(target.q, highest_known);
    }
    const std::vector<SampleIndex> samples = samples_between(0, fractile_ ? glow_samples : 1);
    // By time, then by sample.
    std::vector<std::vector<float>> in_place(times_s.size(), std::vector<float>(samples.size()));
    std::vector<std::vector<float>> open = in_place;
    parallel_for(0, (samples.size() + heat::specimens_at_once - 1) / heat::specimens_at_once, cancellation,
                 [&](std::size_t group) {
                     const auto own = std::span(samples).subspan(group * heat::specimens_at_once,
                                                                 std::min(heat::specimens_at_once, samples.size()));
                     const heat::GlazingSampler::Trials trials = build_up->sampler.run(
                         own, scenario, times_s.back(), {heat::Watch::cold_face, times_s.back()}, cancellation);
                     for (std::size_t i = 0; i < own.size(); ++i) {
                         const std::vector<WallGlow> course = glows_of(trials, i, times_s);
                         for (std::size_t time = 0; time < times_s.size(); ++time) {
                             in_place[time][own[i]] = static_cast<float>(course[time].in_place_kw_m2);
                             open[time][own[i]] = static_cast<float>(course[time].open_kw_m2);
                         }
                     }
                 });
    for (std::size_t time = 0; time < times_s.size(); ++time) {
        glows_.push_back(
            {fractile(in_place[time], fractile_.value_or(0.5)), fractile(open[time], fractile_.value_or(0.5))});
    }
}

void EscapeStudy::count_openings(const FireClock& clock, const Cancellation& cancellation) {
    LifeModel model(project_.components, project_.diagrams, Criterion::integrity);

    for (std::size_t time = 0; time < times_min_.size(); ++time) {
        cancellation.check();
        glows_[time].openings = openings_at_most(wall_, model, clock.at(times_min_[time]), target_);
    }
}

double EscapeStudy::flux_kw_m2(WallGlow glow, std::optional<int> openings) const {
    glow.openings = openings.value_or(glow.openings);
    return flux_on_route_kw_m2(wall_, route_, glow, wall_.length_m / 2);
}

std::span<const WallGlow> EscapeStudy::in_use() const {
    return std::span(glows_).first(frame_at(times_min_, route_.time_min) + 1);
}

std::size_t EscapeStudy::worst_moment() const {
    return std::ranges::max_element(in_use(), {}, [this](const WallGlow& glow) { return flux_kw_m2(glow); }) -
           in_use().begin();
}

void EscapeStudy::doubt_better_glazing(ItemResult& result, const Place& item) const {
    const std::string glazing = in_quotes(radiating_glazing(project_, wall_));
    const auto check = [&](const std::string& part, int in_turn, double needed_min, const char* advice) {
        if (insulates_at_most_min(project_.components.at(part), in_turn) < needed_min) {
            result.doubt(item, "wall/escape_route/glazing",
                         fmt::format("{} is taken to radiate as {}, which insulates for longer than that part does, so "
                                     "the radiation is too low; {}",
                                     in_quotes(part), glazing, advice));
        }
    };
    for (const WallGroup& group : groups_of(wall_)) {
        const bool is_its_glass = group.kind == WallGroup::panes && group.part == wall_.glass;
        check(group.part, group.in_turn ? group.pieces : 1,
              is_its_glass ? insulates_min_ : std::min(insulates_min_, route_.time_min),
              is_its_glass ? "match the glazing to the product"
                           : std::array{"choose a glazing like the weakest glass", "choose a glazing like the panel",
                                        "the frames' own heat is not computed", "choose a glazing like the door"}
                                 .at(group.kind));
    }
}

void EscapeStudy::judge(ItemResult& result, const Place& item) const {
    doubt_better_glazing(result, item);
    Verdict& verdict = result.verdict;
    const WallGlow& worst = glows_[worst_moment()];
    const std::string received =
        fmt::format("{} at {}\u00a0m", flux_text(flux_kw_m2(worst)), short_text(route_.distance_m));
    const bool is_too_hot = flux_kw_m2(worst) > route_.limit_kw_m2;
    if (is_too_hot && verdict.status != Status::fail) {
        verdict = {
            Status::fail,
            fmt::format("Fails on the escape route: {} within {} of {} ({} allowed)", received,
                        moment_text(route_.time_min), fire_text(fire_), short_text(route_.limit_kw_m2)),
            fmt::format("That is with {}. Apart from the route: {}.", openings_text(worst.openings), verdict.headline),
            verdict.basis};
    } else if (!is_too_hot && !is_known() && verdict.passes()) {
        verdict = {Status::undecided,
                   fmt::format("The data of {} end while the escape route is in use", fire_text(fire_)),
                   fmt::format("Nothing is known after {}. Apart from the route: {}.", moment_text(times_min_.back()),
                               verdict.headline),
                   verdict.basis};
    } else {
        verdict.detail += fmt::format(" The escape route gets {} within {}, with {} ({} allowed).", received,
                                      moment_text(std::min(route_.time_min, times_min_.back())),
                                      openings_text(worst.openings), short_text(route_.limit_kw_m2));
    }
    result.publish("/escape_route/passes", is_too_hot || is_known() ? ResultValue(!is_too_hot) : ResultValue());
}

Chart EscapeStudy::time_chart() const {
    Chart chart{.name = "Route in time",
                .title = fmt::format("Radiation {} m before the middle of the wall", short_text(route_.distance_m)),
                .x = Axis{.label = "Time", .unit = "min", .min = 0, .max = times_min_.back()},
                .y = Axis{.label = "Radiation", .unit = "kW/m²", .min = 0},
                .series = {{"At the target reliability", times_min_},
                           {"Were one bay open", times_min_, {}, SeriesStyle::reference}},
                .markers = {{false, route_.limit_kw_m2, short_text(route_.limit_kw_m2) + " kW/m²"},
                            {true, route_.time_min, "In use until " + moment_text(route_.time_min)}},
                .printed = true,
                .tab = "Escape route",
                .choices = {"In time"},
                .decides = true};
    for (const WallGlow& glow : glows_) {
        chart.series[0].y.push_back(flux_kw_m2(glow));
        chart.series[1].y.push_back(flux_kw_m2(glow, 1));
    }
    // An opening would dwarf the curve that is judged.
    const double top_kw_m2 = 1.5 * std::max(route_.limit_kw_m2, std::ranges::max(chart.series[0].y));
    chart.y.max = round_step(top_kw_m2 / 5) * std::ceil(top_kw_m2 / round_step(top_kw_m2 / 5));
    chart.note = fmt::format("With one bay open it would reach {} while in use.",
                             flux_text(std::ranges::max(std::span(chart.series[1].y).first(in_use().size()))));
    return chart;
}

Chart EscapeStudy::corridor_chart() const {
    constexpr int steps = 200;
    const double beyond_m = std::ceil(2 * route_.distance_m);
    Chart chart{.name = "Route along the wall",
                .title = fmt::format("Radiation along the route at its worst, after {}",
                                     moment_text(times_min_[worst_moment()])),
                .x = Axis{.label = "Along the wall", .unit = "m", .min = -beyond_m, .max = wall_.length_m + beyond_m},
                .y = Axis{.label = "Radiation", .unit = "kW/m²", .min = 0},
                .markers = {{false, route_.limit_kw_m2, short_text(route_.limit_kw_m2) + " kW/m²"}},
                .printed = true,
                .tab = "Escape route",
                .choices = {"Along the wall"}};
    WallGlow glow = glows_[worst_moment()];
    for (const int openings : {glow.openings, glow.openings == 0 ? 1 : 0}) {
        glow.openings = openings;
        Series& curve = chart.series.emplace_back(
            Series{.label = capitalised(openings_text(openings)),
                   .style = chart.series.empty() ? SeriesStyle::line : SeriesStyle::reference});
        for (int step = 0; step <= steps; ++step) {
            curve.y.push_back(flux_on_route_kw_m2(
                wall_, route_, glow, curve.x.emplace_back((wall_.length_m + 2 * beyond_m) * step / steps - beyond_m)));
        }
    }
    return chart;
}

void EscapeStudy::add_to(ItemResult& result) const {
    const WallGlow& worst = glows_[worst_moment()];
    double safe_m = 0;
    double dose = 0;
    double with_one_open = 0;
    for (const WallGlow& glow : in_use()) {
        safe_m = std::max(safe_m, safe_distance_m(wall_, route_, glow));
        with_one_open = std::max(with_one_open, flux_kw_m2(glow, 1));
    }
    for (const WallGlow* glow : {&worst, &in_use().back()}) {
        dose = std::max(dose, dose_of_passing(wall_, route_, *glow));
    }
    const Chart in_time = time_chart();
    result.charts.insert(result.charts.begin() + 1, {in_time, corridor_chart()});
    const std::string safe_text = safe_m == 0 ? "any" : decimals_text(std::ceil(10 * safe_m) / 10, 1) + " m";
    result.figures.insert(result.figures.begin() + 1,
                          {{"On the escape route", flux_text(flux_kw_m2(worst))}, {"Safe distance", safe_text}});
    result.tables.push_back(
        {.tab = "Criteria",
         .title = "The escape route, until " + moment_text(std::min(route_.time_min, times_min_.back())),
         .columns = {"Quantity", "Value"},
         .rows = {{"Radiation, with " + openings_text(worst.openings), flux_text(flux_kw_m2(worst))},
                  {"Were one bay open", flux_text(with_one_open)},
                  {"Safe distance", safe_text},
                  {"Dose of one who walks past; pain comes at 1", rounded_text(dose, 2)}}});
    result.method.push_back(
        fmt::format("The escape route gets the radiation of the whole wall, which emits as the glazing {}, and that of "
                    "the fire through its openings. Each pane, "
                    "profile or door that has lost its integrity opens one bay. Their number is that which is not "
                    "exceeded with {}, and they stand side by "
                    "side before the receiver, which faces the wall.{}",
                    in_quotes(radiating_glazing(project_, wall_)), percent_text(target_.q),
                    fractile_ ? fmt::format(" The emission is the {} fractile of {} samples at each time.",
                                            percent_text(*fractile_), glow_samples)
                              : ""));
    const double wall_factor = flux_kw_m2({1, 1, 0});
    const double open_factor = flux_kw_m2({0, 1, worst.openings});
    result.steps.push_back({"Escape route: view factors times emission, in place and open",
                            worked("q = # × # + # × # = # [kW/m²]",
                                   {wall_factor - open_factor, worst.in_place_kw_m2, open_factor,
                                    std::max(worst.open_kw_m2, worst.in_place_kw_m2), flux_kw_m2(worst)})});
    Numbers reported;
    for (const double minutes : project_.settings.report_times_min) {
        reported.push_back(minutes <= times_min_.back()
                               ? std::optional(interpolated(times_min_, in_time.series.front().y, minutes))
                               : std::nullopt);
    }
    result.publish("/escape_route/radiation_kw_m2", reported);
    result.publish_number("/escape_route/peak_kw_m2", flux_kw_m2(worst));
    result.publish_number("/escape_route/with_one_bay_open_kw_m2", with_one_open);
    result.publish_number("/escape_route/bays_open", worst.openings);
    result.publish_number("/escape_route/safe_distance_m", safe_m);
    result.publish_number("/escape_route/dose", dose);
}

} // namespace mullion
