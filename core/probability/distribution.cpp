#include "core/probability/distribution.h"

#include "core/probability/boost_policy.h"
#include "core/probability/special_functions.h"

#include <boost/math/distributions/exponential.hpp>
#include <boost/math/distributions/extreme_value.hpp>
#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/triangular.hpp>
#include <boost/math/distributions/uniform.hpp>
#include <boost/math/distributions/weibull.hpp>
#include <boost/math/quadrature/tanh_sinh.hpp>

#include <algorithm>
#include <numbers>
#include <variant>

namespace mullion {
namespace {

namespace bm = boost::math;
using Normal = bm::normal_distribution<double, MathPolicy>;
using Lognormal = bm::lognormal_distribution<double, MathPolicy>;
using Gumbel = bm::extreme_value_distribution<double, MathPolicy>;
using Uniform = bm::uniform_distribution<double, MathPolicy>;
using Triangular = bm::triangular_distribution<double, MathPolicy>;
using Exponential = bm::exponential_distribution<double, MathPolicy>;
using Weibull = bm::weibull_distribution<double, MathPolicy>;
using Gamma = bm::gamma_distribution<double, MathPolicy>;

/// A law before truncation.
struct Family {
    std::variant<Normal, Lognormal, Gumbel, Uniform, Triangular, Exponential, Weibull, Gamma> law;
    double lowest = 0;
    double highest = infinity;
    double shift = 0;

    double apply(const auto& function) const { return std::visit(function, law); }

    double below(double x) const {
        if (x <= lowest || x >= highest) {
            return x <= lowest ? 0 : 1;
        }
        return apply([&](const auto& d) { return bm::cdf(d, x - shift); });
    }

    double above(double x) const {
        if (x <= lowest || x >= highest) {
            return x <= lowest ? 1 : 0;
        }
        return apply([&](const auto& d) { return bm::cdf(bm::complement(d, x - shift)); });
    }
};

Family family_of(const Uncertain& value) {
    const auto [first, second, third] = value.parameters;
    switch (value.law) {
    case Law::lognormal: {
        const double log_variance = std::log1p(second * second / (first * first));
        return {Lognormal(std::log(first) - log_variance / 2, std::sqrt(log_variance))};
    }
    case Law::lognormal_by_median:
        return {Lognormal(std::log(first), second)};
    case Law::gumbel: {
        const double scale = second * std::sqrt(6) / std::numbers::pi;
        return {Gumbel(first - std::numbers::egamma * scale, scale), -infinity};
    }
    case Law::uniform:
        return {Uniform(first, second), first, second};
    case Law::triangular:
        return {Triangular(first, second, third), first, third};
    case Law::exponential:
        return {Exponential(1 / first)};
    case Law::exponential_by_rate:
        return {Exponential(first)};
    case Law::weibull:
        return {Weibull(first, second), third, infinity, third};
    case Law::weibull_by_rate:
        return {Weibull(first, std::pow(second, -1 / first)), third, infinity, third};
    case Law::gamma:
        return {Gamma(first, second)};
    default:
        return {Normal(first, second), -infinity};
    }
}

std::vector<Distribution::Atom> atoms_of(const Uncertain& value, Range limits) {
    if (value.is_fixed()) {
        return {{value.parameters[0], 1}};
    }
    const Range own = between(value.min.value_or(-infinity), value.max.value_or(infinity));
    std::vector<Distribution::Atom> atoms;
    double total = 0;
    for (std::size_t i = 0; i < value.values.size(); ++i) {
        if (value.weights[i] > 0 && own.contains(value.values[i]) && limits.contains(value.values[i])) {
            atoms.push_back({value.values[i], value.weights[i]});
            total += value.weights[i];
        }
    }
    for (Distribution::Atom& atom : atoms) {
        atom.probability /= total;
    }
    std::ranges::stable_sort(atoms, {}, &Distribution::Atom::value);
    return atoms;
}

/// Summing rounded shares may miss 1 by a digit, which would leave a certain event uncertain.
double share_where(const std::vector<Distribution::Atom>& atoms, const auto& holds) {
    double inside = 0;
    double total = 0;
    for (const Distribution::Atom& atom : atoms) {
        inside += holds(atom.value) ? atom.probability : 0;
        total += atom.probability;
    }
    return inside / total;
}

} // namespace

struct Distribution::Continuous {
    Family family;
    double low;
    double high;
    bool truncated = low > family.lowest || high < family.highest;
    double cut_below = family.below(low);
    double cut_above = family.above(high);
    double kept = mass_between(low, high);

    /// Subtracts within the tail that keeps more digits.
    double mass_between(double from, double to) const {
        const double below = family.below(from);
        return below < 0.5 ? family.below(to) - below : family.above(from) - family.above(to);
    }

