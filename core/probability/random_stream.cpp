#include "core/probability/random_stream.h"

#include <Random123/philox.h>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/probability/random_stream.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace mullion::HWY_NAMESPACE {

HWY_INLINE r123::Philox4x32::ctr_type philox_words(std::uint64_t seed, std::uint64_t name, std::uint64_t sample) {
    const auto word = [](std::uint64_t bits) { return static_cast<std::uint32_t>(bits); };
    return r123::Philox4x32()({{word(sample), word(sample >> 32U), word(name), word(name >> 32U)}},
                              {{word(seed), word(seed >> 32U)}});
}

/// The compiler spreads this loop over the lanes of each instruction set.
Batch<std::uint32_t> philox_bits(std::uint64_t seed, std::uint64_t name, const Batch<SampleIndex>& samples) {
    Batch<std::uint32_t> bits;
    for (std::size_t i = 0; i < batch_size; ++i) {
        bits[i] = philox_words(seed, name, samples[i])[0];
    }
    return bits;
}

} // namespace mullion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mullion {
namespace {

HWY_EXPORT(philox_bits);

/// FNV-1a: unlike std::hash, the same on every platform.
std::uint64_t hash_of(std::string_view name) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char character : name) {
        hash = (hash ^ static_cast<unsigned char>(character)) * 0x100000001b3;
    }
    return hash;
}

} // namespace

RandomStream::RandomStream(std::uint64_t seed, std::string_view name) : seed_(seed), name_hash_(hash_of(name)) {}

double RandomStream::uniform(std::uint64_t sample) const {
    const auto words = HWY_STATIC_DISPATCH(philox_words)(seed_, name_hash_, sample);
    const std::uint64_t bits = (std::uint64_t{words[0]} << 20U) | (words[1] >> 12U);
    return (static_cast<double>(bits) + 0.5) * 0x1p-52;
}

Batch<std::uint32_t> RandomStream::bits(const Batch<SampleIndex>& samples) const {
    return HWY_DYNAMIC_DISPATCH(philox_bits)(seed_, name_hash_, samples);
}

} // namespace mullion
#endif
