#pragma once

#include <benchmark/benchmark.h>

#include <fstream>
#include <string>

namespace mullion::test {

/// Adds the process's peak resident memory, where the system tells it. Run one benchmark alone to see its own.
inline void report_peak_memory(benchmark::State& state) {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with("VmHWM:")) {
            state.counters["peak_MB"] = std::stod(line.substr(6)) / 1024;
        }
    }
}

} // namespace mullion::test
