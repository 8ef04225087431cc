/* Counts the work of a program that runs in the page, in place of a clock. */
#include <stdint.h>

#include "work.h"

#define FUEL (1 << 18) /* Steps from one tick to the next. */
/* Below the program's own arrays, so that it does not overwrite them if it runs past an end. */
#define SAFE __attribute__((section(".data.minreq")))

/* Ends the program if its time is up. */
FROM_THE_PAGE("tick") void minreq_tick(void);

SAFE static uint64_t counts[KINDS_OF_WORK];
SAFE static int calls_left = FUEL;
/* Volatile, as the compiler has already decided which of the program's functions change nothing. */
SAFE static volatile int blocks_left = FUEL;

FOR_THE_PAGE("counts") uint64_t *minreq_counts(void) {
    counts[BLOCK] += FUEL - blocks_left;
    blocks_left = FUEL;
    return counts;
}

/* The compiler calls this in every block of the program. */
void __sanitizer_cov_trace_pc(void) {
    if (__builtin_expect(--blocks_left <= 0, 0)) minreq_tick();
}

void minreq_count(enum Work kind, unsigned amount) {
    counts[kind] += amount;
    if ((calls_left -= 1 + amount / 16) <= 0) {
        calls_left = FUEL;
        minreq_tick();
    }
}
