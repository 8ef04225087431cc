/* For instructions.py. Usage: instructions KERNEL STUDENTS STEPS PARTY. It always makes a text of random
   weights; step 1 parses it, and step 2 sweeps it. Runs differ by just one step's instructions. */
#include "kernel.h"

#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    Loops loops = {"portable", NULL, sweep_portable};
    list_set_bits();
    if (!strcmp(argv[1], "neon")) offer_128(&loops);
    size_t count = (size_t)atoi(argv[2]), size = 0;
    int steps = atoi(argv[3]);
    uint8_t *text = malloc(4 * count), *weights = malloc(count);
    for (size_t at = 0; at < count; at++) {
        int weight = 1 + rand() % 200;
        if (weight > 99) text[size++] = (uint8_t)('0' + weight / 100);
        if (weight > 9) text[size++] = (uint8_t)('0' + weight / 10 % 10);
        text[size++] = (uint8_t)('0' + weight % 10);
        text[size++] = ' ';
    }
    if (steps > 0 && parse_text(&loops, text, size, weights, count, 1, 255).stored != count) return 1;
    Lanes lanes = {.used = 16};
    for (int lane = 0; lane < 16; lane++) lanes.capacity[lane] = (uint16_t)(2000 + lane);
    for (size_t at = 0; steps > 1 && at + SEGMENT <= count; at += SEGMENT)
        loops.sweep(&(Segment){&lanes, weights + at}, 1, SEGMENT, atoi(argv[4]));
    return steps > 1 && !lanes.trips[0];
}
