#include "core/kinds/member/protection_views.h"

#include "core/base/number_text.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

std::string years_text(double years) {
    return decimals_text(std::floor(10 * years) / 10, 1) + " years";
}

std::string service_advice(const Ageing& ageing, std::optional<double> life_years, bool passes_new) {
    if (!life_years) {
        return fmt::format("The protection still meets the requirement at {} years, where the ageing table ends.",
                           short_text(ageing.years.back()));
    }
    return *life_years > 0 || passes_new
               ? fmt::format("Renew the protection within {}.", *life_years < 0.1 ? "weeks" : years_text(*life_years))
               : "The protection misses the requirement even when new.";
}

} // namespace

void add_needed_thickness(ItemResult& result, const MemberCase& subject, const ProtectionDesign& design) {
    const std::optional<double> needed_mm = design.thickness ? design.thickness->mm : std::nullopt;
    result.publish_number("/required_thickness_mm", needed_mm);
    if (!subject.member.protection) {
        if (result.verdict.status == Status::fail && subject.stands_cold()) {
            result.advice.emplace_back("Choose a protection to learn the thickness that it needs.");
        }
        return;
    }
    result.figures.push_back({"Thickness needed", !needed_mm
                                                      ? std::string(no_figure)
                                                      : (*needed_mm > 0 ? short_text(*needed_mm) + " mm" : "any")});
    if (design.thickness) {
        result.advice.push_back(
            !needed_mm ? fmt::format("No thickness up to {} mm is enough.", rounded_text(design.thickness->thickest_mm))
            : *needed_mm > 0 ? fmt::format("The least thickness that passes is {} mm.", short_text(*needed_mm))
                             : "The thinnest protection passes. Choose bare steel to see whether that does too.");
        const bool may_be_excused = needed_mm && subject.holding_beta();
        result.advice.back() += may_be_excused ? " So low a target may then only excuse it." : "";
        if (result.verdict.passes()) {
            result.caveats.push_back(
                needed_mm > 0 && !may_be_excused
                    ? fmt::format("The protection must stay in place, and be at least {} mm thick.",
                                  short_text(needed_mm.value_or(0)))
                    : "The protection must stay in place.");
        }
    }
}

void add_ageing(ItemResult& result, const MemberCase& subject, const Ageing& ageing,
                const std::vector<AgedMember>& ages, const ProtectionDesign& design) {
    Table table{.tab = "Table",
                .title = "Ageing of the protection",
                .columns = {"Age (years)", "Factor on k", "P(failure | fire)", "β"},
                .note = "The factors are the user's input, and no data of Mullion's."};
    if (ages.front().peak_c) {
        table.columns.emplace_back("Peak (°C)");
        table.note +=
            " β is by " + phrase_for(subject.index_method()) + ", and the probability by importance sampling.";
    }
    Series points{.label = "At the table's ages", .x = ageing.years, .style = SeriesStyle::points, .colour = 0};
    Numbers probabilities;
    Numbers betas;
    for (std::size_t i = 0; i < ages.size(); ++i) {
        table.rows.push_back({short_text(ageing.years[i]), short_text(ageing.conductivity_factor[i]),
                              ages[i].probability_text, ages[i].beta_text});
        if (ages[i].peak_c) {
            table.rows.back().push_back(decimals_text(ages[i].peak_c, 0));
        }
        probabilities.push_back(ages[i].failure_probability);
        betas.push_back(ages[i].beta);
        result.publish("/ageing/is_upper_bound/" + std::to_string(i), ages[i].is_bound);
        // A bound is no point of the curve.
        points.y.push_back(ages[i].is_bound ? std::nan("") : ages[i].beta.value_or(std::nan("")));
    }
    const std::optional<double> life_years = design.service_life_years;
    Series line{.x = points.x, .y = points.y, .colour = 0};
    Chart chart{.name = "Ageing",
                .title = "Reliability index against the protection's age",
                .x = Axis{.label = "Age", .unit = "years", .min = -0.02 * ageing.years.back()},
                .y = Axis{.label = "β"},
                .printed = true};
    mark_target(chart, subject.target_beta());
    if (life_years && *life_years > 0) {
        chart.markers.push_back({true, *life_years, "Service life " + years_text(*life_years)});
        if (subject.member.method != Method::standard) {
            const auto place = std::ranges::upper_bound(line.x, *life_years) - line.x.begin();
            line.x.insert(line.x.begin() + place, *life_years);
            line.y.insert(line.y.begin() + place, subject.target_beta().value_or(0));
        }
    }
    chart.series = {std::move(line), std::move(points)};
    result.charts.push_back(std::move(chart));
    result.tables.push_back(std::move(table));
    result.figures.push_back({"Service life", !design.has_service_life ? std::string(no_figure)
                                              : life_years             ? years_text(*life_years)
                                                           : "over " + short_text(ageing.years.back()) + " years"});
    // An undecided verdict leaves open whether new protection will do.
    if (design.has_service_life && result.verdict.status != Status::undecided) {
        result.advice.push_back(service_advice(ageing, life_years, result.verdict.passes()));
    }
    result.method.emplace_back(
        "Ageing multiplies the protection's conductivity by the table's factor, interpolated in "
        "years. The service life is the age at which the requirement is just met; the verdict and "
        "the other results are for new protection.");
    result.publish("/ageing/years", Numbers(ageing.years.begin(), ageing.years.end()));
    result.publish("/ageing/failure_probability", probabilities);
    result.publish("/ageing/beta", betas);
}

} // namespace mullion
