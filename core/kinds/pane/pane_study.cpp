#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/fire/burnout.h"
#include "core/kinds/pane/pane_course_views.h"
#include "core/kinds/pane/pane_event_views.h"
#include "core/kinds/pane/pane_kind.h"
#include "core/kinds/pane/pane_samples.h"
#include "core/kinds/pane/pane_steps.h"
#include "core/study/sample_views.h"
#include "core/study/study.h"

#include <fmt/core.h>

namespace mullion {
namespace {

using glass::EventTally;

std::string period_of(const glass::PaneSimulation& simulation) {
    return short_text(simulation.trials().end_s() / 60) + " min";
}

/// Whether a fire that does end goes on after the simulation: at its means, or in any of its first samples.
bool is_cut_off(const glass::PaneSimulation& simulation) {
    const FireScenario& fire = simulation.trials().fire();
    const auto goes_on = [&](const FireCurve& curve) {
        return !is_endless(curve) && burnout_s(curve).value_or(infinity) > simulation.trials().end_s();
    };
    constexpr std::size_t most_looked_at = 100;
    const std::vector<SampleIndex> samples = samples_between(0, std::min(simulation.samples(), most_looked_at));
    return simulation.fallouts().count() < simulation.samples() &&
           (goes_on(fire.mean()) ||
            (fire.is_uncertain() &&
             std::ranges::any_of(samples, [&](SampleIndex sample) { return goes_on(fire.curve(sample)); })));
}

Verdict verdict_of(const glass::PaneSimulation& simulation, const std::string& fire, bool is_cut_off) {
    const std::size_t samples = simulation.samples();
    const std::size_t cracked = simulation.cracks(1).count();
    const Proportion fallen = proportion(simulation.fallouts().count(), samples);
    const std::optional<SampleSummary> time = simulation.fallouts().of[EventTally::time_s].summary();
    const std::string period = period_of(simulation) + " of " + in_quotes(fire);
    const std::string standing =
        fmt::format("Still in place at {}: {}. P(fallout) by then is {} with 95 % confidence.", period_of(simulation),
                    fallen.estimate == 1 ? "none" : percent_text(1 - fallen.estimate), interval_text(fallen));
    if (is_cut_off && fallen.estimate <= 0.999) {
        return {Status::undecided,
                fmt::format("{} within {}, which is not over by then",
                            time ? percent_text(fallen.estimate) + " fall out" : "No sample falls out", period),
                standing + " More may fall out later."};
    }
    if (!time) {
        return {.headline = cracked > 0 ? fmt::format("{} crack, but no sample falls out in {}",
                                                      percent_text(proportion(cracked, samples).estimate), period)
                                        : "No sample cracks in " + period,
                .detail = standing};
    }
    // The median of those that fall out passes for the median of all only when nearly all do.
    return {.headline = fallen.estimate > 0.999
                            ? fmt::format("Half of such panes fall out within {} of {}", event_time_text(time->p50),
                                          in_quotes(fire))
                            : fmt::format("{} fall out within {}, half of those by {}", percent_text(fallen.estimate),
                                          period, event_time_text(time->p50)),
            .detail = fmt::format("90 % of fallouts lie {}. {}",
                                  from_to(event_time_text(time->p05), event_time_text(time->p95)), standing)};
}

std::vector<Figure> figures_of(const glass::PaneSimulation& simulation) {
    const auto median_time = [](const EventTally& event) {
        return event.count() > 0 ? event_time_text(event.of[EventTally::time_s].fractile(0.5)) : std::string(no_figure);
    };
    const EventTally& fallouts = simulation.fallouts();
    return {{"First crack, median", median_time(simulation.cracks(1))},
            {"Fallout, median", median_time(fallouts)},
            {"Gas at fallout, median", fallouts.count() > 0
                                           ? decimals_text(fallouts.of[EventTally::gas_c].fractile(0.5), 0) + " °C"
                                           : std::string(no_figure)},
            {"In place at " + period_of(simulation),
             count_text(simulation.samples() - fallouts.count()) + " of " + count_text(simulation.samples())}};
}

void add_warnings(ItemResult& result, const glass::PaneSimulation& simulation, const Project& project,
                  const Place& item, bool is_cut_off) {
    constexpr double worth_a_warning = 0.01;
    const auto share = [&](std::size_t count) {
        return static_cast<double>(count) / static_cast<double>(simulation.samples());
    };
    if (share(simulation.warm_edge_cracks()) > worth_a_warning) {
        result.warn(
            item, "shading_mm",
            fmt::format(
                "{} of the samples crack so late that heat has reached the shaded edge (diffusivity × t/s² > 1), "
                "which the model takes to stay cold",
                percent_text(share(simulation.warm_edge_cracks()))));
    }
    if (share(simulation.fallouts_before_crack()) > worth_a_warning) {
        result.warn(item, "fallout/criterion",
                    fmt::format("{} of the samples reach the fallout temperature before their first crack",
                                percent_text(share(simulation.fallouts_before_crack()))));
    }
    const std::size_t standing = simulation.samples() - simulation.fallouts().count();
    const bool ends_with_table =
        std::holds_alternative<TableFire>(project.fires.at(project.panes.at(item.name).fire)) &&
        end_s(simulation.trials().fire().mean()) <= simulation.trials().end_s();
    if (is_cut_off || (standing > 0 && simulation.trials().end_s() < 60 * project.settings.duration_min)) {
        result.warn(
            item, "fire",
            fmt::format("the {} ends at {} min, {}with {} of the samples still in place; nothing is known after that",
                        ends_with_table ? "fire's table" : "project's duration",
                        short_text(simulation.trials().end_s() / 60), is_cut_off ? "before the fire is over, " : "",
                        percent_text(share(standing))));
    }
}

std::vector<std::string> method_of(const Pane& pane) {
    std::vector<std::string> method = {
        "This model is for soda-lime glass: not for laminated or fire-resisting glass. Each sample draws the "
        "pane's properties, and conducts heat through its thickness from 20 °C, with "
        "convection and radiation on both faces. It cracks "
        "when its mean temperature has risen by ΔT."};
    if (pane.has(GlassType::toughened)) {
        method.emplace_back("Toughened glass draws ΔT itself, and falls whole at its first crack.");
    }
    if (pane.second_pane) {
        method.emplace_back("The second pane is heated through the gap, and directly once the first has gone. The "
                            "cracks are those of the first pane, and the fallout is that of the last.");
    }
    if (pane.has(GlassType::annealed)) {
        method.emplace_back(pane.criterion() == FalloutCriterion::cracks
                                ? "After its first crack, float glass heats as one lump, cracks again at even steps of "
                                  "temperature, and falls out at a "
                                  "crack whose number is drawn too."
                                : "The pane falls out when the chosen temperature reaches a value drawn from its law "
                                  "(Hietaniemi's Table "
                                  "2).");
    }
    method.emplace_back(
        "Unless it glazes its own room, the pane's properties are drawn from a scrambled Sobol sequence, whose results "
        "scatter less than "
        "independent samples' would. The confidence intervals are those of independent samples, and so are on the safe "
        "side.");
    return method;
}

class PaneStudy {
public:
    PaneStudy(const Project& project, Place item)
        : project_(project), item_(std::move(item)), pane_(project.panes.at(item_.name)),
          simulation_(trials_of(project, item_.name)) {}

