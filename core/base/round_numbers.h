#pragma once

namespace mullion {

/// The smallest of 1, 2 or 5 times a power of ten that is at least `step`.
double round_step(double step);

/// The double that the decimal with this many significant digits reads as.
double round_to_digits(double value, int digits);

} // namespace mullion
