#include "core/kinds/diagram/diagram_verdict.h"

#include "core/base/number_text.h"
#include "core/base/overloaded.h"
#include "core/base/words.h"
#include "core/kinds/diagram/criteria.h"
#include "core/kinds/diagram/diagram_fire.h"
#include "core/kinds/fire/fire_views.h"
#include "core/kinds/pane/pane_kind.h"
#include "core/kinds/part/heated_parts.h"
#include "core/kinds/part/life_views.h"
#include "core/kinds/part/part_summary.h"
#include "core/kinds/part/products.h"
#include "core/kinds/risk/risk_views.h"
#include "core/probability/distribution.h"
#include "core/project/references.h"
#include "core/study/verdicts.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>

namespace mullion {
namespace {

class DiagramVerdict {
public:
    DiagramVerdict(const Project& project, const Place& item, const LifeInFire& life, const FireClock& clock,
                   bool is_exact)
        : project_(project), item_(item), diagram_(project.diagrams.at(item.name)), life_(life), clock_(clock),
          is_exact_(is_exact), fire_(fire_of_diagram(project, item.name)), required_min_(diagram_.required_min()),
          target_(target_for(project, diagram_)), risk_(project.risks.find(diagram_.risk)), criteria_(project, item) {}

    void add_to(ItemResult& result) const {
        result.verdict = at_required_time();
        if (const std::optional<std::string> gap = missing_input()) {
            result.verdict = {Status::undecided,
                              "No verdict in " + fire_text(fire_) + ": the opening factor is missing", sentence(*gap)};
            result.warn(item_, "fire", *gap);
        } else if (result.verdict.passes() && life_.needs_no_part()) {
            result.verdict = {
                Status::undecided, "No verdict in " + fire_text(fire_) + ": a path passes by every part",
                "The diagram would stand with all its parts failed. Remove the links that go round them."};
        } else if (result.verdict.passes() && criteria_.available().empty()) {
            result.verdict = {Status::undecided,
                              "No verdict in " + fire_text(fire_) + ": heat alone shows no integrity",
                              "E takes a rating, a test or a pane's fallout. Give the glass its classes, and let it "
                              "age by the glazing."};
        }
        if (!criteria_.unrated.empty()) {
            result.verdict.detail = fmt::format("{} has no class as strict as {}, and fails at once. {}",
                                                in_quotes(criteria_.unrated.front()), letters_of(diagram_.criterion),
                                                result.verdict.detail);
        }
        result.publish("/criterion", std::string(letters_of(criteria_.judged)));
        result.verdict.basis = basis();
        result.requirement = requirement();
        warn_if_excused(result, item_, risk_ != nullptr);
        add_burnout(result);
        if (risk_ != nullptr) {
            const auto [failure, is_bound] = failure_by(required_min_);
            add_failure_risk(result, *risk_, failure, is_bound, required_min_);
            const auto [whole_failure, is_whole_bound] = failure_by(burnout);
            add_burnout_risk(result, *risk_, whole_failure, is_whole_bound, failure && required_min_ != burnout);
        }
    }

private:
    /// And whether it is only an upper bound.
    std::pair<std::optional<double>, bool> failure_by(double minutes) const {
        const std::optional<Survival> bound = mere_bound(life_, minutes);
        const std::optional<Survival> known = bound ? bound : life_.at(minutes);
        return {known ? std::optional(known->f) : std::nullopt, bound.has_value()};
    }

    std::optional<double> lasts_min() const {
        const ReliabilityTarget holding = holding_target(diagram_, target_);
        return holding.is_met_by(life_.at(0).value_or(Survival())) ? life_.time_at_target_min(holding) : 0;
    }

    std::string reliability_at(double minutes) const {
        const std::optional<Survival> bound = mere_bound(life_, minutes);
        Survival life = bound.value_or(life_.at(minutes).value_or(Survival()));
        // An F of zero is only too small to compute.
        life.f = life_.is_constant() ? life.f : std::max(life.f, std::numeric_limits<double>::min());
        return (bound ? "over " : "") + percent_text(life, target_ ? std::optional(target_->q) : std::nullopt);
    }

    std::string needed_text() const {
        return target_ ? fmt::format(" ({}\u00a0% needed)", short_text(100 * shown_target(*target_, risk_ == nullptr)))
                       : "";
    }

