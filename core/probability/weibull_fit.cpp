#include "core/probability/weibull_fit.h"

#include <boost/math/tools/minima.hpp>

#include <cmath>

namespace mullion {

double WeibullFit::cdf(double value) const {
    return value > location ? -std::expm1(-std::pow((value - location) / scale, shape)) : 0;
}

std::optional<WeibullFit> fit_weibull(const Tally& samples) {
    constexpr int points = 100;
    if (samples.count() < points) {
        return std::nullopt;
    }
    std::vector<double> shares(points);
    std::vector<double> log_hazards(points);
    for (int i = 0; i < points; ++i) {
        shares[i] = (i + 0.5) / points;
        log_hazards[i] = std::log(-std::log1p(-shares[i]));
    }
    const std::vector<double> values = samples.fractiles(shares);
    if (values.back() - values.front() <= 1e-3 * std::abs(values.back()) || values.front() <= 0) {
        return std::nullopt;
    }
    // For a given shape, the percentiles lie on a straight line against those of the law of unit scale.
    WeibullFit fit;
    const auto squared_error = [&](double log_shape) {
        fit.shape = std::exp(log_shape);
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        for (int i = 0; i < points; ++i) {
            const double unit = std::exp(log_hazards[i] / fit.shape);
            x += unit;
            y += values[i];
            xx += unit * unit;
            xy += unit * values[i];
        }
        fit.location = std::max(0.0, (y * xx - x * xy) / (points * xx - x * x));
        fit.scale = (xy - fit.location * x) / xx;
        return -fit.location * y - fit.scale * xy; // Less the sum of the values' squares, which is constant.
    };
    constexpr int bits = 22;
    squared_error(boost::math::tools::brent_find_minima(squared_error, std::log(0.3), std::log(300.0), bits).first);
    for (int i = 0; i < points; ++i) {
        fit.largest_error = std::max(fit.largest_error, std::abs(fit.cdf(values[i]) - shares[i]));
    }
    return fit;
}

} // namespace mullion
