#pragma once

#include <string>
#include <vector>

namespace mullion {

/// Results at even steps of one input. Both are named by JSON pointers.
struct Sweep {
    std::string vary;
    double from = 0;
    double to = 1;
    int count = 11;
    std::vector<std::string> results;

    bool operator==(const Sweep&) const = default;
};

} // namespace mullion
