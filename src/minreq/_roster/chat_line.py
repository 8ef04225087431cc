"""One line of a chat list as cells: its number in the list, its name and its weight."""

import re

from . import units
from .free_text import ANY_UNIT, LONGEST, MONTH, POLITE, THAI_MONTH, WORD_ENDS, is_owned, numbers
from .weighing import UNCLEAR
from .words import is_plausible

_KEYCAPS = re.compile(r"\s*(?:\d\ufe0f?\u20e3|🔟)+\.?")
_COUNT = rf"[(#]?(\d{{1,7}})(?!\s*{THAI_MONTH}|-{MONTH}-\d)"  # Before a month, it is a day.
_START = re.compile(rf"(?i)\s*(?:{_COUNT}(?:[^\w\s]\s*(?!\d)|\s+(?=\D)|(?=[ก-ไ]))|[-•*]\s*)?")
_END = rf"(?:{POLITE}|[^\w?+%])*"
# Most lines are only words and a number. No form but a weight's fits that, so they take a shortcut.
_WORDS = r"[A-Za-zก-๎. ]+(?<![. ])(?<!หนัก)(?<!นน)"
_PLAIN = re.compile(rf"({_WORDS})[ :=]+([1-9]\d(?:\.\d+)?) ?(kg|กก|โล|){_END}")
_GAP = " \t\xa0\u3000:=-–("
_WEIGHT_WORD = re.compile(r"(?:น้ำหนัก|หนัก|นน\.|นน(?<![ก-๎]นน))\s*$")
_AFTER = re.compile(rf"(?i)\s*(?P<unit>{ANY_UNIT})?{_END}(?P<remark>.*)")
# Beside these, a number may be part of a code, of a table's row, or of a larger weight.
_UNCLEAR_BEFORE = re.compile(r"[-:](?<=\d.)$|[,;|\t][ -]*[,;|\t]")
_UNCLEAR_AFTER = re.compile(rf",\w|[-/.:]\d|\s*(?i:{ANY_UNIT})?\W*(?:[?+]|(?:กว่า|ครึ่ง){WORD_ENDS})")
_WORD_WITH_A_NUMBER = re.compile(r"\d(?<!\S\d)\S*")


def cells(line: str) -> list[str]:
    """The weight is empty if no number could be it, and UNCLEAR if one could but is not sure."""
    if keys := _KEYCAPS.match(line):
        line = re.sub(r"\D", "", keys[0].replace("🔟", "10")) + ". " + line[keys.end() :]
    start = _START.match(line)
    assert start  # It matches the empty text too.
    count, rest = start[1] or "", line[start.end() :].strip()
    name_first = bool(count)  # "3. Bus 52" is somebody.
    plain = _PLAIN.fullmatch(rest) if len(rest) < LONGEST else None
    if plain and not is_owned(rest[: plain.end(2)], name_first, has_unit=False):
        return [count, plain[1], f"{plain[2]} {plain[3]}".strip()]
    found = numbers(rest, name_first)
    # A small number that is joined to a word is part of it, as in "Beam2".
    apart = [(at, text) for at, text in found if is_plausible(text) or rest[at - 1 : at] in " :=-"]
    if len(apart) == 1 and len(rest) < LONGEST and (person := _name_and_weight(rest, *apart[0])):
        return [count, *person]
    return [count, rest, UNCLEAR if any(is_plausible(text) for _, text in apart) else ""]


def _name_and_weight(text: str, at: int, number: str) -> tuple[str, str] | None:
    """None if the words round the line's one number leave a doubt."""
    before, after = text[:at], text[at + len(number) :]
    word = _WEIGHT_WORD.search(before, 1)
    name = before[: word.start() if word else at].rstrip(_GAP)
    is_apart = word or before[-1:] in _GAP or re.match("[a-zA-Zก-๎]", before[-1])
    if not name or not is_apart or _UNCLEAR_BEFORE.search(before) or _UNCLEAR_AFTER.match(after):
        return None
    if any(map(is_plausible, _WORD_WITH_A_NUMBER.findall(f"{name} {after}"))):
        return None  # Only a word says that the other is no weight, and that word may be a name.
    tail = _AFTER.match(after)
    assert tail  # It matches any text.
    unit, remark = tail.groups("")
    if remark and units.foreign(remark):
        return None
    is_in_a_remark = name.count("(") > name.count(")") or (remark and not is_plausible(number))
    return None if is_in_a_remark and not (unit or word) else (name, f"{number} {unit}".strip())
