/* The loops in standard C. Those of fixed length are shaped for the compiler's vectoriser. */
#include "kernel.h"

#include <string.h>

#ifdef GNU_C
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)0)
#endif

uint8_t set_bits[256][8];

void list_set_bits(void) {
    for (int mask = 0; mask < 256; mask++)
        for (int bit = 0, found = 0; bit < 8; bit++)
            if (mask >> bit & 1) set_bits[mask][found++] = (uint8_t)bit;
}

bool all_plain(const uint8_t *text, size_t size) {
    /* Bytes below the space wrap round, so the top bit ends up set for both kinds of odd byte. */
    uint8_t seen[64] = {0}, all = 0;
    size_t at = 0;
    for (; at + 64 <= size; at += 64)
        for (int i = 0; i < 64; i++) seen[i] |= text[at + i] | (uint8_t)(text[at + i] - ' ');
    for (; at < size; at++) all |= text[at] | (uint8_t)(text[at] - ' ');
    for (int i = 0; i < 64; i++) all |= seen[i];
    return all < 128;
}

static Parsed parse_words(const uint8_t *text, size_t size, void *out, size_t out_size,
                          size_t width, uint64_t most) {
    size_t at = 0, stored = 0;
    for (;;) {
        while (at < size && text[at] == ' ') at++;
        if (at == size || stored == out_size) break;
        size_t end = at;
        uint64_t value = 0;
        while (end < size && (unsigned)(text[end] - '0') <= 9 && value <= most)
            value = value * 10 + (unsigned)(text[end++] - '0');
        if (value == 0 || value > most || (end < size && text[end] != ' ')) break;
        if (width == 1) ((uint8_t *)out)[stored] = (uint8_t)value;
        else if (width == 4) ((uint32_t *)out)[stored] = (uint32_t)value;
        else ((uint64_t *)out)[stored] = value;
        stored++;
        at = end;
    }
    return (Parsed){at, stored};
}

/* Long steps make the check cheap. Shorter ones then get near to the end, or to what is odd. */
Parsed parse_in_steps(CheckedParser *parse, const uint8_t *text, size_t size, uint8_t *out,
                      size_t out_size) {
    Parsed done = {0, 0};
    for (size_t step = LONGEST_STEP; step >= 64; step /= 4)
        while (done.used + step <= size && done.stored + step / 2 <= out_size) {
            uint8_t *end = parse(text + done.used, step, out + done.stored);
            if (!end) break;
            done = (Parsed){done.used + step, (size_t)(end - out)};
        }
    return done;
}

/* A vector loop takes the plain middle of a text. The ends and anything odd go word by word. */
Parsed parse_text(const Loops *loops, const uint8_t *text, size_t size, void *out, size_t out_size,
                  size_t width, uint64_t most) {
    if (!loops->parse_blocks || width != 1 || most != 255 || out_size < 2)
        return parse_words(text, size, out, out_size, width, most);
    uint8_t *bytes = out;
    Parsed head = parse_words(text, size, bytes, 2, 1, 255);
    if (head.stored < 2 || head.used == size) return head;
    Parsed middle =
        loops->parse_blocks(text + head.used, size - head.used, bytes + 2, out_size - 2);
    size_t at = head.used + middle.used, stored = 2 + middle.stored;
    while (text[at - 1] != ' ') at--;
    Parsed tail = parse_words(text + at, size - at, bytes + stored, out_size - stored, 1, 255);
    return (Parsed){at + tail.used, stored + tail.stored};
}

/* Where a student does not fit, room - weight wraps round to more than any fresh trip leaves.
   Where one does, it is less. So the smaller of the two is always the new room. This loop takes
   the students one by one, whatever the party. */
