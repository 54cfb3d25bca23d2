#pragma once

#include "core/base/cancellation.h"
#include "core/fire/fire_batch.h"

namespace mullion {

/// `Heating`, for a batch of samples.
struct HeatingBatch {
    bool is_protected = false;
    bool stores_heat = false;
    double convection_w_m2k = 0;
    Batch<float> section_factor_per_m{};
    Batch<float> shadow_factor{};
    Batch<float> thickness_mm{};
    Batch<float> conductivity_w_mk{};
    Batch<float> heat_capacity_j_m3k{};
};

struct HeatedBatch {
    Batch<float> peak_c;
    Batch<float> failure_s; ///< When the critical temperature is reached; infinite if it never is.
};

/// What `heat` does, in vectors. A sample stops once it is cooling for good, and no sample affects another.
HeatedBatch heat_batch(const HeatingBatch& members, const FireBatch& fires, const Batch<float>& critical_c,
                       double until_s, const Cancellation& cancellation);

} // namespace mullion
