#include "core/base/number_text.h"
#include "core/fire/burnout.h"
#include "core/kinds/member/heating_views.h"
#include "core/kinds/member/member_kind.h"
#include "core/kinds/member/member_simulation_views.h"
#include "core/kinds/member/member_steps.h"
#include "core/kinds/member/member_verdict.h"
#include "core/kinds/member/protection_views.h"
#include "core/kinds/member/strength_views.h"
#include "core/kinds/risk/risk_views.h"
#include "core/probability/special_functions.h"
#include "core/study/sample_views.h"
#include "core/study/study.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

/// Importance sampling gives β to about 0.01 with the second number.
constexpr std::size_t previewed_checks = 300;
constexpr std::size_t most_checks = 20'000;

class MemberStudy {
public:
    MemberStudy(const Project& project, const Place& item, const Cancellation& cancellation)
        : subject_(project, item, cancellation), seed_(project.settings.seed), wanted_(most_checks) {
        if (const std::optional<MemberInFire>& in_fire = subject_.in_fire) {
            simulation_.emplace(subject_.member, in_fire->fire, in_fire->simulated_s, seed_);
            if (simulation_->sampler().is_heating_uncertain()) {
                wanted_ = project.settings.samples;
            } else {
                simulation_.reset();
            }
        }
    }

    ItemResult advance(const Cancellation& cancellation) {
        const bool is_first = done_ == 0;
        done_ = simulation_ && subject_.in_fire
                    ? next_sample_count(done_, wanted_, subject_.in_fire->fire.preview_samples(2000))
                    : std::min(wanted_, is_first ? previewed_checks : wanted_);
        // The searches and the check of FORM are done for the preview and for the end, and not at each step between.
        const bool is_thorough = is_first || done_ == wanted_;
        if (is_thorough) {
            checker_ = std::make_unique<ImportanceSampler>(subject_.check.strength().laws(),
                                                           done_ == wanted_ ? most_checks : previewed_checks, seed_);
            details_ = {};
            add_strength_details(details_, subject_, *checker_, cancellation);
            // The sensitivities show the same, and the fire's part too.
            std::erase_if(details_.charts,
                          [this](const Chart& chart) { return simulation_ && !chart.y.categories.empty(); });
        }
        ItemResult result{.verdict = strength_verdict(subject_), .samples_done = done_, .samples_wanted = wanted_};
        result.steps = member_steps(subject_);
        add_strength(result, subject_);
        if (subject_.in_fire) {
            add_fire(result, *subject_.in_fire, is_thorough, cancellation);
        }
        result.append(details_);
        warn_of_tails(result);
        check_cold(result);
        result.verdict.basis = basis_of(subject_);
        result.requirement = requirement_of(subject_);
        result.weakest = governing_mode(subject_);
        result.caveats.push_back(restraint_of(subject_.member));
        warn_if_excused(result, subject_.item, subject_.risk != nullptr);
        result.publish_verdict();
        return result;
    }

private:
    bool simulation_decides() const { return simulation_ && subject_.member.method != Method::standard; }

    void add_fire(ItemResult& result, const MemberInFire& in_fire, bool is_thorough, const Cancellation& cancellation) {
        result.verdict = timed_verdict(subject_);
        add_heating(result, subject_, in_fire);
        if (simulation_) {
            simulate(result, in_fire, *simulation_, is_thorough, cancellation);
        } else {
            add_beta_in_time(result, subject_, in_fire);
            add_known_failure(result, in_fire);
        }
        warn_of_later_failure(result, in_fire);
        if (is_thorough) {
            design_ = simulation_ && simulation_decides()
                          ? design_by_simulation(subject_, in_fire, *simulation_, design_, cancellation)
                          : design_by_temperature(subject_, subject_.fire_of(subject_.member.method), cancellation);
        }
        if (is_refuted_) {
            design_ = {};
        }
        add_needed_thickness(result, subject_, design_);
        if (const std::optional<Ageing> ageing = subject_.member.protection.value_or(Protection()).ageing) {
            std::vector<AgedMember> ages;
            std::ranges::transform(ageing->conductivity_factor, std::back_inserter(ages),
                                   [&](double factor) { return aged(in_fire, factor, cancellation); });
            add_ageing(result, subject_, *ageing, ages, design_);
        }
        result.publish_number("/service_life_years", design_.service_life_years);
    }