static void sweep_one(Lanes *lanes, const uint8_t *weights, size_t count) {
    Lanes own = *lanes; /* a copy that the weights cannot alias */
    uint16_t trips[LANES] = {0};
    for (size_t at = 0; at < count; at++) {
        uint16_t weight = weights[at];
        for (int lane = 0; lane < LANES; lane++) {
            uint16_t capacity = own.capacity[lane];
            uint16_t fresh = capacity > weight ? (uint16_t)(capacity - weight) : 0;
            uint16_t left = (uint16_t)(own.room[lane] - weight);
            own.room[lane] = left < fresh ? left : fresh;
            trips[lane] += left >= fresh;
        }
    }
    for (int lane = 0; lane < LANES; lane++) own.trips[lane] += trips[lane];
    *lanes = own;
}

void sweep_portable(const Segment *segments, int at_once, size_t count, int party) {
    for (int each = 0; each < at_once; each++)
        sweep_one(segments[each].lanes, segments[each].weights, count);
}

static inline uint32_t weight_at(const Queue *queue, size_t at) {
    return queue->wide ? ((const uint32_t *)queue->weights)[at]
                       : ((const uint8_t *)queue->weights)[at];
}

/* The total of at most BLOCK students. */
static inline uint64_t short_total(const Queue *queue, size_t start, size_t count) {
    uint64_t wide = 0;
    uint16_t narrow = 0;
    if (queue->wide)
        for (size_t i = 0; i < count; i++) wide += ((const uint32_t *)queue->weights)[start + i];
    else
        for (size_t i = 0; i < count; i++) narrow += ((const uint8_t *)queue->weights)[start + i];
    return wide + narrow;
}

static const Extremes OF_NOBODY = {UINT32_MAX, 0};

static inline Extremes of_both(Extremes a, Extremes b) {
    return (Extremes){a.lightest < b.lightest ? a.lightest : b.lightest,
                      a.heaviest > b.heaviest ? a.heaviest : b.heaviest};
}

static Extremes scan_extremes(const Queue *queue, size_t start, size_t stop) {
    if (queue->wide || start == stop) {
        const uint32_t *words = queue->weights;
        Extremes found = OF_NOBODY;
        for (size_t at = start; at < stop; at++) found = of_both(found, (Extremes){words[at], words[at]});
        return found;
    }
    const uint8_t *bytes = queue->weights;
    uint8_t lightest = UINT8_MAX, heaviest = 0;
    UNROLLED for (size_t at = start; at < stop; at++) {
        lightest = bytes[at] < lightest ? bytes[at] : lightest;
        heaviest = bytes[at] > heaviest ? bytes[at] : heaviest;
    }
    return (Extremes){lightest, heaviest};
}

/* Looks for a short period in the middle of the queue, and then for how far it holds. */
static void find_period(Queue *queue) {
    enum { STEP = 2 * MOST_PERIOD };
    const uint8_t *weights = queue->weights;
    size_t first = queue->count / 2, last = first, period = 1;
    if (queue->wide || queue->count < 4 * STEP) return;
    while (weights[first] != weights[first + period] ||
           memcmp(weights + first, weights + first + period, STEP))
        if (++period > MOST_PERIOD) return;
    for (size_t step = STEP; step; step /= 8) {
        while (first >= step && !memcmp(weights + first - step, weights + first - step + period, step))
            first -= step;
        while (last + period + step <= queue->count &&
               !memcmp(weights + last, weights + last + period, step))
            last += step;
    }
    queue->period = period;
    queue->first = first;
    queue->last = last + period;
}

void queue_index(const Loops *loops, Queue *queue) {
    find_period(queue);
    size_t at = 0;
    queue->totals[0] = 0;
    for (; loops->index_span && !queue->wide && at + SPAN <= queue->count; at += SPAN)
        queue->spans[at / SPAN] =
            loops->index_span((const uint8_t *)queue->weights + at, queue->totals + at / BLOCK);
    for (uint64_t total = queue->totals[at / BLOCK]; at + BLOCK <= queue->count; at += BLOCK) {
        PREFETCH((const void *)((uintptr_t)queue->weights + at + SPAN));
        total += short_total(queue, at, BLOCK);
        queue->totals[at / BLOCK + 1] = total;
        if ((at + BLOCK) % SPAN == 0)
            queue->spans[at / SPAN] = scan_extremes(queue, at + BLOCK - SPAN, at + BLOCK);
    }
    size_t last = queue->count / SPAN;
    queue->spans[last] = scan_extremes(queue, last * SPAN, queue->count);
}

