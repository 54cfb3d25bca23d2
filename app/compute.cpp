#include "app/compute.h"

#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/base/words.h"
#include "core/project/project_file.h"
#include "core/project/validation.h"

#include <spdlog/details/os.h>
#include <spdlog/spdlog.h>

namespace mullion::app {
namespace {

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

void draw_progress(const Place& item, std::size_t samples_done, std::size_t samples_wanted) {
    constexpr std::size_t width = 24;
    fmt::print(stderr, "\r\x1b[K[{:#<{}}{: <{}}] {} of {} samples, {}", "", width * samples_done / samples_wanted, "",
               width - width * samples_done / samples_wanted, count_text(samples_done), count_text(samples_wanted),
               item.text());
}

} // namespace

Results compute(const Computation& computation) {
    Project project;
    try {
        project = load_project(path_of(computation.file), overrides_of(computation));
    } catch (const FormatError& error) {
        throw Stop(bad_input, computation.file + ": " + error.what());
    }
    stop_at_errors(validate(project), computation.file);

    const bool on_terminal = spdlog::details::os::in_terminal(stderr);
    Results results;
    with_threads(computation.threads, [&] {
        results = run_project(project, on_terminal ? ProgressReport(draw_progress) : ProgressReport());
    });
    if (on_terminal) {
        fmt::print(stderr, "\r\x1b[K");
    }
    stop_at_errors(results.problems(), computation.file);
    for (const Problem& warning : results.problems()) {
        spdlog::warn("{}", line_for(warning, computation.file));
    }
    return results;
}

ExitStatus status_of(const Results& results, const Computation& computation) {
    ExitStatus status = done;
    for (const auto& [item, entry] : results.items) {
        const Verdict& verdict = entry.result->verdict;
        if (computation.check && (verdict.status == Status::fail || verdict.status == Status::undecided)) {
            spdlog::error("{}: {}", item.text(), verdict.headline);
            status = verdict_fails;
        }
    }
    return status;
}

} // namespace mullion::app
