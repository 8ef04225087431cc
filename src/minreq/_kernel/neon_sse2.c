/* Parsing and sweeping on 128-bit vectors, which every ARM64 (NEON) and x86-64 (SSE2) processor
   has. One source serves both, through the vector extensions of GCC and Clang. */
#include "kernel.h"

#if !defined(GNU_C) || !(defined(__AARCH64EL__) || defined(X86_64))
void offer_128(Loops *loops) {}
#else

#include <string.h>

typedef uint8_t Bytes __attribute__((vector_size(16)));
typedef uint16_t Words __attribute__((vector_size(16)));
typedef uint64_t Halves __attribute__((vector_size(16)));

/* The extensions lack these few operations. SSE2 has a minimum only for signed words, so a room is
   held with its top bit turned, which orders it the same way. */
enum { TURNED = 0x8000 };

#ifdef X86_64
#include <emmintrin.h>
#define NAME "sse2"
#define ON_BYTES(name, a, b) ((Bytes)name((__m128i)(a), (__m128i)(b)))
#define ON_WORDS(name, a, b) ((Words)name((__m128i)(a), (__m128i)(b)))
#define least_bytes(a, b) ON_BYTES(_mm_min_epu8, a, b)
#define most_bytes(a, b) ON_BYTES(_mm_max_epu8, a, b)
#define sum_up_to_255(a, b) ON_BYTES(_mm_adds_epu8, a, b)
#define low_bytes(a, b) ON_BYTES(_mm_packus_epi16, a, b)
#define least_room(a, b) ON_WORDS(_mm_min_epi16, a, b)
#define room_down_to_0(a, b) ON_WORDS(_mm_subs_epi16, a, b)

/* Stores the bytes that are not 0. With no byte shuffle, each pair is packed within its word, and
   the words are stored so that they overlap. */
static inline size_t pack(Bytes values, uint8_t *out) {
    Words pairs = (Words)values;
    Words lacks_first = (Words)(pairs << 8 == 0);
    Words packed = (pairs & ~lacks_first) | (pairs >> 8 & lacks_first);
    Words counts = 2 + lacks_first + (Words)(pairs >> 8 == 0);
    uint64_t ends = ((Halves)low_bytes(counts, counts))[0] * 0x0101010101010101;
    uint64_t starts = ends << 8;
    UNROLLED for (int word = 0; word < 8; word++) {
        uint16_t both = packed[word];
        memcpy(out + (uint8_t)(starts >> 8 * word), &both, 2);
    }
    return ends >> 56;
}
#else
#include <arm_neon.h>
#define NAME "neon"
#define ON_BYTES(name, a, b) ((Bytes)name((uint8x16_t)(a), (uint8x16_t)(b)))
#define ON_WORDS(name, a, b) ((Words)name((int16x8_t)(a), (int16x8_t)(b)))
#define least_bytes(a, b) ON_BYTES(vminq_u8, a, b)
#define most_bytes(a, b) ON_BYTES(vmaxq_u8, a, b)
#define sum_up_to_255(a, b) ON_BYTES(vqaddq_u8, a, b)
#define low_bytes(a, b) ON_BYTES(vuzp1q_u8, a, b)
#define least_room(a, b) ON_WORDS(vminq_s16, a, b)
#define room_down_to_0(a, b) ON_WORDS(vqsubq_s16, a, b)

static inline size_t pack_eight(uint8x8_t bytes, uint8_t *out) {
    uint8x8_t found = vtst_u8(bytes, bytes);
    uint8_t mask = vaddv_u8(vand_u8(found, vcreate_u8(0x8040201008040201)));
    vst1_u8(out, vtbl1_u8(bytes, vld1_u8(set_bits[mask])));
    return (uint8_t)-vaddv_u8(found);
}

/* Stores the bytes that are not 0. */
static inline size_t pack(Bytes values, uint8_t *out) {
    size_t stored = pack_eight(vget_low_u8((uint8x16_t)values), out);
    return stored + pack_eight(vget_high_u8((uint8x16_t)values), out + stored);
}
#endif

static inline Bytes load(const void *address) {
    Bytes vector;
    memcpy(&vector, address, sizeof vector);
    return vector;
}

/* The greatest that each lane has seen. */
typedef struct {
    Bytes digit;    /* of the bytes that are no space, less '0' */
    Bytes run;      /* of the least of four bytes in a row */
    Bytes hundreds; /* of the numbers */
    Bytes value;    /* of the numbers less 1, so that 0 wraps round */
} Greatest;

static inline bool is_odd(Greatest seen) {
    Halves odd = (Halves)((seen.digit > 9) | (seen.run > ' ') | (seen.hundreds > 2) |
                          (seen.value > 253));
    return odd[0] | odd[1];
}

