/*
 * Minimum Load Requirement, exactly.
 *
 * 1. A lift with a mentor has a capacity: its load less the mentor's weight. Filling every trip as
 *    far as it goes is optimal, and more capacity never takes more trips. So a sub-queue has a
 *    need: the least of the N * N capacities that brings it up within the deadline.
 * 2. The needs must then be given a lift and a mentor each. No greedy rule does that right, so we
 *    search, and remember the sets of lifts and mentors that have failed.
 */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("O3") /* only for speed: it lets the lanes below run side by side */
#endif

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LIFTS = 10, MAX_STUDENTS = 10000000, MAX_SCENARIOS = 10, LANES = 16 };
#define IMPOSSIBLE 4000000000LL /* a need that no lift meets */

static int lift_count, student_count, capacity_count;
static long long lifts[MAX_LIFTS], mentors[MAX_LIFTS], needs[MAX_LIFTS];
static long long capacities[MAX_LIFTS * MAX_LIFTS];
static unsigned char weights[MAX_STUDENTS];
static int before[MAX_STUDENTS + 1]; /* before[j]: the first j students together, up to 2 * 10^9 */
static char failed[1 << MAX_LIFTS][1 << MAX_LIFTS];

/* scanf alone would take most of the second. */
static char buffer[1 << 16];
static size_t buffer_at, buffer_size;

static inline int next_char(void) {
    if (buffer_at == buffer_size) {
        buffer_at = 0;
        buffer_size = fread(buffer, 1, sizeof buffer, stdin);
        if (buffer_size == 0) return EOF;
    }
    return buffer[buffer_at++];
}

static inline long long next_number(void) {
    long long value = 0;
    int c = next_char();
    while (c != EOF && c < '0') c = next_char();
    for (; c >= '0'; c = next_char()) value = value * 10 + (c - '0');
    return value;
}

static int rising(const void *a, const void *b) {
    long long x = *(const long long *)a, y = *(const long long *)b;
    return (x > y) - (x < y);
}

/* Trips for students [start, stop) at a large capacity: hop over most of each trip. */
static int count_by_hops(int start, int stop, long long capacity) {
    int trips = 0;
    for (int at = start; at < stop; trips++) {
        long long limit = before[at] + capacity; /* can pass 2^31 */
        for (int hop = 512; hop > 0; hop /= 8)
            while (at + hop <= stop && before[at + hop] <= limit) at += hop;
    }
    return trips;
}

/* Trips for 16 small capacities in one pass. Each lane is a lift with some room left.
   Rooms and capacities count up from the lowest short. So where a student does not fit, the room
   wraps round to the top, and the smaller of "same trip" and "new trip" is always the true one. */
static void count_in_lanes(int start, int stop, const short *capacity, int *trips) {
    short room[LANES];
    for (int lane = 0; lane < LANES; lane++) room[lane] = SHRT_MIN, trips[lane] = 0;
    for (int at = start; at < stop;) {
        short begun[LANES] = {0}; /* short counters are fast, but need emptying in time */
        for (int end = at + 30000 < stop ? at + 30000 : stop; at < end; at++) {
            short weight = weights[at];
#if __GNUC__ >= 8
#pragma GCC unroll 1
#endif
            for (int lane = 0; lane < LANES; lane++) {
                short same_trip = (short)(room[lane] - weight);
                short new_trip = (short)(capacity[lane] - weight);
                room[lane] = same_trip < new_trip ? same_trip : new_trip;
                begun[lane] += room[lane] == new_trip;
            }
        }
        for (int lane = 0; lane < LANES; lane++) trips[lane] += begun[lane];
    }
}

static long long find_need(int start, int stop, int minutes) {
    unsigned char heaviest = 0;
    for (int at = start; at < stop; at++) heaviest = weights[at] > heaviest ? weights[at] : heaviest;

    /* Less than the average trip, or than the heaviest student, is too little. Their sum is
       enough: a trip then closes only when it carries more than the average. */
    long long average = (before[stop] - before[start] + minutes - 1LL) / minutes;
    int low = 0, high;
    while (low < capacity_count && (capacities[low] < average || capacities[low] < heaviest)) low++;
    for (high = low; high < capacity_count && capacities[high] < average + heaviest;) high++;

    /* Capacities before `low` fail, and those from `high` on suffice. */
    while (low < high) {
        if (capacities[high - 1] > SHRT_MAX - SHRT_MIN) {
            int middle = (low + high) / 2;
            if (count_by_hops(start, stop, capacities[middle]) <= minutes) high = middle;
            else low = middle + 1;
            continue;
        }
        int place[LANES], trips[LANES];
        short capacity[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            place[lane] = low + (high - 1 - low) * lane / (LANES - 1);
            capacity[lane] = (short)(SHRT_MIN + capacities[place[lane]]);
        }
        count_in_lanes(start, stop, capacity, trips);
        for (int lane = 0; lane < LANES; lane++) {
            if (trips[lane] > minutes) low = place[lane] + 1;
            else if (place[lane] < high) high = place[lane];
        }
    }
    return low < capacity_count ? capacities[low] : IMPOSSIBLE;
}

/* Can the `left` smallest needs be met by the lifts and mentors whose bits are not set? */
static int serve(int left, int used_lifts, int used_mentors) {
    if (left == 0) return 1;
    if (failed[used_lifts][used_mentors]) return 0;
    int lift = 0;
    for (int mentor = 0; mentor < lift_count; mentor++) {
        if (used_mentors >> mentor & 1) continue;
        /* A stronger lift can serve whatever a weaker one can, so take the weakest that does. */
        while (lift < lift_count &&
               (used_lifts >> lift & 1 || lifts[lift] - mentors[mentor] < needs[left - 1]))
            lift++;
        if (lift == lift_count) break;
        if (serve(left - 1, used_lifts | 1 << lift, used_mentors | 1 << mentor)) return 1;
    }
    failed[used_lifts][used_mentors] = 1;
    return 0;
}

int main(void) {
    lift_count = (int)next_number();
    student_count = (int)next_number();
    int scenario_count = (int)next_number(), minutes[MAX_SCENARIOS];
    for (int i = 0; i < lift_count; i++) lifts[i] = next_number();
    for (int i = 0; i < lift_count; i++) mentors[i] = next_number();
    for (int j = 0; j < student_count; j++) {
        weights[j] = (unsigned char)next_number();
        before[j + 1] = before[j] + weights[j];
    }
    for (int z = 0; z < scenario_count; z++) minutes[z] = (int)next_number();

    for (int i = 0; i < lift_count; i++)
        for (int k = 0; k < lift_count; k++) capacities[capacity_count++] = lifts[i] - mentors[k];
    qsort(lifts, lift_count, sizeof *lifts, rising);
    qsort(mentors, lift_count, sizeof *mentors, rising);
    qsort(capacities, capacity_count, sizeof *capacities, rising);

    for (int z = 0; z < scenario_count; z++) {
        int cuts[MAX_LIFTS + 1];
        for (int r = 0; r < lift_count; r++) cuts[r] = (int)next_number() - 1;
        cuts[lift_count] = student_count;
        for (int r = 0; r < lift_count; r++) needs[r] = find_need(cuts[r], cuts[r + 1], minutes[z]);
        qsort(needs, lift_count, sizeof *needs, rising);
        memset(failed, 0, sizeof failed[0] << lift_count);
        puts(serve(lift_count, 0, 0) ? "P" : "F");
    }
    return 0;
}