    /// The two shares add up to 1.
    double value_between(double share_below, double share_above) const {
        const double below = cut_below + share_below * kept;
        const double above = cut_above + share_above * kept;
        const double x = family.apply([&](const auto& d) {
            return below < 0.5 ? bm::quantile(d, below) : bm::quantile(bm::complement(d, above));
        });
        return std::clamp(x + family.shift, low, high);
    }
};

Distribution::Distribution(const Uncertain& value, Range limits) {
    if (value.is_fixed() || value.law == Law::discrete) {
        atoms_ = atoms_of(value, limits);
        return;
    }
    const Family family = family_of(value);
    continuous_ = std::make_shared<Continuous>(
        Continuous{family, std::max({family.lowest, limits.min, value.min.value_or(-infinity)}),
                   std::min({family.highest, limits.max, value.max.value_or(infinity)})});
}

bool Distribution::is_computable(const Uncertain& value) {
    const Distribution law(value);
    if (!law.continuous_) {
        return !law.atoms_.empty();
    }
    return law.continuous_->kept > 1e-100 && std::abs(law.quantile(0.001)) < 1e100 &&
           std::abs(law.quantile(0.999)) < 1e100;
}

double Distribution::cdf(double x) const {
    if (!continuous_) {
        return share_where(atoms_, [x](double value) { return value <= x; });
    }
    const Continuous& law = *continuous_;
    return law.truncated ? law.mass_between(law.low, std::clamp(x, law.low, law.high)) / law.kept : law.family.below(x);
}

double Distribution::survival(double x) const {
    if (!continuous_) {
        return share_where(atoms_, [x](double value) { return value > x; });
    }
    const Continuous& law = *continuous_;
    return law.truncated ? law.mass_between(std::clamp(x, law.low, law.high), law.high) / law.kept
                         : law.family.above(x);
}

double Distribution::density(double x) const {
    if (!continuous_ || x < continuous_->low || x > continuous_->high || std::isinf(x)) {
        return 0;
    }
    const Family& family = continuous_->family;
    const double value = family.apply([&](const auto& d) {
        // Boost gives a gamma law no density at zero, whatever its shape.
        if constexpr (std::is_same_v<decltype(d), const Gamma&>) {
            if (x == 0 && d.shape() <= 1) {
                return d.shape() == 1 ? 1 / d.scale() : infinity;
            }
        }
        return bm::pdf(d, x - family.shift);
    });
    // Far in a tail, zero times an overflow.
    return std::isnan(value) ? 0 : value / continuous_->kept;
}

Distribution::Point Distribution::at(double x) const {
    const Weibull* weibull =
        continuous_ && !continuous_->truncated ? std::get_if<Weibull>(&continuous_->family.law) : nullptr;
    if (weibull != nullptr) {
        // All three follow from one power, the cumulative hazard; Boost would take four.
        const double age = x - continuous_->family.shift;
        const double hazard_sum = age > 0 ? std::pow(age / weibull->scale(), weibull->shape()) : 0;
        if (std::isnormal(hazard_sum)) {
            const bool early = hazard_sum < std::numbers::ln2;
            const double smaller = early ? -std::expm1(-hazard_sum) : std::exp(-hazard_sum);
            const double above = early ? 1 - smaller : smaller;
            return {early ? smaller : 1 - smaller, above, above * hazard_sum * weibull->shape() / age};
        }
    }
    const double below = cdf(x);
    return {below, below < 0.5 ? 1 - below : survival(x), density(x)};
}

double Distribution::quantile(double probability) const {
    if (!continuous_) {
        for (const Atom& atom : atoms_) {
            probability -= atom.probability;
            if (probability <= 0) {
                return atom.value;
            }
        }
        return atoms_.back().value;
    }
    return continuous_->value_between(probability, 1 - probability);
}

double Distribution::upper_quantile(double probability) const {
    return continuous_ ? continuous_->value_between(1 - probability, probability) : quantile(1 - probability);
}

double Distribution::at_score(double score) const {
    if (continuous_ && !continuous_->truncated) {
        if (const auto* normal = std::get_if<Normal>(&continuous_->family.law)) {
            return normal->mean() + normal->standard_deviation() * score;
        }
        if (const auto* lognormal = std::get_if<Lognormal>(&continuous_->family.law)) {
            return std::exp(lognormal->location() + lognormal->scale() * score);
        }
    }
    constexpr double farthest = 37; // Φ underflows soon after.
    const double tail = normal_cdf(-std::min(std::abs(score), farthest));
    return score < 0 ? quantile(tail) : upper_quantile(tail);
}

double Distribution::expectation(const RealFunction& function) const {
    if (!continuous_) {
        double sum = 0;
        for (const Atom& atom : atoms_) {
            sum += atom.probability * function(atom.value);
        }
        return sum;
    }
    constexpr double edge = 1e-16;
    bm::quadrature::tanh_sinh<double> rule(7);
    return rule.integrate([&](double p) { return function(quantile(std::clamp(p, edge, 1 - edge))); }, 0.0, 1.0, 1e-10);
}

double Distribution::mean() const {
    if (continuous_ && !continuous_->truncated) {
        return continuous_->family.shift + continuous_->family.apply([](const auto& d) { return bm::mean(d); });
    }
    return expectation([](double x) { return x; });
}

double Distribution::sd() const {
    if (continuous_ && !continuous_->truncated) {
        return continuous_->family.apply([](const auto& d) { return bm::standard_deviation(d); });
    }
    return std::sqrt(expectation([centre = mean()](double x) { return (x - centre) * (x - centre); }));
}

double Distribution::probability_outside(Range range) const {
    if (!continuous_) {
        return share_where(atoms_, [range](double value) { return !range.contains(value); });
    }
    return cdf(range.min) + survival(range.max);
}

double mean_of(const Uncertain& value) {
    return fault_in(value) ? std::nan("") : Distribution(value).mean();
}

LawOutline outline_of(const Distribution& distribution) {
    LawOutline outline{
        .p05 = distribution.quantile(0.05), .mean = distribution.mean(), .p95 = distribution.quantile(0.95)};
    for (const Distribution::Atom& atom : distribution.atoms()) {
        outline.x.insert(outline.x.end(), 3, atom.value);
        outline.height.insert(outline.height.end(), {0, atom.probability, 0});
    }
    if (distribution.atoms().empty()) {
        constexpr int steps = 80;
        const double from = distribution.quantile(0.001);
        const double to = distribution.quantile(0.997);
        for (int i = 0; i <= steps; ++i) {
            outline.x.push_back(std::lerp(from, to, static_cast<double>(i) / steps));
            outline.height.push_back(distribution.density(outline.x.back()));
        }
    }
    return outline;
}

} // namespace mullion