    void simulate(ItemResult& result, const MemberInFire& in_fire, MemberSimulation& simulation, bool is_thorough,
                  const Cancellation& cancellation) {
        const std::size_t ranked = simulation.margins_k().size();
        simulation.extend_to(done_, cancellation);
        if (simulation.margins_k().size() > ranked) {
            sensitivities_ = sensitivities(simulation.sampler().inputs(), simulation.margins_k());
        }
        const Verdict simulated = simulated_verdict(subject_, in_fire, simulation);
        if (simulation_decides()) {
            result.verdict = simulated;
        } else if (subject_.critical().steel_c && result.verdict.status != Status::undecided) {
            result.verdict.headline += subject_.design_load ? ", at the design fire load" : ", at the means";
        }
        if (!simulation_decides() && simulated.status == Status::fail && result.verdict.status == Status::pass) {
            result.warn(subject_.item, "method",
                        "the standard method passes with one value for each input, but the simulation with their "
                        "scatter misses the target");
        }
        if (is_thorough) {
            constexpr std::size_t previewed_curves = 20;
            constexpr std::size_t most_curves = 200;
            bands_ = heating_bands(subject_, in_fire, simulation.sampler(),
                                   std::min(done_, done_ == wanted_ ? most_curves : previewed_curves), cancellation);
        }
        *std::ranges::find(result.charts, bands_.name, &Chart::name) = bands_;
        add_simulation(result, subject_, in_fire, simulation, sensitivities_);
        if (subject_.risk != nullptr) {
            const SimulatedFailure failure(simulation.as_given().failures, done_);
            add_failure_risk(result, *subject_.risk,
                             is_cut_short(in_fire, simulation) ? std::nullopt : std::optional(failure.probability()),
                             failure.is_bound(), covered_min(in_fire));
        }
    }

    static double covered_min(const MemberInFire& in_fire) { return in_fire.required_s.value_or(infinity) / 60; }

    /// With the laws as given, for steel at this temperature.
    std::optional<SampledFailure> failure_at(double steel_c) const {
        const std::optional<FirstOrder> found = subject_.check.first_order_at(steel_c);
        return found ? checker_->estimate(subject_.check.strength().margin_at(steel_c), *found) : std::nullopt;
    }

    /// A required time does not end a fire.
    void warn_of_later_failure(ItemResult& result, const MemberInFire& in_fire) const {
        const std::optional<double> critical_c = subject_.critical().steel_c;
        const std::optional<double> time_s = critical_c ? in_fire.resistance_s(*critical_c) : std::nullopt;
        if (time_s && in_fire.required_s && !is_endless(in_fire.curve) && result.verdict.status == Status::pass) {
            result.warn(subject_.item, "required_time_min",
                        fmt::format("it lasts the required time, but fails after {} of this fire; without a required "
                                    "time it must outlast the fire",
                                    duration_text(time_s)));
        }
    }

    void add_known_failure(ItemResult& result, const MemberInFire& in_fire) {
        const double peak_c = in_fire.history.peak_c(in_fire.horizon_s());
        const bool is_known = !in_fire.is_cut_short();
        const std::optional<SampledFailure> sampled = is_known ? failure_at(peak_c) : std::nullopt;
        const std::optional<double> beta =
            is_known ? finite(subject_.check.beta(subject_.index_method(), peak_c)) : std::nullopt;
        const std::optional<double> critical_c = subject_.critical().steel_c;
        const std::optional<double> resists_s = critical_c ? in_fire.resistance_s(*critical_c) : std::nullopt;
        const std::string when =
            in_fire.required_s ? " at " + short_text(in_fire.horizon_s() / 60) + " min" : " at the peak";
        result.figures.push_back(
            {"Fire resistance", critical_c && !resists_s ? "not reached" : duration_text(resists_s)});
        result.figures.push_back({"Steel" + when, degrees_text(peak_c)});
        result.figures.push_back({"β" + when, decimals_text(beta, 2)});
        const bool has_buckled = is_known && peak_c > subject_.check.strength().constants().limit_c;
        const std::optional<double> certain = has_buckled ? std::optional(1.0) : std::nullopt;
        result.publish_number("/failure_probability", sampled ? sampled->probability : certain);
        result.publish_number("/beta_in_fire", beta);
        if (subject_.risk != nullptr) {
            add_failure_risk(result, *subject_.risk, beta ? normal_cdf(-*beta) : certain, false, covered_min(in_fire));
        }
        const double target = subject_.target_beta().value_or(-infinity);
        const double sampled_beta = sampled.value_or(SampledFailure{.beta = infinity}).beta;
        const double shortfall =
            result.verdict.passes() ? target - sampled_beta - 3 * sampled.value_or(SampledFailure()).beta_error : 0;
        if (shortfall > 0) {
            result.warn(subject_.item, "method",
                        fmt::format("it passes by {}, but sampling the laws as given finds β = {}, under the target",
                                    phrase_for(subject_.member.method), decimals_text(sampled_beta, 2)));
        }
        is_refuted_ = subject_.member.method != Method::standard && shortfall > tolerated_beta_difference;
        if (is_refuted_) {
            result.verdict = {
                Status::undecided,
                fmt::format("In {}, {} passes it but sampling does not", fire_text(subject_.member.fire),
                            phrase_for(subject_.member.method)),
                fmt::format("With the laws as given, β is {} and the target {}. Add protection until both agree.",
                            decimals_text(sampled_beta, 2), decimals_text(target, 2))};
        }
    }

