#include "core/kinds/diagram/criteria.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/diagram/wall_design.h"
#include "core/kinds/diagram/diagram_verdict.h"
#include "core/kinds/glazing/glazing_views.h"
#include "core/kinds/part/life_views.h"
#include "core/project/references.h"

#include <fmt/core.h>

namespace mullion {
namespace {

std::string parts_text(const std::vector<std::string>& names) {
    std::vector<std::string> quoted(names.size());
    std::ranges::transform(names, quoted.begin(), in_quotes);
    return listed(quoted);
}

/// By dose, then by each heat clock. Empty at a time that the clock does not know.
std::vector<double> mean_minutes(const FireClock& clock, double time_min, std::size_t clocks) {
    const std::vector<FireClock::Reading> readings = clock.at(time_min);
    std::vector<double> means(readings.empty() || (time_min == burnout && clock.unfinished_fires() > 0) ? 0
                                                                                                        : 1 + clocks);
    for (const FireClock::Reading& reading : readings) {
        for (std::size_t i = 0; i < means.size(); ++i) {
            means[i] += reading.weight * (i > 0 && reading.by_heat ? reading.by_heat->at(i - 1) : reading.minutes);
        }
    }
    return means;
}

} // namespace

std::vector<std::pair<std::string, const Component*>> parts_of(const Project& project, const Place& diagram) {
    std::vector<std::pair<std::string, const Component*>> parts;
    for (const Place& used : dependencies_of(project, diagram)) {
        if (used.collection == Collection::components) {
            parts.emplace_back(used.name, &project.components.at(used.name));
        }
    }
    return parts;
}

CriteriaShown::CriteriaShown(const Project& project, const Place& diagram)
    : judged(project.diagrams.at(diagram.name).criterion), matters(judged != Criterion::insulation) {
    for (const auto& [name, part] : parts_of(project, diagram)) {
        if (const auto* rated = std::get_if<Rating>(part)) {
            has_rating = true;
            matters = matters || rated->classes_min;
            if (!rated->under(judged)) {
                unrated.push_back(name);
            }
        } else if (const auto* heated = std::get_if<HeatedItem>(part);
                   heated != nullptr && heated->sort != HeatedItem::member) {
            (heated->sort == HeatedItem::pane ? panes : (heated->sort == HeatedItem::glazing ? glazings : profiles))
                .push_back(name);
            matters = true;
        }
    }
    judged = panes.empty() ? judged : Criterion::integrity;
}

std::vector<Criterion> CriteriaShown::available() const {
    if (!glazings.empty()) {
        // Their lives are simulated for one criterion.
        return judged == Criterion::integrity ? std::vector<Criterion>() : std::vector{judged};
    }
    if (!profiles.empty()) {
        return {judged};
    }
    return panes.empty() ? std::vector(all_criteria.begin(), all_criteria.end()) : std::vector{Criterion::integrity};
}

void check_criterion(const Project& project, const Place& diagram, Findings& findings) {
    const CriteriaShown shown(project, diagram);
    const std::string_view asked = letters_of(project.diagrams.at(diagram.name).criterion);
    if (!shown.unrated.empty()) {
        findings.warning("criterion", fmt::format("{} has no class as strict as {}, and so fails at once",
                                                  parts_text(shown.unrated), asked));
    }
    if (!shown.panes.empty() && asked != "E") {
        findings.warning("criterion", fmt::format("a pane of float or toughened glass shows integrity only, so with {} "
                                                  "the result is for E; choose that criterion",
                                                  parts_text(shown.panes)));
    }
    if (!shown.profiles.empty() && asked != "EI") {
        findings.doubt("criterion", fmt::format("heat shows neither gaps nor radiation in a frame: under {}, {} counts "
                                                "for as long as it carries the glass, which needs a test",
                                                asked, parts_text(shown.profiles)));
    }
    if (shown.glazings.empty()) {
        return;
    }
    const std::string in_place = fmt::format(
        "heat alone shows no integrity: {} is taken to stay in place, which needs a test", parts_text(shown.glazings));
    // Glass that still insulates is cold on one side; glass that only limits radiation may be soft throughout.
    if (asked == "EW") {
        findings.doubt("criterion", in_place + "; for EW, give the glass its classes");
    } else {
        findings.warning("criterion", in_place);
    }
}

std::string add_criteria(ItemResult& result, const Project& project, const Place& item, const Named<Diagram>& drawn,
                         const FireClock& clock, const Cancellation& cancellation) {
    const Diagram& diagram = project.diagrams.at(item.name);
    const CriteriaShown shown(project, item);
    const std::optional<ReliabilityTarget> target = target_for(project, diagram);
    const ReliabilityTarget holding = holding_target(diagram, target);
    Table table{.tab = "Criteria",
                .title = "Under each criterion",
                .columns = {"Criterion", "Q at " + moment_text(diagram.required_min()), "Held for"},
                .note = fmt::format("Times are held with a reliability of {}.{}", percent_text(holding.q),
                                    clock.is_standard() ? "" : " They are minutes of this fire, and so no classes.")};
    std::vector<std::string> classes;
    for (const Criterion criterion : diagram.wall || shown.matters ? shown.available() : std::vector<Criterion>()) {
        LifeModel model(project.components, drawn, criterion);
        const LifeModel::Term term = model.add_diagram(item.name, cancellation);
        if (!model.is_exact(term)) {
            return "";
        }
        const std::string letters(letters_of(criterion));
        if (shown.matters) {
            const LifeInFire life(model, term, clock, cancellation);
            const std::optional<Survival> then = life.at(diagram.required_min());
            const std::optional<double> held_min = life.time_at_target_min(holding);
            const bool starts = holding.is_met_by(life.at(0).value_or(Survival()));
            table.rows.push_back(
                {fmt::format("{}: {}", letters, meaning_of(criterion)), reliability_text(life, diagram.required_min()),
                 held_min ? minutes_text(held_min) : (starts ? "all that is computed" : "not at all")});
            result.publish_number("/criteria/" + letters + "/reliability_at_required_time",
                                  then ? std::optional(then->q) : std::nullopt);
        }
        if (diagram.wall) {
            const std::optional<double> class_min =
                WallDesigner(*diagram.wall, model, clock, cancellation).class_min(*diagram.wall, holding);
            result.publish_number("/wall/classes_min/" + letters, class_min);
            if (class_min) {
                classes.push_back(
                    fmt::format(fmt::runtime(clock.is_standard() ? "{}\u00a0{}" : "{}\u00a0for {}\u00a0min"), letters,
                                short_text(*class_min)));
            }
        }
    }
    if (!table.rows.empty()) {
        // Rows that are alike say nothing beyond the verdict.
        table.printed = table.decides = table.rows.front().back() != table.rows.back().back();
        result.tables.push_back(std::move(table));
    }
    return joined(classes, ", ");
}

void add_clocks(ItemResult& result, const Project& project, const FireClock& clock, double required_min,
                double until_min) {
    std::vector<std::string> names;
    for (const ClockItem& item : clocks_of(project.components)) {
        // A glazing and a profile may have the same name.
        names.push_back(
            unused_name(item.name(), [&](const std::string& name) { return std::ranges::count(names, name) > 0; }));
    }
    if (names.empty() || clock.is_standard()) {
        return;
    }
    constexpr int steps = 60;
    std::vector<double> times_min;
    std::vector<double> by_dose;
    Named<std::vector<double>> by_heat;
    std::ranges::for_each(names, [&](const std::string& name) { by_heat.add(name, {}); });
    for (int step = 0; step <= steps; ++step) {
        const std::vector<double> means = mean_minutes(
            clock, times_min.emplace_back(std::min(until_min, clock.end_min()) * (static_cast<double>(step) / steps)),
            names.size());
        by_dose.push_back(means.at(0));
        for (std::size_t i = 0; i < names.size(); ++i) {
            by_heat.at(names[i]).push_back(means[i + 1]);
        }
    }
    Chart& chart = result.charts.emplace_back(clock_chart(times_min, by_dose, by_heat));
    chart.title += clock.is_uncertain() ? ", on average" : "";
    const std::vector<double> then = mean_minutes(clock, required_min, names.size());
    if (then.empty()) {
        return;
    }
    result.publish_number("/standard_time/by_dose_min", then[0]);
    Numbers heat_min(then.begin() + 1, then.end());
    result.publish("/standard_time/by_heat_min", heat_min);
    result.figures.push_back(
        {fmt::format("{} of ISO 834", clock.is_uncertain() ? "Mean worth, in min" : "Worth, in min"),
         fmt::format("{} by heat, {} by dose", decimals_text(*std::max_element(then.begin() + 1, then.end()), 0),
                     decimals_text(then[0], 0))});
}

} // namespace mullion
