#pragma once

#include "core/probability/tally.h"

namespace mullion {

struct WeibullFit {
    double shape = 0;
    double scale = 0;
    double location = 0;
    double largest_error = 0; ///< Between its cumulative probability and the samples'.

    double cdf(double value) const;
};

/// Least squares on the percentiles, with a location of at least zero. Maximum likelihood has no answer for a shape
/// below 1 once the location is free. Empty for under 100 samples, or for samples without scatter.
std::optional<WeibullFit> fit_weibull(const Tally& samples);

} // namespace mullion
