#include "core/kinds/fire/room_study.h"

#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/base/words.h"
#include "core/kinds/fire/room_views.h"
#include "core/kinds/fire/scenarios.h"
#include "core/study/sample_views.h"

#include <fmt/core.h>

namespace mullion {
namespace {

using room::Moment;
using room::RoomRun;

constexpr std::array room_quantities = {&Moment::gas_c, &Moment::hrr_kw, &Moment::layer_height_m};

class RoomStudy {
public:
    RoomStudy(const Project& project, Place item, ItemResult of_curve)
        : project_(project), item_(std::move(item)),
          sampler_(
              room::RoomSampler::shared_for(room_inputs_of(project, std::get<RoomFire>(project.fires.at(item_.name))))),
          fire_(sampler_->fire()), at_means_(std::move(of_curve)), opened_s_(fire_.openings.size()) {
        describe_room_at_means(at_means_, project_, item_, *sampler_);
    }

    ItemResult advance(const Cancellation& cancellation) {
        ItemResult result = at_means_;
        if (!fire_.is_uncertain()) {
            warn_of_range(result, is_cut_off(sampler_->mean_run()) ? 1 : 0,
                          sampler_->mean_run().computed_peak_c > hottest_c ? 1 : 0);
            return result;
        }
        // Its users run as many fires as they need; a probability of flashover needs no more than this.
        constexpr int most_samples = 20'000;
        result.samples_wanted = std::min(project_.settings.samples, most_samples);
        result.samples_done = next_sample_count(peak_c_.count(), result.samples_wanted,
                                                scenario_of(project_, item_.name).preview_samples(2000));
        extend_to(result.samples_done, cancellation);
        if (!result.is_final() && !project_.settings.wants_previews) {
            return result;
        }
        add_scatter(result);
        const auto samples = static_cast<double>(result.samples_done);
        warn_of_range(result, static_cast<double>(cut_off_) / samples, static_cast<double>(too_hot_) / samples);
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
                        fmt::format("{}the gas passes {} °C, where few linings keep their properties or stay in place",
                                    in_share(share_too_hot), hottest_c));
        }
    }

    Table sampled_openings() const {
        Table table = opening_table(fire_, sampler_->mean_run());
        table.columns.insert(table.columns.end(), {"Opens in", "Median time of those"});
        for (std::size_t i = 0; i < opened_s_.size(); ++i) {
            const bool has_time = fire_.openings[i].glazing != OpeningCover::none && opened_s_[i].count() > 0;
            table.rows[i].push_back(percent_text(proportion(opened_s_[i].count(), peak_c_.count()).estimate) +
                                    " of fires");
            table.rows[i].push_back(has_time ? after_text(opened_s_[i].fractile(0.5)) : std::string(no_figure));
        }
        return table;
    }

    void extend_to(std::size_t samples, const Cancellation& cancellation) {
        constexpr std::size_t most_in_a_band = 1000;
        const std::size_t first = peak_c_.count();
        const std::vector<SampleIndex> more = samples_between(first, samples);
        std::vector<RoomRun> runs(more.size());
        constexpr std::size_t at_once = FireScenario::tables_at_once;
        parallel_for(0, (more.size() + at_once - 1) / at_once, cancellation, [&](std::size_t group) {
            const std::size_t start = group * at_once;
            std::ranges::move(sampler_->runs(std::span(more).subspan(start, std::min(at_once, more.size() - start))),
                              runs.begin() + static_cast<std::ptrdiff_t>(start));
        });
        const auto count = [](Tally& tally, double value) { tally.add(std::array{static_cast<float>(value)}); };
        for (const RoomRun& run : runs) {
            count(peak_c_, std::ranges::max(run.moments, {}, &Moment::gas_c).gas_c);
            count(flashover_s_, run.flashover_s);
            count(over_min_, over_min(run));
            for (std::size_t i = 0; i < opened_s_.size(); ++i) {
                count(opened_s_[i], run.opened_s[i]);
            }
            not_converged_ += run.failed_at_s ? 1 : 0;
            cut_off_ += is_cut_off(run) ? 1 : 0;
            too_hot_ += run.computed_peak_c > hottest_c ? 1 : 0;
            if (banded_.size() < most_in_a_band) {
                banded_.push_back(run);
            }
        }
    }

    Band band_at(float Moment::* quantity, const std::vector<double>& minutes) const {
        std::vector<std::vector<double>> curves;
        std::ranges::transform(banded_, std::back_inserter(curves),
                               [&](const auto& run) { return along(run, quantity, minutes); });
        return band_of(curves);
    }

    void add_bands(ItemResult& result) const {
        const double until_min = chart_until_min(project_.settings, over_min_.fractile(0.95));
        const std::vector<double> minutes = chart_minutes(until_min);
        for (std::size_t i = 0; i < room_quantities.size(); ++i) {
            Chart& chart = result.charts[i];
            const Series at_means{"At the means", minutes, along(sampler_->mean_run(), room_quantities.at(i), minutes),
                                  SeriesStyle::reference};
            chart.x.max = until_min;
            const std::vector<Series> given(chart.series.begin() + 1,
                                            i == 1 ? chart.series.end() : chart.series.begin() + 1);
            chart.series = band_series("Median", minutes, band_at(room_quantities.at(i), minutes), 0, "5 to 95 %");
            chart.series.push_back(at_means);
            chart.series.insert(chart.series.end(), given.begin(), given.end());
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
                "P(flashover) is {} with 95 % confidence. 90 % of the fires peak {} °C. At the means: {}{}",
                interval_text(flashover), from_to(decimals_text(peaks_c[0], 0), decimals_text(peaks_c[1], 0)),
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
             .x = Axis{.label = "Peak gas temperature", .unit = "°C"},
             .y = Axis{.label = "Share of fires", .unit = "%", .min = 0},
             .series = {histogram_series("Share of fires", peak_c_, round_edges(ends[0], ends[1]), samples)}});
        result.tables.push_back({.tab = "Table",
                                 .title = "Over " + counted(samples, "fire"),
                                 .columns = summary_columns,
                                 .rows = {summary_row("Peak gas (°C)", peak_c_.summary()),
                                          summary_row("Flashover, if any (s)", flashover_s_.summary())}});
        result.tables.push_back(sampled_openings());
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
    std::shared_ptr<const room::RoomSampler> sampler_;
    const RoomFire& fire_;
    ItemResult at_means_;
    Tally peak_c_, flashover_s_, over_min_;
    std::vector<Tally> opened_s_;
    std::size_t not_converged_ = 0;
    std::size_t cut_off_ = 0;
    std::size_t too_hot_ = 0;
    std::vector<RoomRun> banded_;
};

} // namespace

Stages study_room(const Project& project, const Place& item, ItemResult of_curve) {
    return stages_of(std::make_shared<RoomStudy>(project, item, std::move(of_curve)));
}

} // namespace mullion
