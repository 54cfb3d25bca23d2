#include "core/kinds/member/member_verdict.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/fire/fire_views.h"
#include "core/kinds/member/member_simulation_views.h"
#include "core/probability/special_functions.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

Excuse excuse_of(const MemberCase& subject, const MemberInFire& in_fire, std::optional<double> lasts_s) {
    return {subject.risk != nullptr, subject.member.fire, in_fire.required_s.value_or(infinity) / 60,
            lasts_s ? std::optional(*lasts_s / 60) : std::nullopt};
}

/// For a member that has not failed where its fire's data end.
Verdict cut_short_verdict(const MemberCase& subject, const MemberInFire& in_fire) {
    const std::string fire = fire_text(subject.member.fire);
    if (in_fire.lacks_opening_factor()) {
        return {Status::undecided, "No verdict in " + fire + ": the opening factor is missing",
                sentence(missing_opening_factor_text(subject.member.fire))};
    }
    const bool is_room = std::holds_alternative<RoomFire>(subject.project.fires.at(subject.member.fire));
    return {Status::undecided,
            fmt::format("The data of {} end {}", fire,
                        in_fire.required_s ? "before the required " + short_text(*in_fire.required_s / 60) + " min"
                                           : "while it can still heat the steel"),
            fmt::format("After {} min the gas is at {} and the steel at {}, and nothing is known after that.{}",
                        rounded_text(in_fire.followed_s / 60), degrees_text(gas_c(in_fire.curve, in_fire.followed_s)),
                        degrees_text(in_fire.history.at(in_fire.followed_s)),
                        is_room ? " Lengthen the project's duration." : "")};
}

Verdict verdict_at(const MemberCase& subject, const MemberInFire& in_fire, double critical_c,
                   const std::string& detail) {
    const std::string fire = fire_text(subject.member.fire);
    const std::string needed = in_fire.required_s ? fmt::format("({} min needed)", short_text(*in_fire.required_s / 60))
                                                  : "(it must outlast the fire)";
    if (const std::optional<double> time_s = in_fire.resistance_s(critical_c);
        time_s && !in_fire.lacks_opening_factor()) {
        const bool passes = *time_s >= in_fire.required_s.value_or(infinity);
        return {passes ? Status::pass : Status::fail,
                fmt::format("{} {} of {} {}", passes ? "Resists" : "Fails: resists only", duration_text(time_s), fire,
                            needed),
                detail};
    }
    if (in_fire.is_cut_short()) {
        return cut_short_verdict(subject, in_fire);
    }
    return {Status::pass,
            in_fire.may_heat_further() ? fmt::format("Resists all {} min of {} that are computed {}",
                                                     short_text(in_fire.followed_s / 60), fire, needed)
                                       : "Outlasts " + fire + ", which never heats it to its critical temperature",
            detail};
}

/// Of a member that passes at a target under `holding_beta`, or has none to meet.
Verdict verdict_on_its_own(const MemberCase& subject, const MemberInFire& in_fire, double holding_beta,
                           const std::string& reaches) {
    const CriticalTemperature holding = subject.check.critical_at(subject.member.method, holding_beta);
    const std::string detail =
        fmt::format("{} {}", reaches,
                    subject.target_beta() ? "The target β is " + decimals_text(subject.target_beta(), 2) + '.'
                                          : "Fire is so rare that the risk sets no target.");
    std::optional<double> lasts_s;
    if (holding.steel_c) {
        Verdict verdict = verdict_at(
            subject, in_fire, *holding.steel_c,
            fmt::format("By {}, it has {}\u00a0% reliability up to {}. {}", phrase_for(subject.member.method),
                        rounded_text(100 * normal_cdf(holding_beta), 2), degrees_text(holding.steel_c), detail));
        if (verdict.status == Status::pass) {
            return verdict;
        }
        lasts_s = verdict.status == Status::fail ? in_fire.resistance_s(*holding.steel_c) : std::nullopt;
    } else if (holding.kind == CriticalTemperature::fails_cold) {
        lasts_s = 0;
    }
    return excused_verdict(excuse_of(subject, in_fire, lasts_s), detail);
}

std::string interval_sentence(const SimulatedFailure& failure, const MemberInFire& in_fire) {
    const std::string subject = in_fire.required_s
                                    ? "P(failure | fire) by " + short_text(in_fire.horizon_s() / 60) + " min"
                                    : "P(failure | fire) over the whole fire";
    return failure.is_bound() || failure.share.estimate == 1
               ? fmt::format("With 95 % confidence, {} is {} and β is {}.", subject, failure.probability_text(),
                             failure.beta_text())
               : fmt::format("{} is {} ({} with 95 % confidence), so β is {}.", subject, failure.probability_text(),
                             span_text(failure.share.low, failure.share.high), failure.beta_text());
}

