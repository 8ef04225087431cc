/* Lets one run after another use the same memory. A browser frees an old one only much later. */
#include <stddef.h>
#include <stdint.h>

#include "work.h"

#define PAGE 65536
#define PIECE 512 /* Words. */

extern char __heap_end;
/* The program's large arrays lie between __heap_end and the heap. See web/src/workers/arrays.ts. */
extern const size_t minreq_array_bytes;
__attribute__((section(".data.minreq"))) static size_t heap_size;

FOR_THE_PAGE("heap_size") size_t minreq_heap_size(void) { return heap_size; }

FOR_THE_PAGE("own_bytes") size_t minreq_own_bytes(void) { return minreq_array_bytes + heap_size; }

/* The library's own starts at the end of the memory, which an earlier run may have enlarged. */
void *__wrap_sbrk(intptr_t more) {
    size_t end = (size_t)&__heap_end + minreq_array_bytes + heap_size;
    size_t wanted = ((uint64_t)end + (size_t)more + PAGE - 1) / PAGE;
    size_t pages = __builtin_wasm_memory_size(0);
    if (wanted > pages && __builtin_wasm_memory_grow(0, wanted - pages) == SIZE_MAX)
        return (void *)-1;
    heap_size += more;
    return (void *)end;
}

/* Sets those bytes to 0, and says how many were in use. It writes only where the run has written,
   as the system gives a page real memory only then. It needs no stack. */
FOR_THE_PAGE("wipe") size_t minreq_wipe(volatile uint64_t *at, volatile uint64_t *end) {
    size_t used = 0;
    for (; at != end; at += PIECE) {
        uint64_t bits = 0;
#pragma clang loop unroll_count(16)
        for (int word = 0; word < PIECE; word++) bits |= at[word];
        if (bits) {
#pragma clang loop unroll_count(16)
            for (int word = 0; word < PIECE; word++) at[word] = 0;
            used += PIECE * sizeof *at;
        }
    }
    return used;
}
