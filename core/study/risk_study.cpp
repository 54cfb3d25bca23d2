#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/study/study.h"

#include <fmt/core.h>

namespace mullion {
namespace {

Chart target_against_area(const Risk& risk) {
    constexpr int steps = 200;
    const double largest = round_step(3 * risk.area_m2);
    Series curve{.label = "Target β"};
    Risk trial = risk;
    for (int i = 1; i <= steps; ++i) {
        trial.area_m2 = largest * i / steps;
        if (const auto beta = target_of(trial).target_beta) {
            curve.x.push_back(trial.area_m2);
            curve.y.push_back(*beta);
        }
    }
    const std::string note = curve.x.empty() ? "No area in this range needs any fire resistance." : "";
    return {.name = "Target β",
            .title = "Target β against compartment area",
            .x = {.label = "Area", .unit = "m²", .min = 0, .max = largest},
            .y = {.label = "Target β"},
            .series = {std::move(curve)},
            .markers = {{true, risk.area_m2, short_text(risk.area_m2) + " m²"}},
            .note = note};
}

} // namespace

ItemResult study_risk(const Project& project, const Place& item) {
    const Risk& risk = project.risks.at(item.name);
    const FireTarget target = target_of(risk);
    const std::string period = risk.years == 1 ? "a year" : fmt::format("in {} years", short_text(risk.years));

    ItemResult result;
    if (target.target_beta) {
        result.verdict.headline = "Target β = " + decimals_text(target.target_beta, 2);
        result.verdict.detail = fmt::format(
            "A fire develops with probability {} {}; if one does, the probability of failure may be up to {}.",
            rounded_text(target.fire_probability), period, percent_text(target.allowed_conditional_probability));
    } else {
        result.verdict.headline = "Fire is rare enough without any fire resistance";
        result.verdict.detail =
            fmt::format("A fire develops with probability {} {}, and the class allows failure with {}.",
                        rounded_text(target.fire_probability), period, rounded_text(target.allowed_probability));
    }
    result.figures = {{"P(fire) " + period, rounded_text(target.fire_probability)},
                      {"β of the class", decimals_text(target.class_beta, 2)},
                      {"Allowed P(failure)", rounded_text(target.allowed_probability)},
                      {"Allowed P(failure | fire)", rounded_text(target.allowed_conditional_probability)},
                      {"Target β", decimals_text(target.target_beta, 2)}};
    result.charts.push_back(target_against_area(risk));
    result.method = {
        "Fires are a Poisson process: P(fire) = 1 − exp(−λ A T Πp), where p is the probability that a barrier fails. "
        "The allowed P(failure | fire) is Φ(−β) of the reliability class (EN 1990, Annex B) divided by P(fire), and "
        "the "
        "target β is −Φ⁻¹ of it (Maślak 2020, section 2)."};
    result.publish_number("/fire_probability", target.fire_probability);
    result.publish_number("/allowed_conditional_probability", target.allowed_conditional_probability);
    result.publish_number("/target_beta", target.target_beta);
    return result;
}

} // namespace mullion
