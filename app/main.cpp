#include "app/commands.h"
#include "app/console.h"
#include "app/log.h"

#include <CLI/CLI.hpp>
#include <spdlog/spdlog.h>

#include <algorithm>

namespace mullion::app {
namespace {

void add_computation_options(CLI::App& command, Computation& computation) {
    command.add_option("FILE", computation.file, "The project")->required();
    command.add_option("--set", computation.changes, "Change an input first, as in /panes/window/thickness_mm=8")
        ->type_name("POINTER=VALUE")
        ->allow_extra_args(false);
    command.add_option("--samples", computation.samples, "Samples of each simulation")->type_name("N");
    command.add_option("--seed", computation.seed, "Seed of the random numbers")->type_name("N");
    command
        .add_option("--threads", computation.threads, "Use at most this many threads; the results do not depend on it")
        ->check(CLI::Range(1, 4096))
        ->type_name("N");
}

void add_table_options(CLI::App& command, TableFile& table) {
    command.add_option("FILE", table.file, "The table")->required();
    command.add_option("--decimal", table.decimal_mark, "The decimal mark, for a file that does not show it")
        ->check(CLI::IsMember({"point", "comma"}));
    command.add_option("--sheet", table.sheet, "The sheet of a workbook, where it is not clear")->type_name("NAME");
    command.add_option("--skip", table.skipped_lines, "Lines to leave out, as in 1-12,40,200-")->type_name("LINES");
}

void add_fire_options(CLI::App& command, FireColumns& columns) {
    command.add_option("--time", columns.time, "The column of times: a heading, a unique part of one, or #N")
        ->type_name("COL");
    command.add_option("--gas", columns.gas, "The column of gas temperatures; repeat it to take a mean")
        ->type_name("COL")
        ->allow_extra_args(false);
    command.add_option("--hrr", columns.heat_release, "The column of heat release, or none")->type_name("COL");
    command.add_option("--hrr-time", columns.heat_release_time, "The heat release's own column of times")
        ->type_name("COL");
    command.add_option("--hrr-file", columns.heat_release_file, "Take the heat release from this file")
        ->type_name("FILE");
    command.add_option("--time-unit", columns.time_unit, "s, min, h, d or ms")->type_name("U");
    command.add_option("--gas-unit", columns.gas_unit, "C, K or F")->type_name("U");
    command.add_option("--hrr-unit", columns.heat_release_unit, "kW, W, MW or Btu/s")->type_name("U");
    command.add_option("--time-zero", columns.time_zero_s, "The moment of ignition, in seconds of the table's time")
        ->type_name("S");
}

void add_life_options(CLI::App& command, LifeColumns& columns) {
    const std::array<std::pair<const char*, const char*>, 6> roles = {
        {{"--time,--lower", "The column of times, or of lower bounds: a heading, a unique part of one, or #N"},
         {"--upper", "The column of upper bounds"},
         {"--outcome", "The column that says failed or survived"},
         {"--count", "The column of each row's number of tests, or of its failures"},
         {"--survivors", "The column of each row's number of survivors"},
         {"--survivor-times", "A separate list of the survivors' times"}}};
    for (std::size_t role = 0; role < roles.size(); ++role) {
        command.add_option(roles.at(role).first, columns.by_role.at(role), roles.at(role).second)->type_name("COL");
    }
    command.add_option("--ignore", columns.ignored, "A column that does not matter; may be repeated")
        ->type_name("COL")
        ->allow_extra_args(false);
    command.add_option("--unit", columns.unit, "Of the times: s, min, h, d, weeks, months or years")->type_name("U");
    command.add_option("--failed", columns.failure_mark, "What the outcome is for a failure, such as 0")
        ->type_name("VALUE");
}

int dispatch(int argument_count, char** arguments) {
    CLI::App program("Mullion: fire reliability of glazed partitions. Without a subcommand it opens its window.",
                     "mullion");
    program.set_version_flag("--version", "Mullion " MULLION_VERSION);
    program.require_subcommand(0, 1);
    std::string file;
    program.add_option("FILE", file, "A project to open in the window");

    Computation computation;
    RunOutput run_output;
    CLI::App* run = program.add_subcommand("run", "Compute a project and print its results");
    add_computation_options(*run, computation);
    run->add_flag("--json", run_output.as_json, "Print JSON in place of the summary");
    run->add_option("--csv", run_output.csv_folder, "Also write every curve and table into this folder")
        ->type_name("DIR");
    run->add_option("--samples-csv", run_output.samples_folder,
                    "Also write every sample of each pane, heated member and uncertain glazing into this folder")
        ->type_name("DIR");

    std::string vary;
    std::vector<std::string> results;
    CLI::App* sweep = program.add_subcommand("sweep", "Vary one input, and print results as CSV");
    add_computation_options(*sweep, computation);
    sweep->add_option("--vary", vary, "The input and its values, as in /panes/window/thickness_mm=3:12:10")
        ->type_name("POINTER=FROM:TO:COUNT")
        ->required();
    sweep->add_option("--result", results, "A number of the JSON results, as in /panes/window/fallout/time_s/p50")
        ->type_name("POINTER")
        ->required();

    ReportOptions report_options;
    CLI::App* report = program.add_subcommand("report", "Compute a project and write its PDF report");
    add_computation_options(*report, computation);
    report->add_option("-o,--output", report_options.output, "The PDF to write")->required();
    report->add_option("--paper", report_options.paper, "The size of its pages")
        ->check(CLI::IsMember({"a4", "letter"}));
    report->add_option("--logo", report_options.logo_file, "A picture for its cover")->type_name("FILE");
    report
        ->add_option("--without", report_options.without,
                     "Leave out a section, such as steps, or an item, such as /panes/window")
        ->type_name("PART")
        ->allow_extra_args(false);

    LessonOptions lesson_options;
    CLI::App* lesson = program.add_subcommand("lesson", "Write a project's lesson as PDF slides, or as a handout");
    add_computation_options(*lesson, computation);
    lesson->add_option("-o,--output", lesson_options.output, "The PDF to write")->required();
    lesson->add_flag("--handout", lesson_options.as_handout, "Pages to read in place of slides");
    lesson->add_flag("--without-solutions", lesson_options.without_solutions, "Leave out the steps that are solutions");

    std::string diagram;
    CLI::App* fault_tree = program.add_subcommand("fault-tree", "Print a diagram's fault tree as Open-PSA XML");
    add_computation_options(*fault_tree, computation);
    fault_tree->add_option("DIAGRAM", diagram, "The diagram's name")->required();

    CLI::App* fingerprint =
        program.add_subcommand("fingerprint", "Print the hash of a project's inputs, as its report shows it");
    add_computation_options(*fingerprint, computation);

    for (CLI::App* command : {run, report}) {
        command->add_flag("--check", computation.check, "Exit with status 3 if a verdict fails or is undecided");
    }

    std::string name;
    CLI::App* example = program.add_subcommand("example", "List the built-in examples, or print one as a project file");
    example->add_option("NAME", name, "The example to print");

    TableFile table;
    FireColumns columns;
    CLI::App* import = program.add_subcommand("import-fire", "Read a fire from a table, and print it as JSON");
    add_table_options(*import, table);
    add_fire_options(*import, columns);

    std::string distribution;
    CLI::App* fit = program.add_subcommand("fit", "Fit a life law to test results, and print it as JSON");
    LifeColumns life_columns;
    add_table_options(*fit, table);
    add_life_options(*fit, life_columns);
    fit->add_option("--distribution", distribution, "The law; otherwise the one that fits best")
        ->transform(CLI::IsMember({"exponential", "weibull", "normal", "lognormal"}, CLI::ignore_case));

    try {
        program.parse(argument_count, arguments);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? done : bad_input;
    }
    if (!file.empty() && !program.get_subcommands().empty()) {
        throw Stop(bad_input, "unexpected argument “" + file + "”");
    }
    if (run->parsed()) {
        return run_command(computation, run_output);
    }
    if (sweep->parsed()) {
        return sweep_command(computation, vary, results);
    }
    if (import->parsed()) {
        return import_command(table, columns);
    }
    if (fit->parsed()) {
        return fit_command(table, life_columns, distribution);
    }
    if (report->parsed()) {
        return report_command(computation, report_options, arguments[0]);
    }
    if (lesson->parsed()) {
        return lesson_command(computation, lesson_options, arguments[0]);
    }
    if (fault_tree->parsed()) {
        return fault_tree_command(computation, diagram);
    }
    if (fingerprint->parsed()) {
        return fingerprint_command(computation);
    }
    return example->parsed() ? example_command(name) : window_command(file, arguments[0]);
}

} // namespace
} // namespace mullion::app

int main(int argc, char** argv) {
    try {
        mullion::app::prepare_console();
        mullion::app::start_log();
        std::vector<std::string> texts = mullion::app::utf8_arguments(argc, argv);
        std::vector<char*> arguments(texts.size() + 1);
        std::ranges::transform(texts, arguments.begin(), [](std::string& text) { return text.data(); });
        return mullion::app::dispatch(static_cast<int>(texts.size()), arguments.data());
    } catch (const mullion::app::Stop& stop) {
        spdlog::error("{}", stop.what());
        return stop.status;
    } catch (const std::exception& error) {
        spdlog::error("internal failure: {}", error.what());
        return mullion::app::failure;
    }
}
