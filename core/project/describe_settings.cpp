#include "core/project/form.h"

namespace mullion {

void describe(Form& form, Settings& settings) {
    using enum Presence;
    form.group("Project");
    form.add({.key = "title", .label = "Title", .help = "Heads the overview and the report."}, settings.title);
    form.add({.key = "notes",
              .label = "Notes",
              .help = "Sources and assumptions. The report prints them.",
              .widget = Widget::long_text},
             settings.notes);

    form.group("Simulation");
    form.add({"simulation/samples",
              "Samples",
              "",
              "",
              between(1, 1e7),
              {},
              explicit_default,
              "How many random cases each simulation runs. Four times as many halve its scatter."},
             settings.samples);
    form.add({"simulation/seed",
              "Seed",
              "",
              "",
              between(0, 9e15),
              {},
              explicit_default,
              "The same seed gives the same results on any number of cores."},
             settings.seed);
    form.add({"simulation/duration_min",
              "Duration",
              "",
              "min",
              above(0, 10'000),
              {15, 360},
              explicit_default,
              "How long a simulated fire is followed."},
             settings.duration_min);

    form.group("Tables");
    form.add({"report_times_min",
              "Times",
              "",
              "min",
              between(0, 1e6),
              {},
              explicit_default,
              "The rows of every table over time."},
             settings.report_times_min);
    form.add({"report_temperatures_c",
              "Steel temperatures",
              "",
              "°C",
              between(20, 1200),
              {},
              explicit_default,
              "The rows of every table over temperature."},
             settings.report_temperatures_c);
}

} // namespace mullion