/// In words that claim that it holds only if `holds`.
std::string outcome_text(const MemberCase& subject, const MemberInFire& in_fire, const MemberSimulation& simulation,
                         bool holds) {
    const SimulatedFailure failure(simulation.as_given().failures, simulation.samples());
    const std::optional<double> target_beta = subject.target_beta();
    const std::optional<double> needed = target_beta ? std::optional(1 - normal_cdf(-*target_beta)) : std::nullopt;
    const std::string fire = fire_text(subject.member.fire);
    const std::string period = in_fire.required_s ? short_text(in_fire.horizon_s() / 60) + " min of " + fire : fire;
    const std::string share = percent_text(1 - failure.share.estimate, needed);
    const std::string samples = counted(simulation.samples(), "sample");
    const bool is_count = failure.is_bound() || failure.share.estimate == 1;
    const std::string outcome =
        failure.is_bound() ? fmt::format("none of {} fails in {}", samples, period)
        : is_count         ? fmt::format("all of {} fail in {}", samples, period)
        : !holds           ? fmt::format("{} reliability in {}", share, period)
                 : fmt::format("{} {} with {} reliability", in_fire.required_s ? "holds" : "outlasts", period, share);
    return outcome + (needed ? fmt::format(" ({} {})", percent_text(*needed), is_count ? "must hold" : "needed") : "");
}

Verdict sampled_pass(const MemberCase& subject, const MemberInFire& in_fire, const MemberSimulation& simulation,
                     const std::string& detail) {
    const double may_fail =
        (1 - holding_reliability(subject.risk != nullptr)) * static_cast<double>(simulation.samples());
    const auto failures = static_cast<double>(simulation.as_given().failures);
    if (subject.holding_beta() && (failures > may_fail || is_cut_short(in_fire, simulation))) {
        const bool is_known = failures > may_fail && !in_fire.lacks_opening_factor();
        return excused_verdict(
            excuse_of(subject, in_fire,
                      is_known ? std::optional(simulation.failure_s().fractile(may_fail / failures)) : std::nullopt),
            is_cut_short(in_fire, simulation) ? "Not all fires are known to their end." : detail);
    }
    return {Status::pass, capitalised(outcome_text(subject, in_fire, simulation, true)),
            detail + (subject.fire_is_rare() ? " Fire is so rare that the risk sets no target." : "")};
}

} // namespace

Verdict standard_verdict(const MemberCase& subject) {
    const Strength& strength = subject.check.strength();
    const std::string forces = fmt::format("The design {0} is {1} {3}, and the resistance at 20 °C {2} {3}.",
                                           subject.effect_noun(), rounded_text(strength.design_load()),
                                           rounded_text(strength.nominal_resistance(ambient_c)), subject.force_unit());
    const std::optional<double> critical_c = subject.check.critical(Method::standard).steel_c;
    return critical_c ? Verdict{Status::information,
                                "Critical temperature " + degrees_text(critical_c) + " by the standard method", forces}
                      : Verdict{Status::fail, "Fails at 20 °C, before any fire", forces};
}

Verdict strength_verdict(const MemberCase& subject) {
    const Method method = subject.member.method;
    const std::optional<double> standard_c = subject.check.critical(Method::standard).steel_c;
    if (method == Method::standard || (!subject.target_beta() && !standard_c)) {
        return standard_verdict(subject);
    }
    const double cold_beta = subject.check.curve(method).front();
    const std::string cold = std::isfinite(cold_beta) ? fmt::format("β is {} at 20 °C.", decimals_text(cold_beta, 2))
                             : std::isnan(cold_beta)  ? "FORM finds no β at 20 °C."
                                                      : "Nothing is uncertain at 20 °C.";
    const std::string standard = standard_c ? " The standard method gives " + degrees_text(standard_c) + '.'
                                            : " By the standard method it fails cold.";
    const std::string target = decimals_text(subject.target_beta(), 2);
    switch (subject.critical().kind) {
    case CriticalTemperature::found:
        return {Status::information,
                fmt::format("Critical temperature {} {}", degrees_text(subject.critical().steel_c),
                            subject.buckles_locally(method) ? "as a class 4 section" : "at the target β = " + target),
                cold + standard};
    case CriticalTemperature::fails_cold:
        return {Status::fail, "Misses the target β = " + target + " at 20 °C, before any fire", cold};
    case CriticalTemperature::never_reached:
        return {Status::undecided, "β stays above the target of " + target + " up to 1200 °C",
                cold + " So low a target sets no critical temperature."};
    case CriticalTemperature::not_converged:
        return {Status::undecided, "FORM did not converge, so there is no critical temperature",
                "Laws with bounds or very little scatter can cause this. Another method may serve."};
    case CriticalTemperature::no_target:
        break;
    }
    return subject.fire_is_rare()
               ? Verdict{Status::excused, "Passes only because fire is rare: no fire resistance is shown",
                         cold + standard}
               : Verdict{Status::undecided, "No target is set",
                         cold + " Choose a risk or a target β to get a critical temperature."};
}

