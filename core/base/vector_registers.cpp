#include "core/base/vector_registers.h"

namespace mullion {

void release_vector_registers() {
#if defined(__x86_64__) && defined(__GNUC__)
    if (__builtin_cpu_supports("avx")) {
        asm volatile("vzeroupper");
    }
#endif
}

} // namespace mullion
