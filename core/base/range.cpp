#include "core/base/range.h"

#include "core/base/number_text.h"

#include <cmath>

namespace mullion {

std::string Range::text() const {
    std::string lower = (excludes_min ? "above " : "at least ") + exact_text(min);
    const std::string upper = (excludes_max ? "below " : "at most ") + exact_text(max);
    if (std::isfinite(min) && std::isfinite(max)) {
        return excludes_min || excludes_max ? lower + " and " + upper
                                            : "from " + exact_text(min) + " to " + exact_text(max);
    }
    if (std::isfinite(min)) {
        return lower;
    }
    return std::isfinite(max) ? upper : "a number";
}

} // namespace mullion
