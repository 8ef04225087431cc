/* Linked into every program that runs in the page, in place of a clock's signal and a sanitizer's
   library. The page supplies the two imported functions. */
#define FROM_THE_PAGE(name) __attribute__((import_module("minreq"), import_name(name)))

/* Ends the program if its time is up. */
FROM_THE_PAGE("tick") void minreq_tick(void);
/* Ends the program if it is being run for its faults. */
FROM_THE_PAGE("fault") void minreq_fault(const char *words, const char *file, unsigned line);

/* The compiler calls this in every block of the program. */
void __sanitizer_cov_trace_pc(void) {
    static unsigned blocks;
    if (++blocks % 1024 == 0) minreq_tick();
}

/* What UBSan hands to each handler starts with this. */
typedef struct {
    const char *file;
    unsigned line, column;
} Location;

#define HANDLER(name, words)                                         \
    void __ubsan_handle_##name(Location *at, void *left, void *right) { \
        minreq_fault(words, at->file, at->line);                     \
    }

HANDLER(add_overflow, "signed integer overflow in +")
HANDLER(sub_overflow, "signed integer overflow in -")
HANDLER(mul_overflow, "signed integer overflow in *")
HANDLER(divrem_overflow, "division by zero")
HANDLER(shift_out_of_bounds, "shift exponent too large")

void __ubsan_handle_negate_overflow(Location *at, void *value) {
    minreq_fault("signed integer overflow in -", at->file, at->line);
}

void __ubsan_handle_out_of_bounds(Location *at, void *index) {
    minreq_fault("index out of bounds", at->file, at->line);
}

void __ubsan_handle_missing_return(Location *at) {
    minreq_fault("reached the end of a value-returning function", at->file, at->line);
    __builtin_trap();
}

/* The C++ library's checks call this. With no AddressSanitizer, they are all that guards a vector. */
void minreq_library_check(const char *message) {
    if (__builtin_strstr(message, "out of bounds")) minreq_fault("index out of bounds", "", 0);
}

/* Students' programs often end with system("pause"), which does nothing on a grader. */
int system(const char *command) { return 127; }
