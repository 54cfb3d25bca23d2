#include "core/study/sample_export.h"

#include "core/base/parallel.h"
#include "core/base/words.h"
#include "core/steel/member_in_fire.h"
#include "core/steel/member_sampler.h"
#include "core/study/scenarios.h"
#include "core/tables/csv.h"

#include <fmt/compile.h>

#include <cmath>

namespace mullion {
namespace {

/// A value that is not finite stands for an event that never came.
using Columns = std::vector<std::pair<std::string, Batch<float>>>;
using ColumnSource = std::function<Columns(const Batch<SampleIndex>&)>;

void add_inputs(Columns& columns, const std::vector<KeyedInput>& inputs, const Batch<SampleIndex>& samples) {
    for (const auto& [key, input] : inputs) {
        if (!input.is_fixed()) {
            columns.emplace_back(key, input(samples));
        }
    }
}

Batch<float> where(const Batch<float>& time_s, Batch<float> values) {
    std::ranges::transform(time_s, values, values.begin(),
                           [](float time, float value) { return std::isfinite(time) ? value : time; });
    return values;
}

Columns pane_columns(const glass::PaneTrials& source, const Batch<SampleIndex>& samples,
                     const Cancellation& cancellation) {
    Columns columns;
    add_inputs(columns, source.fire().inputs(), samples);
    const std::vector<KeyedInput>& inputs = source.sampler().inputs();
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        if (!inputs[i].input.is_fixed()) {
            columns.emplace_back(inputs[i].key, source.sampler().values(i, samples));
        }
    }
    glass::PaneTrials::Trials trials{};
    source.run(samples, trials, cancellation);
    const glass::HistoryBatch& histories = trials.histories;
    Batch<float> crack_s;
    Batch<float> crack_gas_c;
    for (std::size_t lane = 0; lane < batch_size; ++lane) {
        crack_s[lane] = histories.first_crack_s(lane);
        crack_gas_c[lane] = histories.crack_gas_c[lane];
    }
    columns.insert(columns.end(), {{"first_crack/time_s", crack_s},
                                   {"first_crack/gas_c", where(crack_s, crack_gas_c)},
                                   {"first_crack/glass_c", where(crack_s, trials.panes.crack_glass_c)},
                                   {"cracks", histories.cracks},
                                   {"fallout/time_s", histories.fallout_time_s},
                                   {"fallout/gas_c", where(histories.fallout_time_s, histories.fallout_gas_c)},
                                   {"fallout/glass_c", where(histories.fallout_time_s, histories.fallout_glass_c)}});
    return columns;
}

ColumnSource source_of(const Project& project, const Place& item, const Cancellation& cancellation) {
    const Settings& settings = project.settings;
    if (item.collection == Collection::panes) {
        return [&cancellation, trials = trials_of(project, item.name)](const Batch<SampleIndex>& samples) {
            return pane_columns(trials, samples, cancellation);
        };
    }
    const Member& member = project.members.at(item.name);
    const FireScenario fire = scenario_of(project, member.fire);
    return [&cancellation, sampler = MemberSampler(member, fire, settings.seed),
            until_s = MemberInFire(member, fire, 60 * settings.duration_min, 0, cancellation).simulated_s](
               const Batch<SampleIndex>& samples) {
        Columns columns;
        add_inputs(columns, sampler.inputs(), samples);
        const MemberSampler::Draw drawn = sampler.draw(samples, cancellation);
        const HeatedBatch heated = heat_batch(drawn.heating, drawn.fires, drawn.critical_c, until_s, cancellation);
        columns.insert(columns.end(), {{"critical_temperature_c", drawn.critical_c},
                                       {"peak_steel_c", heated.peak_c},
                                       {"failure_time_s", heated.failure_s}});
        return columns;
    };
}

std::string rows_of(const Columns& columns, std::span<const SampleIndex> samples) {
    fmt::memory_buffer text;
    for (std::size_t lane = 0; lane < samples.size(); ++lane) {
        fmt::format_to(std::back_inserter(text), FMT_COMPILE("{}"), samples[lane] + 1);
        for (const auto& [name, values] : columns) {
            text.push_back(',');
            if (std::isfinite(values[lane])) {
                fmt::format_to(std::back_inserter(text), FMT_COMPILE("{}"), values[lane]);
            }
        }
        text.append(std::string_view("\r\n"));
    }
    return fmt::to_string(text);
}

} // namespace

bool has_samples(const Project& project, const Place& item) {
    return item.collection == Collection::panes ||
           (item.collection == Collection::members && !project.members.at(item.name).fire.empty());
}

void write_samples(const Project& project, const Place& item, const SampleSink& sink,
                   const Cancellation& cancellation) {
    const ColumnSource source = source_of(project, item, cancellation);
    std::string header = "sample";
    std::ranges::for_each(source({}), [&](const auto& column) { header += ',' + column.first; });
    sink(csv_file(header + "\r\n"), 0);
    const auto wanted = static_cast<std::size_t>(project.settings.samples);
    constexpr std::size_t at_once = 32 * batch_size;
    for (std::size_t done = 0; done < wanted; done += at_once) {
        const std::vector<SampleIndex> samples = samples_between(done, std::min(wanted, done + at_once));
        std::vector<std::string> pieces(batches_for(samples.size()));
        parallel_for(0, pieces.size(), cancellation, [&](std::size_t batch) {
            const std::span<const SampleIndex> rest = std::span(samples).subspan(batch * batch_size);
            pieces[batch] = rows_of(source(batch_of(samples, batch)), rest.first(std::min(rest.size(), batch_size)));
        });
        sink(joined(pieces, ""), done + samples.size());
    }
}

} // namespace mullion
