#include "core/kinds/part/fit_views.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/probability/distribution.h"
#include "core/probability/special_functions.h"
#include "core/project/input_json.h"

#include <fmt/core.h>

namespace mullion {
namespace {

std::string with_limits(double value, const Limits& limits) {
    return fmt::format("{} ({})", rounded_text(value), span_text(limits.low, limits.high));
}

} // namespace

Chart probability_plot(const LifeData& data, const LifeFit& fit) {
    const bool gaussian = is_gaussian(fit.family);
    Chart chart{.name = "Probability plot",
                .title = fmt::format("The tests on {} probability paper",
                                     fit.family == LifeFamily::weibull ? "Weibull" : name_of(fit.family)),
                .x = Axis{.label = "Life", .unit = "min", .logarithmic = fit.family != LifeFamily::normal},
                .y = Axis{.label = "Failed", .unit = "%", .paper = gaussian ? Paper::normal : Paper::weibull},
                .series = {{.label = "Fitted law"},
                           {.label = "Tests", .style = SeriesStyle::points},
                           {.label = "95 % limits", .style = SeriesStyle::reference},
                           {.style = SeriesStyle::reference}},
                .printed = true};
    const auto add = [&](std::size_t series, double minutes, double share) {
        chart.series[series].x.push_back(minutes);
        chart.series[series].y.push_back(100 * share);
    };
    const std::vector<PlottingPoint> points = plotting_points(data);
    std::ranges::for_each(points, [&](const PlottingPoint& point) { add(1, point.time, point.failed); });
    // A little beyond the data, and always down to the 5 % fractile that a rating stands for.
    const double first = normal_quantile(std::min(points.empty() ? 1 : points.front().failed / 2, 0.02));
    const double last =
        normal_quantile(points.empty() ? 0.9 : std::min(2 * points.back().failed, (1 + points.back().failed) / 2));
    const Distribution law(fit.law());
    for (int step = 0; step <= 40; ++step) {
        const double share = normal_cdf(std::lerp(first, last, step / 40.0));
        add(0, law.quantile(share), share);
        add(2, fit.fractile_limits(share).low, share);
        add(3, fit.fractile_limits(share).high, share);
    }
    return chart;
}

Table ranking_table(const LifeData& data, const LifeFit& chosen, std::optional<double> known_cov) {
    Table table{.tab = "Fits",
                .title = "Laws fitted by maximum likelihood, the best first",
                .columns = {"Law", "Parameter", "Value (95 % limits)", "ln L", "ΔAIC"},
                .note = "Laws within about 2 of the best in Akaike's criterion (ΔAIC) fit the tests equally well. A "
                        "law that is missing did not converge."};
    const std::vector<LifeFit> fits = ranked_fits(data, known_cov);
    for (const LifeFit& fit : fits) {
        const Uncertain law = fit.law();
        const std::vector<Limits> limits = fit.parameter_limits();
        const std::size_t first_row = table.rows.size();
        for (std::size_t i = 0; i < limits.size(); ++i) {
            const LawParameter& parameter = description_of(law.law).parameters[i];
            table.rows.push_back({"", lower_case(parameter.label) + (parameter.has_unit ? " (min)" : ""),
                                  with_limits(law.parameters.at(i), limits[i]), "", ""});
        }
        table.rows.push_back({"", "5 % fractile (min)",
                              with_limits(Distribution(law).quantile(0.05), fit.fractile_limits(0.05)), "", ""});
        table.rows[first_row][0] = capitalised(name_of(fit.family)) + (fit.family == chosen.family ? " (used)" : "");
        table.rows[first_row][3] = decimals_text(fit.log_likelihood, 2);
        table.rows[first_row][4] = decimals_text(fit.aic() - fits.front().aic(), 1);
    }
    return table;
}

std::string fit_json(const LifeData& data, const LifeFit& fit) {
    Json json = json_of(fit.law());
    json["log_likelihood"] = fit.log_likelihood;
    const std::vector<Limits> limits = fit.parameter_limits();
    for (std::size_t i = 0; i < limits.size(); ++i) {
        json["fit"]["limits_95"][std::string(description_of(fit.law().law).parameters[i].key)] = {limits[i].low,
                                                                                                  limits[i].high};
    }
    json["fit"]["tests"] = data.tests();
    json["fit"]["failures"] = data.failures();
    for (const LifeFit& rival : ranked_fits(data)) {
        json["fit"]["ranking"].push_back(
            {{"distribution", name_of(rival.family)}, {"log_likelihood", rival.log_likelihood}, {"aic", rival.aic()}});
    }
    json["fit"]["warnings"] = Json::array();
    if (const auto doubt = doubt_about(data)) {
        json["fit"]["warnings"].push_back(*doubt);
    }
    return json_text(json);
}

} // namespace mullion
