#pragma once

#include <vector>

// Straight lines between points at rising times, and the end values beyond them.
namespace mullion {

double interpolated(const std::vector<double>& times, const std::vector<double>& values, double time);

/// At each of some rising times, in one pass.
std::vector<double> resampled(const std::vector<double>& times, const std::vector<double>& values,
                              const std::vector<double>& at);

} // namespace mullion
