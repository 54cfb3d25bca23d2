#pragma once

#include "core/study/result.h"

#include <QString>

namespace mullion::ui {

/// An axis as drawn. A logarithmic one is drawn as a linear axis of exponents, which avoids Qt's log axis: that
/// loses a whole curve to one zero, and ignores changes between tiny limits.
struct Scale {
    struct Tick {
        double position;
        QString label;

        bool operator==(const Tick&) const = default;
    };

    double low = 0;
    double high = 1;
    bool logarithmic = false;
    Paper paper = Paper::plain;

    /// A value that a logarithmic axis cannot show goes far below it.
    double position_of(double value) const;
    double value_at(double position) const;

    /// Round values, at most about this many.
    std::vector<Tick> ticks(int most) const;

    bool operator==(const Scale&) const = default;
};

/// Covers the values with round limits, wherever the axis does not fix its own.
Scale scale_for(const Axis& axis, const std::vector<double>& values, bool logarithmic, int most_ticks);

} // namespace mullion::ui
