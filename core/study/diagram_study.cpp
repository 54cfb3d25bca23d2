#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/project/heated_parts.h"
#include "core/project/walls.h"
#include "core/study/block_analysis.h"
#include "core/study/clocks.h"
#include "core/study/life_views.h"
#include "core/study/risk_views.h"
#include "core/study/study.h"
#include "core/study/wall_study.h"
#include "core/working/steps.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

/// Empty when fires are so rare that any partition will do.
std::optional<ReliabilityTarget> target_for(const Project& project, const Diagram& diagram) {
    if (diagram.risk.empty()) {
        return ReliabilityTarget{diagram.target_reliability, 1 - diagram.target_reliability};
    }
    const double allowed = target_of(project.risks.at(diagram.risk)).allowed_conditional_probability;
    return allowed < 1 ? std::optional(ReliabilityTarget{1 - allowed, allowed}) : std::nullopt;
}

class DiagramStudy {
public:
    DiagramStudy(const Project& project, Place item, const Cancellation& cancellation)
        : project_(project), item_(std::move(item)),
          drawn_(with_walls_unfolded({.settings = Settings(), .diagrams = project.diagrams}).diagrams),
          diagram_(drawn_.at(item_.name)), fire_(fire_of_diagram(project, item_.name)),
          clock_(clock_for(project, fire_, diagram_.required_time_min)), target_(target_for(project, diagram_)),
          model_(project.components, drawn_), term_(model_.add_diagram(item_.name, cancellation)) {}

    ItemResult advance(const Cancellation& cancellation) {
        ItemResult result;
        if (!exact()) {
            result.samples_wanted = static_cast<std::size_t>(project_.settings.samples);
            // A network is sampled afresh each time, and so goes from its preview straight to the end.
            const bool in_steps = samples_ == 0 || model_.is_exact(term_);
            samples_ = in_steps ? next_sample_count(samples_, result.samples_wanted, clock_.preview_samples())
                                : result.samples_wanted;
            model_.simulate(samples_, project_.settings.seed, cancellation);
            clock_.extend_to(samples_, cancellation);
            result.samples_done = samples_;
        }
        const LifeInFire life(model_, term_, clock_, cancellation);
        const double until_min = chart_end_min(life);
        result.verdict = verdict(life);
        result.method = method();
        result.steps = diagram_steps(project_.components, drawn_, item_.name, model_, clock_, cancellation);
        result.charts = charts(life, until_min);
        result.tables = {life_table(life, project_.settings.report_times_min, exact())};
        publish_curves(result, life);
        add_figures(result, life);
        add_warnings(result);
        if (clock_.is_uncertain() && model_.is_exact(term_) && !model_.is_constant(term_)) {
            add_independence(result, life, diagram_.required_time_min, project_.settings.report_times_min);
        }
        if (!diagram_.risk.empty()) {
            const std::optional<Survival> bound = mere_bound(life, diagram_.required_time_min);
            const std::optional<Survival> known = bound ? bound : life.at(diagram_.required_time_min);
            add_failure_risk(result, project_.risks.at(diagram_.risk), known ? std::optional(known->f) : std::nullopt,
                             bound.has_value());
        }

        const BlockAnalysis blocks(diagram_, model_, term_, clock_, cancellation);
        blocks.add_importance(result);
        blocks.add_minimal_sets(result);
        result.frames = blocks.frames(until_min);
        if (const Diagram& designed = project_.diagrams.at(item_.name); designed.wall) {
            add_wall_design(result, project_, designed, WallDesigner(*designed.wall, model_, clock_, cancellation),
                            target_);
        }
        if (target_) {
            std::ranges::move(allocation_tables(*target_), std::back_inserter(result.tables));
        }
        return result;
    }

private:
    bool exact() const { return model_.is_exact(term_) && !clock_.is_sampled(); }

    /// Moves in large steps, so that the axis keeps still while a slider moves the curve.
    double chart_end_min(const LifeInFire& life) const {
        double until = 2 * diagram_.required_time_min;
        const auto q_at = [&](double minutes) { return life.at(minutes).value_or(Survival{0, 1, 0}).q; };
        while (!model_.is_constant(term_) && 2 * until <= project_.settings.duration_min &&
               q_at(until) > 0.5 * q_at(0)) {
            until *= 2;
        }
        // Float glass is gone long before a rated part would be.
        while (clock_.has_heated_parts() && until > 5 && q_at(until / 2) < 0.002) {
            until /= 2;
        }
        return until;
    }

