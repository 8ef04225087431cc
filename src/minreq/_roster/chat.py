"""A list as it is pasted from a chat: `3. Somchai 61.2 kg`, with no separator."""

import re
from collections.abc import Iterator

from .._model import InputError, Text, quote
from .._reading.kg import POUNDS, UNIT, folded, is_number
from . import header
from .header import HEAD_ROWS
from .table import Row
from .words import is_plausible, likely_numbers

_START = re.compile(r"\s*(?:(\d{1,7})(?:[.)]\s*(?!\d)|\s+(?=\D))|[-•*]\s*)?")
_POLITE = r"ครับ|คับ|ค่ะ|คะ|ค่า|จ้า|จ้ะ|นะ|ฮะ|ผม|kr?[ua][bp]|kh?a|thanks"
_END = re.compile(
    r"(?:(?P<gap>[\s:=\-–(]+)|(?<=[a-zก-๎]))(?:(?:น้ำหนัก|หนัก|นน\.?)\s*)?"
    rf"(?P<weight>\d+(?:[.,]\d+)?)\s*(?P<unit>(?i:{UNIT}|{POUNDS}|โล))?"
    rf"(?i:{_POLITE}|[^\w?%+])*$"
)
# A number after such a word belongs to it, as in "Room 12".
_NUMBERED_THING = re.compile(
    r"(?i)(?:\b(?:class|room|grade|group|camp|batch|year|bus|no\.)|ที่|รุ่น|ห้อง|ชั้น|กลุ่ม|ค่าย|ปี)$"
)
_LONGEST_LINE = 300
_SAMPLE = 2000  # Characters.
_HEADER = ["number", "name", "weight"]


def is_chat(text: str, table: list[Row]) -> bool:
    """Whether it reads better as a chat list than as `table`, its first rows with a separator."""
    lines = [line for line in text.splitlines()[:HEAD_ROWS] if folded(_cells(line)[1])]
    people = [cells for cells in map(_cells, lines) if is_plausible(cells[-1])]
    in_table = sum(len(cells) > 1 and any(map(is_plausible, cells)) for _, cells in table)
    crowded = [line for line in lines if _has_two_numbers(line)] if not in_table else []
    if 2 * len(crowded) > len(lines):
        return True  # Then each of those lines is asked about.
    if 2 * len(people) <= len(lines) or len(people) < in_table:
        return False
    if len(people) > in_table:
        return True
    # Both read it all. They differ only where a comma stands between digits.
    at = header.find(table)
    has_header = at is not None and len(table[at][1]) > 1
    if has_header or not any("," in weight for _, _, weight in people):
        return False
    if all(count for count, _, _ in people):
        return True
    raise InputError(
        Text(
            "is the comma in {text} a decimal comma? If so, write a point in its place. If it "
            "separates two cells, put the line name,weight at the top",
            text=quote(next(line for line in lines if "," in _cells(line)[-1])),
        )
    )


def rows(text: str) -> Iterator[Row]:
    """With a header of ours, before the first line that may be a person."""
    has_begun = False
    is_numbered = any(_cells(line)[0] for line in text[:_SAMPLE].splitlines())
    for number, line in enumerate(text.splitlines(), 1):
        if folded(line):
            count, name, weight = _cells(line, is_numbered and not has_begun)
            if not has_begun and (count or is_plausible(weight) or _may_hide_a_weight(name)):
                has_begun = True
                yield 0, _HEADER
            yield number, [count, name, weight] if has_begun else ["", line.strip(), ""]


def _has_two_numbers(line: str) -> bool:
    """Beside a name, as "Anan 52 160" has."""
    _, name, weight = _cells(line)
    return not weight and name[:1].isalpha() and likely_numbers(name) > 1


def _may_hide_a_weight(line: str) -> bool:
    """As "Anan 52 kg, I think" and "Anan 52 160" do."""
    has_two_large_numbers = sum(map(is_plausible, re.findall(r"\b(?:[3-9]\d|1\d\d)\b", line))) > 1
    return has_two_large_numbers or any(
        map(is_plausible, re.findall(rf"(?i)[\d.]+ ?(?:{UNIT}|โล)", line))
    )


def _cells(line: str, is_numbered: bool = False) -> list[str]:
    """Of two numbers, either may be the weight. So such a line gets none."""
    start = _START.match(line)
    assert start  # It matches the empty text too.
    count = start[1] or ""
    rest = line[start.end() :].strip()
    end = _END.search(rest) if len(rest) < _LONGEST_LINE else None
    name = rest[: end.start()] if end else rest
    if not end or not name or any(map(is_number, name.split())):
        return [count, rest, ""]
    is_marked = end["unit"] or (count and end["gap"])
    if not is_marked and _NUMBERED_THING.search(name):
        return [count, rest, ""]
    if not (
        end["gap"] or end["unit"] or ((count or not is_numbered) and is_plausible(end["weight"]))
    ):
        return [count, rest, ""]  # The number may be part of a name or a title, as in "Camp25".
    return [count, name, f"{end['weight']} {end['unit'] or ''}".strip()]
