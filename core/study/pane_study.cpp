#include "core/base/number_text.h"
#include "core/fire/fire_curve.h"
#include "core/glass/pane_simulation.h"
#include "core/probability/statistics.h"
#include "core/study/study.h"

#include <fmt/core.h>

namespace mullion {
namespace {

struct Quantity {
    std::optional<SampleSummary> summary;
    Histogram histogram;
};

struct Event {
    Proportion share;
    std::size_t count = 0;
    Quantity time_s, gas_c, glass_c;
    Quantity time_min;
};

Quantity quantity_of(std::vector<float> samples, float scale = 1) {
    std::ranges::for_each(samples, [scale](float& sample) { sample *= scale; });
    const std::optional<SampleSummary> summary = summarise(samples);
    return {summary, histogram_of(samples)};
}

Event event_of(const glass::EventSamples& event, std::size_t samples) {
    return {proportion(event.size(), samples), event.size(),
            quantity_of(event.time_s),         quantity_of(event.gas_c),
            quantity_of(event.glass_c),        quantity_of(event.time_s, 1.0F / 60)};
}

std::string time_text(double seconds) {
    return seconds < 180 ? rounded_text(seconds, seconds < 10 ? 2 : 3) + " s"
                         : rounded_text(seconds / 60, seconds < 600 ? 2 : 3) + " min";
}

std::string interval_text(const Proportion& share) {
    if (share.estimate == 0 || share.estimate == 1) {
        return share.estimate == 0 ? "below " + percent_text(share.high) : "above " + percent_text(share.low);
    }
    return percent_text(share.low, share.estimate) + " to " + percent_text(share.high, share.estimate);
}

void publish(ItemResult& result, const std::string& pointer, const Event& event) {
    result.publish_number(pointer + "/probability", event.share.estimate);
    result.publish(pointer + "/probability_interval", Numbers{event.share.low, event.share.high});
    for (const auto& [key, quantity] : {std::pair("/time_s", &event.time_s), std::pair("/gas_c", &event.gas_c),
                                        std::pair("/glass_c", &event.glass_c)}) {
        const std::optional<SampleSummary>& summary = quantity->summary;
        result.publish_number(pointer + key + "/mean", summary ? std::optional(summary->mean) : std::nullopt);
        result.publish_number(pointer + key + "/sd", summary ? summary->sd : std::nullopt);
        for (const auto& [name, fractile] :
             {std::pair("/p05", &SampleSummary::p05), std::pair("/p50", &SampleSummary::p50),
              std::pair("/p95", &SampleSummary::p95)}) {
            result.publish_number(pointer + key + name,
                                  summary ? std::optional(summary.value_or(SampleSummary()).*fractile) : std::nullopt);
        }
    }
}

class PaneReport {
public:
    explicit PaneReport(const glass::PaneSimulation& simulation)
        : samples_(simulation.samples()), period_(short_text(simulation.end_s() / 60) + " min"),
          crack_(event_of(simulation.first_cracks(), samples_)), fallout_(event_of(simulation.fallouts(), samples_)) {}

