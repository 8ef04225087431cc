/* Stands above a student's program, into which mends.py has put the macros below. Each has the
   number of its place. Two digits before the input say which one is switched on, or 00 for none. */
#include <stdio.h>

static int minreq_place;

/* With no buffer, it takes nothing that the program's own way of reading would miss. */
__attribute__((constructor)) static void minreq_read_place(void) {
    setvbuf(stdin, NULL, _IONBF, 0);
    minreq_place = 10 * (getchar() - '0');
    minreq_place += getchar() - '0';
}

/* A constant stays one, as it may be the size of an array. */
#define MINREQ_ADD_ONE(place, name) \
    (__builtin_constant_p(name) ? (name) : minreq_add(name, (place) == minreq_place ? 1 : 0))

#ifndef __cplusplus
#define minreq_add(value, more) ((value) + (more))
#else

/* Only a whole number has a remainder. Any other value is handed on as it is. */
template <class T> auto minreq_add(T value, int more) -> decltype(T(value % 2)) {
    return T(value + more);
}
template <class T> T &&minreq_add(T &&value, double) { return static_cast<T &&>(value); }

/* After the last order, next_permutation gives the first, and false. Every second false is kept
   back, so the loop then goes through all the orders once more. */
#define MINREQ_ONCE_MORE(place, ...) \
    ((place) != minreq_place \
         ? std::next_permutation(__VA_ARGS__) \
         : (minreq_look(__VA_ARGS__), std::next_permutation(__VA_ARGS__) || minreq_turn()))

inline bool minreq_turn() {
    static bool is_second_round;
    return is_second_round = !is_second_round;
}

/* At the first call, it says whether the range starts unsorted. */
template <class At, class Less> void minreq_look(At first, At last, Less less) {
    static bool has_looked;
    for (At next = first; !has_looked && first != last && ++next != last; ++first)
        if (less(*next, *first)) fputs("minreq: unsorted\n", stderr);
    has_looked = true;
}

struct minreq_less {
    template <class T> bool operator()(T &&one, T &&other) const { return one < other; }
};
template <class At> void minreq_look(At first, At last) { minreq_look(first, last, minreq_less()); }

#endif
