#pragma once

namespace mullion {

/// Φ
double normal_cdf(double z);

/// φ
double normal_density(double z);

/// Φ⁻¹
double normal_quantile(double probability);

/// The regularised incomplete beta function I_x(a, b), its complement and its slope in x.
struct IncompleteBeta {
    double value;
    double complement;
    double slope;
};
IncompleteBeta incomplete_beta(double a, double b, double x);

/// The x at which I_x(a, b) is `probability`.
double beta_quantile(double a, double b, double probability);

} // namespace mullion
