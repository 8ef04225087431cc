/* Parsing, indexing and sweeping with AVX2. Only these functions are compiled for it. */
#include "kernel.h"

#ifndef X86_64
void offer_avx2(Loops *loops) {}
#else

#include <immintrin.h>

#define AVX2 TARGET("avx2,popcnt")
#define LOAD(address) _mm256_loadu_si256((const __m256i *)(address))
#define STORE(address, vector) _mm256_storeu_si256((__m256i *)(address), vector)
#define SPREAD(address) _mm256_castps_si256(_mm256_broadcast_ss((const float *)(address)))
#define EQUALS(vector, byte) _mm256_cmpeq_epi8(vector, _mm256_set1_epi8((char)(byte)))
#define TABLE(bytes) _mm256_broadcastsi128_si256(_mm_setr_epi8(bytes))

/* For each pair of the 32 bytes at `text`: the number that a space there ends, or 0. (Two numbers
   never end in one pair.) It holds if all are spaces and numbers of up to three digits; one over
   254 gives 255. Also gives a bit for each space, and keeps the greatest other byte less '0'. */
AVX2 INLINED __m256i numbers_ending(const uint8_t *text, uint32_t *spaces, __m256i *greatest) {
    __m256i here = LOAD(text), back1 = LOAD(text - 1), back2 = LOAD(text - 2);
    __m256i space = EQUALS(here, ' ');
    *spaces = (uint32_t)_mm256_movemask_epi8(space);
    __m256i digit = _mm256_sub_epi8(here, _mm256_set1_epi8('0'));
    *greatest = _mm256_max_epu8(*greatest, _mm256_andnot_si256(space, digit));

    __m256i ones = _mm256_and_si256(back1, _mm256_set1_epi8(15));
    __m256i tens = _mm256_shuffle_epi8(TABLE(TENS), back2);
    __m256i hundreds = _mm256_shuffle_epi8(TABLE(HUNDREDS), LOAD(text - 3));
    hundreds = _mm256_andnot_si256(EQUALS(back2, ' '), hundreds);
    __m256i value = _mm256_adds_epu8(_mm256_add_epi8(ones, tens), hundreds);
    __m256i ends = _mm256_andnot_si256(EQUALS(back1, ' '), space);
    return _mm256_maddubs_epi16(_mm256_and_si256(value, ends), _mm256_set1_epi8(1));
}

/* Stores those of eight bytes that the bits of `found` name. */
AVX2 INLINED uint8_t *store_eight(const uint8_t *eight, uint8_t found, uint8_t *out) {
    __m128i bytes = _mm_loadl_epi64((const __m128i *)eight);
    __m128i shuffle = _mm_loadl_epi64((const __m128i *)set_bits[found]);
    _mm_storel_epi64((__m128i *)out, _mm_shuffle_epi8(bytes, shuffle));
    return out + _mm_popcnt_u32(found);
}

/* Bit k tells whether the byte that lies 64 - k before `text` is a digit, for the last four. */
static uint64_t digits_before(const uint8_t *text) {
    uint64_t digits = 0;
    for (int back = 1; back <= 4; back++) digits |= (uint64_t)(text[-back] != ' ') << (64 - back);
    return digits;
}

/* The first loop finds the numbers, and the second packs them. In one loop, each store would wait
   for a long chain of steps. */
AVX2 static uint8_t *parse_checked(const uint8_t *text, size_t size, uint8_t *out) {
    __m256i greatest_digit = _mm256_setzero_si256(), greatest_value = greatest_digit;
    uint8_t numbers[LONGEST_STEP / 2];
    uint32_t found[LONGEST_STEP / 64]; /* a bit for each of `numbers` that is not 0 */
    uint8_t *due = out; /* where it ends unless a number is 0 */
    uint64_t before = digits_before(text), twos_before = before & before << 1;
    uint64_t fours = twos_before & twos_before << 2; /* four digits in a row */
    for (size_t at = 0; at < size; at += 64) {
        uint32_t early, late;
        __m256i low = numbers_ending(text + at, &early, &greatest_digit);
        __m256i high = numbers_ending(text + at + 32, &late, &greatest_digit);
        __m256i values = _mm256_packus_epi16(low, high);
        greatest_value = _mm256_max_epu8(greatest_value, values);
        STORE(numbers + at / 2, values);
        found[at / 64] = ~(uint32_t)_mm256_movemask_epi8(EQUALS(values, 0));

        uint64_t digits = ~((uint64_t)late << 32 | early);
        uint64_t after_digit = digits << 1 | before >> 63, twos = digits & after_digit;
        due += _mm_popcnt_u64(after_digit & ~digits);
        fours |= twos & (twos << 2 | twos_before >> 62);
        before = digits;
        twos_before = twos;
    }
    /* Packing two vectors of words has interleaved their halves, which this order undoes. */
    for (size_t block = 0; block < size / 64; block++) {
        const uint8_t *own = numbers + 32 * block, *bits = (const uint8_t *)&found[block];
        out = store_eight(own, bits[0], out);
        out = store_eight(own + 16, bits[2], out);
        out = store_eight(own + 8, bits[1], out);
        out = store_eight(own + 24, bits[3], out);
    }
    __m256i odd = _mm256_or_si256(_mm256_subs_epu8(greatest_digit, _mm256_set1_epi8(9)),
                                  EQUALS(greatest_value, 255));
    return out == due && !fours && _mm256_testz_si256(odd, odd) ? out : NULL;
}

