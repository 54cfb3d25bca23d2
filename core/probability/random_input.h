#pragma once

#include "core/probability/quantile_table.h"
#include "core/probability/random_stream.h"

namespace mullion {

/// An uncertain input with a random stream of its own, cut to the values that it can take.
class RandomInput {
public:
    RandomInput(const Uncertain& value, Range range, std::uint64_t seed, std::string_view name)
        : RandomInput(value, range, RandomStream(seed, name)) {}

    RandomInput(const Uncertain& value, Range range, RandomStream stream)
        : law_(value, range), table_(law_), stream_(stream) {}

    bool is_fixed() const { return law_.atoms().size() == 1; }

    double operator()(std::uint64_t sample) const {
        return is_fixed() ? law_.atoms().front().value : law_.quantile(stream_.uniform(sample));
    }

    /// The same values in single precision, drawn in vectors.
    Batch<float> operator()(const Batch<SampleIndex>& samples) const {
        return table_.quantiles(is_fixed() ? samples : stream_.bits(samples));
    }

private:
    Distribution law_;
    QuantileTable table_;
    RandomStream stream_;
};

/// An input under its key in the project file.
struct KeyedInput {
    std::string key;
    RandomInput input;
};

} // namespace mullion