/* For each pair of the 16 bytes at `text`: the number that a space there ends, or 0. (Two numbers
   never end in one pair.) It holds if all are spaces and numbers from 1 to 254 of at most three
   digits. Then a space's low bits are 0, and no product carries into the next byte. */
INLINED Words numbers_ending(const uint8_t *text, Greatest *seen) {
    Bytes here = load(text), back1 = load(text - 1), back2 = load(text - 2), back3 = load(text - 3);
    Bytes space = (Bytes)(here == ' ');
    Bytes ends = space & ~(Bytes)(back1 == ' ');
    Bytes digits = ends & 15;
    Bytes hundreds = back3 & digits & ~(Bytes)(back2 == ' ');
    Bytes rest = (Bytes)((Words)(back2 & digits) * 10) + (back1 & digits);
    Bytes value = sum_up_to_255((Bytes)((Words)hundreds * 100), rest);

    Bytes least = least_bytes(least_bytes(back1, back2), least_bytes(back3, load(text - 4)));
    seen->digit = most_bytes(seen->digit, (here - '0') & ~space);
    seen->run = most_bytes(seen->run, least);
    seen->hundreds = most_bytes(seen->hundreds, hundreds);
    seen->value = most_bytes(seen->value, value + ends);
    return ((Words)value | (Words)value >> 8) & 255;
}

static uint8_t *parse_checked(const uint8_t *text, size_t size, uint8_t *out) {
    Greatest seen = {{0}, {0}, {0}, {0}};
    for (size_t at = 0; at < size; at += 32) {
        Words first = numbers_ending(text + at, &seen);
        Words second = numbers_ending(text + at + 16, &seen);
        out += pack(low_bytes(first, second), out);
    }
    return is_odd(seen) ? NULL : out;
}

static Parsed parse_blocks(const uint8_t *text, size_t size, uint8_t *out, size_t out_size) {
    return parse_in_steps(parse_checked, text, size, out, out_size);
}

/* Each weight in all lanes, which SSE2 would take three steps to make. */
static Words spread[256];

typedef struct {
    Words capacity, room, trips;
} Eight; /* lanes */

/* A party boards in each of a few vectors of lanes; avx2.c and sweep_portable say how. */
INLINED void board(Eight *all, int vectors, const uint8_t *weights, int party) {
    Words lost[4], weight;
    UNROLLED for (int student = 0; student < party; student++) {
        weight = spread[weights[student]];
        UNROLLED for (int each = 0; each < vectors; each++) {
            lost[each] = student ? least_room(lost[each], all[each].room) : all[each].room;
            all[each].room -= weight;
        }
    }
    UNROLLED for (int each = 0; each < vectors; each++) {
        Eight *own = &all[each];
        Words left = own->room;
        Words fresh =
            party == 1 ? room_down_to_0(own->capacity, weight) : own->capacity + left - lost[each];
        own->room = least_room(left, fresh);
        own->trips -= (Words)(own->room == fresh);
    }
}

INLINED void sweep_in(Lanes *lanes, int vectors, const uint8_t *weights, size_t count, int party) {
    Eight all[4];
    UNROLLED for (int each = 0; each < vectors; each++)
        all[each] = (Eight){(Words)load(lanes->capacity + 8 * each) ^ TURNED,
                            (Words)load(lanes->room + 8 * each) ^ TURNED, (Words){0}};
    UNROLLED for (size_t at = 0; at < count; at += party)
        board(all, vectors, weights + at, party);
    UNROLLED for (int each = 0; each < vectors; each++) {
        Words room = all[each].room ^ TURNED, trips = all[each].trips;
        memcpy(lanes->room + 8 * each, &room, sizeof room);
        for (int lane = 0; lane < 8; lane++) lanes->trips[8 * each + lane] += trips[lane];
    }
}

/* Each count of vectors gets a loop of its own, which keeps them in registers. */
INLINED void sweep_by(Lanes *lanes, const uint8_t *weights, size_t count, int party) {
    if (lanes->used > 24) sweep_in(lanes, 4, weights, count, party);
    else if (lanes->used > 16) sweep_in(lanes, 3, weights, count, party);
    else if (lanes->used > 8) sweep_in(lanes, 2, weights, count, party);
    else sweep_in(lanes, 1, weights, count, party);
}

static void sweep(const Segment *segments, int at_once, size_t count, int party) {
    for (const Segment *each = segments; each < segments + at_once; each++) {
        if (party == 8) sweep_by(each->lanes, each->weights, count, 8);
        else if (party == 4) sweep_by(each->lanes, each->weights, count, 4);
        else sweep_by(each->lanes, each->weights, count, 1);
    }
}

void offer_128(Loops *loops) {
    for (uint16_t weight = 0; weight < 256; weight++) spread[weight] = (Words){0} + weight;
    *loops = (Loops){NAME, parse_blocks, sweep};
}

#endif