    ItemResult result() const {
        ItemResult result{.verdict = verdict(), .figures = figures(), .tables = {table()}};
        const std::string stays = "Still in place at " + period_;
        result.charts = {
            chart("Fallout time", "Time of fallout", {"Time", "min", 0}, fallout_, fallout_.time_min, stays),
            chart("Gas at fallout", "Gas temperature at fallout", {"Gas temperature", "°C"}, fallout_, fallout_.gas_c,
                  stays),
            chart("Glass at fallout", "Glass temperature at fallout", {"Mean glass temperature", "°C"}, fallout_,
                  fallout_.glass_c, stays),
            chart("First crack", "Time of the first crack", {"Time", "s"}, crack_, crack_.time_s,
                  "Still whole at " + period_)};
        result.charts.front().printed = true;
        publish(result, "/first_crack", crack_);
        publish(result, "/fallout", fallout_);
        return result;
    }

private:
    Verdict verdict() const {
        const auto& crack = crack_.time_s.summary;
        const auto& fallout = fallout_.time_s.summary;
        const std::string confidence =
            fmt::format("P(fallout) is {} with 95 % confidence.", interval_text(fallout_.share));
        if (!fallout) {
            return {.headline = crack ? fmt::format("{} crack, but no sample falls out in {}",
                                                    percent_text(crack_.share.estimate), period_)
                                      : "No sample cracks in " + period_,
                    .detail = confidence};
        }
        const std::string range =
            fmt::format("90 % of fallouts lie from {} to {}. ", time_text(fallout->p05), time_text(fallout->p95));
        // The median of those that fall out passes for the median of all only when nearly all do.
        if (fallout_.share.estimate > 0.999) {
            return {.headline = fmt::format("Half of such panes fall out within {}", time_text(fallout->p50)),
                    .detail = range + confidence};
        }
        return {.headline = fmt::format("{} fall out within {}, half of those by {}",
                                        percent_text(fallout_.share.estimate), period_, time_text(fallout->p50)),
                .detail = range + confidence};
    }

    std::vector<Figure> figures() const {
        const auto median_time = [](const Quantity& time) {
            return time.summary ? time_text(time.summary->p50) : std::string(no_figure);
        };
        const auto& gas = fallout_.gas_c.summary;
        return {{"First crack, median", median_time(crack_.time_s)},
                {"Fallout, median", median_time(fallout_.time_s)},
                {"Gas at fallout, median", gas ? decimals_text(gas->p50, 0) + " °C" : std::string(no_figure)},
                {"In place at " + period_, count_text(samples_ - fallout_.count) + " of " + count_text(samples_)}};
    }

    Chart chart(std::string name, std::string title, Axis x, const Event& event, const Quantity& quantity,
                const std::string& otherwise) const {
        const Histogram& histogram = quantity.histogram;
        const auto share = [this](std::size_t count) {
            return static_cast<double>(count) / static_cast<double>(samples_);
        };
        Series bars{.label = "Share of samples", .style = SeriesStyle::bars};
        for (std::size_t edge = 0; !histogram.counts.empty() && edge <= histogram.counts.size(); ++edge) {
            bars.x.push_back(histogram.first_edge + static_cast<double>(edge) * histogram.bin_width);
        }
        for (const std::size_t count : histogram.counts) {
            bars.y.push_back(100 * share(count));
        }
        Chart chart{.name = std::move(name),
                    .title = std::move(title),
                    .x = std::move(x),
                    .y = {.label = "Share of samples", .unit = "%", .min = 0}};
        if (quantity.summary) {
            chart.markers.push_back(
                {true, quantity.summary->p50,
                 fmt::format("Median {} {}", rounded_text(quantity.summary->p50, quantity.summary->p50 < 10 ? 2 : 3),
                             chart.x.unit)});
        }
        chart.note = fmt::format("{}: {}.", otherwise,
                                 event.count == samples_ ? "none" : percent_text(share(samples_ - event.count)));
        if (histogram.beyond > 0) {
            chart.note += fmt::format(" Past the last bar: {}.", percent_text(share(histogram.beyond)));
        }
        chart.series.push_back(std::move(bars));
        return chart;
    }

    Table table() const {
        Table table{.tab = "Table",
                    .title = "First crack and fallout",
                    .columns = {"Quantity", "Mean", "sd", "5 %", "50 %", "95 %"},
                    .note = fmt::format(
                        "Over the samples that have the event within {}: {} crack ({}) and {} fall out ({}), with 95 % "
                        "confidence intervals from {}.",
                        period_, percent_text(crack_.share.estimate), interval_text(crack_.share),
                        percent_text(fallout_.share.estimate), interval_text(fallout_.share),
                        counted(samples_, "sample"))};
        const auto add = [&](const std::string& label, const Quantity& quantity) {
            std::vector<std::string>& row = table.rows.emplace_back(table.columns.size(), std::string(no_figure));
            row.front() = label;
            if (const auto& s = quantity.summary) {
                const int decimals = s->p50 < 100 ? 1 : 0;
                row = {label,
                       decimals_text(s->mean, decimals),
                       decimals_text(s->sd, decimals),
                       decimals_text(s->p05, decimals),
                       decimals_text(s->p50, decimals),
                       decimals_text(s->p95, decimals)};
            }
        };
        for (const auto& [name, event] :
             {std::pair<std::string, const Event*>("First crack", &crack_), {"Fallout", &fallout_}}) {
            add(name + ": time (s)", event->time_s);
            add(name + ": gas (°C)", event->gas_c);
            add(name + ": glass (°C)", event->glass_c);
        }
        return table;
    }

