#include "ui/charts/hidden_curves.h"

#include "core/base/interpolation.h"

#include <algorithm>
#include <cmath>

namespace mullion::ui {
namespace {

/// All that lies beyond an end of the scale is in one place.
double share_along(const Scale& scale, double value) {
    return std::clamp((scale.position_of(value) - scale.low) / (scale.high - scale.low), -0.02, 1.02);
}

bool is_named_curve(const Series& series) {
    return series.style <= SeriesStyle::reference && !series.label.empty() && series.y.size() > 1 &&
           std::ranges::is_sorted(series.x);
}

/// Whether it holds at every point of the curve that is in view, of which there must be one.
bool holds_in_view(const Series& curve, const Scale& x, const auto& holds) {
    bool has_points = false;
    for (std::size_t i = 0; i < curve.y.size(); ++i) {
        if (const double along = share_along(x, curve.x[i]); along >= 0 && along <= 1 && !std::isnan(curve.y[i])) {
            if (!holds(i)) {
                return false;
            }
            has_points = true;
        }
    }
    return has_points;
}

bool lies_on(const Series& curve, const Series& other, const Scale& x, const Scale& y, double least_gap) {
    const bool shares_x = curve.x == other.x;
    return holds_in_view(curve, x, [&](std::size_t i) {
        return curve.x[i] >= other.x.front() && curve.x[i] <= other.x.back() &&
               std::abs(share_along(y, curve.y[i]) -
                        share_along(y, shares_x ? other.y[i] : interpolated(other.x, other.y, curve.x[i]))) < least_gap;
    });
}

} // namespace

std::vector<Visibility> visibility_of(const std::vector<Series>& series, const Scale& x, const Scale& y,
                                      double least_gap) {
    std::vector<Visibility> all(series.size());
    for (std::size_t i = 0; i < series.size(); ++i) {
        const Series& curve = series[i];
        if (!is_named_curve(curve)) {
            continue;
        }
        if (holds_in_view(curve, x, [&](std::size_t point) { return share_along(y, curve.y[point]) < -least_gap; })) {
            all[i].state = Visibility::below_axis;
        } else if (holds_in_view(curve, x,
                                 [&](std::size_t point) { return share_along(y, curve.y[point]) > 1 + least_gap; })) {
            all[i].state = Visibility::above_axis;
        }
        // A dashed curve and a solid one show through each other.
        for (std::size_t earlier = 0; earlier < i && all[i].state == Visibility::seen; ++earlier) {
            const Series& other = series[earlier];
            if (all[earlier].state == Visibility::seen && other.style == curve.style && is_named_curve(other) &&
                lies_on(curve, other, x, y, least_gap) && lies_on(other, curve, x, y, least_gap)) {
                all[i] = {Visibility::covered, earlier};
            }
        }
    }
    return all;
}

} // namespace mullion::ui
