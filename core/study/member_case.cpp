#include "core/study/member_case.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/study/scenarios.h"

#include <cmath>

namespace mullion {

MemberCase::MemberCase(const Project& inputs, Place place, const Cancellation& cancellation)
    : project(inputs), item(std::move(place)), member(project.members.at(item.name)),
      risk(project.risks.find(member.risk)),
      check(member, risk != nullptr ? target_of(*risk).target_beta : member.target_beta, cancellation) {
    if (!member.fire.empty()) {
        const Settings& settings = project.settings;
        const double last_report_min =
            settings.report_times_min.empty() ? 0 : std::ranges::max(settings.report_times_min);
        in_fire.emplace(member, scenario_of(project, member.fire), 60 * settings.duration_min,
                        60 * std::max(settings.duration_min, last_report_min), cancellation);
    }
}

Method MemberCase::index_method() const {
    return member.method == Method::standard ? usual_method_of(member.type) : member.method;
}

std::vector<Method> MemberCase::index_methods() const {
    std::vector<Method> methods = methods_of(member.type);
    std::erase(methods, Method::standard);
    std::ranges::stable_partition(methods, [this](Method method) { return method == index_method(); });
    return methods;
}

std::size_t MemberCase::colour_of(Method method) const {
    const std::vector<Method> methods = methods_of(member.type);
    return (std::ranges::find(methods, method) - methods.begin() + methods.size() - 1) % methods.size();
}

std::string method_name(Method method) {
    return method == Method::form ? "FORM" : capitalised(key_of(method));
}

std::string phrase_for(Method method) {
    return method == Method::form ? "FORM" : "the " + std::string(key_of(method)) + " method";
}

std::string degrees_text(std::optional<double> steel_c) {
    return steel_c ? decimals_text(steel_c, 0) + " °C" : std::string(no_figure);
}

std::string duration_text(std::optional<double> seconds) {
    // Down, so that 59.97 min never reads as the 60 that it misses.
    return seconds ? decimals_text(std::floor(*seconds / 6) / 10, 1) + " min" : std::string(no_figure);
}

std::optional<double> finite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

Axis beta_axis(std::optional<double> target_beta, double highest_beta) {
    const double lowest = std::min({0.0, target_beta.value_or(0), finite(highest_beta).value_or(0)});
    return {.label = "β", .min = 2 * std::floor(lowest / 2) - 2};
}

void mark_target(Chart& chart, std::optional<double> target_beta) {
    if (target_beta) {
        chart.markers.push_back({false, *target_beta, "Target " + decimals_text(target_beta, 2)});
    }
}

} // namespace mullion
