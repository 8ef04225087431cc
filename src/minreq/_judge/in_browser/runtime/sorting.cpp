// The library holds std::sort for plain numbers already compiled, and so with no counter.
#include "work.h"

#define SORTER(letter) "_ZNSt3__26__sortIRNS_6__lessI" letter letter "EEP" letter "EEvT0_S5_T_"
#define SORTS(Number, letter)                                               \
    void sort(Number *, Number *, void *) asm("__real_" SORTER(letter));    \
    void counted(Number *, Number *, void *) asm("__wrap_" SORTER(letter)); \
    void counted(Number *first, Number *last, void *less) {                 \
        unsigned count = last - first;                                      \
        minreq_count(SORTING_STEP, count * (32 - __builtin_clz(count | 1))); \
        sort(first, last, less);                                            \
    }

SORTS(short, "s")
SORTS(int, "i")
SORTS(unsigned, "j")
SORTS(long long, "x")
SORTS(unsigned long long, "y")