uint64_t queue_before(const Queue *queue, size_t position) {
    size_t rest = position % BLOCK;
    return queue->totals[position / BLOCK] + short_total(queue, position - rest, rest);
}

Extremes queue_extremes(const Queue *queue, size_t start, size_t stop) {
    size_t first = (start + SPAN - 1) / SPAN, last = stop / SPAN;
    if (first >= last) return scan_extremes(queue, start, stop);
    Extremes found = of_both(scan_extremes(queue, start, first * SPAN),
                             scan_extremes(queue, last * SPAN, stop));
    for (size_t span = first; span < last; span++) found = of_both(found, queue->spans[span]);
    return found;
}

static inline uint64_t total_of_eight(const uint8_t *weights) {
    const uint64_t even = 0x00FF00FF00FF00FF;
    uint64_t word;
    memcpy(&word, weights, 8);
    return ((word & even) + (word >> 8 & even)) * 0x0001000100010001 >> 48;
}

Ride queue_ride(const Queue *queue, size_t start, size_t stop, uint64_t capacity, uint64_t most) {
    const uint8_t *bytes = queue->weights;
    uint64_t carried = queue_before(queue, start), all = queue_before(queue, stop);
    size_t at = start, trips = 0, last_block = stop / BLOCK;
    if (capacity >= all - carried) capacity = all - carried;
    size_t stride = capacity ? (size_t)((double)(stop - start) * capacity / (all - carried)) : 0;
    size_t ahead = 8 * stride;
    size_t mark = 0, marked_trips = 0, lap = 0;
    size_t repeats_to = queue->last < stop ? queue->last : stop;
    for (; at < stop && trips < most; trips++) {
        /* Two trips that start at one phase of the period begin the same run of trips, so whole runs
           can be skipped. The mark moves on at doubling distances, to fall inside the cycle. */
        if (at < repeats_to && at >= queue->first) {
            if (lap && (at - mark) % queue->period == 0) {
                uint64_t runs = (repeats_to - 1 - at) / (at - mark), run = trips - marked_trips;
                if (runs > (most - trips - 1) / run) runs = (most - trips - 1) / run;
                at += (size_t)runs * (at - mark);
                trips += (size_t)(runs * run);
                repeats_to = 0; /* less than a run is left, so look no more */
                carried = queue_before(queue, at);
            } else if (!lap || trips - marked_trips == lap) {
                mark = at;
                marked_trips = trips;
                lap = 2 * lap + 1;
            }
        }
        uint64_t limit = carried + capacity;
        if (limit >= all) return (Ride){trips + 1, stop};
        /* Long trips would wait on memory at every hop, so ask early for where they will land. */
        if (ahead > 8 * BLOCK && at + ahead + BLOCK < stop && !queue->wide) {
            PREFETCH(queue->totals + (at + ahead) / BLOCK);
            for (int side = -1; side <= 1; side++) PREFETCH(bytes + at + ahead + side * BLOCK);
        }
        /* This trip ends before `stop`, and most likely takes as many as the last one did. */
        size_t from = at, block = (at + stride) / BLOCK;
        if (block > last_block) block = last_block;
        while (queue->totals[block] > limit) block--;
        while (block < last_block && queue->totals[block + 1] <= limit) block++;
        if (block * BLOCK > at) {
            at = block * BLOCK;
            carried = queue->totals[block];
        }
        if (!queue->wide && stride >= 8)
            for (; at + 8 <= stop && carried + total_of_eight(bytes + at) <= limit; at += 8)
                carried += total_of_eight(bytes + at);
        while (at < stop && carried + weight_at(queue, at) <= limit)
            carried += weight_at(queue, at++);
        if (at == from) break;
        stride = at - from;
    }
    return (Ride){trips, at};
}
