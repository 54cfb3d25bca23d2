#include "core/base/instruction_sets.h"
#include "core/glass/pane_simulation.h"

#include <benchmark/benchmark.h>

#include <cmath>

namespace mullion::glass {
namespace {

/// Explicit differences on nine nodes at 0.25 s up to the first crack, then one lump at 1 s.
double plain_fallout_s(const PaneSample& pane, const std::vector<double>& gas_k) {
    constexpr int cells = 8;
    constexpr double step_s = 0.25;
    const double cell_j_m2k = pane.heat_capacity_j_m3k * pane.thickness_m / cells;
    const double fourier = pane.conductivity_w_mk * cells / pane.thickness_m * step_s / cell_j_m2k;
    const auto flux = [&](double convection, double outside_k, double face_k) {
        return convection * (outside_k - face_k) +
               pane.emissivity * stefan_boltzmann * (fourth_power(outside_k) - fourth_power(face_k));
    };
    std::array<double, cells + 1> nodes_k{};
    nodes_k.fill(ambient_k);
    double mean_k = ambient_k;
    std::size_t step = 0;
    for (; mean_k < pane.crack_glass_c + kelvin_at_0_c; ++step) {
        const std::array before = nodes_k;
        const double front = flux(pane.hot_convection_w_m2k, gas_k[step], before.front()) * step_s / cell_j_m2k;
        const double back = flux(pane.cold_convection_w_m2k, ambient_k, before.back()) * step_s / cell_j_m2k;
        nodes_k.front() += 2 * (front + fourier * (before[1] - before.front()));
        nodes_k.back() += 2 * (back + fourier * (before[cells - 1] - before.back()));
        for (int i = 1; i < cells; ++i) {
            nodes_k[i] += fourier * (before[i - 1] + before[i + 1] - 2 * before[i]);
        }
        mean_k += (front + back) / cells;
    }
    const double last_k = pane.crack_glass_c + (pane.fallout_crack - 1) * pane.crack_step_k + kelvin_at_0_c;
    for (const double k_per_j = 1 / (cells * cell_j_m2k); mean_k < last_k && step + 4 < gas_k.size(); step += 4) {
        mean_k += k_per_j * (flux(pane.hot_convection_w_m2k, gas_k[step + 2], mean_k) +
                             flux(pane.cold_convection_w_m2k, ambient_k, mean_k));
    }
    return step_s * static_cast<double>(step);
}

PaneBatch furnace_panes() {
    return PaneSampler(Pane(), false, 1).draw(batch_of(samples_between(0, batch_size), 0));
}

/// The yardstick for all glass: plain scalar code on one thread, without sampling or statistics.
void glass_plain(benchmark::State& state) {
    std::vector<double> gas_k(4 * std::size_t{7200});
    std::ranges::generate(gas_k,
                          [step = 0]() mutable { return gas_c(Iso834Fire(), (step++ + 0.5) / 4) + kelvin_at_0_c; });
    const PaneBatch panes = furnace_panes();
    std::size_t sample = 0;
    for ([[maybe_unused]] auto _ : state) {
        benchmark::DoNotOptimize(plain_fallout_s(panes.sample(sample++ % batch_size), gas_k));
    }
    state.SetItemsProcessed(state.iterations());
}

/// The vector solver alone, on one thread, with each instruction set. The counters are samples a second.
void glass_stepping(benchmark::State& state) {
    constexpr int batches = 200;
    const Exposure exposure(Iso834Fire(), 14400);
    const PaneBatch panes = furnace_panes();
    HistoryBatch histories{};
    for ([[maybe_unused]] auto _ : state) {
        for_each_instruction_set([&](std::string_view name) {
            const auto start = std::chrono::steady_clock::now();
            for (int batch = 0; batch < batches; ++batch) {
                solve(panes, exposure, histories, {});
            }
            state.counters[std::string(name)] =
                batches * batch_size / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        });
    }
}

/// How much more three results of 10,000 samples scatter from seed to seed with plain sampling than with Sobol's.
void glass_sobol_gain(benchmark::State& state) {
    constexpr int seeds = 100;
    for ([[maybe_unused]] auto _ : state) {
        std::map<std::pair<std::string, Sampling>, Tally> results;
        for (const Sampling sampling : {Sampling::plain, Sampling::sobol}) {
            for (int seed = 0; seed < seeds; ++seed) {
                PaneSimulation simulation({Pane(), Iso834Fire(), 14400, static_cast<std::uint64_t>(seed), sampling});
                simulation.extend_to(10'000, {});
                const Tally& times = simulation.fallouts().of[EventTally::time_s];
                for (const auto& [name, value] : {std::pair("mean", times.summary().value().mean),
                                                  {"p05", times.fractile(0.05)},
                                                  {"by_10_min", times.counts_up_to({600}).front()}}) {
                    results[{name, sampling}].add(std::array{static_cast<float>(value)});
                }
            }
        }
        const auto sd = [&](const char* name, Sampling sampling) {
            return results.at({name, sampling}).summary().value().sd.value();
        };
        for (const char* name : {"mean", "p05", "by_10_min"}) {
            state.counters[name] = sd(name, Sampling::plain) / sd(name, Sampling::sobol);
        }
    }
}

BENCHMARK(glass_plain)->Unit(benchmark::kMicrosecond);
BENCHMARK(glass_stepping)->Iterations(1);
BENCHMARK(glass_sobol_gain)->Iterations(1);

} // namespace
} // namespace mullion::glass
