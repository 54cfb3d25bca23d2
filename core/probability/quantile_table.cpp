#include "core/probability/quantile_table.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/probability/quantile_table.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h
#include "core/base/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace mullion::HWY_NAMESPACE {

// A tail's probability, from 2⁻³³ to ½, is cut at each power of two and then into eight cells.
constexpr int octaves = 32;
constexpr int cell_bits = 3;
constexpr int cells_in_tail = (octaves << cell_bits) + 1;

Batch<float> look_up(const QuantileTable::Parabolas& table, const Batch<std::uint32_t>& bits) {
    constexpr int within_bits = 23 - cell_bits;
    constexpr int first_cell = (127 - 1 - octaves) << cell_bits;
    Batch<float> values;
    for (std::size_t i = 0; i < batch_size; i += lanes) {
        const Indices word = hn::BitCast(integers, hn::LoadU(hn::RebindToUnsigned<decltype(floats)>(), &bits[i]));
        const Indices upper = hn::BroadcastSignBit(word);
        const Vector tail = (hn::ConvertTo(floats, word ^ upper) + all(0.5)) * all(0x1p-32);
        // A float's exponent and leading digits are the number of its cell.
        const Indices pattern = hn::BitCast(integers, tail);
        const Indices cell = hn::ShiftRight<within_bits>(pattern) - hn::Set(integers, first_cell) +
                             (upper & hn::Set(integers, cells_in_tail));
        const Vector within =
            hn::ConvertTo(floats, pattern & hn::Set(integers, (1 << within_bits) - 1)) * all(1.0 / (1 << within_bits));
        const Vector slope = hn::MulAdd(hn::GatherIndex(floats, table.curvature.data(), cell), within,
                                        hn::GatherIndex(floats, table.slope.data(), cell));
        const Vector value = hn::MulAdd(slope, within, hn::GatherIndex(floats, table.value.data(), cell));
        store(clamped(value, table.lowest, table.highest), values, i);
    }
    return values;
}

} // namespace mullion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mullion {
namespace {

HWY_EXPORT(look_up);

using HWY_NAMESPACE::cell_bits;
using HWY_NAMESPACE::cells_in_tail;
using HWY_NAMESPACE::octaves;

void add_tail(const RealFunction& quantile, QuantileTable::Parabolas& table) {
    const auto at = [&](int half_cell) {
        constexpr int in_octave = 2 << cell_bits;
        const double tail =
            std::ldexp(1 + static_cast<double>(half_cell % in_octave) / in_octave, half_cell / in_octave - 1 - octaves);
        return std::clamp(quantile(std::min(tail, 0.5)), -1e30, 1e30);
    };
    double start = at(0);
    for (int cell = 0; cell < cells_in_tail; ++cell) {
        const double middle = at(2 * cell + 1);
        const double end = at(2 * cell + 2);
        table.value.push_back(static_cast<float>(start));
        table.slope.push_back(static_cast<float>(4 * middle - 3 * start - end));
        table.curvature.push_back(static_cast<float>(2 * (start + end) - 4 * middle));
        start = end;
    }
}

} // namespace

QuantileTable::QuantileTable(const Distribution& law) : atoms_(law.atoms()) {
    for (std::size_t i = 1; i < atoms_.size(); ++i) {
        atoms_[i].probability += atoms_[i - 1].probability;
    }
    if (atoms_.empty()) {
        add_tail([&](double tail) { return law.quantile(tail); }, parabolas_);
        add_tail([&](double tail) { return law.upper_quantile(tail); }, parabolas_);
        parabolas_.lowest = parabolas_.value.front();
        parabolas_.highest = parabolas_.value[cells_in_tail];
    }
}

Batch<float> QuantileTable::quantiles(const Batch<std::uint32_t>& bits) const {
    if (atoms_.empty()) {
        return HWY_DYNAMIC_DISPATCH(look_up)(parabolas_, bits);
    }
    Batch<float> values;
    values.fill(static_cast<float>(atoms_.front().value));
    for (std::size_t atom = 1; atom < atoms_.size(); ++atom) {
        const auto last_below =
            static_cast<std::uint32_t>(std::clamp(atoms_[atom - 1].probability * 0x1p32 - 0.5, 0.0, 0x1p32 - 1));
        const auto value = static_cast<float>(atoms_[atom].value);
        for (std::size_t i = 0; i < batch_size; ++i) {
            values[i] = bits[i] > last_below ? value : values[i];
        }
    }
    return values;
}

} // namespace mullion
#endif