    /// "60 min of ISO 834", "the burnout of “office”"
    std::string moment_in_fire(double minutes) const {
        return (minutes == burnout ? "the burnout" : moment_text(minutes)) + " of " + fire_text(fire_) +
               under_criterion();
    }

    std::string under_criterion() const {
        return criteria_.matters ? " under " + std::string(letters_of(criteria_.judged)) : "";
    }

    Verdict without_data() const {
        const std::string end = rounded_text(clock_.end_min()) + " min";
        // Parts never recover, so a target that is missed at the table's end stays missed.
        if (const auto last = life_.at(clock_.end_min(), Bound::high); last && target_ && !target_->is_met_by(*last)) {
            return {Status::fail,
                    fmt::format("Fails: only {} reliability after {} of {}{}", percent_text(*last, target_->q), end,
                                fire_text(fire_), needed_text()),
                    fmt::format("The fire's data end there, before {}, and the target is already missed.",
                                required_min_ == burnout ? "burnout" : "the required " + moment_text(required_min_))};
        }
        const bool is_room = std::get_if<RoomFire>(project_.fires.find(fire_)) != nullptr;
        return {Status::undecided,
                fmt::format("The data of {} end {}", fire_text(fire_),
                            required_min_ != burnout ? "before the required " + moment_text(required_min_)
                            : clock_.is_uncertain()  ? "before some fires are over"
                                                     : "before the fire is over"),
                fmt::format("Nothing is known after {}.{}", end, is_room ? " Lengthen the project's duration." : "")};
    }

    Verdict at_required_time() const {
        const std::optional<Survival> then = life_.at(required_min_);
        if (!then) {
            return without_data();
        }
        const Survival worst = life_.at(required_min_, Bound::low).value_or(*then);
        const Survival best = life_.at(required_min_, Bound::high).value_or(*then);
        const std::string reached = reliability_at(required_min_);
        const std::string when = " after " + moment_in_fire(required_min_) + needed_text();
        const std::string detail =
            is_exact_ ? fmt::format("The probability of failure by {} is {}.", moment_text(required_min_),
                                    life_.is_constant() && then->f == 0 ? "0" : probability_words(then->f))
                      : fmt::format("Simulated: {} at {}, with 95 % confidence.", percent_span_text(worst.q, best.q),
                                    moment_text(required_min_));
        if (target_ && !target_->is_met_by(worst)) {
            if (target_->is_met_by(best)) {
                return {Status::undecided, "Too close to call: " + reached + " reliability" + when,
                        detail + " More samples may decide it."};
            }
            return {Status::fail,
                    "Fails: " + (then->q < 0.001 ? "under 0.1\u00a0%" : "only " + reached) + " reliability" + when,
                    detail};
        }
        if (!holding_target(diagram_, target_).is_met_by(*then)) {
            return excused_verdict({risk_ != nullptr, fire_, required_min_, lasts_min()},
                                   fmt::format("At {} its reliability is {}{}.", moment_text(required_min_),
                                               then->q < 0.001 ? "under 0.1\u00a0%" : reached, needed_text()));
        }
        return {Status::pass,
                fmt::format("{} with {}{}",
                            required_min_ == burnout ? "Outlasts " + fire_text(fire_) + under_criterion()
                                                     : "Holds " + moment_in_fire(required_min_),
                            reached, needed_text()),
                detail + (target_ ? "" : " Fire is so rare that the risk sets no target.")};
    }

    void add_burnout(ItemResult& result) const {
        const std::optional<Survival> after = life_.at(burnout);
        result.publish_number("/reliability_at_burnout", after ? std::optional(after->q) : std::nullopt);
        if (after && required_min_ == burnout && clock_.unfinished_fires() > 0) {
            result.warn(
                item_, "fire",
                fmt::format("{} of {} still burn when the project's duration ends; at burnout they count as failures",
                            count_text(clock_.unfinished_fires()), counted(clock_.samples(), "fire")));
        }
        const double last_min = after ? burnout : clock_.end_min();
        if (required_min_ >= last_min || !result.verdict.passes() || !is_natural()) {
            return;
        }
        const std::string outcome =
            after ? "by burnout its reliability is " + reliability_at(burnout)
                  : fmt::format("its reliability is {} at {} min, where the data end before the fire is over",
                                reliability_at(last_min), rounded_text(last_min));
        result.verdict.detail += ' ' + sentence(outcome);
        if (result.verdict.status != Status::pass) {
            return;
        }
        if (!holding_target(diagram_, target_).is_met_by(life_.at(last_min).value_or(Survival()))) {
            result.verdict.headline += ", but not the whole fire";
            result.warn(
                item_, "required_time_min",
                fmt::format(
                    "it misses its target later in this fire: {}; without a required time it must outlast the fire",
                    outcome));
        }
    }

