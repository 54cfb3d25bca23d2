#include "ui/charts/scale.h"

#include "core/base/number_text.h"
#include "core/base/range.h"
#include "core/base/round_numbers.h"
#include "ui/style/text.h"

#include <cmath>

namespace mullion::ui {
namespace {

constexpr double most_decades = 20;

QString decade_label(int exponent) {
    return qt(exponent >= -2 && exponent <= 3 ? short_text(std::pow(10.0, exponent)) : power_of_ten_text(exponent));
}

} // namespace

double Scale::position_of(double value) const {
    if (!logarithmic) {
        return value;
    }
    return value > 0 || std::isnan(value) ? std::log10(value) : low - 10 * (high - low);
}

double Scale::value_at(double position) const {
    return logarithmic ? std::pow(10.0, position) : position;
}

std::vector<Scale::Tick> Scale::ticks(int most) const {
    std::vector<Tick> ticks;
    if (logarithmic && high - low < 1.5) {
        for (Tick tick : Scale{value_at(low), value_at(high)}.ticks(most - 1)) {
            ticks.push_back({position_of(tick.position), tick.label});
        }
        return ticks;
    }
    const double step = std::max(round_step((high - low) / std::max(most, 2)), logarithmic ? 1.0 : 0.0);
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
    const double largest = std::max(std::abs(low), std::abs(high));
    const bool as_powers = largest < 1e-3 || largest >= 1e7;
    const double first = std::ceil(low / step - 1e-9);
    for (int i = 0; (first + i) * step <= high + 1e-9 * step && i < 100; ++i) {
        const double position = (first + i) * step;
        const QString label = logarithmic ? decade_label(static_cast<int>(position))
                                          : qt(as_powers ? short_text(position) : decimals_text(position, decimals));
        ticks.push_back({std::clamp(position, low, high), label});
    }
    return ticks;
}

Scale scale_for(const Axis& axis, const std::vector<double>& values, bool logarithmic, int most_ticks) {
    double least = infinity;
    double greatest = -infinity;
    for (const double value : values) {
        if (std::isfinite(value) && (!logarithmic || value > 0)) {
            least = std::min(least, value);
            greatest = std::max(greatest, value);
        }
    }
    if (logarithmic) {
        const double high = least > greatest ? 0 : std::ceil(std::log10(greatest) - 1e-9);
        return {std::clamp(std::floor(std::log10(least)), high - most_decades, high - 1), high, true};
    }
    if (least > greatest) {
        least = greatest = axis.min.value_or(0);
    }
    double low = axis.min.value_or(least);
    double high = axis.max.value_or(greatest);
    if (high - low <= std::max(1e-9 * std::abs(high), 1e-200)) {
        const double margin = low == 0 ? 1 : 0.1 * std::abs(low);
        high = low + margin;
        low -= axis.min ? 0 : margin;
    }
    // A little room keeps the highest point off the frame.
    high += axis.max ? 0 : 0.02 * (high - low);
    const double step = round_step((high - low) / std::max(most_ticks, 2));
    return {axis.min ? low : std::floor(low / step + 1e-9) * step,
            axis.max ? high : std::ceil(high / step - 1e-9) * step};
}

} // namespace mullion::ui
