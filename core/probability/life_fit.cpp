#include "core/probability/life_fit.h"

#include "core/base/number_text.h"
#include "core/base/unsupported.h"
#include "core/probability/special_functions.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mullion {
namespace {

using Eigen::Matrix2d;
using Eigen::Vector2d;

constexpr double z_95 = 1.959963984540054;

bool is_gaussian(LifeFamily family) {
    return family == LifeFamily::normal || family == LifeFamily::lognormal;
}

/// The standard normal or smallest-extreme-value law at one point.
struct Standard {
    double below;
    double above;
    double log_density;
    double score;     ///< d ln φ/dz
    double curvature; ///< d² ln φ/dz²
};

Standard standard_at(LifeFamily family, double z) {
    if (std::isinf(z)) {
        return {z > 0 ? 1.0 : 0.0, z > 0 ? 0.0 : 1.0, -infinity, 0, 0};
    }
    if (is_gaussian(family)) {
        return {normal_cdf(z), normal_cdf(-z), -(z * z + std::log(2 * std::numbers::pi)) / 2, -z, -1};
    }
    const double power = std::exp(std::min(z, 700.0));
    return {-std::expm1(-power), std::exp(-power), z - power, 1 - power, -power};
}

/// With z = b y − a, the log-likelihood is concave in (a, b) (Burridge 1981), so Newton's method finds its one peak.
class Likelihood {
public:
    struct Value {
        double log = 0;
        Vector2d gradient = Vector2d::Zero();
        Matrix2d hessian = Matrix2d::Zero();
    };

    Likelihood(const LifeData& data, LifeFamily family) : data_(data), family_(family) {
        Range span{infinity, -infinity};
        for (const std::vector<double>* column : {&data.lower, &data.upper}) {
            for (const double time : *column) {
                if (const double y = transformed(time); std::isfinite(y)) {
                    span = {std::min(span.min, y), std::max(span.max, y)};
                }
            }
        }
        origin_ = span.max;
        unit_ = family == LifeFamily::exponential ? 1 : span.max - span.min;
    }

    double origin() const { return origin_; }
    double unit() const { return unit_; }

    Value at(const Vector2d& ab) const {
        Value sum;
        for (std::size_t row = 0; row < data_.rows(); ++row) {
            const Value one = data_.lower[row] == data_.upper[row] ? exact(ab, data_.lower[row])
                                                                   : between(ab, data_.lower[row], data_.upper[row]);
            sum.log += data_.count[row] * one.log;
            sum.gradient += data_.count[row] * one.gradient;
            sum.hessian += data_.count[row] * one.hessian;
        }
        return sum;
    }

private:
    /// A lower bound of 0 says only that the life was shorter than the upper one.
    double transformed(double time) const { return family_ == LifeFamily::normal && time > 0 ? time : std::log(time); }
    double y_of(double time) const { return (transformed(time) - origin_) / unit_; }

    Value exact(const Vector2d& ab, double time) const {
        const Vector2d slope(-1, y_of(time));
        const Standard law = standard_at(family_, slope.dot(ab));
        const Vector2d of_b(0, 1 / ab[1]);
        return {law.log_density + std::log(ab[1] / unit_) - (family_ == LifeFamily::normal ? 0 : std::log(time)),
                law.score * slope + of_b, law.curvature * slope * slope.transpose() - of_b * of_b.transpose()};
    }

    Value between(const Vector2d& ab, double lower, double upper) const {
        const Standard from = standard_at(family_, ab[1] * y_of(lower) - ab[0]);
        const Standard to = standard_at(family_, ab[1] * y_of(upper) - ab[0]);
        Value value{.log = from.below < 0.5 && to.above < 0.5
                               ? std::log1p(-from.below - to.above)
                               : std::log(from.below < 0.5 ? to.below - from.below : from.above - to.above)};
        for (const auto& [time, law, sign] : {std::tuple(lower, from, -1.0), std::tuple(upper, to, 1.0)}) {
            if (const Vector2d slope(-1, y_of(time)); std::isfinite(slope[1])) {
                const double weight = sign * std::exp(law.log_density - value.log);
                value.gradient += weight * slope;
                value.hessian += weight * law.score * slope * slope.transpose();
            }
        }
        value.hessian -= value.gradient * value.gradient.transpose();
        return value;
    }

    const LifeData& data_;
    LifeFamily family_;
    double origin_;
    double unit_;
};

/// The inverse of the observed information; the exponential law holds b at 1.
Matrix2d covariance_of(const Matrix2d& hessian, LifeFamily family) {
    return family == LifeFamily::exponential ? Matrix2d(Vector2d(-1 / hessian(0, 0), 0).asDiagonal())
                                             : Matrix2d((-hessian).inverse());
}

Limits limits_of(double estimate, double variance, double (*back)(double)) {
    const double first = back(estimate - z_95 * std::sqrt(variance));
    const double second = back(estimate + z_95 * std::sqrt(variance));
    return {std::min(first, second), std::max(first, second)};
}

double same(double x) {
    return x;
}

double exponent(double x) {
    return std::exp(x);
}

} // namespace

