#pragma once

#include "core/base/cancellation.h"
#include "core/diagram/survival.h"

#include <stdexcept>
#include <vector>

// The life of copies that are used up in turn: the sum of their lives.
namespace mullion {

/// A valid input that no method here can compute.
struct Unsupported : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// For a life whose survival has no jump after time zero.
LifeCurve smooth_standby(const LifeCurve& life, int count, const Cancellation& cancellation);

/// For a life whose survival changes only at zero and at these rising times. Exact.
LifeCurve stepwise_standby(const LifeCurve& life, std::vector<double>& jumps, int count);

} // namespace mullion
