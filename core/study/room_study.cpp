#include "core/study/room_study.h"

#include "core/base/interpolation.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/study/fire_views.h"
#include "core/study/pane_event_views.h"
#include "core/study/sample_views.h"
#include "core/study/scenarios.h"

#include <fmt/core.h>

#include <cmath>

namespace mullion {
namespace {

using room::Moment;
using room::RoomRun;

std::vector<double> along(const RoomRun& run, float Moment::* quantity, const std::vector<double>& minutes) {
    std::vector<double> times;
    std::vector<double> values;
    for (const Moment& moment : run.moments) {
        times.push_back(moment.time_s / 60.0);
        values.push_back(moment.*quantity);
    }
    return resampled(times, values, minutes);
}

std::optional<double> minutes_of(double seconds) {
    return std::isfinite(seconds) ? std::optional(seconds / 60) : std::nullopt;
}

std::string after_text(double seconds) {
    return std::isfinite(seconds) ? event_time_text(seconds) : "never";
}

/// Whether the simulation ends while the fire still burns well.
bool is_cut_off(const RoomRun& run) {
    return run.moments.back().hrr_kw > std::ranges::max(run.moments, {}, &Moment::hrr_kw).hrr_kw / 10;
}

std::string event_text(const RoomRun& run, double seconds) {
    return std::isfinite(seconds) || !is_cut_off(run) ? after_text(seconds)
                                                      : "not in " + short_text(run.moments.back().time_s / 60) + " min";
}

/// When the gas has cooled to a fifth of its greatest rise, if it does.
double over_min(const RoomRun& run) {
    const float peak_c = std::ranges::max(run.moments, {}, &Moment::gas_c).gas_c;
    const auto last_hot = std::find_if(run.moments.rbegin(), run.moments.rend(), [=](const Moment& moment) {
        return moment.gas_c - ambient_c >= (peak_c - ambient_c) / 5;
    });
    return last_hot->time_s / 60;
}

/// Closer together at first, where a fire changes fastest.
std::vector<double> chart_minutes(double until_min) {
    constexpr int steps = 240;
    std::vector<double> minutes;
    for (int step = 0; step <= steps; ++step) {
        minutes.push_back(until_min * std::pow(static_cast<double>(step) / steps, 1.5));
    }
    return minutes;
}

constexpr std::array quantities = {&Moment::gas_c, &Moment::hrr_kw, &Moment::layer_height_m};

std::string story_of(const room::Room& drawn, const RoomRun& run) {
    const std::string so_far = is_cut_off(run) ? " in " + short_text(run.moments.back().time_s / 60) + " min" : "";
    std::string story = std::isfinite(run.flashover_s) ? "Flashover comes after " + after_text(run.flashover_s) + '.'
                                                       : "There is no flashover" + so_far + '.';
    const double burnt = run.ledger.released_j / (1e6 * drawn.fire_load_mj_m2 * drawn.floor_area_m2());
    if (std::isfinite(run.starved_s)) {
        story += fmt::format(" Oxygen first runs short after {}, and {} of the load burns{}.",
                             after_text(run.starved_s), percent_text(std::min(1.0, round_to_digits(burnt, 3))), so_far);
    }
    return story;
}

class RoomStudy {
public:
    RoomStudy(const Project& project, Place item, ItemResult of_curve)
        : project_(project), item_(std::move(item)), fire_(std::get<RoomFire>(project.fires.at(item_.name))),
          sampler_(room::RoomSampler::shared_for(room_inputs_of(project, fire_))), at_means_(std::move(of_curve)),
          opened_s_(fire_.openings.size()) {
        describe_means();
    }

    ItemResult advance(const Cancellation& cancellation) {
        ItemResult result = at_means_;
        if (!fire_.is_uncertain()) {
            warn_of_range(result, is_cut_off(sampler_->mean_run()) ? 1 : 0,
                          result.number("/peak_gas_c").value_or(0) > hottest_c ? 1 : 0);
            return result;
        }
        // Its users run as many fires as they need; a probability of flashover needs no more than this.
        constexpr int most_samples = 20'000;
        result.samples_wanted = std::min(project_.settings.samples, most_samples);
        result.samples_done = next_sample_count(peak_c_.count(), result.samples_wanted,
                                                scenario_of(project_, item_.name).preview_samples(2000));
        extend_to(result.samples_done, cancellation);
        add_scatter(result);
        const auto samples = static_cast<double>(result.samples_done);
        warn_of_range(result, static_cast<double>(cut_off_) / samples,
                      1 - peak_c_.counts_up_to({hottest_c}).front() / samples);
        return result;
    }

private:
    static constexpr double hottest_c = 1300;

