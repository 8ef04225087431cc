/* Trips for many ranges and capacities in one pass. `count` in pure.py says what is counted.

   Each job boards in a lane of its own. Two lanes with the same capacity and the same room left have
   the same future, so from there on one of them serves both jobs. */
#include "kernel.h"

#include <stdlib.h>

enum { TIDY_EVERY = 4 * STRETCH };

typedef struct {
    size_t leader; /* the job whose lane it follows: at first itself */
    size_t lane;   /* if it leads */
    size_t until;  /* if it leads: the last stop of any job that needs the lane */
    int64_t ahead; /* its trips less its leader's */
} Chain;

typedef struct {
    Lanes *groups;
    Chain *chains;  /* for each job */
    size_t *owners; /* for each lane, the job that leads it */
    size_t *slots;  /* a hash table of lanes, counted from 1 */
    size_t used;    /* lanes */
} Pass;

#define LANE(pass, field, lane) (pass)->groups[(lane) / LANES].field[(lane) % LANES]

/* An event is a number, so that events sort by their student, with starts before stops. */
static uint64_t event(size_t student, bool is_stop, size_t job) {
    return (uint64_t)student << 33 | (uint64_t)is_stop << 32 | job;
}

static size_t student_of(uint64_t event) { return (size_t)(event >> 33); }
static bool is_stop(uint64_t event) { return event >> 32 & 1; }
static size_t job_of(uint64_t event) { return (uint32_t)event; }

/* Shell's sort, as the build for Windows links no qsort. */
static void sort(uint64_t *items, size_t count) {
    for (size_t gap = count / 2 | 1; gap; gap = gap == 1 ? 0 : gap * 4 / 9 | 1)
        for (size_t at = gap; at < count; at++) {
            uint64_t item = items[at];
            size_t to = at;
            for (; to >= gap && items[to - gap] > item; to -= gap) items[to] = items[to - gap];
            items[to] = item;
        }
}

static void follow(Pass *pass, size_t lane, size_t like) {
    Chain *chain = &pass->chains[pass->owners[lane]];
    Chain *leader = &pass->chains[pass->owners[like]];
    chain->leader = pass->owners[like];
    chain->ahead = (int64_t)LANE(pass, trips, lane) - LANE(pass, trips, like);
    if (leader->until < chain->until) leader->until = chain->until;
}

/* Drops the lanes that no job needs, and joins those that have met. */
static void tidy(Pass *pass, size_t at) {
    size_t kept = 0, size = 4 * pass->used;
    for (size_t slot = 0; slot < size; slot++) pass->slots[slot] = 0;
    for (size_t lane = 0; lane < pass->used; lane++) {
        Chain *chain = &pass->chains[pass->owners[lane]];
        if (chain->until <= at) continue;
        uint16_t capacity = LANE(pass, capacity, lane), room = LANE(pass, room, lane);
        uint32_t hash = ((uint32_t)capacity << 16 | room) * 0x9E3779B1u;
        size_t slot = (size_t)((uint64_t)hash * size >> 32);
        for (; pass->slots[slot]; slot = (slot + 1) % size) {
            size_t other = pass->slots[slot] - 1;
            if (LANE(pass, capacity, other) == capacity && LANE(pass, room, other) == room) break;
        }
        if (pass->slots[slot]) {
            follow(pass, lane, pass->slots[slot] - 1);
            continue;
        }
        LANE(pass, capacity, kept) = capacity;
        LANE(pass, room, kept) = room;
        LANE(pass, trips, kept) = LANE(pass, trips, lane);
        pass->owners[kept] = pass->owners[lane];
        chain->lane = kept;
        pass->slots[slot] = ++kept;
    }
    pass->used = kept;
}

/* The most students who can board in one step. */
static int party_for(const Lanes *lanes, uint32_t heaviest) {
    uint32_t least = UINT16_MAX;
    for (size_t lane = 0; lane < lanes->used; lane++)
        if (lanes->capacity[lane] < least) least = lanes->capacity[lane];
    return 8 * heaviest <= least ? 8 : 4 * heaviest <= least ? 4 : 1;
}

/* Up to STRETCH students, who then lie in at most two spans. */
static void board(const Loops *loops, Pass *pass, const Queue *queue, size_t start, size_t count) {
    const uint8_t *weights = (const uint8_t *)queue->weights + start;
    uint32_t heaviest = queue->spans[start / SPAN].heaviest;
    uint32_t later = queue->spans[(start + count - 1) / SPAN].heaviest;
    for (size_t first = 0; first < pass->used; first += LANES) {
        Lanes *lanes = &pass->groups[first / LANES];
        lanes->used = pass->used - first < LANES ? pass->used - first : LANES;
        int party = party_for(lanes, heaviest > later ? heaviest : later);
        size_t rest = count % (size_t)party;
        loops->sweep(lanes, weights, count - rest, party);
        if (rest) loops->sweep(lanes, weights + count - rest, rest, 1);
    }
}

static void start_job(Pass *pass, const Job *jobs, size_t job) {
    size_t lane = pass->used++;
    pass->owners[lane] = job;
    pass->chains[job] = (Chain){job, lane, jobs[job].stop, 0};
    LANE(pass, capacity, lane) = jobs[job].capacity;
    LANE(pass, room, lane) = 0;
    LANE(pass, trips, lane) = 0;
}

static size_t trips_so_far(const Pass *pass, size_t job) {
    int64_t ahead = 0;
    for (; pass->chains[job].leader != job; job = pass->chains[job].leader)
        ahead += pass->chains[job].ahead;
    return (size_t)(ahead + LANE(pass, trips, pass->chains[job].lane));
}

static void pass_over(const Loops *loops, Pass *pass, const Queue *queue, Job *jobs,
                      const uint64_t *events, size_t count) {
    size_t at = 0, tidied = 0;
    for (size_t next = 0; next < count; next++) {
        size_t student = student_of(events[next]), job = job_of(events[next]);
        while (at < student) {
            if (at >= tidied + TIDY_EVERY) {
                tidy(pass, at);
                tidied = at;
            }
            size_t step = pass->used && student - at > STRETCH ? STRETCH : student - at;
            board(loops, pass, queue, at, step);
            at += step;
        }
        if (is_stop(events[next])) jobs[job].trips = trips_so_far(pass, job);
        else start_job(pass, jobs, job);
    }
}

bool count_trips(const Loops *loops, const Queue *queue, Job *jobs, size_t count) {
    Pass pass = {calloc(count / LANES + 1, sizeof(Lanes)), calloc(count + 1, sizeof(Chain)),
                 calloc(count + 1, sizeof(size_t)), calloc(4 * count + 1, sizeof(size_t)), 0};
    uint64_t *events = calloc(2 * count + 1, sizeof(uint64_t));
    bool ready = pass.groups && pass.chains && pass.owners && pass.slots && events;
    if (ready) {
        for (size_t job = 0; job < count; job++) {
            events[job] = event(jobs[job].start, false, job);
            events[count + job] = event(jobs[job].stop, true, job);
        }
        sort(events, 2 * count);
        pass_over(loops, &pass, queue, jobs, events, 2 * count);
    }
    free(pass.groups);
    free(pass.chains);
    free(pass.owners);
    free(pass.slots);
    free(events);
    return ready;
}