std::string_view name_of(LifeFamily family) {
    return std::array{"exponential", "weibull", "normal", "lognormal"}.at(static_cast<std::size_t>(family));
}

Uncertain LifeFit::law() const {
    switch (family) {
    case LifeFamily::exponential:
        return law_of(Law::exponential, std::exp(location));
    case LifeFamily::weibull:
        return law_of(Law::weibull, 1 / scale, std::exp(location));
    case LifeFamily::normal:
        return law_of(Law::normal, location, scale);
    case LifeFamily::lognormal:
        break;
    }
    return law_of(Law::lognormal_by_median, std::exp(location), scale);
}

double LifeFit::aic() const {
    return 2 * (family == LifeFamily::exponential ? 1 : 2) - 2 * log_likelihood;
}

std::vector<Limits> LifeFit::parameter_limits() const {
    const Limits of_location = limits_of(location, location_variance, family == LifeFamily::normal ? same : exponent);
    const Limits of_scale = limits_of(std::log(scale), scale_variance / (scale * scale), exponent);
    if (family == LifeFamily::exponential) {
        return {of_location};
    }
    return family == LifeFamily::weibull ? std::vector<Limits>{{1 / of_scale.high, 1 / of_scale.low}, of_location}
                                         : std::vector{of_location, of_scale};
}

Limits LifeFit::fractile_limits(double probability) const {
    const double z = is_gaussian(family) ? normal_quantile(probability) : std::log(-std::log1p(-probability));
    return limits_of(location + z * scale, location_variance + 2 * z * covariance + z * z * scale_variance,
                     family == LifeFamily::normal ? same : exponent);
}

std::optional<LifeFit> fit_life(const LifeData& data, LifeFamily family) {
    constexpr int most_steps = 200;
    const Likelihood likelihood(data, family);
    Vector2d ab(0, 1);
    for (int iteration = 0; iteration < most_steps; ++iteration) {
        const Likelihood::Value here = likelihood.at(ab);
        const Matrix2d covariance = covariance_of(here.hessian, family);
        Vector2d step = covariance * here.gradient;
        // Newton's decrement: the square of the distance to the peak, in standard errors.
        const double decrement = step.dot(here.gradient);
        if (!std::isfinite(decrement) || covariance(0, 0) <= 0) {
            return std::nullopt;
        }
        if (decrement < 1e-14) {
            const double scale = likelihood.unit() / ab[1];
            const Matrix2d jacobian = scale * (Matrix2d() << 1, -ab[0] / ab[1], 0, -1 / ab[1]).finished();
            const Matrix2d spread = jacobian * covariance * jacobian.transpose();
            const LifeFit fit{
                family, likelihood.origin() + scale * ab[0], scale, spread(0, 0), spread(1, 1), spread(0, 1), here.log};
            return fault_in(fit.law()) ? std::nullopt : std::optional(fit);
        }
        // Close to the peak, rounding hides the gain of a full step.
        const auto step_gains = [&] {
            return (ab + step)[1] > 0 && (decrement < 1e-4 || likelihood.at(ab + step).log >= here.log);
        };
        for (int halvings = 0; halvings < 60 && !step_gains(); ++halvings) {
            step /= 2;
        }
        ab += step;
    }
    return std::nullopt;
}

std::vector<LifeFit> ranked_fits(const LifeData& data) {
    std::vector<LifeFit> fits;
    for (const LifeFamily family : life_families) {
        if (const std::optional<LifeFit> fit = fit_life(data, family)) {
            fits.push_back(*fit);
        }
    }
    std::ranges::stable_sort(fits, {}, &LifeFit::aic);
    return fits;
}

LifeFit chosen_fit(const LifeData& data, std::optional<LifeFamily> family) {
    if (family) {
        if (const std::optional<LifeFit> fit = fit_life(data, *family)) {
            return *fit;
        }
    } else if (const std::vector<LifeFit> fits = ranked_fits(data); !fits.empty()) {
        return fits.front();
    }
    throw Unsupported("the search for the best " + std::string(family ? name_of(*family) : "life") +
                      " law did not converge: these data do not determine one");
}

std::optional<std::string> doubt_about(const LifeData& data) {
    constexpr double enough_failures = 10;
    if (data.failures() >= enough_failures) {
        return std::nullopt;
    }
    return "only " + counted(static_cast<std::size_t>(data.failures()), "failure") +
           ": the fit tends to understate the scatter, its limits are approximate, and the ranking of the laws means "
           "little";
}

} // namespace mullion