Verdict timed_verdict(const MemberCase& subject) {
    const MemberInFire& in_fire = subject.fire_of(subject.member.method);
    const std::optional<double> critical_c = subject.critical().steel_c;
    const std::string reaches =
        fmt::format("The steel reaches {} {}.", degrees_text(in_fire.history.peak_c(in_fire.horizon_s())),
                    in_fire.required_s ? "by " + short_text(in_fire.horizon_s() / 60) + " min" : "at its hottest");
    Verdict verdict = strength_verdict(subject);
    if (critical_c) {
        verdict = verdict_at(subject, in_fire, *critical_c,
                             fmt::format("Its critical temperature is {} {}. {}", degrees_text(critical_c),
                                         subject.buckles_locally(subject.member.method)
                                             ? "as a class 4 section"
                                             : "by " + phrase_for(subject.member.method),
                                         reaches));
    } else if (verdict.status == Status::undecided) {
        verdict.detail += " In " + fire_text(subject.member.fire) + ", t" + reaches.substr(1);
    }
    const std::optional<double> holding_beta = subject.holding_beta();
    return holding_beta && verdict.passes() ? verdict_on_its_own(subject, in_fire, *holding_beta, reaches) : verdict;
}

Verdict simulated_verdict(const MemberCase& subject, const MemberInFire& in_fire, const MemberSimulation& simulation) {
    const SimulatedFailure failure(simulation.as_given().failures, simulation.samples());
    const Proportion share = failure.share;
    const std::string detail = interval_sentence(failure, in_fire);
    const std::optional<double> target_beta = subject.target_beta();
    if (!target_beta) {
        Verdict verdict = strength_verdict(subject);
        if (verdict.status == Status::undecided) {
            verdict.detail = detail + " Choose a risk or a target β to get a verdict.";
        }
        return verdict.passes() ? sampled_pass(subject, in_fire, simulation, detail) : verdict;
    }
    const double allowed = normal_cdf(-*target_beta);
    // The simulation, which takes the laws as they are, may find the target met where the method does not.
    if (subject.critical().kind == CriticalTemperature::fails_cold && share.low > allowed) {
        return strength_verdict(subject);
    }
    const std::string outcome = outcome_text(subject, in_fire, simulation, false);
    if (share.low > allowed && !in_fire.lacks_opening_factor()) {
        return {Status::fail, (share.estimate == 1 ? "Fails: " : "Fails: only ") + outcome,
                detail + (is_cut_short(in_fire, simulation) ? " More may fail after the fire's data end." : "")};
    }
    if (in_fire.is_cut_short()) {
        return cut_short_verdict(subject, in_fire);
    }
    const bool passes = proportion(simulation.possible_failures(), simulation.samples()).high <= allowed;
    if (is_cut_short(in_fire, simulation) || (!passes && share.high <= allowed)) {
        return {Status::undecided, "The data of " + fire_text(subject.member.fire) + " end before some fires are over",
                sentence(unfinished_text(in_fire, simulation)) +
                    (in_fire.fire.is_uncertain() ? " Lengthen the project's duration." : "")};
    }
    return passes
               ? sampled_pass(subject, in_fire, simulation, detail)
               : Verdict{Status::undecided, "Too close to call: " + outcome, detail + " More samples may decide it."};
}

std::string governing_mode(const MemberCase& subject) {
    const FailureMode mode = subject.check.strength().mode();
    return subject.buckles_locally(subject.member.method) ? "local buckling"
           : mode == FailureMode::buckling                ? "buckling about the weaker axis"
                                                          : (mode == FailureMode::shear ? "shear" : "bending");
}

std::string requirement_of(const MemberCase& subject) {
    const Member& member = subject.member;

    const std::string level = member.method == Method::standard ? "by the standard method"
                              : subject.target_beta()           ? "at β = " + decimals_text(subject.target_beta(), 2)
                                                                : "with no target";
    return fmt::format("Carry its load{}, {}{}",
                       !subject.in_fire ? ""
                                        : (member.required_time_min
                                               ? fmt::format(" for {} min of ", short_text(*member.required_time_min))
                                               : " throughout ") +
                                              fire_text(member.fire),
                       level,
                       subject.risk != nullptr && member.method != Method::standard
                           ? ", with the risk " + in_quotes(member.risk)
                           : "");
}

std::string restraint_of(const Member& member) {
    return member.is_column() ? "The column is taken to carry no moment."
                              : "The beam is taken to be restrained against lateral buckling.";
}

std::string basis_of(const MemberCase& subject) {
    const Member& member = subject.member;
    const SectionProperties section = properties_of(member);
    const std::string mode = governing_mode(subject);
    std::string text = mode != "bending"             ? capitalised(mode) + " governs."
                       : section.shear_area_cm2 <= 0 ? "Only bending is checked, since no shear area is given."
                       : section.is_elastic()        ? "Bending governs, with the elastic modulus."
                                                     : "Bending governs.";
    text += ' ' + restraint_of(member);
    if (member.method == Method::standard && subject.design_load) {
        text += fmt::format(" The design fire load is {} MJ/m².", rounded_text(subject.design_load->mj_m2()));
    }
    if (subject.risk != nullptr && member.minimum_beta && subject.target_beta() == member.minimum_beta) {
        text += " The target is the member's minimum; the risk alone asks for less.";
    }
    return text + stretched_fire_text(subject.project, member.fire);
}

} // namespace mullion
