// The stretches of a fire in vectors, once for each instruction set.
#if defined(MULLION_GAS_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MULLION_GAS_LANES_H
#undef MULLION_GAS_LANES_H
#else
#define MULLION_GAS_LANES_H
#endif

#include "core/base/lanes.h"
#include "core/fire/fire_batch.h"

#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace mullion::HWY_NAMESPACE {

struct Gas {
    Vector temperature_c;
    Vector rise_k_per_s;
};

// Each takes the time since its own start.

struct StandardGas {
    HWY_INLINE Gas at(Vector time_s) const {
        const Vector argument = hn::MulAdd(time_s, all(iso_834_per_min / 60), all(1));
        const double rise_k = iso_834_rise_k * std::numbers::log10e;
        return {hn::MulAdd(hn::Log(floats, argument), all(rise_k), all(ambient_c)),
                all(rise_k * iso_834_per_min / 60) / argument};
    }
};

class ExponentialGas {
public:
    HWY_INLINE ExponentialGas(const ExponentialRise& rise, Vector time_scale) {
        double top_c = ambient_c;
        for (std::size_t i = 0; i < rise.size(); ++i) {
            top_c += rise[i].rise_k;
            rise_k_[i] = all(rise[i].rise_k);
            per_s_[i] = all(rise[i].per_min / 60) * time_scale;
        }
        top_c_ = all(top_c);
    }

    HWY_INLINE Gas at(Vector time_s) const {
        Gas gas{top_c_, all(0)};
        for (std::size_t i = 0; i < rise_k_.size(); ++i) {
            const Vector to_come = rise_k_[i] * decay(per_s_[i] * time_s);
            gas = {gas.temperature_c - to_come, hn::MulAdd(to_come, per_s_[i], gas.rise_k_per_s)};
        }
        return gas;
    }

private:
    Vector top_c_;
    std::array<Vector, std::tuple_size_v<ExponentialRise>> rise_k_, per_s_;
};

struct StraightGas {
    Gas start;

    HWY_INLINE Gas at(Vector time_s) const {
        return {hn::MulAdd(start.rise_k_per_s, time_s, start.temperature_c), start.rise_k_per_s};
    }
};

} // namespace mullion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
