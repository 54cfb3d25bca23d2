#include "app/compute.h"

#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/base/words.h"
#include "core/project/project_file.h"
#include "core/project/references.h"
#include "core/project/validation.h"
#include "ui/document/files.h"

#include <spdlog/details/os.h>
#include <spdlog/spdlog.h>

namespace mullion::app {
namespace {

/// No file can give a sweep this name.
const Place asked_sweep{Collection::sweeps, " "};

std::vector<Override> overrides_of(const Computation& computation) {
    std::vector<Override> overrides;
    for (const std::string& change : computation.changes) {
        const std::size_t equals = change.find('=');
        if (equals == std::string::npos) {
            throw Stop(bad_input, "--set " + change + ": expected POINTER=VALUE, such as /panes/window/thickness_mm=8");
        }
        overrides.push_back({change.substr(0, equals), change.substr(equals + 1)});
    }
    if (computation.samples) {
        overrides.push_back({"/simulation/samples", *computation.samples});
    }
    if (computation.seed) {
        overrides.push_back({"/simulation/seed", *computation.seed});
    }
    return overrides;
}

std::string line_for(const Problem& problem, const std::string& file) {
    if (problem.place == asked_sweep) {
        const std::string_view option =
            problem.key.empty() ? "" : (problem.key == "results" ? "--result: " : "--vary: ");
        return fmt::format("{}: {}{}", file, option, problem.message);
    }
    return fmt::format("{}: {}: {}", file, problem.place.pointer(problem.key), problem.message);
}

void stop_at_errors(const std::vector<Problem>& problems, const std::string& file) {
    constexpr std::size_t most_shown = 20;
    std::vector<std::string> lines;
    for (const Problem& problem : problems) {
        if (problem.is_error()) {
            lines.push_back(line_for(problem, file));
        }
    }
    if (const std::size_t count = lines.size(); count > most_shown) {
        lines.resize(most_shown);
        lines.push_back(fmt::format("and {} more", count - most_shown));
    }
    if (!lines.empty()) {
        throw Stop(bad_input, joined(lines, "\nerror: "));
    }
}

void draw_progress(const Place& item, const ItemResult& so_far) {
    so_far.share_done < 1
        ? show_progress(static_cast<std::size_t>(100 * so_far.share_done), 100, "parts of the fire, " + item.text())
        : show_progress(so_far.samples_done, so_far.samples_wanted, "samples, " + item.text());
}

/// `work` computes, and returns the problems that it met.
void supervise(const Computation& computation, const Project& project,
               const std::function<std::vector<Problem>(const ProgressReport&)>& work) {
    stop_at_errors(validate(project), computation.file);

    std::vector<Problem> problems;
    with_threads(computation.threads, [&] { problems = work(draw_progress); });
    clear_progress();
    stop_at_errors(problems, computation.file);
    for (const Problem& warning : problems) {
        spdlog::warn("{}", line_for(warning, computation.file));
    }
}

} // namespace

Project project_of(const Computation& computation) {
    try {
        return ui::load_project_or_report(QString::fromStdString(computation.file), overrides_of(computation)).project;
    } catch (const FormatError& error) {
        throw Stop(bad_input, computation.file + ": " + error.what());
    }
}

void show_progress(std::size_t finished, std::size_t all, std::string_view what) {
    constexpr std::size_t width = 24;
    if (spdlog::details::os::in_terminal(stderr) && all > 0) {
        fmt::print(stderr, "\r\x1b[K[{:#<{}}{: <{}}] {} of {} {}", "", width * finished / all, "",
                   width - width * finished / all, count_text(finished), count_text(all), what);
    }
}

void clear_progress() {
    if (spdlog::details::os::in_terminal(stderr)) {
        fmt::print(stderr, "\r\x1b[K");
    }
}

Results compute(const Computation& computation, const Project& project) {
    Results results;
    supervise(computation, project,
              [&](const ProgressReport& report) { return (results = run_project(project, report)).problems(); });
    return results;
}

ItemResult compute_sweep(const Computation& computation, const Sweep& sweep) {
    Project project = project_of(computation);
    project.sweeps = {{asked_sweep.name, sweep}};
    // The whole project knows the names that a misspelt one may stand for.
    std::vector<Problem> own = validate(project);
    std::erase_if(own, [](const Problem& problem) { return problem.place != asked_sweep; });
    stop_at_errors(own, computation.file);
    ItemResult result;
    supervise(computation, extract_for(project, asked_sweep),
              [&](const ProgressReport& report) { return (result = run_item(project, asked_sweep, report)).problems; });
    return result;
}

ExitStatus status_of(const Results& results, const Computation& computation) {
    ExitStatus status = done;
    for (const auto& [item, entry] : results.items) {
        const Verdict& verdict = entry.result->verdict;
        // Options are there to be compared, and some are meant to fail.
        if (computation.check && !results.variants.contains(item) &&
            (verdict.status == Status::fail || verdict.status == Status::undecided)) {
            spdlog::error("{}: {}", item.text(), verdict.headline);
            status = verdict_fails;
        }
    }
    return status;
}

} // namespace mullion::app
