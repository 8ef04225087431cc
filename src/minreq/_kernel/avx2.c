/* Parsing and sweeping with AVX2. Only these functions are compiled for it. */
#include "kernel.h"

#ifndef X86_64
void offer_avx2(Loops *loops) {}
#else

#include <immintrin.h>

#define AVX2 TARGET("avx2,popcnt")
#define FOURTH -1, -1, -1, -1, -1, -1, -1, -1, 6, 7, 6, 7, 6, 7, 6, 7 /* word 3 to words 4 to 7 */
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

/* Stores those of the first eight bytes that the low bits of `found` name. */
AVX2 INLINED uint8_t *store_eight(__m128i eight, unsigned found, uint8_t *out) {
    __m128i shuffle = _mm_loadl_epi64((const __m128i *)set_bits[found & 255]);
    _mm_storel_epi64((__m128i *)out, _mm_shuffle_epi8(eight, shuffle));
    return out + _mm_popcnt_u32(found & 255);
}

/* Packing two vectors of words interleaves their halves, which the order of stores undoes. */
AVX2 INLINED uint8_t *store_all_but_zeros(__m256i values, uint8_t *out) {
    unsigned found = ~(unsigned)_mm256_movemask_epi8(EQUALS(values, 0));
    __m128i low = _mm256_castsi256_si128(values), high = _mm256_extracti128_si256(values, 1);
    out = store_eight(low, found, out);
    out = store_eight(high, found >> 16, out);
    out = store_eight(_mm_unpackhi_epi64(low, low), found >> 8, out);
    return store_eight(_mm_unpackhi_epi64(high, high), found >> 24, out);
}

/* Bit k tells whether the byte 64 - k places before `text` is a digit, for the last four. */
static uint64_t digits_before(const uint8_t *text) {
    uint64_t digits = 0;
    for (int back = 1; back <= 4; back++) digits |= (uint64_t)(text[-back] != ' ') << (64 - back);
    return digits;
}

AVX2 static uint8_t *parse_checked(const uint8_t *text, size_t size, uint8_t *out) {
    __m256i greatest_digit = _mm256_setzero_si256(), greatest_value = greatest_digit;
    uint8_t *due = out; /* where it ends unless a number is 0 */
    uint64_t before = digits_before(text), twos_before = before & before << 1;
    uint64_t fours = twos_before & twos_before << 2; /* four digits in a row */
    for (size_t at = 0; at < size; at += 64) {
        uint32_t early, late;
        __m256i low = numbers_ending(text + at, &early, &greatest_digit);
        __m256i high = numbers_ending(text + at + 32, &late, &greatest_digit);
        __m256i values = _mm256_packus_epi16(low, high);
        greatest_value = _mm256_max_epu8(greatest_value, values);
        out = store_all_but_zeros(values, out);

        uint64_t digits = ~((uint64_t)late << 32 | early);
        uint64_t after_digit = digits << 1 | before >> 63, twos = digits & after_digit;
        due += _mm_popcnt_u64(after_digit & ~digits);
        fours |= twos & (twos << 2 | twos_before >> 62);
        before = digits;
        twos_before = twos;
    }
    __m256i odd = _mm256_or_si256(_mm256_subs_epu8(greatest_digit, _mm256_set1_epi8(9)),
                                  EQUALS(greatest_value, 255));
    return out == due && !fours && _mm256_testz_si256(odd, odd) ? out : NULL;
}

static Parsed parse_blocks(const uint8_t *text, size_t size, uint8_t *out, size_t room) {
    return parse_in_steps(parse_checked, text, size, out, room);
}

/* Running totals that start afresh every `party` students. Each is stored twice in 32 bits, and so
   reaches all lanes by a plain load. */
