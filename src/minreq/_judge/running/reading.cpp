/* Times one way of reading, for reading.py. It compiles as C and as C++.

   With no argument it reads the numbers in the way that a macro names. With a digit, it parses
   them in memory, ten times that often. That needs no library, so it tells how quick the machine is. */
#if defined(CIN) || defined(PLAIN_CIN)
#define READS_BY_CIN
#include <iostream> /* Only then: with MinGW, a header of C++ changes which scanf a program gets. */
#endif
#include <stdio.h>

#if defined(__GLIBC__) && (defined(__GLIBCXX__) || !defined(READS_BY_CIN))
#define AS_ON_A_GRADER 1
#else
#define AS_ON_A_GRADER 0
#endif

static char text[1 << 22];

static int read_numbers(void) {
    int last = 0, total = 0;
#if defined(CIN)
    std::ios::sync_with_stdio(false);
    std::cin.tie(0);
#endif
#if defined(READS_BY_CIN)
    while (std::cin >> last) total ^= last;
#elif defined(SCANF)
    while (scanf("%d", &last) == 1) total ^= last;
#else
    while ((last = getchar()) != EOF) total ^= last;
#endif
    return total;
}

/* The total is volatile, so that no compiler can leave a pass out. */
static int parse_in_memory(int passes) {
    size_t size = fread(text, 1, sizeof text, stdin), at = 0;
    volatile int total = 0;
    for (; passes; passes--)
        for (at = 0; at < size; at++) {
            int number = total & 1;
            while (text[at] >= '0') number = 10 * number + text[at++] - '0';
            total = total ^ number;
        }
    return total;
}

int main(int count, char **arguments) {
    int result = count > 1 ? parse_in_memory(10 * (arguments[1][0] - '0')) : read_numbers();
    printf("%d %d\n", AS_ON_A_GRADER, result);
    return 0;
}
