#pragma once

#include "core/base/numerics.h"
#include "core/probability/uncertain.h"

#include <memory>

namespace mullion {

/// The mathematics of an uncertain value. Cheap to copy, and safe to share between threads.
class Distribution {
public:
    /// The value must have no fault. `limits` truncate it beyond its own min and max.
    explicit Distribution(const Uncertain& value, Range limits = {});

    static bool is_computable(const Uncertain& value);

    double cdf(double x) const;
    /// P(X > x), with its digits kept where it is tiny.
    double survival(double x) const;
    /// Zero for a fixed or discrete value.
    double density(double x) const;
    struct Point {
        double cdf;
        double survival;
        double density;
    };
    /// The three above, for less work than asking for each.
    Point at(double x) const;

    double quantile(double probability) const;
    /// The value that is exceeded with this probability, however tiny.
    double upper_quantile(double probability) const;
    /// The value that is as rare as this value of a standard normal variable.
    double at_score(double score) const;
    double mean() const;
    double sd() const;
    double expectation(const RealFunction& function) const;
    double probability_outside(Range range) const;

    struct Atom {
        double value;
        double probability;
    };
    /// The values of a fixed or discrete law in rising order; empty for a continuous one.
    const std::vector<Atom>& atoms() const { return atoms_; }

private:
    struct Continuous;

    std::shared_ptr<const Continuous> continuous_;
    std::vector<Atom> atoms_;
};

/// NaN for a law with a fault.
double mean_of(const Uncertain& value);

/// Points that outline the density, or the spikes of a discrete law, for a small plot.
struct LawOutline {
    std::vector<double> x;
    std::vector<double> height;
    double p05 = 0;
    double mean = 0;
    double p95 = 0;
};
LawOutline outline_of(const Distribution& distribution);

} // namespace mullion
