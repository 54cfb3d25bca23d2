#include "core/base/interpolation.h"

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

double between_points(const std::vector<double>& times, const std::vector<double>& values, std::size_t after,
                      double time) {
    if (after == 0 || after == times.size()) {
        return after == 0 ? values.front() : values.back();
    }
    return std::lerp(values[after - 1], values[after], (time - times[after - 1]) / (times[after] - times[after - 1]));
}

} // namespace

double interpolated(const std::vector<double>& times, const std::vector<double>& values, double time) {
    return between_points(times, values, std::ranges::upper_bound(times, time) - times.begin(), time);
}

std::vector<double> resampled(const std::vector<double>& times, const std::vector<double>& values,
                              const std::vector<double>& at) {
    std::vector<double> result(at.size());
    std::size_t after = 0;
    for (std::size_t i = 0; i < at.size(); ++i) {
        while (after < times.size() && times[after] <= at[i]) {
            ++after;
        }
        result[i] = between_points(times, values, after, at[i]);
    }
    return result;
}

} // namespace mullion
