// GCC's sort compares the elements as they are, so it takes an operator< that is not const.
// This library's makes them const first. Its comparison gets another name, and ours takes its place.
#pragma once
#pragma GCC system_header

#include <__config>
#include <__type_traits/desugars_to.h>

#define __less __less_of_const
#include_next <__algorithm/comp.h>
#undef __less

_LIBCPP_BEGIN_NAMESPACE_STD

template <class _Left = void, class _Right = _Left> struct __less {};

template <> struct __less<> {
    template <class _Left, class _Right>
    constexpr bool operator()(_Left &&__left, _Right &&__right) const {
        return __left < __right;
    }
};

// With this the library still sorts plain numbers in its quicker way.
template <class _Tag, class _Value>
inline const bool __desugars_to_v<_Tag, __less<>, _Value, _Value> =
    __desugars_to_v<_Tag, __less_of_const<>, _Value, _Value>;

_LIBCPP_END_NAMESPACE_STD
