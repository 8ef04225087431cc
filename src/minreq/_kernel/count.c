/* Trips for many ranges and capacities. `count` in pure.py says what is counted.

   Each query boards in a lane of its own. Two lanes with the same capacity and the same room left
   have the same future, so from there on one of them serves both queries.

   The queries that lie together make one pass over their part of the queue. Passes share nothing,
   so they go on side by side, and the processor need not wait for any one of them. */
#include "kernel.h"

#include <stdlib.h>

enum { TIDY_EVERY = 4 * SEGMENT, MOST_PASSES = 16 };

typedef struct {
    size_t leader; /* the query whose lane it follows: at first itself */
    size_t lane;   /* if it leads */
    size_t until;  /* if it leads: the last stop of any query that needs the lane */
    int64_t ahead; /* its trips less its leader's */
} Chain;

typedef struct {
    Lanes *groups;
    Chain *chains;  /* for each query */
    size_t *owners; /* for each lane, the query that leads it */
    size_t *slots;  /* a hash table of lanes, counted from 1 */
    size_t used;    /* lanes */
    const uint64_t *event, *end; /* those that lie ahead */
    size_t at, tidied;           /* students */
} Pass;

#define LANE(pass, field, lane) (pass)->groups[(lane) / LANES].field[(lane) % LANES]

/* An event is a number, so that events sort by their student, with starts before stops. */
static uint64_t event(size_t student, bool is_stop, size_t query) {
    return (uint64_t)student << 33 | (uint64_t)is_stop << 32 | query;
}

static size_t student_of(uint64_t event) { return (size_t)(event >> 33); }
static bool is_stop(uint64_t event) { return event >> 32 & 1; }
static size_t query_of(uint64_t event) { return (uint32_t)event; }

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

/* Drops the lanes that no query needs, and joins those that have met. */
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

/* Segments that wait to be swept together, by their party and by whether they have many lanes. */
typedef struct {
    const Loops *loops;
    const Queue *queue;
    Segment waiting[3][2][AT_ONCE];
    int count[3][2];
} Sweeper;

static const int PARTIES[3] = {1, 4, 8};

/* The pass goes on by up to SEGMENT students, who then lie in at most two spans. If it is that many,
   they may not have boarded before `sweep_waiting`. */
static void board(Sweeper *sweeper, Pass *pass, size_t count) {
    const Queue *queue = sweeper->queue;
    uint32_t heaviest = queue->spans[pass->at / SPAN].heaviest;
    uint32_t later = queue->spans[(pass->at + count - 1) / SPAN].heaviest;
    for (size_t first = 0; first < pass->used; first += LANES) {
        Segment segment = {&pass->groups[first / LANES], (const uint8_t *)queue->weights + pass->at};
        segment.lanes->used = pass->used - first < LANES ? pass->used - first : LANES;
        int party = party_for(segment.lanes, heaviest > later ? heaviest : later);
        if (count == SEGMENT) {
            bool many = segment.lanes->used > LANES / 2;
            Segment *waiting = sweeper->waiting[party / 4][many];
            int *at_once = &sweeper->count[party / 4][many];
            waiting[(*at_once)++] = segment;
            if (*at_once < (many ? AT_ONCE / 2 : AT_ONCE)) continue;
            sweeper->loops->sweep(waiting, *at_once, SEGMENT, party);
            *at_once = 0;
        } else {
            size_t rest = count % (size_t)party;
            sweeper->loops->sweep(&segment, 1, count - rest, party);
            segment.weights += count - rest;
            if (rest) sweeper->loops->sweep(&segment, 1, rest, 1);
        }
    }
    pass->at += count;
}

static void sweep_waiting(Sweeper *sweeper) {
    for (int kind = 0; kind < 3; kind++)
        for (int many = 0; many < 2; many++) {
            int *at_once = &sweeper->count[kind][many];
            if (*at_once)
                sweeper->loops->sweep(sweeper->waiting[kind][many], *at_once, SEGMENT, PARTIES[kind]);
            *at_once = 0;
        }
}