static Parsed parse_blocks(const uint8_t *text, size_t size, uint8_t *out, size_t out_size) {
    return parse_in_steps(parse_checked, text, size, out, out_size);
}

AVX2 static Extremes index_span(const uint8_t *weights, uint64_t *totals) {
    __m256i zero = _mm256_setzero_si256(), least = _mm256_set1_epi8(-1), most = zero;
    uint64_t total = totals[0];
    for (int block = 0; block < SPAN / BLOCK; block++) {
        __m256i a = LOAD(weights + BLOCK * block), b = LOAD(weights + BLOCK * block + 32);
        least = _mm256_min_epu8(least, _mm256_min_epu8(a, b));
        most = _mm256_max_epu8(most, _mm256_max_epu8(a, b));
        __m256i fours = _mm256_add_epi64(_mm256_sad_epu8(a, zero), _mm256_sad_epu8(b, zero));
        __m128i two = _mm_add_epi64(_mm256_castsi256_si128(fours), _mm256_extracti128_si256(fours, 1));
        total += (uint64_t)_mm_cvtsi128_si64(_mm_add_epi64(two, _mm_unpackhi_epi64(two, two)));
        totals[block + 1] = total;
    }
    uint8_t lightest[32], heaviest[32], low = UINT8_MAX, high = 0;
    STORE(lightest, least);
    STORE(heaviest, most);
    for (int at = 0; at < 32; at++) {
        low = lightest[at] < low ? lightest[at] : low;
        high = heaviest[at] > high ? heaviest[at] : high;
    }
    return (Extremes){low, high};
}

/* Each total that a party can have, twice in 32 bits, so that a plain load fills all lanes. */
static uint32_t twice[8 * 256];

typedef struct {
    __m256i capacity, room, trips;
} Sixteen; /* lanes */

/* A party boards, given its running totals. Unless it is one student, it must fit an empty lift.
   If its trip closes, the room `lost` is the least that does not wrap round. sweep_portable
   explains the last minimum. */
AVX2 INLINED void board(Sixteen *own, const __m256i *totals, int party) {
#define AFTER(students) _mm256_sub_epi16(own->room, totals[(students) - 1])
#define LEAST(a, b, c, d) _mm256_min_epu16(_mm256_min_epu16(a, b), _mm256_min_epu16(c, d))
    __m256i left = AFTER(party), fresh;
    if (party == 1) {
        fresh = _mm256_subs_epu16(own->capacity, totals[0]);
    } else {
        __m256i lost = LEAST(own->room, AFTER(1), AFTER(2), AFTER(3));
        if (party > 4) lost = _mm256_min_epu16(lost, LEAST(AFTER(4), AFTER(5), AFTER(6), AFTER(7)));
        fresh = _mm256_sub_epi16(_mm256_add_epi16(own->capacity, left), lost);
    }
    own->room = _mm256_min_epu16(left, fresh);
    own->trips = _mm256_sub_epi16(own->trips, _mm256_cmpeq_epi16(own->room, fresh));
}

/* Vector number v is in segment v / vectors. */
AVX2 INLINED void sweep_in(const Segment *segments, int at_once, int vectors, size_t count,
                           int party) {
#define FIELD(name, v) (segments[(v) / vectors].lanes->name + 16 * ((v) % vectors))
    Sixteen all[AT_ONCE];
    UNROLLED for (int v = 0; v < at_once * vectors; v++)
        all[v] = (Sixteen){LOAD(FIELD(capacity, v)), LOAD(FIELD(room, v)), _mm256_setzero_si256()};
    UNROLLED_TWICE for (size_t at = 0; at < count; at += party)
        UNROLLED for (int each = 0; each < at_once; each++) {
            __m256i totals[8];
            size_t total = 0;
            UNROLLED for (int student = 0; student < party; student++) {
                total += segments[each].weights[at + student];
                totals[student] = SPREAD(twice + total);
            }
            UNROLLED for (int v = 0; v < vectors; v++) board(&all[each * vectors + v], totals, party);
        }
    UNROLLED for (int v = 0; v < at_once * vectors; v++) {
        uint16_t trips[16];
        STORE(FIELD(room, v), all[v].room);
        STORE(trips, all[v].trips);
        for (int lane = 0; lane < 16; lane++) FIELD(trips, v)[lane] += trips[lane];
    }
}

/* Each count of segments and vectors gets a loop of its own, which keeps them in registers. */
AVX2 INLINED void sweep_by(const Segment *segments, int at_once, size_t count, int party) {
    if (segments->lanes->used > 16) {
        if (at_once == 1) sweep_in(segments, 1, 2, count, party);
        else sweep_in(segments, 2, 2, count, party);
    } else if (at_once == 1) sweep_in(segments, 1, 1, count, party);
    else if (at_once == 2) sweep_in(segments, 2, 1, count, party);
    else if (at_once == 3) sweep_in(segments, 3, 1, count, party);
    else sweep_in(segments, 4, 1, count, party);
}

AVX2 static void sweep(const Segment *segments, int at_once, size_t count, int party) {
    if (party == 8) sweep_by(segments, at_once, count, 8);
    else if (party == 4) sweep_by(segments, at_once, count, 4);
    else sweep_by(segments, at_once, count, 1);
}

void offer_avx2(Loops *loops) {
    for (uint32_t total = 0; total < 8 * 256; total++) twice[total] = 0x10001 * total;
    if (x86_vector_bits() >= 256) *loops = (Loops){"avx2", parse_blocks, sweep, index_span};
}

#endif
