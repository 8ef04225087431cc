"""Weights with up to two decimals, held exactly as whole hundredths of a kilogram."""

import math
import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from operator import index
from typing import Any
from unicodedata import normalize

from .._model import Field, InputError, Text, quote
from .text import plain

UNIT = r"kgs?|kilo(?:gram)?s?|ก\.? ?ก|กิโล(?:กรัม)?"
POUNDS = r"lbs?|pounds?|ปอนด์"
_WEIGHT = re.compile(
    r"'?\+?(?P<whole>\d{1,20})(?:[.,](?P<decimals>\d{1,40}))?(?:e\+(?P<power>0?\d))? ?"
    rf"(?:(?:(?P<kg>{UNIT}|โล)|(?P<pounds>{POUNDS}))\.?)?"
)
_ODD = re.compile(r"[^\0-\x7fก-๏]")  # Neither ASCII nor a Thai letter.
_POUND = Fraction(45_359_237, 10**8)


def shown(hundredths: int) -> str:
    whole, rest = divmod(abs(hundredths), 100)
    sign = "-" if hundredths < 0 else ""
    return f"{sign}{whole}.{rest:02}".rstrip("0").rstrip(".")


def folded(text: str) -> str:
    """The text without the differences that a reader overlooks: case, width, odd spaces."""
    if not text.isascii():
        text = _ODD.sub(lambda char: plain(char[0]) or char[0], normalize("NFKC", text))
    return " ".join(text.casefold().split())


def is_number(text: str) -> bool:
    return bool(_WEIGHT.fullmatch(folded(text)))


def amount(text: str, in_pounds: bool = False) -> tuple[Fraction, bool]:
    """The hundredths of a kg in a text such as "62,5 kg", and whether it was in pounds."""
    if not (match := _WEIGHT.fullmatch(folded(text))):
        raise InputError(Text("expected a number of kg, such as 62.5"))
    whole = match["whole"]
    decimals = match["decimals"] or ""
    exponent = int(match["power"] or 0)
    if len(decimals) == 3 and not exponent and len(whole) == 1:
        raise InputError(Text("expected at most two decimals, and no mark between thousands"))
    value = Fraction(int(whole + decimals) * 10 ** (2 + exponent), 10 ** len(decimals))
    in_pounds = bool(match["pounds"]) or (in_pounds and not match["kg"])
    return value * (_POUND if in_pounds else 1), in_pounds


def parse(text: str, most: int) -> int:
    """The exact hundredths in a text. The error says only what was expected."""
    value, in_pounds = amount(text)
    if in_pounds:
        raise InputError(Text("expected kg, not pounds"))
    return checked(value, most)


def denoised(hundredths: Fraction) -> Fraction:
    """Float arithmetic errs far below a millionth of a gram, and no scale is that fine."""
    return round(hundredths, 7)


def checked(hundredths: Fraction | int, most: int) -> int:
    if hundredths <= 0:
        raise InputError(Text("expected more than 0"))
    if hundredths > 100 * most:
        raise InputError(Text("the limit is {most:,}", most=most))
    if hundredths.denominator > 1:
        raise InputError(Text("expected at most two decimals"))
    return int(hundredths)


def exact_all(
    field: Field, items: Iterable[Any], rounded: Callable[[Fraction], int] = math.ceil
) -> list[int]:
    """The hundredths in each of a caller's numbers. A float with more decimals is `rounded`."""
    if hasattr(items, "to_numpy"):
        items = items.to_numpy()  # pandas would widen a float32, which then prints otherwise.
    weights = []
    for number, item in enumerate(items, 1):
        try:
            value = 100 * _exact(item)
            if value.denominator > 1 and not isinstance(item, Fraction | Decimal):
                value = rounded(denoised(Fraction(value)))
            weights.append(checked(value, field.most))
        except InputError as error:
            huge = isinstance(item, int | Fraction) and not -(10**30) < item < 10**30
            text = "a number of over 30 digits" if huge else quote(str(item))
            raise InputError(f"{field.fact(number, text)}; {error}") from None
    return weights


def _exact(item: Any) -> Fraction | int:
    if isinstance(item, Fraction):
        return item
    if isinstance(item, Real) and not isinstance(item, Integral):
        item = Decimal(str(item))
    if isinstance(item, Decimal) and item.is_finite():
        # Clamped, as a vast exponent would take for ever to spell out. Both ends are refused.
        return Fraction(min(max(item, Decimal("1e-9")), Decimal("1e30"))) if item > 0 else 0
    try:
        if not isinstance(item, bool):
            return index(item)
    except TypeError:
        pass
    raise InputError("expected a number")
