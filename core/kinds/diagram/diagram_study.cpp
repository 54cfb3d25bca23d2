#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/kinds/diagram/block_analysis.h"
#include "core/kinds/diagram/criteria.h"
#include "core/kinds/diagram/diagram_fire.h"
#include "core/kinds/diagram/diagram_kind.h"
#include "core/kinds/diagram/diagram_steps.h"
#include "core/kinds/diagram/diagram_verdict.h"
#include "core/kinds/diagram/escape_study.h"
#include "core/kinds/diagram/evidence.h"
#include "core/kinds/diagram/wall_study.h"
#include "core/kinds/diagram/walls.h"
#include "core/kinds/fire/fire_views.h"
#include "core/kinds/fire/scenarios.h"
#include "core/kinds/part/clocks.h"
#include "core/kinds/part/heated_parts.h"
#include "core/kinds/part/life_views.h"
#include "core/kinds/part/profile_parts.h"
#include "core/study/study.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

class DiagramStudy {
public:
    DiagramStudy(const Project& project, Place item, const Cancellation& cancellation)
        : project_(project), item_(std::move(item)),
          drawn_(with_walls_unfolded({.settings = Settings(), .diagrams = project.diagrams}).diagrams),
          diagram_(drawn_.at(item_.name)), fire_(fire_of_diagram(project, item_.name)),
          clock_(clock_for(project, fire_, diagram_.required_time_min.value_or(usual_required_min), diagram_.criterion,
                           cancellation)),
          target_(target_for(project, diagram_)), model_(project.components, drawn_, diagram_.criterion),
          term_(model_.add_diagram(item_.name, cancellation)),
          profile_notes_(profile_notes(project, item_, scenario_of(project, fire_), 60 * clock_.times_min().back(),
                                       cancellation)) {
        // All that must be simulated has to be in the model before the first samples.
        if (const std::optional<Wall>& wall = project.diagrams.at(item_.name).wall) {
            const WallDesigner designer(*wall, model_, clock_, cancellation);
            std::ranges::for_each(groups_of(*wall), [&](const WallGroup& group) {
                designer.life_of(group, 1);
                designer.life_of(group, group.count);
            });
        }
        if (const std::optional<Wall>& wall = project.diagrams.at(item_.name).wall; wall && wall->escape_route) {
            escape_.emplace(project, *wall, fire_, clock_.end_min(), holding_target(diagram_, target_), cancellation);
        }
    }

    ItemResult advance(const Cancellation& cancellation) {
        ItemResult result;
        if (!exact()) {
            result.samples_wanted = samples_for_cost(project_.settings, std::max(clock_.cost(), model_.cost()));
            // A network is sampled afresh each time, and so goes from its preview straight to the end.
            const bool in_steps = samples_ == 0 || !model_.has_large_network();
            samples_ = in_steps ? next_sample_count(samples_, result.samples_wanted, clock_.preview_samples())
                                : result.samples_wanted;
            model_.simulate(samples_, project_.settings.seed, cancellation);
            clock_.extend_to(samples_, cancellation);
            result.samples_done = samples_;
            clock_.set_rough(!result.is_final());
            if (!result.is_final() && !project_.settings.wants_previews) {
                return result;
            }
        }
        const LifeInFire life(model_, term_, clock_, cancellation);
        const double until_min = chart_end_min(life);

        result.method = method();
        result.steps = diagram_steps(project_.components, drawn_, item_.name, model_, clock_, cancellation);
        result.charts = charts(life, until_min);
        result.tables = {life_table(life, project_.settings.report_times_min, exact())};
        publish_curves(result, life);
        add_warnings(result);
        add_verdict(result, project_, item_, life, clock_, exact());
        if (escape_) {
            escape_->count_openings(clock_, cancellation);
            escape_->judge(result, item_);
        }
        add_figures(result, life);
        if (clock_.is_uncertain() && model_.is_exact(term_) && !model_.is_constant(term_)) {
            add_independence(result, life, diagram_.required_min(), project_.settings.report_times_min);
        }

        const bool saw_few_failures = mere_bound(life, diagram_.required_min()).has_value();
        if (saw_few_failures && !result.steps.empty()) {
            result.steps.push_back({"Too few samples fail, so the verdict takes the lower confidence limit",
                                    "Q " + reliability_text(life, diagram_.required_min())});
        }
        add_blocks(result, until_min, saw_few_failures, cancellation);
        const WhatIf what_if{model_,
                             item_.name,
                             clock_,
                             diagram_.required_min(),
                             target_.value_or(ReliabilityTarget()),
                             static_cast<std::uint64_t>(project_.settings.seed),
                             samples_,
                             cancellation};
        WallFindings found{clock_.knows(what_if.minutes), clock_.is_standard(), saw_few_failures};
        // Each other case of a simulated model is simulated too, which a preview has no time for.
        if (target_ && found.is_known && (model_.is_exact(term_) || result.is_final())) {
            const WhatIf::Outcome outcome = what_if.outcome_of(life, exact());
            add_evidence(result, item_, what_if, outcome);
            found.what_if = outcome.status == Status::fail ? &what_if : nullptr;
        }
        found.classes = add_criteria(result, project_, item_, drawn_, clock_, cancellation);
        if (const Diagram& designed = project_.diagrams.at(item_.name); designed.wall) {
            add_wall_design(result, project_, designed, WallDesigner(*designed.wall, model_, clock_, cancellation),
                            found);
        }
        if (escape_) {
            escape_->add_to(result);
        }
        add_clocks(result, project_, clock_, diagram_.required_min(), until_min);
        result.append(profile_notes_);
        std::ranges::copy(profile_notes_.method, std::back_inserter(result.method));
        if (target_) {
            std::ranges::move(allocation_tables(*target_), std::back_inserter(result.tables));
        }
        return result;
    }

private:
    bool exact() const { return model_.is_exact(term_) && !clock_.is_sampled(); }