    ItemResult advance(const Cancellation& cancellation) {
        const auto wanted = static_cast<std::size_t>(project_.settings.samples);
        const std::size_t before = simulation_.samples();
        const FireScenario& fire = simulation_.trials().fire();
        simulation_.extend_to(next_sample_count(before, wanted, fire.preview_samples(most_ranked_samples)),
                              cancellation);
        if (before < most_ranked_samples) {
            add_tornadoes();
        }
        if (before == 0 || simulation_.samples() == wanted) {
            courses_ = course_chart(
                simulation_,
                std::min(simulation_.samples() == wanted ? batch_size : batch_size / 4, simulation_.samples()),
                cancellation);
        }
        const bool goes_on = is_cut_off(simulation_);
        ItemResult result{.verdict = verdict_of(simulation_, pane_.fire, goes_on),
                          .figures = figures_of(simulation_),
                          .method = method_of(pane_),
                          .advice = {"For " + glass_text(pane_) +
                                     ", which shows integrity only: not for laminated or fire-resisting glass."},
                          .samples_done = simulation_.samples(),
                          .samples_wanted = wanted};
        result.steps = pane_steps(pane_);
        result.steps.push_back(share_step("Fallout within " + period_of(simulation_), simulation_.fallouts().count(),
                                          simulation_.samples()));
        add_pane_events(result, simulation_);
        result.charts.push_back(courses_);
        result.append(tornadoes_);
        const std::optional<SampleSummary> fallout = simulation_.fallouts().of[EventTally::time_s].summary();
        result.charts.push_back(
            convergence_chart("Fallout", simulation_.fallout_times_s(),
                              fallout ? 60 * round_to_digits(fallout->p50 / 60, 1) : simulation_.trials().end_s()));
        if (fire.is_uncertain()) {
            result.method.emplace_back("The fire is uncertain, so each sample draws its own.");
        }
        add_warnings(result, simulation_, project_, item_, goes_on);
        result.publish("/fallout/may_come_later", goes_on);
        return result;
    }

private:
    void add_tornadoes() {
        tornadoes_ = {};
        std::vector<KeyedInput> inputs = simulation_.trials().fire().inputs();
        std::ranges::copy(simulation_.trials().sampler().inputs(), std::back_inserter(inputs));
        for (const auto& [event, key, times_s] :
             {std::tuple("Fallout", "/fallout", &simulation_.fallout_times_s()),
              std::tuple("First crack", "/first_crack", &simulation_.first_crack_times_s())}) {
            Chart chart =
                add_sensitivities(tornadoes_, key + std::string("/sensitivity"), sensitivities(inputs, *times_s),
                                  project_, item_, {Collection::fires, pane_.fire});
            chart.tab = std::exchange(chart.name, event + std::string(" sensitivity"));
            chart.choices = {event};
            chart.title = "What decides the time of " + lower_case(event);
            chart.note = chart.y.categories.empty()
                             ? "This time is the same in all samples, or never comes."
                             : fmt::format("With the time of {}: an input to the right delays it as it grows.",
                                           lower_case(event));
            chart.printed = tornadoes_.charts.empty() && !chart.y.categories.empty();
            tornadoes_.charts.push_back(std::move(chart));
        }
    }

    const Project& project_;
    Place item_;
    const Pane& pane_;
    glass::PaneSimulation simulation_;
    Chart courses_;
    ItemResult tornadoes_;
};

} // namespace

Stages study_pane(const Project& project, const Place& item, const Cancellation& /*cancellation*/) {
    return stages_of(std::make_shared<PaneStudy>(project, item));
}

} // namespace mullion
