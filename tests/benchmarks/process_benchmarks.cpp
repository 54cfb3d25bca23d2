#include "core/project/project_file.h"
#include "ui/document/examples.h"

#include <QProcess>
#include <QTemporaryFile>
#include <benchmark/benchmark.h>

namespace mullion::ui {
namespace {

/// `mullion run` from its start to its end. The arguments are the samples and the threads.
void whole_process(benchmark::State& state, const char* example_name, const std::function<void(Project&)>& change) {
    Project project = example(example_name).value();
    change(project);
    QTemporaryFile file;
    file.open();
    file.write(QByteArray::fromStdString(write_project(project)));
    file.close();
    for ([[maybe_unused]] auto _ : state) {
        QProcess program;
        program.start(MULLION_PROGRAM, {"run", file.fileName(), "--json", "--samples", QString::number(state.range(0)),
                                        "--threads", QString::number(state.range(1))});
        if (!program.waitForFinished(-1) || program.exitCode() != 0) {
            state.SkipWithError(program.readAllStandardError().constData());
        }
    }
    state.SetItemsProcessed(state.range(0) * state.iterations());
}

void as_it_is(Project& /*project*/) {}

void without_ageing(Project& project) {
    project.members.at("column").protection.value().ageing.reset();
}

void boarded(Project& project) {
    project.members.at("column").protection = {fixed_value(20), law_of(Law::lognormal, 0.15, 0.03), fixed_value(800),
                                               fixed_value(1700)};
}

BENCHMARK_CAPTURE(whole_process, furnace_pane, "furnace-pane", as_it_is)
    ->ArgsProduct({{1'000'000, 10'000'000}, {1, 2}})
    ->MinTime(2)
    ->UseRealTime();
BENCHMARK_CAPTURE(whole_process, coated_column, "coated-column", without_ageing)->Args({1'000'000, 2})->UseRealTime();
BENCHMARK_CAPTURE(whole_process, boarded_column, "coated-column", boarded)->Args({1'000'000, 2})->UseRealTime();
BENCHMARK_CAPTURE(whole_process, column_at_five_ages, "coated-column", as_it_is)->Args({1'000'000, 2})->UseRealTime();

} // namespace
} // namespace mullion::ui
