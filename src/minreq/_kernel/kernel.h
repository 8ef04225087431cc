/* The hot loops. pure.py specifies each of them; positions count from 0, ranges are half-open. */
#ifndef MINREQ_KERNEL_H
#define MINREQ_KERNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if (defined(__x86_64__) || defined(_M_X64)) && !defined(_M_ARM64EC)
#define X86_64
#endif

/* Only the functions so marked are compiled for an instruction set. MSVC needs no mark. */
#if defined(__GNUC__) || defined(__clang__)
#define GNU_C
#define TARGET(features) __attribute__((target(features)))
#else
#define TARGET(features)
#endif

/* For a loop that is written once and compiled for several constant arguments. */
#ifdef GNU_C
#define INLINED static inline __attribute__((always_inline))
#else
#define INLINED static __forceinline
#endif
#if __GNUC__ >= 8 || defined(__clang__)
#define UNROLLED _Pragma("GCC unroll 8")
#define UNROLLED_TWICE _Pragma("GCC unroll 2")
#else
#define UNROLLED
#define UNROLLED_TWICE
#endif

/* Tables for a byte shuffle, which looks at the low four bits: a digit's value, and 0 for a space.
   As unsigned bytes the hundreds are 0, 100, 200, and then 255 for "too many". */
#define TENS 0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 0, 0, 0, 0, 0, 0
#define HUNDREDS 0, 100, -56, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0

enum {
    MOST_LIFTS = 16,
    LANES = 32,     /* capacities in one sweep */
    AT_ONCE = 4,    /* segments of up to LANES / 2 lanes in one sweep, or half as many of more */
    SEGMENT = 2048, /* students in a segment: few enough for 16-bit counters */
    BLOCK = 64,     /* students between two stored running totals */
    SPAN = 4096,    /* students under one stored least and greatest weight */
    MOST_PERIOD = 4096,
    LONGEST_STEP = 4096, /* bytes in one call of a CheckedParser */
};

typedef struct {
    size_t used, stored; /* bytes read, numbers written */
} Parsed;

typedef struct {
    uint32_t lightest, heaviest;
} Extremes;

typedef struct {
    const void *weights; /* uint32_t if wide, else uint8_t */
    size_t count;
    bool wide;
    uint64_t *totals; /* totals[b]: the weight of the first b * BLOCK students */
    Extremes *spans;  /* of each span, the last and shorter one too */
    size_t period, first, last; /* in [first, last), weights repeat after `period`, if that is set */
} Queue;

typedef struct {
    uint16_t capacity[LANES], room[LANES]; /* room: what the open trip can still take */
    uint32_t trips[LANES];
    size_t used;
} Lanes;

/* Some lanes, and the students who board them next. */
typedef struct {
    Lanes *lanes;
    const uint8_t *weights;
} Segment;

typedef struct {
    size_t trips, reached;
} Ride;

/* How many trips do these students take, at this capacity? */
typedef struct {
    size_t start, stop, trips;
    uint16_t capacity;
} Query;

typedef struct {
    int count;
    int64_t lifts[MOST_LIFTS], mentors[MOST_LIFTS], needs[MOST_LIFTS];
    int lift_of[MOST_LIFTS], mentor_of[MOST_LIFTS]; /* the answer, for each need */
} Pairing;

/* The loops that differ between instruction sets. */
typedef struct {
    const char *name;
    /* Stores the numbers that end in each 64 bytes, while those hold only spaces and numbers from 1
       to 254. The four bytes before `text` must be spaces or digits. May be NULL. */
    Parsed (*parse_blocks)(const uint8_t *text, size_t size, uint8_t *out, size_t out_size);
    /* Boards `count` students in each of several segments, in parties of 1, 4 or 8: `count` is a
       multiple of that, and any party of several fits every empty lift. A student must wait for the
       one before, but not for those of another segment, so a loop may interleave them. Either all
       of them use over LANES / 2 lanes, or none does. */
    void (*sweep)(const Segment *segments, int at_once, size_t count, int party);
    /* For the SPAN students at `weights`: each block's running total after totals[0], and the
       extremes. May be NULL. */
    Extremes (*index_span)(const uint8_t *weights, uint64_t *totals);
} Loops;

/* Parses a multiple of 64 bytes up to LONGEST_STEP, and checks them all at the end. Returns where
   it has stored to, or NULL if they are not as `parse_blocks` asks. */
typedef uint8_t *CheckedParser(const uint8_t *text, size_t size, uint8_t *out);

/* portable.c */
Parsed parse_in_steps(CheckedParser *parse, const uint8_t *text, size_t size, uint8_t *out,
                      size_t out_size);
extern uint8_t set_bits[256][8]; /* the indexes of a mask's ones: a shuffle that packs them */
void list_set_bits(void);
bool all_plain(const uint8_t *text, size_t size);
Parsed parse_text(const Loops *loops, const uint8_t *text, size_t size, void *out, size_t out_size,
                  size_t width, uint64_t most);
void sweep_portable(const Segment *segments, int at_once, size_t count, int party);
void queue_index(const Loops *loops, Queue *queue);
uint64_t queue_before(const Queue *queue, size_t position);
Extremes queue_extremes(const Queue *queue, size_t start, size_t stop);
Ride queue_ride(const Queue *queue, size_t start, size_t stop, uint64_t capacity, uint64_t most);

/* x86.c */
int x86_vector_bits(void);

/* One file each. It puts in its name and loops, if the compiler and processor have them. */
void offer_128(Loops *loops);
void offer_avx2(Loops *loops);
void offer_avx512(Loops *loops);

/* count.c. False if memory runs out. */
bool count_trips(const Loops *loops, const Queue *queue, Query *queries, size_t count);

/* pairing.c */
bool find_pairing(Pairing *pairing);

#endif
