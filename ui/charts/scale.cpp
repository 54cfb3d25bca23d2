#include "ui/charts/scale.h"

#include "core/base/number_text.h"
#include "core/base/range.h"
#include "core/base/round_numbers.h"
#include "core/probability/special_functions.h"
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
    if (paper != Paper::plain) {
        const double share = std::clamp(value / 100, 1e-15, 1 - 1e-15);
        return paper == Paper::normal ? normal_quantile(share) : std::log(-std::log1p(-share));
    }
    if (!logarithmic) {
        return value;
    }
    return value > 0 || std::isnan(value) ? std::log10(value) : low - 10 * (high - low);
}

double Scale::value_at(double position) const {
    if (paper != Paper::plain) {
        return 100 * (paper == Paper::normal ? normal_cdf(position) : -std::expm1(-std::exp(position)));
    }
    return logarithmic ? std::pow(10.0, position) : position;
}

std::vector<Scale::Tick> Scale::ticks(int most) const {
    std::vector<Tick> ticks;
    if (paper != Paper::plain) {
        // The roundest percentages get the room first.
        for (const double percent : {50.0, 5.0,  90.0, 1.0, 99.0, 20.0, 0.1,  0.01, 1e-3, 1e-4,
                                     99.9, 10.0, 70.0, 2.0, 30.0, 0.5,  95.0, 0.2,  0.05, 0.02}) {
            const double position = position_of(percent);
            const auto is_near = [&](const Tick& tick) {
                return std::abs(tick.position - position) < 0.8 * (high - low) / most;
            };
            if (position >= low && position <= high && std::ranges::none_of(ticks, is_near)) {
                ticks.push_back({position, qt(short_text(percent))});
            }
        }
        std::ranges::sort(ticks, {}, &Tick::position);
        return ticks;
    }
    if (logarithmic && high - low < 1.01) {
        for (const Tick& tick : Scale{value_at(low), value_at(high)}.ticks(most - 1)) {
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
    if (axis.paper != Paper::plain && least < greatest) {
        const Scale paper{.paper = axis.paper};
        return {paper.position_of(least) - 0.1, paper.position_of(greatest) + 0.1, false, axis.paper};
    }
    // Whole decades would squeeze lives of 60 to 110 min into a corner.
    if (logarithmic && least < greatest && greatest < 5 * least) {
        return {std::log10(least / 1.02), std::log10(greatest * 1.02), true};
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