    Verdict verdict(const LifeInFire& life) const {
        const double required = diagram_.required_time_min;
        const std::optional<Survival> then = life.at(required);
        // Parts never recover, so a target that is missed at the table's end stays missed.
        if (const auto last = then ? std::nullopt : life.at(clock_.end_min(), Bound::high);
            last && target_ && !target_->is_met_by(*last)) {
            return {
                Status::fail,
                fmt::format("Fails: holds only {} min with {}", rounded_text(clock_.end_min()),
                            percent_text(*last, target_->q)),
                fmt::format("The fire's data end there, before the required {} min, and the target is already missed.",
                            short_text(required))};
        }
        if (!then) {
            return {Status::undecided,
                    fmt::format("The fire's data end before the required {} min", short_text(required)),
                    fmt::format("Nothing is known after {} min.", rounded_text(clock_.end_min()))};
        }
        const auto holds = [&](std::optional<double> rival) {
            const std::optional<Survival> bound = mere_bound(life, required);
            return fmt::format("{} min with {}{}", short_text(required), bound ? "over " : "",
                               percent_text(bound.value_or(*then), rival));
        };
        if (!target_) {
            return {Status::pass, "Holds " + holds(std::nullopt), "Fire is rare enough without any fire resistance."};
        }
        const std::string needed =
            fmt::format(" ({} needed)", short_text(100 * shown_target(*target_, diagram_.risk.empty())) + "\u00a0%");
        const Survival worst = life.at(required, Bound::low).value_or(*then);
        const Survival best = life.at(required, Bound::high).value_or(*then);
        std::string detail = fmt::format("The probability of failure by then is {}.", rounded_text(then->f));
        if (!exact()) {
            detail = fmt::format("Simulated: between {} and {} with 95 % confidence.", percent_text(worst.q),
                                 percent_text(best.q));
        }
        if (target_->is_met_by(worst)) {
            return {Status::pass, "Holds " + holds(target_->q) + needed, detail};
        }
        if (target_->is_met_by(best)) {
            return {Status::undecided, "Too close to call: " + holds(target_->q) + needed,
                    detail + " More samples may decide it."};
        }
        const std::string shortfall = then->q < 0.001 ? fmt::format("does not hold {} min", short_text(required))
                                                      : fmt::format("holds {} min with only {}", short_text(required),
                                                                    percent_text(*then, target_->q));
        return {Status::fail, "Fails: " + shortfall + needed, detail};
    }

    std::vector<Chart> charts(const LifeInFire& life, double until_min) const {
        std::vector<Chart> all =
            life_charts(life, until_min, clock_.is_standard() ? model_.jumps(term_) : std::vector<double>(),
                        model_.is_exact(term_) && !clock_.has_heated_parts());
        for (Chart& chart : all) {
            chart.markers.push_back(
                {true, diagram_.required_time_min, "Required " + short_text(diagram_.required_time_min) + " min"});
        }
        if (target_) {
            all[0].markers.push_back(target_marker(*target_));
            all[1].markers.push_back({false, target_->f, "Allowed " + rounded_text(target_->f, 2)});
        }
        return all;
    }

    void publish_curves(ItemResult& result, const LifeInFire& life) const {
        const auto publish = [&](const char* pointer, Bound bound, const auto& figure) {
            Numbers numbers;
            for (const double minutes : project_.settings.report_times_min) {
                const std::optional<Survival> now = life.at(minutes, bound);
                numbers.push_back(now ? std::optional<double>(std::invoke(figure, *now)) : std::nullopt);
            }
            result.publish(pointer, numbers);
        };
        publish("/reliability", Bound::estimate, &Survival::q);
        publish("/unreliability", Bound::estimate, &Survival::f);
        publish("/density_per_min", Bound::estimate, &Survival::density);
        publish("/hazard_per_min", Bound::estimate, &Survival::hazard);
        if (!exact()) {
            publish("/reliability_low", Bound::low, &Survival::q);
            publish("/reliability_high", Bound::high, &Survival::q);
        }
    }

    std::string held_throughout_text(const LifeInFire& life, ReliabilityTarget target) const {
        if (!target.is_met_by(life.at(0).value_or(Survival()))) {
            return "not at all";
        }
        return std::isinf(clock_.end_min()) ? "all times" : "over " + minutes_text(clock_.end_min());
    }

