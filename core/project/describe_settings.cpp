#include "core/project/form.h"
#include "core/project/lecture.h"

namespace mullion {
namespace {

void describe_report(Form& form, ReportSettings& report) {
    form.group("Report");
    form.add({.key = "report/job_number", .label = "Job number", .help = "On the cover and at the foot of each page."},
             report.job_number);
    form.add({.key = "report/address", .label = "Address", .help = "Of the building, on the cover."}, report.address);
    form.add({.key = "report/client", .label = "Client", .help = "On the report's cover."}, report.client);
    form.add({.key = "report/author",
              .label = "Prepared by",
              .help = "The author, on the cover and in the block for signatures."},
             report.author);
    form.add({.key = "report/checker", .label = "Checked by", .help = "In the block for signatures."}, report.checker);
    form.add({.key = "report/approver", .label = "Approved by", .help = "In the block for signatures."},
             report.approver);
    form.add({.key = "report/revision", .label = "Revision", .help = "On the cover and at the foot of each page."},
             report.revision);
    form.add({.key = "report/paper",
              .label = "Paper",
              .help = "The size of the report's pages.",
              .choices = {{"a4", "A4"}, {"letter", "Letter"}}},
             report.paper);
    form.add({.key = "report/left_out", .label = "Left out of the report", .widget = Widget::none}, report.left_out);
    form.add({.key = "report/logo", .label = "Logo", .widget = Widget::none}, report.logo);
}

/// Steps are written in lecture mode, where their views and sliders are at hand.
void describe_step(Form& form, std::size_t number, LessonStep& step) {
    const auto spec = [number](const std::string& key, std::string_view label) {
        return InputSpec{.key = lasting("lecture/steps/" + std::to_string(number) + '/' + key),
                         .label = label,
                         .widget = Widget::none};
    };
    InputSpec title = spec("title", "Title of a step");
    title.presence = Presence::explicit_default;
    form.add(std::move(title), step.title);
    InputSpec kind = spec("kind", "Kind of a step");
    kind.choices = {{"notes", "Notes"}, {"exercise", "Exercise"}, {"solution", "Solution"}};
    form.add(std::move(kind), step.kind);
    form.add(spec("item", "Item of a step"), step.item);
    form.add(spec("view", "View of a step"), step.view);
    form.add(spec("set", "Values of a step"), step.values);
    form.add(spec("sliders", "Sliders of a step"), step.sliders);
    form.add(spec("notes", "Notes of a step"), step.notes);
}

void describe_lecture(Form& form, Lecture& lecture) {
    const Widget text = lecture.steps.empty() ? Widget::long_text : Widget::none;
    form.group("Lecture");
    form.add({.key = "lecture/item", .label = "Item of the lecture", .widget = Widget::none}, lecture.item);
    form.add({.key = "lecture/chart", .label = "Chart of the lecture", .widget = Widget::none}, lecture.chart);
    form.add({.key = "lecture/sliders", .label = "Sliders of the lecture", .widget = Widget::none}, lecture.sliders);
    form.add({.key = "lecture/notes",
              .label = "Notes for the class",
              .help = "A few sentences beside the chart in lecture mode. There, K makes a lesson of many steps.",
              .widget = text},
             lecture.notes);
    form.add({.key = "lecture/exercise",
              .label = "Exercise",
              .help = "Lecture mode hides the answer while it shows this.",
              .widget = text},
             lecture.exercise);
    form.add({.key = "lecture/solution", .label = "Solution", .help = "Of the exercise.", .widget = text},
             lecture.solution);
    lecture.steps.resize(form.add_list_size(
        {.key = "lecture/steps", .label = "Steps", .range = between(0, most_lesson_steps)}, lecture.steps.size()));
    for (std::size_t i = 0; i < lecture.steps.size(); ++i) {
        describe_step(form, i, lecture.steps[i]);
    }
}

} // namespace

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
    form.add({.key = "notation",
              .label = "Letters for holding and failing",
              .help = "For the reliability and the probability of failure, in charts, tables and formulas.",
              .choices = {{"q_and_f", "Q and F, as Gwóźdź"}, {"r_and_q", "R and Q, as Rausand and Høyland"}}},
             settings.notation);
    describe_report(form, settings.report);
    describe_lecture(form, settings.lecture);
}

} // namespace mullion
