#include "core/base/round_numbers.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace mullion {

double round_step(double step) {
    const double decade = std::pow(10.0, std::floor(std::log10(step)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= step * (1 - 1e-9)) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

double round_to_digits(double value, int digits) {
    const std::string decimal = fmt::format("{:.{}e}", value, digits - 1);
    std::from_chars(decimal.data(), decimal.data() + decimal.size(), value);
    return value;
}

} // namespace mullion
