#include "core/base/number_text.h"
#include "core/steel/beam.h"
#include "core/steel/material.h"
#include "core/study/study.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

std::string degrees_text(std::optional<double> steel_c) {
    return steel_c ? decimals_text(steel_c, 0) + " °C" : std::string(no_figure);
}

std::optional<double> finite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

class MemberStudy {
public:
    MemberStudy(const Project& project, const Place& item)
        : project_(project), item_(item), member_(project.members.at(item.name)), beam_(member_),
          target_(member_.risk.empty() ? member_.target_beta : target_of(project.risks.at(member_.risk)).target_beta),
          standard_c_(beam_.standard_critical_c()),
          normal_c_(target_ ? beam_.normal_critical_c(*target_) : std::nullopt) {}

    ItemResult result() const {
        ItemResult result{.verdict = member_.method == Method::standard ? standard_verdict() : normal_verdict(),
                          .figures = figures(),
                          .charts = {beta_chart(), moment_chart()},
                          .tables = {table()},
                          .method = method()};
        for (const auto& [key, load] : {std::pair("permanent_kn_m", &member_.permanent_kn_m),
                                        std::pair("variable_kn_m", &member_.variable_kn_m)}) {
            if (!load->is_fixed() && load->law != Law::normal) {
                result.warn(item_, key,
                            "both methods use only the mean and the standard deviation of this load, not the shape of "
                            "its tail");
            }
        }
        Numbers betas;
        for (const double steel_c : project_.settings.report_temperatures_c) {
            betas.push_back(finite(beam_.normal_beta(steel_c)));
        }
        result.publish_number("/target_beta", target_);
        result.publish("/beta/normal", betas);
        result.publish_number("/critical_temperature_c/standard", standard_c_);
        result.publish_number("/critical_temperature_c/normal", normal_c_);
        result.publish_number("/eurocode_critical_temperature_c", beam_.eurocode_critical_c());
        result.publish_number("/utilisation", beam_.utilisation());
        result.publish_verdict();
        return result;
    }

private:
    Verdict standard_verdict() const {
        const std::string moments =
            fmt::format("The design moment is {} kNm, and the resistance at 20 °C {} kNm.",
                        rounded_text(beam_.design_moment_knm()), rounded_text(beam_.nominal_resistance_knm(ambient_c)));
        if (!standard_c_) {
            return {Status::fail, "Fails at 20 °C, before any fire", moments};
        }
        return {Status::information, "Critical temperature " + degrees_text(standard_c_) + " by the standard method",
                moments};
    }

    Verdict normal_verdict() const {
        const double cold_beta = beam_.normal_beta(ambient_c);
        const std::string cold = std::isfinite(cold_beta)
                                     ? fmt::format("β is {} at 20 °C.", decimals_text(cold_beta, 2))
                                     : "Nothing is uncertain at 20 °C.";
        if (!target_ && !standard_c_) {
            return standard_verdict();
        }
        if (!target_) {
            return member_.risk.empty()
                       ? Verdict{Status::undecided, "No target is set",
                                 cold + " Choose a risk or a target β to get a critical temperature."}
                       : Verdict{Status::pass, "Fire is rare enough without any fire resistance", cold};
        }
        const std::string target = decimals_text(target_, 2);
        if (normal_c_) {
            return {Status::information,
                    fmt::format("Critical temperature {} at the target β = {}", degrees_text(normal_c_), target),
                    cold + (standard_c_ ? " The standard method gives " + degrees_text(standard_c_) + '.'
                                        : " By the standard method the beam fails cold.")};
        }
        return cold_beta >= *target_
                   ? Verdict{Status::undecided, "β stays above the target of " + target + " up to 1200 °C",
                             cold + " So low a target sets no critical temperature."}
                   : Verdict{Status::fail, "Misses the target β = " + target + " at 20 °C, before any fire", cold};
    }

    std::vector<Figure> figures() const {
        return {{"Target β", decimals_text(target_, 2)},
                {"θcr, normal method", degrees_text(normal_c_)},
                {"θcr, standard method", degrees_text(standard_c_)},
                {"θcr, EN 1993-1-2 eq. 4.22", degrees_text(beam_.eurocode_critical_c())},
                {"Utilisation μ₀", rounded_text(beam_.utilisation())}};
    }

