#include "core/base/number_text.h"
#include "core/base/unsupported.h"
#include "core/base/words.h"
#include "core/fire/burnout.h"
#include "core/fire/radiant_dose.h"
#include "core/heat/thermal_clock.h"
#include "core/kinds/fire/fire_views.h"
#include "core/kinds/fire/scenarios.h"
#include "core/kinds/glazing/glazing_kind.h"
#include "core/kinds/glazing/glazing_simulation.h"
#include "core/kinds/glazing/glazing_steps.h"
#include "core/kinds/glazing/glazing_views.h"
#include "core/study/sample_views.h"
#include "core/study/study.h"
#include "core/study/verdicts.h"

#include <fmt/core.h>

namespace mullion {
namespace {

class GlazingStudy {
public:
    GlazingStudy(const Project& project, Place item, const Cancellation& cancellation)
        : project_(project), item_(std::move(item)), glazing_(project.glazings.at(item_.name)),
          duration_s_(60 * project.settings.duration_min), fire_(scenario_of(project, glazing_.fire)),
          build_up_(build_up_of(project, item_.name, cancellation)),
          heating_(build_up_.sampler, fire_.mean(), duration_s_, cancellation),
          is_over_(heating_.passage().is_settled && burnout_s(fire_.mean())) {
        const heat::Passage& passage = heating_.passage();
        at_means_.figures = {
            {"Insulation, I", held_text(passage.insulation_s, heating_.end_min(), is_over_)},
            {"Radiation, W, if in place", held_text(passage.radiation_s, heating_.end_min(), is_over_)}};
        at_means_.method = glazing_method();
        at_means_.steps = glazing_steps(heating_, build_up_.sampler.mesh());
        at_means_.section_frames = heating_.frames(glazing_);
        add_mean_heating(at_means_, heating_, project.settings);
        add_layers(at_means_, project, item_, heating_);
        if (!build_up_.calibrated && build_up_.sampler.mesh().foams()) {
            at_means_.verdict.basis = at_means_.caveats.emplace_back("The foam is not calibrated to a product.");
        }
        add_calibration(at_means_, project, item_, build_up_);
        at_means_.verdict.basis += stretched_fire_text(project, glazing_.fire);
        if (!std::holds_alternative<Iso834Fire>(fire_.mean())) {
            add_clocks(cancellation);
        }
        if (fire_.is_uncertain() || !build_up_.sampler.inputs().empty()) {
            simulation_.emplace(build_up_.sampler, fire_, duration_s_, at_means_.section_frames.times_min);
        }
    }

    ItemResult advance(const Cancellation& cancellation) {
        ItemResult result = at_means_;
        bool may_come_later = !is_decided(heating_.passage(), fire_.mean());
        result.verdict.headline = headline_at_means();
        result.verdict.detail = radiation_text();
        if (simulation_) {
            constexpr std::size_t preview = 128;
            result.samples_wanted = samples_for_cost(project_.settings, glazing_cost);
            simulation_->extend_to(
                next_sample_count(simulation_->samples(), result.samples_wanted, fire_.preview_samples(preview)),
                cancellation);
            result.samples_done = simulation_->samples();
            simulation_->add_to(result, project_, item_);
            may_come_later = simulation_->unfinished() > 0;
            result.verdict.detail = fmt::format("Of {}. At the means it {}. {}", counted(result.samples_done, "sample"),
                                                lower_first(result.verdict.headline), result.verdict.detail);
            result.verdict.headline = headline_of(*simulation_, may_come_later);
            result.figures[0].label += ", at the means";
            result.figures[1].label = "Radiation, W, at the means";
            result.steps.push_back(share_step("Samples that lose their insulation", simulation_->insulation_s().count(),
                                              result.samples_done));
        }
        result.verdict.detail += " Integrity, E, does not follow from heat: it takes a rating or a test.";
        if (may_come_later && !is_endless(fire_.mean())) {
            result.verdict.status = Status::undecided;
            result.warn(
                item_, "fire",
                fmt::format("the fire's data end at {} min, when {} may still fail; nothing is known after that",
                            rounded_text(heating_.end_min()),
                            simulation_ ? counted(simulation_->unfinished(), "sample") : "the glazing"));
        }
        result.publish("/may_fail_later", may_come_later);
        return result;
    }

private:
    static std::string lower_first(const std::string& text) { return lower_case(text.substr(0, 1)) + text.substr(1); }

