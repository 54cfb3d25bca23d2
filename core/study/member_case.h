#pragma once

#include "core/project/project.h"
#include "core/steel/member_check.h"
#include "core/steel/member_in_fire.h"
#include "core/study/result.h"

namespace mullion {

/// All that is known of a member before any sampling.
struct MemberCase {
    MemberCase(const Project& inputs, Place place, const Cancellation& cancellation);

    const Project& project;
    Place item;
    const Member& member;
    const Risk* risk; ///< Null without one.
    MemberCheck check;
    std::optional<MemberInFire> in_fire;

    std::optional<double> target_beta() const { return check.target_beta(); }
    bool fire_is_rare() const { return risk != nullptr && !target_beta(); }
    /// By the method of the verdict.
    const CriticalTemperature& critical() const { return check.critical(member.method); }
    /// No protection helps a member that does not stand at 20 °C.
    bool stands_cold() const {
        return check.critical(Method::standard).steel_c && critical().kind != CriticalTemperature::fails_cold;
    }
    /// The verdict's method, or the usual one if that has no β.
    Method index_method() const;
    /// Those that have a β, with `index_method` first.
    std::vector<Method> index_methods() const;
    /// The same for a method in every chart.
    std::size_t colour_of(Method method) const;
    std::string_view force_unit() const { return member.is_column() ? "kN" : "kNm"; }
};

/// "Normal", "FORM"
std::string method_name(Method method);
/// "the normal method", "FORM"
std::string phrase_for(Method method);

std::string degrees_text(std::optional<double> steel_c);
std::string duration_text(std::optional<double> seconds);
/// Null for an infinite β and for none.
std::optional<double> finite(double value);

/// From a little below zero and the target: a β that plunges does not stretch it.
Axis beta_axis(std::optional<double> target_beta, double highest_beta);
void mark_target(Chart& chart, std::optional<double> target_beta);

} // namespace mullion