    Axis temperature_axis() const {
        const double critical = std::max(normal_c_.value_or(0), standard_c_.value_or(0));
        return {.label = "Steel temperature θ",
                .unit = "°C",
                .min = 0,
                .max = critical < 760 ? 800 : (critical < 960 ? 1000 : hottest_steel_c)};
    }

    static Series over_temperature(std::string label, const std::function<double(double)>& quantity,
                                   SeriesStyle style) {
        Series series{.label = std::move(label), .style = style};
        for (int steel_c = 20; steel_c <= hottest_steel_c; steel_c += 5) {
            series.x.push_back(steel_c);
            series.y.push_back(quantity(steel_c));
        }
        return series;
    }

    Chart beta_chart() const {
        const double lowest = std::min({0.0, target_.value_or(0), finite(beam_.normal_beta(ambient_c)).value_or(0)});
        Chart chart{.name = "Reliability index",
                    .title = "Reliability index against steel temperature",
                    .x = temperature_axis(),
                    .y = {.label = "β", .min = 2 * std::floor(lowest / 2) - 2},
                    .series = {over_temperature(
                        "Normal method", [this](double c) { return beam_.normal_beta(c); }, SeriesStyle::line)},
                    .printed = true};
        if (target_) {
            chart.markers.push_back({false, *target_, "Target " + decimals_text(target_, 2)});
        }
        if (normal_c_) {
            chart.markers.push_back({true, *normal_c_, "θcr " + degrees_text(normal_c_)});
        }
        return chart;
    }

    Chart moment_chart() const {
        Chart chart{
            .name = "Resistance",
            .title = "Resistance and load, standard method",
            .x = temperature_axis(),
            .y = {.label = "Bending moment", .unit = "kNm", .min = 0},
            .series = {over_temperature(
                "Nominal resistance", [this](double c) { return beam_.nominal_resistance_knm(c); }, SeriesStyle::line)},
            .markers = {{false, beam_.design_moment_knm(),
                         "Design moment " + rounded_text(beam_.design_moment_knm()) + " kNm"}}};
        if (standard_c_) {
            chart.markers.push_back({true, *standard_c_, "θcr " + degrees_text(standard_c_)});
        }
        return chart;
    }

    Table table() const {
        const Moment load = beam_.load_effect();
        Table table{.tab = "Table",
                    .title = "Resistance and reliability index",
                    .columns = {"θ (°C)", "ky", "Nominal R (kNm)", "Mean R (kNm)", "sd R (kNm)", "β"},
                    .note = fmt::format("The load effect E has mean {} kNm and sd {} kNm; its design value is {} kNm.",
                                        rounded_text(load.mean_knm), rounded_text(load.sd_knm),
                                        rounded_text(beam_.design_moment_knm()))};
        for (const double steel_c : project_.settings.report_temperatures_c) {
            const Moment resistance = beam_.resistance(steel_c);
            table.rows.push_back({short_text(steel_c), decimals_text(yield_reduction(steel_c), 3),
                                  decimals_text(beam_.nominal_resistance_knm(steel_c), 1),
                                  decimals_text(resistance.mean_knm, 1), decimals_text(resistance.sd_knm, 1),
                                  decimals_text(beam_.normal_beta(steel_c), 2)});
        }
        return table;
    }

    static std::vector<std::string> method() {
        return {
            "The beam is simply supported, restrained against buckling, of a class 1 or 2 section and evenly heated. "
            "R = Wpl ky fy and E = (G + ψQ) L²/8, with ky from EN 1993-1-2, Table 3.1. The standard method sets the "
            "nominal R "
            "equal to E from loads at mean + 1.64 sd.",
            "The normal method (Maślak 2020) takes the median of R as the nominal value × exp(2 vf), and vR² = vf² + "
            "va² + vk², "
            "where vk rises from 0 at 20 °C to 0.052 at 500 °C. Then β = (mean R − mean E)/√(sd R² + sd E²), and the "
            "critical "
            "temperature θcr is where β falls to the target. The time that the steel takes to reach θcr is not "
            "computed."};
    }

    const Project& project_;
    const Place& item_;
    const Member& member_;
    Beam beam_;
    std::optional<double> target_;
    std::optional<double> standard_c_;
    std::optional<double> normal_c_;
};

} // namespace

ItemResult study_member(const Project& project, const Place& item) {
    return MemberStudy(project, item).result();
}

} // namespace mullion
