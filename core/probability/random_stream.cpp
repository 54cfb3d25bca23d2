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

/// Owen's scrambling, by Laine and Karras's device: sums and products carry only towards the higher bits, so on the
/// reversed coordinate they flip each digit by the digits before it.
HWY_INLINE std::uint32_t sobol_word(const SobolDirections& directions, const r123::Philox4x32::ctr_type& key,
                                    SampleIndex sample) {
    std::uint32_t bits = 0;
    HWY_UNROLL(24)
    for (unsigned bit = 0; bit < directions.size(); ++bit) {
        bits ^= directions[bit] & (0U - (sample >> bit & 1U));
    }
    bits += key[0];
    bits ^= bits * (key[1] << 1U);
    bits = bits * (key[2] | 1U) + key[3];
    bits ^= bits * (key[2] << 1U ^ key[3] << 2U);
    return reversed_bits(bits);
}

Batch<std::uint32_t> sobol_bits(const SobolDirections& directions, std::uint64_t seed, std::uint64_t name,
                                const Batch<SampleIndex>& samples) {
    const r123::Philox4x32::ctr_type key = philox_words(seed, name, 0);
    Batch<std::uint32_t> bits;
    for (std::size_t i = 0; i < batch_size; ++i) {
        bits[i] = sobol_word(directions, key, samples[i]);
    }
    return bits;
}

} // namespace mullion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mullion {
namespace {

HWY_EXPORT(philox_bits);
HWY_EXPORT(sobol_bits);

/// FNV-1a: unlike std::hash, the same on every platform.
std::uint64_t hash_of(std::string_view name) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char character : name) {
        hash = (hash ^ static_cast<unsigned char>(character)) * 0x100000001b3;
    }
    return hash;
}

} // namespace

RandomStream::RandomStream(std::uint64_t seed, std::string_view name, std::optional<std::size_t> sobol_dimension)
    : seed_(seed), name_hash_(hash_of(name)),
      directions_(sobol_dimension ? &sobol_directions(*sobol_dimension) : nullptr) {}

double RandomStream::uniform(std::uint64_t sample) const {
    if (directions_ != nullptr) {
        const auto key = HWY_STATIC_DISPATCH(philox_words)(seed_, name_hash_, 0);
        return (HWY_STATIC_DISPATCH(sobol_word)(*directions_, key, static_cast<SampleIndex>(sample)) + 0.5) * 0x1p-32;
    }
    const auto words = HWY_STATIC_DISPATCH(philox_words)(seed_, name_hash_, sample);
    const std::uint64_t bits = (std::uint64_t{words[0]} << 20U) | (words[1] >> 12U);
    return (static_cast<double>(bits) + 0.5) * 0x1p-52;
}

Batch<std::uint32_t> RandomStream::bits(const Batch<SampleIndex>& samples) const {
    return directions_ != nullptr ? HWY_DYNAMIC_DISPATCH(sobol_bits)(*directions_, seed_, name_hash_, samples)
                                  : HWY_DYNAMIC_DISPATCH(philox_bits)(seed_, name_hash_, samples);
}

} // namespace mullion
#endif
