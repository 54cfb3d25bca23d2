// Vectors of floats, once for each instruction set: Highway includes a kernel's file anew for each, hence this guard.
#if defined(MULLION_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MULLION_LANES_H
#undef MULLION_LANES_H
#else
#define MULLION_LANES_H
#endif

#include "core/base/batch.h"

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace mullion::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// The kernels keep vectors in structs and use operators, so the build leaves out the sets with sizeless vectors.
inline constexpr hn::ScalableTag<float> floats;
inline constexpr hn::RebindToSigned<decltype(floats)> integers;
inline constexpr std::size_t lanes = hn::MaxLanes(floats);
using Vector = hn::Vec<hn::ScalableTag<float>>;
using Mask = hn::Mask<hn::ScalableTag<float>>;
using Indices = hn::Vec<hn::ScalableTag<std::int32_t>>;

HWY_INLINE Vector all(double value) {
    return hn::Set(floats, static_cast<float>(value));
}

HWY_INLINE Vector load(const Batch<float>& batch, std::size_t first) {
    return hn::LoadU(floats, &batch[first]);
}

HWY_INLINE void store(Vector values, Batch<float>& batch, std::size_t first) {
    hn::StoreU(values, floats, &batch[first]);
}

HWY_INLINE bool any(Mask mask) {
    return !hn::AllFalse(floats, mask);
}

HWY_INLINE Vector clamped(Vector value, double low, double high) {
    return hn::Min(hn::Max(value, all(low)), all(high));
}

HWY_INLINE Vector fourth_power(Vector value) {
    return (value * value) * (value * value);
}

/// e^(−x). It stops short of the subnormal numbers, which are slow.
HWY_INLINE Vector decay(Vector x) {
    return hn::Exp(floats, hn::Max(hn::Neg(x), all(-30)));
}

/// A place in a table of values at even steps.
struct Cell {
    Indices index;
    Vector within; ///< From 0 to 1, and beyond for a position outside the table.

    HWY_INLINE Cell(Vector position, std::size_t cells)
        : index(hn::ConvertTo(integers, clamped(position, 0, static_cast<double>(cells - 1)))),
          within(position - hn::ConvertTo(floats, index)) {}

    HWY_INLINE Vector at(const float* table) const { return hn::GatherIndex(floats, table, index); }

    /// The table has one value more than cells.
    HWY_INLINE Vector interpolated(const float* table) const {
        const Vector below = at(table);
        return hn::MulAdd(within, at(table + 1) - below, below);
    }
};

} // namespace mullion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
