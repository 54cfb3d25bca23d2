#pragma once

namespace mullion {

/// Steel has no strength left at this temperature.
inline constexpr double hottest_steel_c = 1200;

/// ky of EN 1993-1-2, Table 3.1, interpolated without rounding.
double yield_reduction(double steel_c);

/// The coefficient of variation of ky (Maślak 2020, eq. 3.3).
double yield_reduction_cov(double steel_c);

} // namespace mullion