    AgedMember aged(const MemberInFire& in_fire, double factor, const Cancellation& cancellation) const {
        if (simulation_ ? is_cut_short(in_fire, *simulation_) : in_fire.is_cut_short()) {
            return {.probability_text = std::string(no_figure), .beta_text = std::string(no_figure)};
        }
        if (simulation_) {
            const SimulatedFailure failure(simulation_->aged(factor).failures, done_);
            return {std::nullopt,        failure.probability(), failure.beta(), failure.probability_text(),
                    failure.beta_text(), failure.is_bound()};
        }
        const double peak_c = in_fire.peak_c({1, factor}, cancellation);
        const std::optional<SampledFailure> sampled = failure_at(peak_c);
        const std::optional<double> probability = sampled ? std::optional(sampled->probability) : std::nullopt;
        const std::optional<double> beta = finite(subject_.check.beta(subject_.index_method(), peak_c));
        return {peak_c, probability, beta, probability_text(probability, 2), decimals_text(beta, 2)};
    }

    /// A low target, or none, must not pass a member that hardly stands without a fire.
    void check_cold(ItemResult& result) const {
        // The least that EN 1990 asks of any class over 50 years.
        constexpr double least_cold_beta = 3.3;
        const double cold_beta = subject_.check.curve(subject_.index_method()).front();
        if (result.verdict.status != Status::fail && !subject_.check.critical(Method::standard).steel_c &&
            subject_.in_fire) {
            result.verdict = standard_verdict(subject_);
            result.advice.clear();
        } else if (result.verdict.status != Status::fail && cold_beta < least_cold_beta) {
            result.warn(
                subject_.item, "",
                fmt::format("even at 20 °C β is only {} under the loads of a fire; check the member without a fire, "
                            "which Mullion does not do",
                            decimals_text(cold_beta, 2)));
        }
    }

    void warn_of_tails(ItemResult& result) const {
        if (subject_.member.method == Method::form || simulation_decides()) {
            return;
        }
        for (const Strength::Variable& variable : subject_.check.strength().variables()) {
            if (variable.is_load && !variable.law.is_fixed() && variable.law.law != Law::normal) {
                result.warn(subject_.item, std::string(variable.key),
                            phrase_for(subject_.member.method) +
                                " uses only the mean and the standard deviation of this "
                                "input; FORM uses its whole law");
            }
        }
    }

    MemberCase subject_;
    std::uint64_t seed_;
    std::size_t wanted_;
    std::size_t done_ = 0;
    bool is_refuted_ = false; ///< Sampling has overturned the method, whose thickness is then no answer either.
    std::optional<MemberSimulation> simulation_; ///< Only where the heating is uncertain.
    std::unique_ptr<ImportanceSampler> checker_;
    ItemResult details_;
    Chart bands_;
    ProtectionDesign design_;
    std::vector<Sensitivity> sensitivities_;
};

} // namespace

Stages study_member(const Project& project, const Place& item, const Cancellation& cancellation) {
    return stages_of(std::make_shared<MemberStudy>(project, item, cancellation));
}

} // namespace mullion