    void warn_of_range(ItemResult& result, double share_cut_off, double share_too_hot) const {
        constexpr double worth_a_warning = 0.01;
        const auto in_share = [this](double share) {
            return fire_.is_uncertain() ? "in " + percent_text(share) + " of the samples, " : "";
        };
        if (share_cut_off > worth_a_warning) {
            result.warn(item_, "",
                        fmt::format("{}the fire still burns when the project's duration of {} min ends, so its peak, "
                                    "its flashover and its failures may be yet to come",
                                    in_share(share_cut_off), short_text(project_.settings.duration_min)));
        }
        if (share_too_hot > worth_a_warning) {
            result.warn(item_, "",
                        fmt::format("{}the gas passes {} °C, where linings do not keep the constant properties that "
                                    "the model gives them",
                                    in_share(share_too_hot), hottest_c));
        }
    }
    double chart_until_min(double cooled_min) const {
        return std::min(project_.settings.duration_min, chart_end_min(cooled_min));
    }

    void describe_means() {
        const RoomRun& run = sampler_->mean_run();
        ItemResult& result = at_means_;
        const TableFire table = run.table();
        const double until_min = chart_until_min(over_min(run));
        const bool still_heats = run.moments.back().gas_c >= std::ranges::max(table.gas_c);
        result.verdict = {.headline = still_heats ? fmt::format("Still heating after {} min, at {} °C",
                                                                short_text(project_.settings.duration_min),
                                                                decimals_text(run.moments.back().gas_c, 0))
                                                  : peak_text(peak_of(table, table.time_s.back())),
                          .detail = story_of(sampler_->mean_room(), run)};
        result.figures.insert(result.figures.begin(),
                              {{"Flashover", event_text(run, run.flashover_s)},
                               {"Largest heat release", rounded_text(std::ranges::max(table.hrr_kw) / 1000) + " MW"},
                               {"Heat released", rounded_text(run.ledger.released_j / 1e6) + " MJ"}});
        result.charts = fire_charts(table, item_.name, 60 * until_min);
        const std::vector<double> minutes = chart_minutes(until_min);
        result.charts.push_back({.name = "Layer height",
                                 .title = "Height of the smoke layer's underside",
                                 .x = result.charts.front().x,
                                 .y = {.label = "Layer height", .unit = "m", .min = 0},
                                 .series = {{item_.name, minutes, along(run, &Moment::layer_height_m, minutes)}},
                                 .printed = true});
        for (Chart& chart : result.charts) {
            chart.x.max = until_min;
            if (const std::optional<double> flashover = minutes_of(run.flashover_s);
                flashover && !fire_.is_uncertain()) {
                chart.markers.push_back({true, *flashover, "Flashover"});
            }
        }
        add_frames(until_min);
        add_report_times();
        result.publish_number("/flashover_time_min", minutes_of(run.flashover_s));
        result.publish_number("/oxygen_limited_from_min", minutes_of(run.starved_s));
        Numbers opened(run.opened_s.size());
        std::ranges::transform(run.opened_s, opened.begin(), minutes_of);
        result.publish("/opening_time_min", opened);
        if (std::isfinite(run.starved_s) && std::isinf(run.flashover_s) &&
            std::ranges::count(run.opened_s, infinity) > 0 && sampler_->mean_room().oxygen_limit_percent > 0) {
            result.warn(item_, "oxygen_limit_percent",
                        "the fire starves behind glass that holds, which depends much on the oxygen limit; check it "
                        "with 0 too");
        }
        if (!fire_.is_uncertain()) {
            result.tables.push_back(opening_table());
        }
        result.method = {
            "A zone model of one room. A hot layer lies over a cold one, each with its balance of mass "
            "and heat; Heskestad's plume "
            "feeds the hot one, and the flows through the openings follow from the hydrostatic pressure. "
            "The linings conduct "
            "through their thickness, with an emissivity of 0.8 and a convection of 35 W/m² K. At "
            "flashover the layers become one.",
            "The heat release grows to its largest value, and decays in a straight line "
            "once 70 % of the load has "
            "burnt. Each kilogram of oxygen gives 13.1 MJ, and flames radiate 30 %. Before flashover nothing "
            "burns below the oxygen limit, a shut window counts as wall, and a window opens whole."};
    }

