#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/kinds/part/fit_views.h"
#include "core/kinds/part/life_views.h"
#include "core/kinds/part/part_kind.h"
#include "core/probability/distribution.h"
#include "core/study/study.h"

#include <fmt/core.h>

namespace mullion {

namespace {

/// The result so far is that under `shown`. The laxer criteria join its first chart.
void add_ratings(ItemResult& result, const Rating& rated, Criterion shown, double sound_share) {
    Chart& chart = result.charts.front();
    if (!rated.classes_min) {
        chart.markers.push_back({true, rated.rating_min, "Rating " + short_text(rated.rating_min) + " min"});
        return;
    }
    result.verdict.headline += " under " + std::string(letters_of(shown));
    const double until_min =
        chart.x.max.value_or(0) * rated.under(Criterion::integrity).value_or(1) / rated.under(shown).value_or(1);
    chart.x.max = until_min;
    chart.series.clear();
    for (const Criterion criterion : all_criteria) {
        const std::optional<double> class_min = rated.entry_for(criterion);
        if (!class_min) {
            continue;
        }
        const Distribution life(life_law_of(rated, criterion).value_or(Uncertain()));
        Series& curve =
            chart.series.emplace_back(Series{fmt::format("{} {}", letters_of(criterion), short_text(*class_min))});
        constexpr int steps = 400;
        for (int step = 0; step <= steps; ++step) {
            curve.y.push_back(sound_share * life.survival(curve.x.emplace_back(until_min * step / steps)));
        }
    }
}

void add_fit(ItemResult& result, const TestedLife& tested, bool has_defects, const Place& item) {
    const LifeFit fit = tested.fit();
    result.charts.insert(result.charts.begin(), probability_plot(tested.counted_tests(), fit));
    result.tables.insert(result.tables.begin(), ranking_table(tested.counted_tests(), fit, tested.known_cov));
    result.charts[1].printed = false;
    if (tested.with_uncertainty || has_defects) {
        const std::string difference =
            fmt::format("The part's own figures and its diagrams also count {}, and so differ from the fitted law's.",
                        tested.with_uncertainty
                            ? (has_defects ? "defects, and what the tests leave open" : "what the tests leave open")
                            : "defects");
        result.charts.front().note = difference;
        result.tables.front().note += ' ' + difference;
    }
    result.verdict.detail +=
        fmt::format(" Fitted to {} with {}.", counted(static_cast<std::size_t>(tested.tests.tests()), "test"),
                    counted(static_cast<std::size_t>(tested.tests.failures()), "failure"));
    result.figures.insert(result.figures.begin(), {"Law", capitalised(name_of(fit.family))});
    result.method = {
        "The law is fitted by maximum likelihood, with tests that were stopped or read at intervals counted as "
        "such. Its "
        "limits are Wald's, from the observed information. " +
        std::string(tested.with_uncertainty
                        ? "The fractiles, the survival curve and all diagrams average over the parameters that the "
                          "tests leave open, so they are lower than the fitted law's."
                        : "Diagrams use the fitted law itself, not its limits.")};
    if (const std::optional<double> cov = tested.doubtful_cov()) {
        result.warn(item, "known_cov",
                    fmt::format("the tests scatter by only {}; so few may lie close by chance, and a checker may ask "
                                "for a known scatter of at least 0.10",
                                rounded_text(cov, 2)));
    }
    result.publish("/life_min/distribution", std::string(name_of(fit.family)));
    for (std::size_t i = 0; i < fit.parameter_limits().size(); ++i) {
        result.publish_number("/life_min/" + std::string(description_of(fit.law().law).parameters[i].key),
                              fit.law().parameters.at(i));
    }
    result.publish_number("/log_likelihood", fit.log_likelihood);
}

} // namespace

Stages study_part(const Project& project, const Place& item, const Cancellation& cancellation) {
    const Component& component = project.components.at(item.name);
    if (std::holds_alternative<HeatedItem>(component)) {
        return study_heated_part(project, item, cancellation);
    }
    const Criterion criterion = strictest_for(component);
    LifeModel model(project.components, project.diagrams, criterion);
    const LifeModel::Term term = model.add_component(item.name);
    const FireClock clock{Iso834Fire()};
    const LifeInFire life(model, term, clock, cancellation);

    ItemResult result;
    double until_min = 120;
    const auto* tested = std::get_if<TestedLife>(&component);
    if (const std::optional<Uncertain> law = life_law_of(component, criterion)) {
        const Distribution minutes(*law);
        const auto fractile = [&](double probability) {
            const bool follows_law =
                component.defect_probability == 0 && (tested == nullptr || !tested->with_uncertainty);
            return minutes_text(follows_law ? std::max(0.0, minutes.quantile(probability))
                                            : life.time_at_target_min({1 - probability, probability}).value_or(0));
        };
        until_min = round_step(
            std::max((tested != nullptr && tested->with_uncertainty ? 1.4 : 1.1) * minutes.quantile(0.99), 1e-3));
        result.verdict.headline = fmt::format("Half fail within {} of standard fire", fractile(0.5));
        result.verdict.detail = fmt::format("5 % fail within {}, and 95 % within {}.", fractile(0.05), fractile(0.95));
        result.figures = {{"Mean life", minutes_text(life.mean_life_min())},
                          {"5 % fractile", fractile(0.05)},
                          {"Median", fractile(0.5)},
                          {"95 % fractile", fractile(0.95)}};
    } else {
        result.verdict.headline = "Works with " + percent_text(model.at(term, 0).q) + " at all times";
        result.verdict.detail = "A fixed reliability does not depend on the fire.";
    }
    if (component.defect_probability > 0) {
        result.verdict.detail +=
            fmt::format(" That counts the {} that {} from the start.", percent_text(component.defect_probability),
                        component.product.use == Product::door ? "stand open" : "are useless");
    }
    result.charts = life_charts(life, until_min, model.jumps(term), true);
    result.tables = {life_table(life, project.settings.report_times_min, true)};
    result.tables.front().title += " of ISO 834";
    if (const auto* rated = std::get_if<Rating>(&component)) {
        add_ratings(result, *rated, criterion, 1 - component.defect_probability);
    }
    if (const ClockItem ageing = clock_of(component); ages_by_heat(component)) {
        result.verdict.detail += " In another fire it ages by the heat through " + in_quotes(ageing.name()) + '.';
    } else if (ageing.exists()) {
        result.verdict.detail += " With no class EI it ages by radiant dose; " + in_quotes(ageing.name()) +
                                 (ageing.profile.empty() ? " gives only its radiation." : " has no effect.");
    }
    if (tested != nullptr) {
        add_fit(result, *tested, component.defect_probability > 0, item);
    }
    return at_once(std::move(result));
}

} // namespace mullion
