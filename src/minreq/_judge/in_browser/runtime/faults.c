/* Stands in for a sanitizer's library. */
#include "work.h"

/* Ends the program, unless it is to go on past its faults. */
FROM_THE_PAGE("fault") void minreq_fault(const char *words, const char *file, unsigned line);

/* What UBSan hands to each handler starts with this. */
typedef struct {
    const char *file;
    unsigned line, column;
} Location;

static void report_once(Location *at, const char *words) {
    if (at->column != ~0u) minreq_fault(words, at->file, at->line);
    at->column = ~0u;
}

#define HANDLER(name, words, ...) \
    void __ubsan_handle_##name(Location *at, __VA_ARGS__) { report_once(at, words); }

HANDLER(add_overflow, "signed integer overflow in +", void *left, void *right)
HANDLER(sub_overflow, "signed integer overflow in -", void *left, void *right)
HANDLER(mul_overflow, "signed integer overflow in *", void *left, void *right)
HANDLER(negate_overflow, "signed integer overflow in -", void *value)
HANDLER(divrem_overflow, "division by zero", void *left, void *right)
HANDLER(shift_out_of_bounds, "shift exponent too large", void *left, void *right)
HANDLER(out_of_bounds, "index out of bounds", void *index)

void __ubsan_handle_missing_return(Location *at) {
    report_once(at, "reached the end of a value-returning function");
    __builtin_trap();
}

/* The C++ library's checks call this. With no AddressSanitizer, they are all that guards a vector. */
void minreq_library_check(const char *message) {
    static Location unknown = {""};
    if (unknown.column != ~0u && __builtin_strstr(message, "out of bounds"))
        report_once(&unknown, "index out of bounds");
}