    void add_blocks(ItemResult& result, double until_min, bool saw_few_failures, const Cancellation& cancellation) {
        const BlockAnalysis blocks(diagram_, model_, term_, clock_, cancellation);
        blocks.add_importance(result);
        if (saw_few_failures) {
            result.tables.back().note +=
                " The simulation saw too few failures: a simulated part may matter more than this shows.";
        } else if (!result.tables.back().rows.empty()) {
            result.weakest = diagram_.blocks.at(result.tables.back().rows.front().front()).refers_to;
        }
        blocks.add_minimal_sets(result);
        if (!project_.diagrams.at(item_.name).wall) {
            blocks.add_fault_tree(result, item_.name);
            blocks.add_hazards(result);
        }
        result.frames = blocks.frames(until_min);
        result.frames.note = note_on_blocks(saw_few_failures);
        if (result.is_final()) {
            add_inner_diagrams(result, cancellation);
        }
    }

    std::string note_on_blocks(bool saw_few_failures) const {
        std::vector<std::string> reasons;
        if (saw_few_failures) {
            reasons.emplace_back("Too few samples fail for an estimate: a block may show Q = 1, while the verdict "
                                 "gives the lower confidence limit.");
        }
        if (clock_.is_uncertain() || model_.has_shared_parts(term_)) {
            reasons.push_back(fmt::format("{}, so the whole is not the product of single parts.",
                                          clock_.is_uncertain()
                                              ? "All blocks share one uncertain fire"
                                              : "Copies of a part share their scatter or their tests"));
        }
        if (clock_.has_heated_parts()) {
            reasons.emplace_back("Computed parts are sampled anew for this diagram, so they may differ a little from "
                                 "their own studies.");
        }
        return joined(reasons, " ");
    }

    void add_inner_diagrams(ItemResult& result, const Cancellation& cancellation) {
        for (const auto& [name, own] : project_.diagrams) {
            if (name == item_.name || !clock_.knows(diagram_.required_min())) {
                continue;
            }
            Diagram inner = drawn_.at(name);
            inner.required_time_min = diagram_.required_time_min;
            const LifeModel::Term term = model_.add_diagram(name, cancellation);
            result.inner_diagrams.add(name,
                                      {{"Q at " + moment_text(inner.required_min()),
                                        reliability_text({model_, term, clock_, cancellation}, inner.required_min())},
                                       BlockAnalysis(inner, model_, term, clock_, cancellation).required_frame()});
        }
    }

