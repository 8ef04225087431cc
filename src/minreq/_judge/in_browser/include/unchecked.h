// The precompiled headers have the library's checks. This lets the compiler take them out again.
extern "C" inline void minreq_library_check(const char *) {}
