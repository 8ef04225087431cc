"""Whether weights are in pounds. That changes every weight, so it takes firm evidence."""

import re
from functools import lru_cache

from .._model import InputError, Text, quote
from .._reading.kg import POUNDS, folded
from .words import FILLER, KG, LB, OTHER_UNIT, UNIT_WORD, WEIGHT, only, phrase

_AS_A_UNIT = re.compile(rf"(?:\bin |เป็น ?|[(\[] ?)(?:{POUNDS})")
_BETWEEN = re.compile(r"\b(?:all|are|given|measured)\b|ทั้งหมด|คือ|ใช้")


def in_pounds(heading: str, titles: list[str]) -> bool:
    """By the weights' heading, or else by the titles above it."""
    in_kg, in_lb, in_other = (bool(unit.search(phrase(heading))) for unit in (KG, LB, OTHER_UNIT))
    if (in_kg and in_lb) or (in_other and not in_kg and not in_lb):
        fault = Text("the heading {text} is not in kg, nor just in pounds", text=quote(heading))
        raise InputError(fault)
    if in_kg or (in_lb and "ปอนด์" not in heading):
        return in_lb
    mentions = [text for text in (heading, *titles) if LB.search(phrase(text))]
    if not mentions or (not in_lb and any(KG.search(phrase(text)) for text in titles)):
        return False
    if any(map(_names_the_unit, mentions)):
        return True
    raise doubt(mentions[0])


def doubt(text: str) -> InputError:
    return InputError(
        Text(
            "does {text} mean that the weights are in pounds? Write kg or lb in the weights' "
            "heading",
            text=quote(text),
        )
    )


def _names_the_unit(text: str) -> bool:
    """As "(lb)", "in pounds" and "Weight: pounds" do, and "Pound Lane School" does not."""
    if _AS_A_UNIT.search(folded(text)):
        return True
    before = LB.split(phrase(text))[0]
    *earlier, last = re.split(f"{WEIGHT.pattern}|{UNIT_WORD.pattern}", before)
    return only(last, FILLER, _BETWEEN) and (bool(earlier) or only(phrase(text), LB, FILLER))


def is_unit(text: str) -> bool:
    return bool(phrase(text)) and only(phrase(text), KG, LB, OTHER_UNIT)


@lru_cache(1 << 10)
def foreign(shown: str) -> str | None:
    """The unit other than kg that a number's format shows, as `0" lbs"` and `0\\ \\l\\b` do."""
    text = folded(shown.replace("\\", ""))
    found = LB.search(text) or OTHER_UNIT.search(text)
    return found[0] if found and not KG.search(text) else None