    /// Moves in large steps, so that the axis keeps still while a slider moves the curve.
    double chart_end_min(const LifeInFire& life) const {
        if (!diagram_.required_time_min) {
            const FireCurve curve = scenario_of(project_, fire_).mean();
            const double over_min = std::min(end_s(curve), cold_s(curve)) / 60;
            return std::min(clock_.end_min(), mullion::chart_end_min((clock_.is_uncertain() ? 2 : 1) * over_min));
        }
        double until = 2 * *diagram_.required_time_min;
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

    std::vector<Chart> charts(const LifeInFire& life, double until_min) const {
        std::vector<Chart> all =
            life_charts(life, until_min, clock_.is_standard() ? model_.jumps(term_) : std::vector<double>(),
                        model_.is_exact(term_) && !clock_.has_heated_parts());
        for (Chart& chart : all) {
            if (const std::optional<double> required = diagram_.required_time_min) {
                chart.markers.push_back({true, *required, "Required " + moment_text(*required)});
            }
        }
        // A wall has many tabs of its own.
        for (std::size_t i = 1; project_.diagrams.at(item_.name).wall && all.size() > 2 && i < all.size(); ++i) {
            all[i].tab = "Failure";
            all[i].choices = {i == 1 ? "Probability" : all[i].name};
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
        if (const std::optional<Survival> after = life.at(burnout); after && target.is_met_by(*after)) {
            return "the whole fire";
        }
        return std::isinf(clock_.end_min()) ? "all times" : "over " + minutes_text(clock_.end_min());
    }

    void add_figures(ItemResult& result, const LifeInFire& life) const {
        const std::optional<Survival> then = life.at(diagram_.required_min());
        const std::optional<double> mean_life = life.mean_life_min();
        const std::optional<double> at_target = target_ ? life.time_at_target_min(*target_) : std::nullopt;
        const std::optional<double> each_part = target_ ? life.required_component_reliability(*target_) : std::nullopt;
        result.figures = {
            {"Q at " + moment_text(diagram_.required_min()), reliability_text(life, diagram_.required_min())},
            {"Target held for", at_target || !target_ ? minutes_text(at_target) : held_throughout_text(life, *target_)},
            {"Mean life", minutes_text(mean_life)},
            {"Q needed of each part",
             each_part ? reliability_text({*each_part, 1 - *each_part, 0}) : std::string(no_figure)}};
        if (diagram_.required_time_min && clock_.knows(burnout)) {
            result.figures.insert(result.figures.begin() + 1, {"Q at burnout", reliability_text(life, burnout)});
        }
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
                        fmt::format("{}time in the fire {} counts as the time of ISO 834 with the same radiant dose, "
                                    "which is an approximation",
                                    clocks_of(project_.components).empty()
                                        ? ""
                                        : "where no glazing or profile serves as the clock, ",
                                    in_quotes(fire_)));
        }
        const std::vector<double>& times = project_.settings.report_times_min;
        if (!clock_.knows(diagram_.required_min()) ||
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
                        fmt::format("{}, so it is simulated with {}",
                                    model_.has_large_network() ? "the network is too large to solve exactly"
                                                               : "what its copies share cannot be averaged exactly",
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
        if (model_.has_shared_parts(term_)) {
            paragraphs.push_back(fmt::format("All copies of a part have its shared scatter in common, and the "
                                             "parameters that its tests leave open, across sub-diagrams too. "
                                             "Given those they are independent, and Q is the mean over them, by {}.",
                                             model_.is_exact(term_) ? "quadrature" : "simulation"));
        }
        const std::vector<ClockItem> clocks =
            clock_.is_standard() ? std::vector<ClockItem>() : clocks_of(project_.components);
        if (std::ranges::any_of(clocks, [](const ClockItem& clock) { return !clock.profile.empty(); })) {
            paragraphs.emplace_back(
                "A part that names a profile ages by the heat through the layers that a line through its middle meets. "
                "Runs of the whole section, in ISO 834 and in this fire, set that clock right.");
        }
        if (std::ranges::any_of(clocks, [](const ClockItem& clock) { return !clock.glazing.empty(); })) {
            paragraphs.emplace_back("A part that names a glazing ages by heat. Its specimen with the life τ in ISO 834 "
                                    "is that build-up with every "
                                    "thickness scaled until it insulates for τ, and fails when that does in this fire. "
                                    "A class E or EW of its own keeps the "
                                    "radiant dose, and a stricter criterion fails no later than it.");
        }
        if (!heated_parts_of(project_, item_).empty()) {
            paragraphs.push_back(
                clock_.is_uncertain()
                    ? "A part that is a pane, a member, a glazing or a profile fails when that item does. Each sampled "
                      "fire "
                      "heats 256 samples of it."
                    : fmt::format(
                          "A part that is a pane, a member, a glazing or a profile fails when that item does, as {} "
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
    ItemResult profile_notes_;
    std::optional<EscapeStudy> escape_;
    std::size_t samples_ = 0;
};

} // namespace

Stages study_diagram(const Project& project, const Place& item, const Cancellation& cancellation) {
    return stages_of(std::make_shared<DiagramStudy>(project, item, cancellation));
}

} // namespace mullion