    void add_figures(ItemResult& result, const LifeInFire& life) const {
        const std::optional<Survival> then = life.at(diagram_.required_time_min);
        const std::optional<double> mean_life = life.mean_life_min();
        const std::optional<double> at_target = target_ ? life.time_at_target_min(*target_) : std::nullopt;
        const std::optional<double> each_part = target_ ? life.required_component_reliability(*target_) : std::nullopt;
        result.figures = {
            {"Q at " + short_text(diagram_.required_time_min) + " min",
             reliability_text(life, diagram_.required_time_min)},
            {"Target held for", at_target || !target_ ? minutes_text(at_target) : held_throughout_text(life, *target_)},
            {"Mean life", minutes_text(mean_life)},
            {"Q needed of each part",
             each_part ? reliability_text({*each_part, 1 - *each_part, 0}) : std::string(no_figure)}};
        result.publish_number("/reliability_at_required_time", then ? std::optional(then->q) : std::nullopt);
        result.publish_number("/target_reliability", target_ ? std::optional(target_->q) : std::nullopt);
        result.publish_number("/mean_life_min", mean_life);
        result.publish_number("/time_at_target_min", at_target);
        result.publish_number("/required_component_reliability", each_part);
        result.publish("/exact", exact());
        result.publish_verdict();
    }

    void add_warnings(ItemResult& result) const {
        if (!clock_.is_standard() && model_.ages_by_dose(term_)) {
            result.warn(item_, "fire",
                        fmt::format("time in the fire {} counts as the time of ISO 834 with the same radiant dose, "
                                    "which is an approximation",
                                    in_quotes(fire_)));
        }
        const std::vector<double>& times = project_.settings.report_times_min;
        if (diagram_.required_time_min > clock_.end_min() ||
            std::ranges::any_of(times, [this](double minutes) { return minutes > clock_.end_min(); })) {
            result.warn(item_, "fire",
                        fmt::format("{} ends at {} min, so there are no results after that",
                                    std::get_if<TableFire>(project_.fires.find(fire_)) != nullptr
                                        ? "the fire's table"
                                        : "the project's duration",
                                    rounded_text(clock_.end_min())));
        }
        if (!model_.is_exact(term_)) {
            result.warn(item_, "",
                        fmt::format("the network is too large to solve exactly, so it is simulated with {}",
                                    counted(samples_, "sample")));
        }
    }

    std::vector<std::string> method() const {
        std::vector<std::string> paragraphs = {
            "The partition holds while a chain of working blocks joins start to end (Gwóźdź 2021). Parts never "
            "recover, and fail "
            "independently of each other unless a block says otherwise. Q is the reliability, F = 1 − Q, f the density "
            "of the time "
            "to failure and h = f/Q the hazard. The mean life is the integral of Q."};
        paragraphs.back() += model_.is_exact(term_) ? " The network is solved exactly, as a binary decision diagram."
                                                    : " The network is simulated.";
        if (clock_.has_heated_parts()) {
            paragraphs.push_back(clock_.is_uncertain()
                                     ? "A part that is a pane or a member fails when that item does. Each sampled fire "
                                       "heats 256 samples of it."
                                     : fmt::format("A part that is a pane or a member fails when that item does, as {} "
                                                   "of it show. The confidence "
                                                   "limits take all such parts at their own limits at once.",
                                                   counted(samples_, "sample")));
        }
        if (clock_.is_uncertain()) {
            paragraphs.push_back(fmt::format("The fire is uncertain, and all blocks share it: Q is the mean over {} of "
                                             "the partition's reliability in that fire. The blocks therefore fail "
                                             "together, and their own figures do not multiply to it.",
                                             counted(samples_, "sampled fire")));
        }
        return paragraphs;
    }

    const Project& project_;
    Place item_;
    Named<Diagram> drawn_; ///< With every wall as its drawing.
    const Diagram& diagram_;
    std::string fire_;
    FireClock clock_;
    std::optional<ReliabilityTarget> target_;
    LifeModel model_;
    LifeModel::Term term_;
    std::size_t samples_ = 0;
};

} // namespace

Stages study_diagram(const Project& project, const Place& item, const Cancellation& cancellation) {
    return [study = std::make_shared<DiagramStudy>(project, item, cancellation)](const Cancellation& stop) {
        return study->advance(stop);
    };
}

} // namespace mullion
