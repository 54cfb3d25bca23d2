#include "core/base/numerics.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/tools/roots.hpp>

#include <cmath>

namespace mullion {

double last_where(const std::function<bool(double)>& holds, double low, double high, double relative_tolerance) {
    if (holds(high)) {
        return high;
    }
    if (!holds(low)) {
        return low;
    }
    std::uintmax_t most_steps = 200;
    const auto side = [&](double x) { return holds(x) ? 1.0 : -1.0; };
    const auto close = [&](double a, double b) { return std::abs(b - a) <= relative_tolerance * std::abs(b); };
    return boost::math::tools::bisect(side, low, high, close, most_steps).first;
}

double integral(const RealFunction& function, double from, double to) {
    constexpr unsigned most_halvings = 14;
    // Boost's error test assumes an interval of about unit length.
    const auto on_unit_interval = [&](double x) { return function(from + x * (to - from)); };
    return (to - from) * boost::math::quadrature::gauss_kronrod<double, 15>::integrate(on_unit_interval, 0.0, 1.0,
                                                                                       most_halvings, 1e-7);
}

double smooth_integral(const RealFunction& function, double from, double to) {
    return boost::math::quadrature::gauss<double, 7>::integrate(function, from, to);
}

} // namespace mullion