AVX2 INLINED void add_up(const uint8_t *weights, size_t count, int32_t *totals, int party) {
    size_t at = 0;
    for (; at + 16 <= count; at += 16) {
        _mm_prefetch((const char *)((uintptr_t)weights + at + STRETCH), _MM_HINT_T0);
        __m256i sums = _mm256_cvtepu8_epi16(_mm_loadu_si128((const __m128i *)(weights + at)));
        if (party > 1) {
            sums = _mm256_add_epi16(sums, _mm256_slli_epi64(sums, 16));
            sums = _mm256_add_epi16(sums, _mm256_slli_epi64(sums, 32));
        }
        if (party > 4) sums = _mm256_add_epi16(sums, _mm256_shuffle_epi8(sums, TABLE(FOURTH)));
        sums = _mm256_permute4x64_epi64(sums, 0xD8);
        STORE(totals + at, _mm256_unpacklo_epi16(sums, sums));
        STORE(totals + at + 8, _mm256_unpackhi_epi16(sums, sums));
    }
    for (; at < count; at++) totals[at] = 0x10001 * weights[at] + (at % party ? totals[at - 1] : 0);
}

/* A party boards in 16 lanes. Unless it is one student, it must fit an empty lift. If its trip
   closes, the room `lost` is the least that does not wrap round. sweep_portable explains the last
   minimum. */
AVX2 INLINED void board(const int32_t *totals, int party, __m256i capacity, __m256i *room,
                        __m256i *trips) {
#define AFTER(students) _mm256_sub_epi16(*room, SPREAD(totals + (students) - 1))
#define LEAST(a, b, c, d) _mm256_min_epu16(_mm256_min_epu16(a, b), _mm256_min_epu16(c, d))
    __m256i left = AFTER(party), fresh;
    if (party == 1) {
        fresh = _mm256_subs_epu16(capacity, SPREAD(totals));
    } else {
        __m256i lost = LEAST(*room, AFTER(1), AFTER(2), AFTER(3));
        if (party > 4) lost = _mm256_min_epu16(lost, LEAST(AFTER(4), AFTER(5), AFTER(6), AFTER(7)));
        fresh = _mm256_sub_epi16(_mm256_add_epi16(capacity, left), lost);
    }
    *room = _mm256_min_epu16(left, fresh);
    *trips = _mm256_sub_epi16(*trips, _mm256_cmpeq_epi16(*room, fresh));
}

AVX2 INLINED void sweep_by(Lanes *lanes, const uint8_t *weights, size_t count, int party) {
    int32_t totals[STRETCH];
    add_up(weights, count, totals, party);
    __m256i capacity0 = LOAD(lanes->capacity), capacity1 = LOAD(lanes->capacity + 16);
    __m256i room0 = LOAD(lanes->room), room1 = LOAD(lanes->room + 16);
    __m256i trips0 = _mm256_setzero_si256(), trips1 = trips0;
    if (lanes->used > 16) {
        UNROLLED for (size_t at = 0; at < count; at += party) {
            board(totals + at, party, capacity0, &room0, &trips0);
            board(totals + at, party, capacity1, &room1, &trips1);
        }
    } else {
        UNROLLED for (size_t at = 0; at < count; at += party)
            board(totals + at, party, capacity0, &room0, &trips0);
    }
    uint16_t trips[LANES];
    STORE(lanes->room, room0);
    STORE(lanes->room + 16, room1);
    STORE(trips, trips0);
    STORE(trips + 16, trips1);
    for (int lane = 0; lane < LANES; lane++) lanes->trips[lane] += trips[lane];
}

AVX2 static void sweep(Lanes *lanes, const uint8_t *weights, size_t count, int party) {
    if (party == 8) sweep_by(lanes, weights, count, 8);
    else if (party == 4) sweep_by(lanes, weights, count, 4);
    else sweep_by(lanes, weights, count, 1);
}

void offer_avx2(Loops *loops) {
    if (x86_vector_bits() >= 256) *loops = (Loops){"avx2", parse_blocks, sweep};
}

#endif
