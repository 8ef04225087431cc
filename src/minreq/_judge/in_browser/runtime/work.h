/* The kinds of work that a run counts. `Work` in prices.py has the same names in the same order. */
enum Work {
    BLOCK,
    BYTE_FILLED,
    BYTE_READ,
    GETCHAR,
    SCANF_NUMBER,
    CIN_NUMBER,
    SYNCHRONISED_CIN_BYTE,
    ALLOCATION,
    SORTING_STEP,
    WRITE,
    KINDS_OF_WORK
};

#define FROM_THE_PAGE(name) __attribute__((import_module("minreq"), import_name(name)))
#define FOR_THE_PAGE(name) __attribute__((export_name(name)))

#ifdef __cplusplus
extern "C"
#endif
void minreq_count(enum Work kind, unsigned amount);