    std::string headline_at_means() const {
        const std::string fire = fire_text(glazing_.fire);
        if (const double failure_s = heating_.passage().insulation_s; std::isfinite(failure_s)) {
            return fmt::format("Insulates for {} of {}", duration_text(failure_s), fire);
        }
        return is_over_ ? fmt::format("Insulates throughout {}, with a rise of {} K", fire,
                                      decimals_text(heating_.passage().peak_rise_k, 0))
                        : fmt::format("Still insulates after {} min of {}, which is not over by then",
                                      rounded_text(heating_.end_min()), fire);
    }

    std::string radiation_text() const {
        const double failure_s = heating_.passage().radiation_s;
        return std::isfinite(failure_s)
                   ? fmt::format("Its radiation reaches 15 kW/m² after {}, if it stays in place.",
                                 duration_text(failure_s))
                   : fmt::format("Its radiation stays under 15 kW/m²{}, if it stays in place.",
                                 is_over_ ? "" : " for the " + rounded_text(heating_.end_min()) + " min computed");
    }

    std::string headline_of(const GlazingSimulation& simulation, bool may_come_later) const {
        const Tally& failures_s = simulation.insulation_s();
        const double failed = proportion(failures_s.count(), simulation.samples()).estimate;
        const std::string period =
            (may_come_later ? rounded_text(heating_.end_min()) + " min of " : "") + fire_text(glazing_.fire);
        if (failed <= 0.05) {
            return (failed == 0 ? "No sample loses its" : percent_text(failed) + " lose their") + " insulation in " +
                   period;
        }
        return fmt::format("95 % insulate for {} of {}{}", duration_text(failures_s.fractile(0.05 / failed)),
                           fire_text(glazing_.fire),
                           failed > 0.5 ? ", and half for " + duration_text(failures_s.fractile(0.5 / failed))
                                        : "; in all, " + percent_text(failed) + " fail");
    }

    void add_clocks(const Cancellation& cancellation) {
        const FireCurve& fire = fire_.mean();
        const RadiantDose dose(fire, longest_fire_s);
        const double worth_s = standard_time_s(dose.at(std::min(60 * heating_.shown_min(), end_s(fire))));
        StandardTime by_heat;
        try {
            by_heat = heat::ThermalClock(build_up_.sampler.mesh(), build_up_.sampler.mean(), worth_s, cancellation)
                          .in(fire, duration_s_, heat::ThermalClock::fine, cancellation);
        } catch (const Unsupported&) {
            return; // Only a part that names this glazing needs its clock, and it says what is wrong.
        }

        const auto by_dose = [&](double minutes) {
            return standard_time_s(dose.at(std::min(60 * minutes, end_s(fire)))) / 60;
        };
        const std::vector<double>& times_min = at_means_.section_frames.times_min;
        std::vector<double> heat_min;
        std::vector<double> dose_min;
        for (const double minutes : times_min) {
            heat_min.push_back(by_heat(60 * minutes));
            dose_min.push_back(by_dose(minutes));
        }
        at_means_.charts.push_back(clock_chart(times_min, dose_min, {{item_.name, heat_min}}));
        Numbers reported_heat;
        Numbers reported_dose;
        for (const double minutes : project_.settings.report_times_min) {
            const bool is_known = heating_.cold_face_c(minutes).has_value();
            reported_heat.push_back(is_known ? std::optional(by_heat(60 * minutes)) : std::nullopt);
            reported_dose.push_back(is_known ? std::optional(by_dose(minutes)) : std::nullopt);
        }
        at_means_.publish("/standard_time/by_heat_min", reported_heat);
        at_means_.publish("/standard_time/by_dose_min", reported_dose);
        if (const std::optional<double> over_s = burnout_s(fire)) {
            const double whole_heat_min = by_heat(longest_fire_s);
            at_means_.figures.push_back(
                {"Fire's worth in ISO 834", fmt::format("{} min by heat, {} by dose", decimals_text(whole_heat_min, 0),
                                                        decimals_text(by_dose(*over_s / 60), 0))});
            at_means_.publish_number("/standard_time/whole_fire_by_heat_min", whole_heat_min);
            at_means_.publish_number("/standard_time/whole_fire_by_dose_min", by_dose(*over_s / 60));
        }
    }

    const Project& project_;
    Place item_;
    const Glazing& glazing_;
    double duration_s_;
    FireScenario fire_;
    BuildUp build_up_;
    MeanHeating heating_;
    bool is_over_; ///< Nothing more can fail, at the means.
    ItemResult at_means_;
    std::optional<GlazingSimulation> simulation_;
};

} // namespace

Stages study_glazing(const Project& project, const Place& item, const Cancellation& cancellation) {
    return stages_of(std::make_shared<GlazingStudy>(project, item, cancellation));
}

} // namespace mullion
