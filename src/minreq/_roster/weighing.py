"""A cell's text as a weight."""

import math
import re
from typing import NamedTuple

from .._model import MOST_WEIGHT, InputError, Text, quote
from .._reading import kg
from . import words

UNSAVED_FORMULA = "="  # What a workbook's reader puts in such a cell.
_PLAIN = re.compile(r"([0-9]{2,3})(?:[.,]([0-9]{1,2}))?")


class Weighed(NamedTuple):
    weight: int  # In hundredths of a kilogram.
    remarks: tuple[Text, ...] = ()


def weigh(text: str, in_pounds: bool) -> Weighed | None:
    """None if the text is no weight; `fault` then says why."""
    if not in_pounds and (plain := _PLAIN.fullmatch(text)):
        weight = 100 * int(plain[1]) + int((plain[2] or "").ljust(2, "0"))
        if weight in words.PLAUSIBLE:
            return Weighed(weight)
    try:
        return weigh_exactly(text, in_pounds)
    except InputError:
        return None


def weigh_exactly(text: str, in_pounds: bool) -> Weighed:
    amount, was_in_pounds = kg.amount(text, in_pounds)
    exact = kg.denoised(amount)
    weight = kg.checked(math.ceil(exact), MOST_WEIGHT)
    remarks = []
    if was_in_pounds:
        remarks.append(Text("Converted from pounds to kg"))
    if weight != exact:
        remarks.append(Text("Rounded up to two decimals"))
    if weight not in words.PLAUSIBLE:
        remarks.append(Text("Warning: implausible in kg"))
    return Weighed(weight, tuple(remarks))


def fault(who: str, text: str, in_pounds: bool) -> Text:
    plain = kg.folded(text)
    if plain.startswith(UNSAVED_FORMULA):
        return Text(
            "{who} has a formula with no saved value; open the file in a spreadsheet and save it",
            who=who,
        )
    if words.ERROR.fullmatch(plain):
        return Text(
            "{who} has the error {text} for a weight; mend that cell's formula",
            who=who,
            text=quote(text),
        )
    try:
        if plain:
            weigh_exactly(text, in_pounds)
    except InputError as error:
        return Text("{who} weighs {text}; {cause}", who=who, text=quote(text), cause=error)
    return Text("{who} has no weight", who=who)
