#include "core/glass/pane_trials.h"

#include "core/base/interpolation.h"

namespace mullion::glass {

PaneTrials::PaneTrials(const Pane& pane, const Fire& fire, double duration_s, std::uint64_t seed, Sampling sampling)
    : exposure_(curve_of(fire), duration_s), sampler_(pane, has_heat_release(fire), seed, sampling) {
    if (is_uncertain(fire)) {
        fires_.emplace(std::get<NaturalFire>(fire), seed);
    }
}

void PaneTrials::run(const Batch<SampleIndex>& samples, Trials& out, const Cancellation& cancellation) const {
    out.panes = sampler_.draw(samples);
    if (fires_) {
        solve(out.panes, fires_->curves(samples), end_s(), out.histories);
    } else {
        solve(out.panes, exposure_, out.histories, cancellation);
    }
}

PaneTrials::Course PaneTrials::course(SampleIndex sample, const PaneSample& pane,
                                      const std::vector<double>& times_s) const {
    const std::optional<Exposure> own =
        fires_ ? std::optional(Exposure::on_demand(fires_->curve(sample), end_s())) : std::nullopt;
    const Exposure& exposure = own ? *own : exposure_;
    PaneHeater heater(pane);
    std::vector<double> reached_s{0};
    std::vector<double> glass_c{ambient_c};
    for (const ExposureStep* step = exposure.step(0); step != nullptr && reached_s.back() < times_s.back();
         step = exposure.step(reached_s.size() - 1)) {
        heater.advance(*step);
        reached_s.push_back(step->start_s + step->length_s);
        glass_c.push_back(heater.glass_c());
    }
    Course course{.glass_c = resampled(reached_s, glass_c, times_s)};
    std::ranges::transform(times_s, std::back_inserter(course.gas_c),
                           [&](double time_s) { return exposure.gas_c_at(time_s); });
    return course;
}

std::vector<KeyedInput> PaneTrials::fire_inputs() const {
    return fires_ ? fires_->inputs() : std::vector<KeyedInput>();
}

} // namespace mullion::glass
