#include "core/base/range.h"

#include "core/base/number_text.h"

#include <cmath>

namespace mullion {

namespace {

std::string limit_text(double limit) {
    return limit >= 1e5 && limit < 1e12 && limit == std::floor(limit) ? count_text(static_cast<std::size_t>(limit))
                                                                      : exact_text(limit);
}

} // namespace

std::string Range::text() const {
    std::string lower = (excludes_min ? "above " : "at least ") + limit_text(min);
    const std::string upper = (excludes_max ? "below " : "at most ") + limit_text(max);
    if (std::isfinite(min) && std::isfinite(max)) {
        return excludes_min || excludes_max ? lower + " and " + upper
                                            : "from " + limit_text(min) + " to " + limit_text(max);
    }
    if (std::isfinite(min)) {
        return lower;
    }
    return std::isfinite(max) ? upper : "a number";
}

} // namespace mullion
