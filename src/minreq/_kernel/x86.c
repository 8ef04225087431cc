/* Which vector instructions an x86-64 machine can run. The processor must have them, and the
   operating system must save their registers when it switches threads. */
#include "kernel.h"

#ifdef X86_64

#ifdef _MSC_VER
#include <intrin.h>
#endif

static void cpuid(unsigned leaf, unsigned out[4]) {
#ifdef GNU_C
    __asm__("cpuid" : "=a"(out[0]), "=b"(out[1]), "=c"(out[2]), "=d"(out[3]) : "a"(leaf), "c"(0));
#else
    __cpuidex((int *)out, (int)leaf, 0);
#endif
}

static unsigned saved_registers(void) {
#ifdef GNU_C
    unsigned low, high;
    __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
    return low;
#else
    return (unsigned)_xgetbv(0);
#endif
}

#define ALL(value, bits) (((value) & (bits)) == (bits))

int x86_vector_bits(void) {
    enum { POPCNT = 1 << 23, OSXSAVE = 1 << 27, AVX = 1 << 28 };                   /* leaf 1, ecx */
    enum { AVX2 = 1 << 5, AVX512F = 1 << 16, AVX512BW = 1 << 30, VBMI2 = 1 << 6 }; /* leaf 7 */
    enum { SAVES_256 = 0x06, SAVES_512 = 0xE0 };
    enum { EAX, EBX, ECX };
    unsigned leaves[4], basic[4], extended[4];
    cpuid(0, leaves);
    cpuid(1, basic);
    if (leaves[EAX] < 7 || !ALL(basic[ECX], POPCNT | OSXSAVE | AVX)) return 128;
    cpuid(7, extended);
    unsigned saved = saved_registers();
    if (!ALL(saved, SAVES_256) || !ALL(extended[EBX], AVX2)) return 128;
    bool has_512 = ALL(extended[EBX], AVX512F | AVX512BW) && ALL(extended[ECX], VBMI2);
    return has_512 && ALL(saved, SAVES_512) ? 512 : 256;
}

#endif
