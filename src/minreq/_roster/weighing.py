"""A cell's text as a weight."""

import math
import re
from typing import NamedTuple

from .._model import MOST_WEIGHT, InputError, Text, quote
from .._reading import kg
from . import words
from .free_text import NUMBER, may_hold_a_weight

UNSAVED_FORMULA = "="  # What a workbook's reader puts in such a cell.
UNCLEAR = "?"  # What a chat list's reader puts there, for a weight that it cannot read.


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
    plain = "" if text == UNCLEAR else kg.folded(text)
    said = text if plain else name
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
    numbers = re.findall(NUMBER, said) if may_hold_a_weight(said) else []
    if sum(map(words.is_plausible, numbers)) > 1:
        return Text(
            "{text} has two numbers, such as a weight and a height; keep only the weight",
            text=quote(said),
        )
    if numbers and not plain:
        return Text("{who} has no weight; put the weight by itself, after the name", who=who)
    try:
        if plain:
            _weigh(text, in_pounds)
    except InputError as error:
        return Text("{who} weighs {text}; {cause}", who=who, text=quote(text), cause=error)
    return Text("{who} has no weight", who=who)
