/* On a grader, nearly every standard header brings these. Here ulong would have only 32 bits. */
#define ulong minreq_short_ulong
#include <sys/types.h>
#undef ulong
typedef unsigned short ushort;
typedef unsigned int uint;
typedef unsigned long long minreq_ulong;
#define ulong minreq_ulong
