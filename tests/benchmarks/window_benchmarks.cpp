#include "core/fire/fire_curve.h"
#include "core/fire/table_edits.h"
#include "tests/benchmarks/memory.h"
#include "tests/core/networks.h"
#include "ui/canvas/canvas.h"
#include "ui/document/examples.h"
#include "ui/report/report.h"
#include "ui/window/main_window.h"

#include <QElapsedTimer>
#include <QTest>

namespace mullion::ui {
namespace {

void paint_all() {
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents();
}

void show(MainWindow& window, Project project) {
    window.resize(1366, 740);
    window.show();
    window.document().replace(std::move(project), {});
    while (!window.results().results().is_complete()) {
        QTest::qWait(20);
    }
    QTest::qWait(50);
}

/// The yardstick for the rest: painting the whole window once, with nothing to compute.
void repaint_whole_window(benchmark::State& state) {
    MainWindow window;
    show(window, example("office").value());
    for ([[maybe_unused]] auto _ : state) {
        window.repaint();
    }
    test::report_peak_memory(state);
}

/// From an edit, as a slider makes it, until the chart of the new result is painted.
void edit_to_chart(benchmark::State& state, const char* example_name, const Place& shown, const Place& edited,
                   const char* key, double from, bool uncertain) {
    MainWindow window;
    show(window, example(example_name).value());
    state.range(0) == 0 ? window.document().select(shown) : window.document().go_to(shown);
    QTest::qWait(50);
    window.document().begin_gesture();
    double in_edit_ms = 0;
    int step = 0;
    for ([[maybe_unused]] auto _ : state) {
        const double value = from * (1 + 0.005 * (++step % 50));
        QElapsedTimer timer;
        timer.start();
        window.document().set_input(edited, {.key = key},
                                    uncertain ? InputValue(fixed_value(value)) : InputValue(value));
        in_edit_ms += static_cast<double>(timer.nsecsElapsed()) / 1e6;
        while (window.results().results().items.at(shown).stale) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        paint_all();
    }
    state.counters["edit_call_ms"] = benchmark::Counter(in_edit_ms, benchmark::Counter::kAvgIterations);
    test::report_peak_memory(state);
}

/// The same for a wall of 60 fields whose parts share their scatter and have defects, until all results have followed:
/// alone (0), with three options (1), or with two parts from tests and their uncertainty (2).
void edit_a_built_wall(benchmark::State& state) {
    Project project = example("corridor-options").value();
    const Place shown{Collection::diagrams, "corridor wall"};
    project.diagrams.at(shown.name).wall.value().length_m = 36;
    const Component tested = project.components.at("glass");
    project.components.at("glass") = state.range(0) == 2 ? tested : project.components.at("EI 90 glass");
    project.components.at("door").life() =
        state.range(0) == 2
            ? PartLife(TestedLife{{{66, 79, 71}, {66, 79, 71}, {1, 1, 1}}, LifeFamily::weibull, {}, true})
            : project.components.at("door").life();
    for (auto& [name, part] : project.components) {
        part.shared_scatter = 0.5;
        part.defect_probability = 0.0005;
    }
    project.options = state.range(0) == 1 ? project.options : Named<Option>();
    MainWindow window;
    show(window, project);
    window.document().go_to(shown);
    QTest::qWait(50);
    window.document().begin_gesture();
    int step = 0;
    for ([[maybe_unused]] auto _ : state) {
        window.document().set_input({Collection::components, "frame"}, {.key = "shared_scatter"},
                                    0.4 + 0.005 * (++step % 50));
        while (!window.results().results().is_complete()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        paint_all();
    }
}

/// One frame of dragging a block among 500: all in view (0), or zoomed in (1).
void drag_among_500_blocks(benchmark::State& state) {
    Project project;
    project.components.add("c", Rating());
    Diagram& diagram = project.diagrams.add("d", {});
    for (int row = 0; row < 20; ++row) {
        std::string last = start_name;
        for (int column = 0; column < 25; ++column) {
            const std::string name = std::to_string(row) + '.' + std::to_string(column);
            diagram.blocks.add(name, test::block_of("c"));
            diagram.links.push_back({std::exchange(last, name), name});
        }
        diagram.links.push_back({last, end_name});
    }
    MainWindow window;
    show(window, project);
    window.document().go_to({Collection::diagrams, "d"});
    QTest::qWait(50);
    auto* canvas = window.findChild<Canvas*>();
    const QPointF grip = canvas->pixel_of(canvas->drawing().find("10.12")->box.center());
    canvas->zoom(state.range(0) == 0 ? 1 : 0.45 / canvas->scale(), grip);
    const QPoint from = canvas->mapTo(&window, grip.toPoint());
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, from);
    int step = 0;
    for ([[maybe_unused]] auto _ : state) {
        QTest::mouseMove(window.windowHandle(), from + QPoint(10 + 6 * (++step % 10), 20));
        paint_all();
    }
    QElapsedTimer timer;
    timer.start();
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, from + QPoint(20, 20));
    paint_all();
    state.counters["release_ms"] = static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// From a change of one point of a 100,000-point fire until the fire's chart, the wall and the pane have all followed.
void edit_a_long_table(benchmark::State& state) {
    std::vector<double> seconds(100'000);
    std::ranges::generate(seconds, [time = 0.0]() mutable { return time += 0.08; });
    Project project = example("office").value();
    project.fires.at("design fire") = TableFire{seconds, gas_along_c(Iso834Fire(), seconds)};
    MainWindow window;
    show(window, project);
    window.document().go_to({Collection::fires, "design fire"});
    double on_ui_thread_ms = 0;
    int step = 0;
    for ([[maybe_unused]] auto _ : state) {
        QElapsedTimer timer;
        timer.start();
        window.document().edit({}, [&](Project& changed, Focus&) {
            set_cell(std::get<TableFire>(changed.fires.at("design fire")), 50'000, 1, 900 + ++step % 50);
        });
        on_ui_thread_ms += static_cast<double>(timer.nsecsElapsed()) / 1e6;
        while (
            std::ranges::any_of(window.results().results().items, [](const auto& item) { return item.second.stale; })) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        paint_all();
    }
    state.counters["edit_call_ms"] = benchmark::Counter(on_ui_thread_ms, benchmark::Counter::kAvgIterations);
    test::report_peak_memory(state);
}

/// From finished results to the bytes of the PDF, for three offices in one project.
void write_report(benchmark::State& state) {
    Project project = example("office").value();
    std::ranges::for_each(items_of(project), [&](const Place& item) {
        duplicate_item(project, item);
        duplicate_item(project, item);
    });
    const Results results = run_project(project);
    for ([[maybe_unused]] auto _ : state) {
        const Pages pages = report_pages(results);
        benchmark::DoNotOptimize(pages.pdf());
        state.counters["pages"] = static_cast<double>(pages.count());
    }
}

BENCHMARK(write_report)->UseRealTime();
// The argument 0 edits on the overview, and 1 on the item's own page.
BENCHMARK(repaint_whole_window)->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, survival, "office", {Collection::diagrams, "corridor wall"},
                  {Collection::components, "glass"}, "rating_min", 60, false)
    ->DenseRange(0, 1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, beta, "office", {Collection::members, "floor beam"},
                  {Collection::members, "floor beam"}, "span_m", 6, true)
    ->DenseRange(0, 1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, heated_beam, "beam-classes", {Collection::members, "beam in RC2"},
                  {Collection::members, "beam in RC2"}, "protection/thickness_mm", 10, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, simulated_column, "coated-column", {Collection::members, "column"},
                  {Collection::members, "column"}, "protection/thickness_mm", 2.5, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, histogram, "office", {Collection::panes, "window"}, {Collection::panes, "window"},
                  "thickness_mm", 5, true)
    ->DenseRange(0, 1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, wall_length, "wall-design", {Collection::diagrams, "corridor wall"},
                  {Collection::diagrams, "corridor wall"}, "wall/length_m", 9, false)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, layer_in_standby, "wall-design", {Collection::diagrams, "corridor wall"},
                  {Collection::components, "glass layer"}, "rating_min", 15, false)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, scatter_in_standby, "wall-design", {Collection::diagrams, "corridor wall"},
                  {Collection::components, "glass layer"}, "cov", 0.15, false)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, wall_in_uncertain_fire, "natural-fire", {Collection::diagrams, "office wall"},
                  {Collection::fires, "office fire"}, "compartment/length_m", 8, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, room_curve, "small-room", {Collection::fires, "room"}, {Collection::fires, "room"},
                  "growth_time_s", 300, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, coupled_wall, "one-fire", {Collection::diagrams, "wall"},
                  {Collection::fires, "office fire"}, "length_m", 6, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, glazing, "corridor-ew", {Collection::glazings, "7 mm laminate"},
                  {Collection::glazings, "7 mm laminate"}, "layers/0/thickness_mm", 2.75, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, calibrated_glazing, "screen-ei30", {Collection::glazings, "15 mm laminate"},
                  {Collection::glazings, "15 mm laminate"}, "calibration/failure_min", 40, false)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, wall_on_the_heat_clock, "screen-ei30", {Collection::diagrams, "screen in the office"},
                  {Collection::fires, "office fire"}, "fire_load_mj_m2", 400, true)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK_CAPTURE(edit_to_chart, escape_route, "corridor-ew", {Collection::diagrams, "corridor wall"},
                  {Collection::diagrams, "corridor wall"}, "wall/escape_route/distance_m", 1, false)
    ->Arg(1)
    ->UseRealTime();
BENCHMARK(edit_a_built_wall)->DenseRange(0, 2)->UseRealTime();
BENCHMARK(edit_a_long_table)->UseRealTime();
BENCHMARK(drag_among_500_blocks)->DenseRange(0, 1)->UseRealTime();

} // namespace
} // namespace mullion::ui
