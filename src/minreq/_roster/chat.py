"""A list as it is pasted from a chat: `3. Somchai 61.2 kg`, with no separator."""

import re
from collections.abc import Iterator

from .._reading.kg import POUNDS, UNIT, folded, is_number
from .header import HEAD_ROWS
from .table import Row
from .words import is_plausible

_START = re.compile(r"\s*(?:(\d{1,7})(?:[.)]\s*|\s+)(?=\D)|[-•*]\s*)?")
_END = re.compile(
    rf"(?i)[\s:=\-–(]+(?:(?:น้ำหนัก|หนัก|นน\.?)\s*)?(\d+(?:\.\d+)?\s*(?:(?:{UNIT}|{POUNDS})\.?|โล)?)\)?\s*$"
)
_LONGEST_LINE = 300
_HEADER = ["number", "name", "weight"]


def is_chat(text: str) -> bool:
    lines = [line for line in text.splitlines()[:HEAD_ROWS] if folded(line)]
    return 2 * sum(1 for line in lines if is_plausible(_cells(line)[-1])) > len(lines)


def rows(text: str) -> Iterator[Row]:
    """With a header of ours, before the first line that is numbered or has a weight."""
    has_begun = False
    for number, line in enumerate(text.splitlines(), 1):
        if folded(line):
            count, name, weight = _cells(line)
            if not has_begun and (count or is_plausible(weight)):
                has_begun = True
                yield 0, _HEADER
            yield number, [count, name, weight] if has_begun else ["", line.strip(), ""]


def _cells(line: str) -> list[str]:
    """Of two numbers, either may be the weight. So such a line gets none."""
    start = _START.match(line)
    assert start  # It matches the empty text too.
    count = start[1] or ""
    rest = line[start.end() :].strip()
    end = _END.search(rest) if len(rest) < _LONGEST_LINE else None
    name = rest[: end.start()] if end else rest
    if not end or not name or any(map(is_number, name.split())):
        return [count, rest, ""]
    return [count, name, end[1].removesuffix("โล").strip() if "กิโล" not in end[1] else end[1]]
