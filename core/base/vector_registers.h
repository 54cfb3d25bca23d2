#pragma once

namespace mullion {

/// Call before a thread computes. Qt leaves the upper halves of the AVX registers in use, and a new thread inherits
/// them so. Intel processors then stall at each change between our SSE code and the AVX code of exp, log and pow.
void release_vector_registers();

} // namespace mullion