static void start_query(Pass *pass, const Query *queries, size_t query) {
    size_t lane = pass->used++;
    pass->owners[lane] = query;
    pass->chains[query] = (Chain){query, lane, queries[query].stop, 0};
    LANE(pass, capacity, lane) = queries[query].capacity;
    LANE(pass, room, lane) = 0;
    LANE(pass, trips, lane) = 0;
}

static size_t trips_so_far(const Pass *pass, size_t query) {
    int64_t ahead = 0;
    for (; pass->chains[query].leader != query; query = pass->chains[query].leader)
        ahead += pass->chains[query].ahead;
    return (size_t)(ahead + LANE(pass, trips, pass->chains[query].lane));
}

/* Takes the pass on until a whole segment lies before its next event. False at its end. */
static bool reach_whole_segment(Sweeper *sweeper, Pass *pass, Query *queries) {
    for (; pass->event < pass->end; pass->event++) {
        size_t student = student_of(*pass->event), query = query_of(*pass->event);
        if (pass->at < student && pass->at >= pass->tidied + TIDY_EVERY) {
            tidy(pass, pass->at);
            pass->tidied = pass->at;
        }
        if (!pass->used) pass->at = student;
        if (student - pass->at >= SEGMENT) return true;
        if (pass->at < student) board(sweeper, pass, student - pass->at);
        if (is_stop(*pass->event)) queries[query].trips = trips_so_far(pass, query);
        else start_query(pass, queries, query);
    }
    return false;
}

static void make_passes(Sweeper *sweeper, Pass *passes, int count, Query *queries) {
    for (bool any = true; any; sweep_waiting(sweeper)) {
        any = false;
        for (Pass *pass = passes; pass < passes + count; pass++)
            if (reach_whole_segment(sweeper, pass, queries)) {
                board(sweeper, pass, SEGMENT);
                any = true;
            }
    }
}

/* How many of the queries lie together, from the first. `starts` are their events, in order. The
   next query may begin a pass of its own if it lies mostly beyond them, so little is passed twice. */
static size_t lying_together(const Query *queries, const uint64_t *starts, size_t count) {
    size_t first = student_of(starts[0]), last = first, taken = 0;
    for (; taken < count; taken++) {
        const Query *query = &queries[query_of(starts[taken])];
        if (taken && query->start > last - (last - first) / 4) break;
        if (last < query->stop) last = query->stop;
    }
    return taken;
}

/* Shares out the queries, and the memory that `whole` has for all of them. Returns the passes. */
static int share_out(Pass whole, uint64_t *events, const Query *queries, size_t count,
                     Pass *passes) {
    uint64_t *starts = events + 2 * count;
    for (size_t query = 0; query < count; query++)
        starts[query] = event(queries[query].start, false, query);
    sort(starts, count);
    int made = 0;
    for (size_t own; count; count -= own, starts += own, events += 2 * own) {
        own = made + 1 < MOST_PASSES ? lying_together(queries, starts, count) : count;
        for (size_t at = 0; at < own; at++) {
            events[at] = starts[at];
            events[own + at] =
                event(queries[query_of(starts[at])].stop, true, query_of(starts[at]));
        }
        sort(events, 2 * own);
        whole.event = events;
        whole.end = events + 2 * own;
        passes[made++] = whole;
        whole.groups += own / LANES + 1;
        whole.owners += own;
    }
    return made;
}

bool count_trips(const Loops *loops, const Queue *queue, Query *queries, size_t count) {
    Pass whole = {calloc(count / LANES + MOST_PASSES, sizeof(Lanes)), calloc(count + 1, sizeof(Chain)),
                  calloc(count + 1, sizeof(size_t)), calloc(4 * count + 1, sizeof(size_t))};
    uint64_t *events = calloc(3 * count + 1, sizeof(uint64_t));
    bool ready = whole.groups && whole.chains && whole.owners && whole.slots && events;
    if (ready) {
        Sweeper sweeper = {loops, queue};
        Pass passes[MOST_PASSES];
        make_passes(&sweeper, passes, share_out(whole, events, queries, count, passes), queries);
    }
    free(whole.groups);
    free(whole.chains);
    free(whole.owners);
    free(whole.slots);
    free(events);
    return ready;
}
