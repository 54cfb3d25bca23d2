#include "core/diagram/component.h"

#include "core/probability/special_functions.h"

#include <cmath>

namespace mullion {

std::optional<Uncertain> life_law_of(const Component& component) {
    if (const auto* rated = std::get_if<Rating>(&component)) {
        const double log_sd = std::sqrt(std::log1p(rated->cov * rated->cov));
        return law_of(Law::lognormal_by_median,
                      rated->rating_min * std::exp(-normal_quantile(rated->fractile) * log_sd), log_sd);
    }
    if (const auto* law = std::get_if<LifeLaw>(&component)) {
        return law->life_min;
    }
    if (const auto* tested = std::get_if<TestedLife>(&component)) {
        return chosen_fit(tested->tests, tested->family).law();
    }
    return std::nullopt;
}

} // namespace mullion