    void add_frames(double until_min) {
        const RoomRun& run = sampler_->mean_run();
        RoomFrames& frames = at_means_.room_frames;
        const double step_min = round_step(until_min / 600);
        for (int step = 0; step * step_min <= until_min; ++step) {
            frames.times_min.push_back(round_to_digits(step * step_min, 9));
        }
        frames.gas_c = along(run, &Moment::gas_c, frames.times_min);
        frames.hrr_kw = along(run, &Moment::hrr_kw, frames.times_min);
        frames.layer_height_m = along(run, &Moment::layer_height_m, frames.times_min);
        std::ranges::transform(run.opened_s, std::back_inserter(frames.opened_min),
                               [](double seconds) { return seconds / 60; });
        frames.flashover_min = run.flashover_s / 60;
        // A moment at which there still are two layers to see.
        const double telling_c = std::min(300.0, (ambient_c + std::ranges::max(frames.gas_c)) / 2);
        frames.first_shown =
            std::ranges::find_if(frames.gas_c, [=](double gas_c) { return gas_c >= telling_c; }) - frames.gas_c.begin();
    }

    void add_report_times() {
        Table& table = at_means_.tables.front();
        table.title = fire_.is_uncertain() ? "The fire with every input at its mean" : "The fire at the report times";
        for (const auto& [key, title, quantity, decimals] :
             {std::tuple("/hrr_kw", "Heat release (kW)", &Moment::hrr_kw, 0),
              std::tuple("/layer_height_m", "Layer height (m)", &Moment::layer_height_m, 2)}) {
            Numbers values;
            table.columns.emplace_back(title);
            for (const double minutes : project_.settings.report_times_min) {
                const bool is_known = minutes <= project_.settings.duration_min;
                values.push_back(is_known ? std::optional(along(sampler_->mean_run(), quantity, {minutes}).front())
                                          : std::nullopt);
                table.rows[values.size() - 1].push_back(decimals_text(values.back(), decimals));
            }
            at_means_.publish(key, values);
        }
    }

    Table opening_table() const {
        const std::size_t samples = peak_c_.count();
        Table table{.tab = "Table",
                    .title = "Openings",
                    .columns = {"Opening", samples > 0 ? "Opens, at the means" : "Opens after"}};
        if (samples > 0) {
            table.columns.insert(table.columns.end(), {"Opens in", "Median time of those"});
        }
        for (std::size_t i = 0; i < fire_.openings.size(); ++i) {
            const bool is_glazed = fire_.openings[i].glazing != Glazing::none;
            table.rows.push_back(
                {std::to_string(i + 1), is_glazed ? event_text(sampler_->mean_run(), sampler_->mean_run().opened_s[i])
                                                  : "open from the start"});
            if (samples > 0) {
                table.rows.back().push_back(percent_text(proportion(opened_s_[i].count(), samples).estimate) +
                                            " of fires");
                table.rows.back().push_back(is_glazed && opened_s_[i].count() > 0
                                                ? after_text(opened_s_[i].fractile(0.5))
                                                : std::string(no_figure));
            }
        }
        return table;
    }

    void extend_to(std::size_t samples, const Cancellation& cancellation) {
        constexpr std::size_t most_in_a_band = 1000;
        const std::size_t first = peak_c_.count();
        std::vector<std::shared_ptr<const RoomRun>> runs(samples - first);
        parallel_for(0, runs.size(), cancellation,
                     [&](std::size_t i) { runs[i] = sampler_->run(static_cast<SampleIndex>(first + i)); });
        const auto count = [](Tally& tally, double value) { tally.add(std::array{static_cast<float>(value)}); };
        for (const std::shared_ptr<const RoomRun>& run : runs) {
            count(peak_c_, std::ranges::max(run->moments, {}, &Moment::gas_c).gas_c);
            count(flashover_s_, run->flashover_s);
            count(over_min_, over_min(*run));
            for (std::size_t i = 0; i < opened_s_.size(); ++i) {
                count(opened_s_[i], run->opened_s[i]);
            }
            not_converged_ += run->failed_at_s ? 1 : 0;
            cut_off_ += is_cut_off(*run) ? 1 : 0;
            if (banded_.size() < most_in_a_band) {
                banded_.push_back(run);
            }
        }
    }

    Band band_at(float Moment::* quantity, const std::vector<double>& minutes) const {
        std::vector<std::vector<double>> curves;
        std::ranges::transform(banded_, std::back_inserter(curves),
                               [&](const auto& run) { return along(*run, quantity, minutes); });
        return band_of(curves);
    }