    std::size_t samples_;
    std::string period_;
    Event crack_;
    Event fallout_;
};

void add_warnings(ItemResult& result, const glass::PaneSimulation& simulation, const Project& project,
                  const Place& item) {
    constexpr double worth_a_warning = 0.01;
    const auto share = [&](std::size_t count) {
        return static_cast<double>(count) / static_cast<double>(simulation.samples());
    };
    if (share(simulation.warm_edge_cracks()) > worth_a_warning) {
        result.warn(
            item, "shading_mm",
            fmt::format(
                "{} of the samples crack so late that heat has reached the shaded edge (diffusivity × t/s² > 1), "
                "which the model takes to stay cold",
                percent_text(share(simulation.warm_edge_cracks()))));
    }
    if (share(simulation.fallouts_before_crack()) > worth_a_warning) {
        result.warn(item, "fallout/criterion",
                    fmt::format("{} of the samples reach the fallout temperature before their first crack",
                                percent_text(share(simulation.fallouts_before_crack()))));
    }
    const std::size_t standing = simulation.samples() - simulation.fallouts().size();
    if (standing > 0 && simulation.end_s() < 60 * project.settings.duration_min) {
        result.warn(
            item, "fire",
            fmt::format(
                "the fire's table ends at {} min, with {} of the samples still in place; nothing is known after that",
                short_text(simulation.end_s() / 60), percent_text(share(standing))));
    }
}

std::vector<std::string> method_of(const Pane& pane) {
    std::vector<std::string> method = {"This model is for soda-lime float glass only: not for toughened, laminated or "
                                       "fire-resisting glass. Each sample draws the "
                                       "pane's properties, and conducts heat through its thickness from 20 °C, with "
                                       "convection and radiation on both faces. It cracks "
                                       "when its mean temperature has risen by ΔT = g σ/(E α), where g follows from "
                                       "the shaded edge (Joshi and Pagni's model, as in "
                                       "Hietaniemi 2005). Laws marked as defaults are that report's."};
    method.emplace_back(
        pane.fallout.criterion == FalloutCriterion::cracks
            ? "After that the pane heats as one lump, and crack n comes at 20 + ΔT (1 + (n − 1) × step factor) °C. The "
              "default step factor of 1.27 is Mullion's fit to the report's Table 1, not the report's own."
            : "The pane falls out when the chosen temperature reaches a value drawn from its law (the report's Table "
              "2).");
    return method;
}

} // namespace

Stages study_pane(const Project& project, const Place& item) {
    const Pane& pane = project.panes.at(item.name);
    const Settings& settings = project.settings;
    const auto simulation = std::make_shared<glass::PaneSimulation>(pane, project.fires.at(pane.fire),
                                                                    60 * settings.duration_min, settings.seed);
    return [&project, &pane, item, simulation](const Cancellation& cancellation) {
        const auto wanted = static_cast<std::size_t>(project.settings.samples);
        simulation->extend_to(next_sample_count(simulation->samples(), wanted), cancellation);
        ItemResult result = PaneReport(*simulation).result();
        result.samples_done = simulation->samples();
        result.samples_wanted = wanted;
        result.method = method_of(pane);
        if (is_uncertain(project.fires.at(pane.fire))) {
            result.method.emplace_back("The fire is uncertain, so each sample draws its own.");
        }
        add_warnings(result, *simulation, project, item);
        return result;
    };
}

} // namespace mullion
