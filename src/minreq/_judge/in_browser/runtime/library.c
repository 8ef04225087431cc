/* The C library has no counter, so the calls that can cost much are wrapped. The linker sends each
   call of NAME to __wrap_NAME, and __real_NAME is the library's own. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "work.h"

#define COUNTED(type, name, parameters, arguments, kind, amount) \
    type __real_##name parameters;                               \
    type __wrap_##name parameters {                              \
        minreq_count(kind, amount);                              \
        return __real_##name arguments;                          \
    }

COUNTED(void *, memset, (void *to, int byte, size_t size), (to, byte, size), BYTE_FILLED, size)
COUNTED(void *, memcpy, (void *to, void *from, size_t size), (to, from, size), BYTE_FILLED, size)
COUNTED(void *, memmove, (void *to, void *from, size_t size), (to, from, size), BYTE_FILLED, size)
COUNTED(void *, malloc, (size_t size), (size), ALLOCATION, 1)
COUNTED(int, getchar, (void), (), GETCHAR, 1)
COUNTED(int, getc, (FILE * file), (file), GETCHAR, 1)
COUNTED(int, fgetc, (FILE * file), (file), GETCHAR, 1)

/* scanf, fscanf and sscanf all end in this one. */
int __real_vfscanf(FILE *, const char *, va_list);
int __wrap_vfscanf(FILE *file, const char *format, va_list values) {
    int stored = __real_vfscanf(file, format, values);
    minreq_count(SCANF_NUMBER, stored > 1 ? stored : 1);
    return stored;
}

/* A grader has no such file, and standard input is closed then. Nothing right can follow. */
FILE *__real_freopen(const char *, const char *, FILE *);
FILE *__wrap_freopen(const char *name, const char *mode, FILE *file) {
    if (!name || !strncmp(name, "/dev/std", 8)) return file;
    if (file == stdin) exit(0);
    return __real_freopen(name, mode, file);
}

/* A grader's output goes to a file, so it is written in blocks, and lost in a crash. */
__attribute__((constructor(101))) static void buffer_output(void) {
    static char buffer[4096];
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
}

/* Students' programs often end with system("pause"), which does nothing on a grader. */
int system(const char *command) { return 127; }
