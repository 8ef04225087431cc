// GCC's header of all headers, for compilers whose library lacks it. GCC's own comes first.
#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <cassert>
#include <cctype>
#include <cerrno>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <deque>
#include <exception>
#include <functional>
#include <initializer_list>
#include <ios>
#include <iostream>
#include <istream>
#include <iterator>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <new>
#include <numeric>
#include <ostream>
#include <queue>
#include <set>
#include <stack>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <typeinfo>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>
#if __cplusplus >= 201703L
#include <optional>
#include <string_view>
#endif
#ifndef MINREQ_USUAL_HEADERS // The web page holds the others precompiled.
#include <atomic>
#include <chrono>
#include <cinttypes>
#include <complex>
#include <iomanip>
#include <locale>
#include <ratio>
#include <sstream>
#include <forward_list>
#include <fstream>
#include <random>
#include <regex>
#include <valarray>
#if __cplusplus >= 201703L
#include <any>
#include <charconv>
#include <variant>
#endif
#endif
#if __cplusplus >= 202002L
#include <bit>
#include <compare>
#include <concepts>
#include <numbers>
#include <ranges>
#include <span>
#endif

// Two of GCC's private helpers that contestants use. The library may have its own under these names.
namespace std {
template <class T> constexpr T contest_gcd(T a, T b) { return b ? contest_gcd<T>(b, a % b) : a; }
template <class T> constexpr T contest_lg(T n) { return 63 - __builtin_clzll(n); }
}
#define __gcd contest_gcd
#define __lg contest_lg
