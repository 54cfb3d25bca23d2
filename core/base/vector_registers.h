#pragma once

namespace mullion {

/// Call before a thread computes. Qt leaves the upper halves of the AVX registers in use, and a new thread inherits
/// them so. Intel processors then stall at each change between our SSE code and the AVX code of exp, log and pow.
/// With MinGW it also makes every thread round alike.
void release_vector_registers();

} // namespace mullion
