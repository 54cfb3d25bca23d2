#pragma once

#include <array>
#include <cstdint>

namespace mullion {

inline constexpr std::size_t sobol_dimensions = 24;

/// For each bit of a sample's index, what it flips in the coordinate. The coordinate's bits are in reverse order.
using SobolDirections = std::array<std::uint32_t, 24>;

/// Joe and Kuo's numbers, from Boost.
const SobolDirections& sobol_directions(std::size_t dimension);

constexpr std::uint32_t reversed_bits(std::uint32_t bits) {
    bits = (bits & 0x55555555U) << 1U | (bits >> 1U & 0x55555555U);
    bits = (bits & 0x33333333U) << 2U | (bits >> 2U & 0x33333333U);
    bits = (bits & 0x0f0f0f0fU) << 4U | (bits >> 4U & 0x0f0f0f0fU);
    bits = (bits & 0x00ff00ffU) << 8U | (bits >> 8U & 0x00ff00ffU);
    return bits << 16U | bits >> 16U;
}

} // namespace mullion
