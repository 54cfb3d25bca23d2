#include "core/probability/special_functions.h"

#include "core/probability/boost_policy.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>

#include <numbers>

namespace mullion {

double normal_cdf(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

double normal_density(double z) {
    return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double normal_quantile(double probability) {
    return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * probability, MathPolicy());
}

IncompleteBeta incomplete_beta(double a, double b, double x) {
    return {boost::math::ibeta(a, b, x, MathPolicy()), boost::math::ibetac(a, b, x, MathPolicy()),
            boost::math::ibeta_derivative(a, b, x, MathPolicy())};
}

double beta_quantile(double a, double b, double probability) {
    return boost::math::ibeta_inv(a, b, probability, MathPolicy());
}

} // namespace mullion
