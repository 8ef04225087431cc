// Makes cin and cout behave as GCC's do, and counts their work.
//
// This library ignores sync_with_stdio(false). GCC's gives cin and cout buffers of their own then,
// which is why they are quick, and why they can no longer be mixed with scanf and printf.
#include <unistd.h>

#include <cstdio>
#include <iostream>
#include <limits>

#include "work.h"

namespace {

constexpr int BUFFER = 8191;

struct Input : std::streambuf {
    bool has_own_buffer = false;
    char buffer[BUFFER];

    int underflow() override {
        if (!has_own_buffer) return std::ungetc(getc_unlocked(stdin), stdin);
        ssize_t size = read(0, buffer, BUFFER);
        setg(buffer, buffer, buffer + (size > 0 ? size : 0));
        return size > 0 ? traits_type::to_int_type(*buffer) : EOF;
    }

    int uflow() override {
        if (has_own_buffer) return std::streambuf::uflow();
        minreq_count(SYNCHRONISED_CIN_BYTE, 1);
        return last = getc_unlocked(stdin);
    }

    int pbackfail(int letter) override {
        return has_own_buffer ? EOF : std::ungetc(letter == EOF ? last : letter, stdin);
    }

    int last = EOF;
};

struct Output : std::streambuf {
    char buffer[BUFFER];

    bool is_empty() const { return pptr() == pbase(); }

    int sync() override {
        if (!is_empty()) write(1, pbase(), pptr() - pbase());
        setp(buffer, buffer + BUFFER);
        return 0;
    }

    int overflow(int letter) override {
        sync();
        return letter == EOF ? 0 : sputc(letter);
    }
};

// They are never destroyed, as the library flushes cout after all else.
Input *input;
Output *output;

__attribute__((constructor(102))) void take_over_cin() { std::cin.rdbuf(input = new Input); }

// The library's own >> takes twenty times as long as GCC's. This is for plain decimal numbers.
template <class Number> bool read_quickly(std::istream &in, Number &number) {
    minreq_count(CIN_NUMBER, 1);
    if (!in.good() || (in.flags() & (in.basefield | in.skipws)) != (in.dec | in.skipws))
        return false;
    if (in.tie() && output && !output->is_empty()) in.tie()->flush();
    std::streambuf &text = *in.rdbuf();
    int letter = text.sgetc();
    while (letter == ' ' || letter == '\n') letter = text.snextc();
    if (letter < '0' || letter > '9') return false;
    Number value = 0;
    bool overflows = false;
    for (; letter >= '0' && letter <= '9'; letter = text.snextc())
        overflows |= __builtin_mul_overflow(value, 10, &value) |
                     __builtin_add_overflow(value, letter - '0', &value);
    number = overflows ? std::numeric_limits<Number>::max() : value;
    if (overflows) in.setstate(in.failbit);
    if (letter == EOF) in.setstate(in.eofbit);
    return true;
}

}  // namespace

// The linker knows a C++ function by a name that spells out its types. `letter` is the number's.
#define READS(Number, letter)                                                     \
    std::istream &slowly(std::istream &, Number &) asm("__real_" READER letter);  \
    std::istream &quickly(std::istream &, Number &) asm("__wrap_" READER letter); \
    std::istream &quickly(std::istream &in, Number &number) {                     \
        return read_quickly(in, number) ? in : slowly(in, number);                \
    }
#define READER "_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsER"

READS(short, "s")
READS(unsigned short, "t")
READS(int, "i")
READS(unsigned, "j")
READS(long, "l")
READS(unsigned long, "m")
READS(long long, "x")
READS(unsigned long long, "y")

extern "C" bool __wrap__ZNSt3__28ios_base15sync_with_stdioEb(bool wanted) {
    bool was_synchronised = !input->has_own_buffer;
    if (was_synchronised && !wanted) {
        input->has_own_buffer = true;
        std::cout.rdbuf(output = new Output);
    }
    return was_synchronised;
}
