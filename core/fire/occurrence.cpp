#include "core/fire/occurrence.h"

#include "core/probability/special_functions.h"

#include <array>
#include <cmath>

namespace mullion {
namespace {

/// EN 1990, Table B2, and eq. C.3 for the periods that it does not list.
double class_beta(ReliabilityClass reliability_class, double years) {
    constexpr std::array one_year = {4.2, 4.7, 5.2};
    constexpr std::array fifty_years = {3.3, 3.8, 4.3};
    const auto row = static_cast<std::size_t>(reliability_class);
    if (years == 1 || years == 50) {
        return years == 1 ? one_year.at(row) : fifty_years.at(row);
    }
    return -normal_quantile(-std::expm1(years * std::log1p(-normal_cdf(-one_year.at(row)))));
}

} // namespace

// Maślak 2020, section 2
FireTarget target_of(const Risk& risk) {
    double expected_fires = risk.ignition_per_m2_year * risk.area_m2 * risk.years;
    for (const auto& [name, failure_probability] : risk.barriers) {
        expected_fires *= failure_probability;
    }
    FireTarget target{.fire_probability = -std::expm1(-expected_fires),
                      .class_beta = class_beta(risk.reliability_class, risk.years),
                      .allowed_conditional_probability = 1};
    target.allowed_probability = normal_cdf(-target.class_beta);
    if (target.allowed_probability < target.fire_probability) {
        target.allowed_conditional_probability = target.allowed_probability / target.fire_probability;
        target.target_beta = -normal_quantile(target.allowed_conditional_probability);
    }
    return target;
}

} // namespace mullion
