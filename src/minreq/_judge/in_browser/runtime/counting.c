/* Counts the work of a program that runs in the page, in place of a clock. */
#include <stdint.h>

#include "work.h"

#define FUEL (1 << 18) /* Steps from one tick to the next. */
#define MOST_OWN 4096   /* Blocks that a function counts before it hands them over. */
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

/* Each function counts its blocks in a variable of its own, which can stay in a register. A run
   is then quicker by the clock. web/src/workers/counting.ts puts these two calls in. */
__attribute__((always_inline)) void minreq_leave(int *own) {
    if (__builtin_expect((blocks_left -= *own) <= 0, 0)) minreq_tick();
}

__attribute__((noinline, cold)) static void hand_over(void) {
    minreq_leave(&(int){MOST_OWN});
}

__attribute__((always_inline)) void minreq_block(int *own) {
    if (__builtin_expect(++*own == MOST_OWN, 0)) {
        *own = 0;
        hand_over();
    }
}

void minreq_count(enum Work kind, unsigned amount) {
    counts[kind] += amount;
    if ((calls_left -= 1 + amount / 16) <= 0) {
        calls_left = FUEL;
        minreq_tick();
    }
}