    bool is_natural() const {
        const Fire* fire = project_.fires.find(fire_);
        return fire != nullptr && !is_nominal_curve(*fire);
    }

    std::optional<std::string> missing_input() const {
        const auto* natural = std::get_if<NaturalFire>(project_.fires.find(fire_));
        if (natural == nullptr || natural->model != NaturalModel::time_equivalent || natural->compartment) {
            return std::nullopt;
        }
        const bool has_bare_steel =
            std::ranges::any_of(heated_parts_of(project_, item_), [this](const std::string& name) {
                const auto& part = std::get<HeatedItem>(project_.components.at(name));
                return part.sort == HeatedItem::member && !project_.members.at(part.name).protection;
            });
        return has_bare_steel ? std::optional(missing_opening_factor_text(fire_)) : std::nullopt;
    }

    std::string requirement() const {
        std::string text = fmt::format(
            "{} {} {}", letters_of(criteria_.judged),
            required_min_ == burnout ? "throughout" : "for " + moment_text(required_min_) + " of", fire_text(fire_));
        text += target_ ? fmt::format(", with a reliability of {}\u00a0%",
                                      short_text(100 * shown_target(*target_, risk_ == nullptr)))
                        : ", with no target";
        text += risk_ == nullptr ? ""
                                 : (target_ && target_->q == diagram_.minimum_reliability
                                        ? ", its minimum"
                                        : ", by the risk " + in_quotes(diagram_.risk));
        if (diagram_.wall && diagram_.wall->escape_route) {
            const EscapeRoute& route = *diagram_.wall->escape_route;
            text += fmt::format("; at most {}\u00a0kW/m² on the escape route for {}", short_text(route.limit_kw_m2),
                                moment_text(route.time_min));
        }
        return text;
    }

    std::string basis() const {
        std::vector<std::string> parts;
        for (const auto& [name, part] : parts_of(project_, item_)) {
            parts.push_back(in_quotes(name) + " (" + summary_of(project_, *part) + ')');
        }
        constexpr std::size_t most_named = 8;
        std::string text = parts.empty() ? "" : "It rests on " + listed(parts, "and", most_named) + '.';
        if (criteria_.matters || criteria_.has_rating) {
            text +=
                fmt::format(" The criterion is {}: {}.", letters_of(criteria_.judged), meaning_of(criteria_.judged));
        }
        if (risk_ != nullptr && target_ && target_->q == diagram_.minimum_reliability) {
            text += " The target is the diagram's minimum; the risk alone asks for less.";
        }
        return text + stretched_fire_text(project_, fire_);
    }

    const Project& project_;
    const Place& item_;
    const Diagram& diagram_;
    const LifeInFire& life_;
    const FireClock& clock_;
    bool is_exact_;
    std::string fire_;
    double required_min_;
    std::optional<ReliabilityTarget> target_;
    const Risk* risk_;
    CriteriaShown criteria_;
};

} // namespace

std::optional<ReliabilityTarget> target_for(const Project& project, const Diagram& diagram) {
    if (diagram.risk.empty()) {
        return ReliabilityTarget{diagram.target_reliability, 1 - diagram.target_reliability};
    }
    const double allowed = target_of(project.risks.at(diagram.risk)).allowed_conditional_probability;
    if (const double least = diagram.minimum_reliability.value_or(0); 1 - least < allowed) {
        return ReliabilityTarget{least, 1 - least};
    }
    return allowed < 1 ? std::optional(ReliabilityTarget{1 - allowed, allowed}) : std::nullopt;
}

ReliabilityTarget holding_target(const Diagram& diagram, std::optional<ReliabilityTarget> target) {
    const double least = holding_reliability(!diagram.risk.empty());
    return target && target->q >= least ? *target : ReliabilityTarget{least, 1 - least};
}

void add_verdict(ItemResult& result, const Project& project, const Place& item, const LifeInFire& life,
                 const FireClock& clock, bool is_exact) {
    DiagramVerdict(project, item, life, clock, is_exact).add_to(result);
}

} // namespace mullion
