#include "core/diagram/life_model.h"
#include "core/project/references.h"
#include "core/study/study.h"
#include "tests/benchmarks/memory.h"
#include "tests/core/networks.h"

#include <cmath>

namespace mullion::test {
namespace {

constexpr int times = 1000;

/// The yardstick for the next: the wall's formula written out by hand, Q alone.
void wall_formula_by_hand(benchmark::State& state) {
    for ([[maybe_unused]] auto _ : state) {
        for (int i = 1; i <= times; ++i) {
            benchmark::DoNotOptimize(std::pow(1 - std::pow(1 - std::exp(-std::pow(0.12 * i / 60, 2.5)), 10), 40));
        }
    }
}

/// Compiling 40 panes of 10 layers, and Q, F and f at 1,000 times. The panes are copies (0) or 40 blocks (1).
void wall_of_40_panes(benchmark::State& state) {
    Project project;
    project.components.add("layer", LifeLaw{law_of(Law::weibull, 2.5, 60)});
    project.diagrams.add("pane", chain_of({block_of("layer", 10)}));
    project.diagrams.add("d",
                         state.range(0) == 0
                             ? chain_of({{.kind = BlockKind::diagram, .refers_to = "pane", .count = 40, .needed = 40}})
                             : chain_of(std::vector(40, block_of("layer", 10))));
    for ([[maybe_unused]] auto _ : state) {
        LifeModel model(project.components, project.diagrams);
        const LifeModel::Term term = model.add_diagram("d", {});
        for (int i = 1; i <= times; ++i) {
            benchmark::DoNotOptimize(model.at(term, 0.12 * i));
        }
    }
}

Project grid_project(int side) {
    Project project;
    project.components.add("c", LifeLaw{law_of(Law::weibull, 3, 120)});
    project.diagrams.add("d", grid_of(side, "c"));
    return project;
}

/// All that the window shows of a diagram: curves, figures, importance and the time slider's frames.
void whole_study(benchmark::State& state, const Project& project) {
    for ([[maybe_unused]] auto _ : state) {
        Study study(std::make_shared<const Project>(project), {Collection::diagrams, "d"});
        ItemResult result;
        do {
            result = study.advance({});
        } while (!result.is_final());
        state.counters["exact"] = result.samples_wanted == 0 ? 1 : 0;
    }
    report_peak_memory(state);
}

BENCHMARK(wall_formula_by_hand);
BENCHMARK(wall_of_40_panes)->DenseRange(0, 1);
BENCHMARK_CAPTURE(whole_study, vote_100_of_200, vote_of(100, 200))->UseRealTime();
BENCHMARK_CAPTURE(whole_study, grid_5, grid_project(5))->UseRealTime();
BENCHMARK_CAPTURE(whole_study, grid_8, grid_project(8))->UseRealTime();
BENCHMARK_CAPTURE(whole_study, grid_16, grid_project(16))->UseRealTime();

} // namespace
} // namespace mullion::test
