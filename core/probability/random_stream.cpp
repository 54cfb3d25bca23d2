#include "core/probability/random_stream.h"

#include <Random123/philox.h>

namespace mullion {
namespace {

/// FNV-1a: unlike std::hash, the same on every platform.
std::uint64_t hash_of(std::string_view name) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char character : name) {
        hash = (hash ^ static_cast<unsigned char>(character)) * 0x100000001b3;
    }
    return hash;
}

std::uint32_t low(std::uint64_t word) {
    return static_cast<std::uint32_t>(word);
}

std::uint32_t high(std::uint64_t word) {
    return static_cast<std::uint32_t>(word >> 32U);
}

} // namespace

RandomStream::RandomStream(std::uint64_t seed, std::string_view name) : seed_(seed), name_hash_(hash_of(name)) {}

double RandomStream::uniform(std::uint64_t sample) const {
    const auto words = r123::Philox4x32()({{low(sample), high(sample), low(name_hash_), high(name_hash_)}},
                                          {{low(seed_), high(seed_)}});
    const std::uint64_t bits = (std::uint64_t{words[0]} << 20U) | (words[1] >> 12U);
    return (static_cast<double>(bits) + 0.5) * 0x1p-52;
}

} // namespace mullion
