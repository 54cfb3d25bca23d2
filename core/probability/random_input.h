#pragma once

#include "core/probability/distribution.h"
#include "core/probability/random_stream.h"

namespace mullion {

/// An uncertain input with a random stream of its own, cut to the values that it can take.
class RandomInput {
public:
    RandomInput(const Uncertain& value, Range range, std::uint64_t seed, std::string_view name)
        : law_(value, range), stream_(seed, name) {}

    double operator()(std::uint64_t sample) const {
        return law_.atoms().size() == 1 ? law_.atoms().front().value : law_.quantile(stream_.uniform(sample));
    }

private:
    Distribution law_;
    RandomStream stream_;
};

} // namespace mullion
