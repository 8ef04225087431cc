/* The search for a lift and a mentor for each need. `pair` in pure.py gives the reasons. */
#include "kernel.h"

#include <stdlib.h>

enum { FIRST_BITS = 10, MOST_BITS = 25 };

/* Failed states, one to a slot. A state that is pushed out is merely searched again. */
typedef struct {
    uint32_t *slots;
    size_t added;
    int bits;
} Failures;

static uint32_t *slot(const Failures *failures, uint32_t state) {
    return &failures->slots[(uint32_t)(state * 0x9E3779B1u) >> (32 - failures->bits)];
}

static void remember(Failures *failures, uint32_t state) {
    size_t size = failures->slots ? (size_t)1 << failures->bits : 0;
    if (++failures->added > size / 4 && failures->bits < MOST_BITS) {
        Failures grown = {NULL, failures->added, size ? failures->bits + 1 : FIRST_BITS};
        if ((grown.slots = calloc((size_t)1 << grown.bits, sizeof(uint32_t)))) {
            for (size_t at = 0; at < size; at++)
                if (failures->slots[at]) *slot(&grown, failures->slots[at]) = failures->slots[at];
            free(failures->slots);
            *failures = grown;
        }
    }
    if (failures->slots) *slot(failures, state) = state;
}

/* `state` has a bit for each free lift and, above those, one for each free mentor. */
static bool serve(Pairing *pairing, Failures *failures, int served, uint32_t state) {
    int left = pairing->count - served;
    if (left == 0) return true;
    if (failures->slots && *slot(failures, state) == state) return false;

    int lift_at[MOST_LIFTS], mentor_at[MOST_LIFTS];
    int64_t lifts[MOST_LIFTS], mentors[MOST_LIFTS];
    for (int at = 0, lift = 0, mentor = 0; at < pairing->count; at++) {
        /* Each is written to the next index, which moves on only if it is free: no branch. */
        lift_at[lift] = at;
        lifts[lift] = pairing->lifts[at];
        mentor_at[mentor] = at;
        mentors[mentor] = pairing->mentors[at];
        lift += state >> at & 1;
        mentor += state >> (MOST_LIFTS + at) & 1;
    }

    const int64_t *needs = pairing->needs + served;
    int64_t by_need = 0, by_lift = 0, by_mentor = 0;
    bool possible = true;
    for (int best = 0; best < left && possible; best++) {
        int worst = left - 1 - best;
        by_need += lifts[best] - mentors[best] - needs[best];
        by_lift += lifts[worst] - mentors[best] - needs[worst];
        by_mentor += lifts[best] - mentors[worst] - needs[worst];
        possible = by_need >= 0 && by_lift >= 0 && by_mentor >= 0;
    }

    for (int mentor = 0, lift = left - 1; possible && mentor < left; mentor++) {
        while (lift >= 0 && lifts[lift] - mentors[mentor] < needs[0]) lift--;
        if (lift < 0) break;
        if (mentor + 1 < left && lifts[lift] - mentors[mentor + 1] >= needs[0]) continue;
        pairing->lift_of[served] = lift_at[lift];
        pairing->mentor_of[served] = mentor_at[mentor];
        uint32_t taken = 1u << lift_at[lift] | 1u << (MOST_LIFTS + mentor_at[mentor]);
        if (serve(pairing, failures, served + 1, state ^ taken)) return true;
    }
    remember(failures, state);
    return false;
}

bool find_pairing(Pairing *pairing) {
    Failures failures = {NULL, 0, 0};
    uint32_t all = (1u << pairing->count) - 1;
    bool found = serve(pairing, &failures, 0, all | all << MOST_LIFTS);
    free(failures.slots);
    return found;
}
