/* Parsing with AVX-512, whose byte compression replaces most of the work in avx2.c. */
#include "kernel.h"

#if !defined(X86_64) || !(__GNUC__ >= 9 || __clang_major__ >= 10 || _MSC_VER >= 1920)
void offer_avx512(Loops *loops) {}
#else

#include <immintrin.h>

#define LOAD(address) _mm512_loadu_si512(address)
#define EQUALS(vector, byte) _mm512_cmpeq_epi8_mask(vector, _mm512_set1_epi8((char)(byte)))
#define TABLE(bytes) _mm512_broadcast_i32x4(_mm_setr_epi8(bytes))

TARGET("avx512bw,avx512vbmi2,popcnt")
static Parsed parse_blocks(const uint8_t *text, size_t size, uint8_t *out, size_t out_size) {
    size_t at = 0, stored = 0;
    /* Bit k of `before`: the byte that lies 64 - k back is a digit. */
    uint64_t before = 0;
    for (int back = 1; back <= 4; back++) before |= (uint64_t)(text[-back] != ' ') << (64 - back);
    for (; at + 64 <= size && stored + 32 <= out_size; at += 64) {
        const uint8_t *here = text + at;
        uint64_t spaces = EQUALS(LOAD(here), ' ');
        uint64_t digits = _mm512_cmple_epu8_mask(_mm512_sub_epi8(LOAD(here), _mm512_set1_epi8('0')),
                                                 _mm512_set1_epi8(9));
        uint64_t ends = spaces & (digits << 1 | before >> 63), two = digits << 2 | before >> 62;
        uint64_t four = two & (digits << 3 | before >> 61) & (digits << 4 | before >> 60);
        before = digits;

        __m512i ones = _mm512_and_si512(LOAD(here - 1), _mm512_set1_epi8(15));
        __m512i tens = _mm512_shuffle_epi8(TABLE(TENS), LOAD(here - 2));
        __m512i hundreds = _mm512_maskz_shuffle_epi8(two, TABLE(HUNDREDS), LOAD(here - 3));
        __m512i value = _mm512_adds_epu8(_mm512_add_epi8(ones, tens), hundreds);
        if (~(spaces | digits) | (ends & (four | EQUALS(value, 0) | EQUALS(value, 255)))) break;
        _mm256_storeu_si256((__m256i *)(out + stored),
                            _mm512_castsi512_si256(_mm512_mask_compress_epi8(value, ends, value)));
        stored += (size_t)_mm_popcnt_u64(ends);
    }
    return (Parsed){at, stored};
}

void offer_avx512(Loops *loops) {
    if (x86_vector_bits() < 512) return;
    loops->name = "avx512";
    loops->parse_blocks = parse_blocks;
}

#endif