    void add_bands(ItemResult& result) const {
        const double until_min = chart_until_min(over_min_.fractile(0.95));
        const std::vector<double> minutes = chart_minutes(until_min);
        for (std::size_t i = 0; i < quantities.size(); ++i) {
            Chart& chart = result.charts[i];
            const Series at_means{"At the means", minutes, along(sampler_->mean_run(), quantities.at(i), minutes),
                                  SeriesStyle::reference};
            chart.x.max = until_min;
            chart.series = band_series("Median", minutes, band_at(quantities.at(i), minutes), 0, "5 to 95 %");
            chart.series.push_back(at_means);
            chart.note = fmt::format("Of {}.", counted(banded_.size(), "fire"));
        }
        std::array<Numbers, 3> fractiles;
        for (const double time_min : project_.settings.report_times_min) {
            const Band band = band_at(&Moment::gas_c, {time_min});
            for (std::size_t level = 0; level < fractiles.size(); ++level) {
                const double gas_c = std::array{&band.p05, &band.p50, &band.p95}.at(level)->front();
                fractiles.at(level).push_back(time_min <= project_.settings.duration_min ? std::optional(gas_c)
                                                                                         : std::nullopt);
            }
        }
        for (std::size_t level = 0; level < fractiles.size(); ++level) {
            result.publish(std::string("/gas_fractiles_c/") + std::array{"p05", "p50", "p95"}.at(level),
                           fractiles.at(level));
        }
    }

    void add_scatter(ItemResult& result) const {
        const std::size_t samples = peak_c_.count();
        const Proportion flashover = proportion(flashover_s_.count(), samples);
        const std::vector<double> peaks_c = peak_c_.fractiles({0.05, 0.95});
        result.verdict = {
            .headline = flashover.estimate == 0
                            ? fmt::format("No flashover in {}", counted(samples, "fire"))
                            : fmt::format("Flashover in {} of the fires", percent_text(flashover.estimate)),
            .detail = fmt::format(
                "P(flashover) is {} with 95 % confidence. 90 % of the fires peak from {} to {} °C. At the means: {}{}",
                interval_text(flashover), decimals_text(peaks_c[0], 0), decimals_text(peaks_c[1], 0),
                lower_case(result.verdict.detail.substr(0, 1)), result.verdict.detail.substr(1))};
        std::ranges::for_each(result.figures, [](Figure& figure) { figure.label += ", at the means"; });
        result.figures.insert(
            result.figures.begin(),
            {"P(flashover)", flashover.estimate > 0 ? percent_text(flashover.estimate) : interval_text(flashover)});
        add_bands(result);
        const std::vector<double> ends = peak_c_.fractiles({0, 1});
        result.charts.push_back(
            {.name = "Peak",
             .title = "Peak gas temperature",
             .x = {.label = "Peak gas temperature", .unit = "°C"},
             .y = {.label = "Share of fires", .unit = "%", .min = 0},
             .series = {histogram_series("Share of fires", peak_c_, round_edges(ends[0], ends[1]), samples)}});
        result.tables.push_back({.tab = "Table",
                                 .title = "Over " + counted(samples, "fire"),
                                 .columns = summary_columns,
                                 .rows = {summary_row("Peak gas (°C)", peak_c_.summary()),
                                          summary_row("Flashover, if any (s)", flashover_s_.summary())}});
        result.tables.push_back(opening_table());
        result.publish_number("/flashover_probability", flashover.estimate);
        result.publish("/flashover_probability_interval", Numbers{flashover.low, flashover.high});
        publish_summary(result, "/sampled/peak_gas_c", peak_c_.summary());
        publish_summary(result, "/sampled/flashover_time_s", flashover_s_.summary());
        Numbers opened;
        std::ranges::for_each(
            opened_s_, [&](const Tally& times) { opened.emplace_back(proportion(times.count(), samples).estimate); });
        result.publish("/opening_probability", opened);
        result.publish_number("/samples", static_cast<double>(samples));
        result.publish_number("/runs_not_converged", static_cast<double>(not_converged_));
        if (not_converged_ > 0) {
            result.warn(item_, "",
                        fmt::format("{} of {} did not converge; each counts with its last temperature held to the end",
                                    count_text(not_converged_), counted(samples, "fire")));
        }
    }

    const Project& project_;
    Place item_;
    const RoomFire& fire_;
    std::shared_ptr<const room::RoomSampler> sampler_;
    ItemResult at_means_;
    Tally peak_c_, flashover_s_, over_min_;
    std::vector<Tally> opened_s_;
    std::size_t not_converged_ = 0;
    std::size_t cut_off_ = 0;
    std::vector<std::shared_ptr<const RoomRun>> banded_;
};

} // namespace

Stages study_room(const Project& project, const Place& item, ItemResult of_curve) {
    return [study = std::make_shared<RoomStudy>(project, item, std::move(of_curve))](const Cancellation& cancellation) {
        return study->advance(cancellation);
    };
}

} // namespace mullion
