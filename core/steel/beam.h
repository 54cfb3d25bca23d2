#pragma once

#include "core/steel/member.h"

#include <cmath>

namespace mullion {

/// A bending moment's mean and standard deviation.
struct Moment {
    double mean_knm = 0;
    double sd_knm = 0;
};

/// The two closed-form indices of a beam. Neither is finite where nothing has any scatter.
class Beam {
public:
    explicit Beam(const Member& member);

    Moment load_effect() const { return load_effect_; }
    /// √(vG² + vQ²), as the lognormal method takes it.
    double load_log_sd() const { return std::sqrt(load_log_variance_); }
    double median_resistance_knm(double steel_c) const;
    /// vR
    double resistance_log_sd(double steel_c) const;
    Moment resistance(double steel_c) const;

    /// Maślak 2020: both moments taken as normal variables.
    double normal_beta(double steel_c) const;
    /// Maślak and Domański 2007
    double lognormal_beta(double steel_c) const;

private:
    double cold_median_knm_;
    double cold_log_variance_;
    Moment load_effect_;
    double load_log_variance_ = 0;
};

} // namespace mullion
