#pragma once

#include <functional>

namespace mullion {

using RealFunction = std::function<double(double)>;

/// The last x in [low, high] at which `holds` is true, given that it holds up to some point and never after.
/// Bisection, because the curves that it serves may jump.
double last_where(const std::function<bool(double)>& holds, double low, double high, double relative_tolerance = 1e-12);

/// Adaptive Gauss-Kronrod quadrature, to about nine digits.
double integral(const RealFunction& function, double from, double to);

/// Seven-point Gauss-Legendre quadrature: exact for a polynomial up to degree 13.
double smooth_integral(const RealFunction& function, double from, double to);

} // namespace mullion
