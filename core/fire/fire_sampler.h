#pragma once

#include "core/fire/fire_batch.h"
#include "core/probability/random_input.h"

namespace mullion {

/// With every input at its mean. The inputs must be valid.
Room mean_room_of(const NaturalFire& fire);
/// Not for a room: see `room::RoomSampler`.
FireCurve curve_of(const Fire& fire);

bool is_uncertain(const Fire& fire);

/// Draws fires. All that use one fire see the same curve in the same sample.
class FireSampler {
public:
    FireSampler(NaturalFire fire, std::uint64_t seed);

    Room room(std::uint64_t sample) const;
    FireCurve curve(std::uint64_t sample) const;
    FireCurve curve_in(const Room& room) const;

    FireBatch curves(const Batch<SampleIndex>& samples) const;

    const std::vector<KeyedInput>& inputs() const { return inputs_; }

private:
    NaturalFire fire_;
    std::vector<KeyedInput> inputs_; ///< In the order in which a room asks for them.
};

} // namespace mullion
