"""A cell's text as a weight."""

import math
from typing import NamedTuple

from .._model import MOST_WEIGHT, InputError, Text, quote
from .._reading import kg
from . import words

UNSAVED_FORMULA = "="  # What a workbook's reader puts in such a cell.


class Weighed(NamedTuple):
    weight: int  # In hundredths of a kilogram.
    remarks: tuple[Text, ...] = ()


def weigh(text: str, in_pounds: bool) -> Weighed:
    """Its weight is 0 if the text is none; `fault` then says why."""
    try:
        return _weigh(text, in_pounds)
    except InputError:
        return Weighed(0)


def _weigh(text: str, in_pounds: bool) -> Weighed:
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


def fault(who: str, name: str, text: str, in_pounds: bool) -> Text:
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
    if words.likely_numbers(text or name) > 1:
        return Text(
            "{text} has two numbers, such as a weight and a height; keep only the weight",
            text=quote(text or name),
        )
    if not plain and words.likely_numbers(name):
        return Text("{who} has no weight; put the weight by itself, after the name", who=who)
    try:
        if plain:
            _weigh(text, in_pounds)
    except InputError as error:
        return Text("{who} weighs {text}; {cause}", who=who, text=quote(text), cause=error)
    return Text("{who} has no weight", who=who)
