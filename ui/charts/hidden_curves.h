#pragma once

#include "core/study/result.h"
#include "ui/charts/scale.h"

namespace mullion::ui {

/// What is seen of one of a chart's series.
struct Visibility {
    enum State : std::uint8_t { seen, covered, below_axis, above_axis };

    State state = seen;
    std::size_t cover = 0; ///< The earlier series that it lies under, wherever it is in view.
};

/// One for each series. Curves closer than `least_gap`, as a share of the y axis, count as one.
std::vector<Visibility> visibility_of(const std::vector<Series>& series, const Scale& x, const Scale& y,
                                      double least_gap);

} // namespace mullion::ui
