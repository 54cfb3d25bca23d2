#include "core/base/vector_registers.h"

namespace mullion {

void release_vector_registers() {
#if defined(__x86_64__) && defined(__GNUC__)
    if (__builtin_cpu_supports("avx")) {
        asm volatile("vzeroupper");
    }
#endif
#if defined(__x86_64__) && defined(__MINGW32__)
    // MinGW's exp and pow use the x87 unit, which it sets to full precision only in a program's first thread.
    const unsigned short full_precision = 0x37f;
    asm volatile("fldcw %0" : : "m"(full_precision));
#endif
}

} // namespace mullion
