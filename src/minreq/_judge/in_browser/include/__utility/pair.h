// Clang works out `pair<int, int> a[10000000]` while it compiles, which takes 700 MB. It does not
// try if pair's plain constructor calls a function that is not constexpr, so this puts one in.
// The optimiser then sees that all is zero, and leaves nothing to do when the program runs.
// A program that needs that constructor in a constant is built again without the usual headers.
#pragma once
#pragma GCC system_header

#ifdef MINREQ_USUAL_HEADERS
inline void __minreq_when_it_runs() {}
#define _MINREQ_FIRST(first, ...) first
#define _MINREQ_AS_GIVEN(...) __VA_ARGS__
#define _MINREQ_PLAIN() (__minreq_when_it_runs(), _T2())
// Only `second()`, with nothing in its brackets, is changed.
#define second(...) second(_MINREQ_FIRST(__VA_OPT__(_MINREQ_AS_GIVEN, ) _MINREQ_PLAIN, )(__VA_ARGS__))
#endif
#include_next <__utility/pair.h>
#undef second
