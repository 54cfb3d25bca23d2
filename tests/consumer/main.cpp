// Another program's view of the installed library. Scripts written like this must keep working in every release.
#include <mullion/mullion.h>

#include <cmath>
#include <iostream>

namespace {

using mullion::api::Project;

template <class Work>
bool is_refused(const Work& work, const std::string& words) {
    try {
        work();
    } catch (const mullion::api::Error& error) {
        return std::string(error.what()).find(words) != std::string::npos;
    }
    return false;
}

bool all_holds(const char* file) {
    const Project beam = Project::parse(Project::load(file).json());
    const mullion::api::Results results = beam.run();
    const char* critical = "/members/IPE300/critical_temperature_c/normal";
    std::cout << results.summary();
    return std::abs(results.number(critical).value() - 683.9) < 0.1 && !results.number("/members/IPE300/passes") &&
           beam.with("/members/IPE300/span_m", "7").run(1).number(critical) < 650 &&
           beam.run(1).json() == results.json() && is_refused([&] { results.number("/members"); }, "no number") &&
           is_refused([&] { beam.with("/members/IPE300/spam", "7"); }, "span_m") &&
           is_refused([&] { beam.with("/members/IPE300/span_m", "-7").run(); }, "/members/IPE300/span_m");
}

} // namespace

int main(int argc, char** argv) {
    try {
        return argc == 2 && all_holds(argv[1]) ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
