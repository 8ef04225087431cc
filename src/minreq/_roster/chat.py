"""A list as it is pasted from a chat: `3. Somchai 61.2 kg`, with no separator."""

import re
from collections.abc import Iterator

from .._model import InputError, Text, quote
from .._reading.kg import folded
from . import chat_line, header
from .free_text import ANY_UNIT, POLITE, may_hold_a_weight
from .header import HEAD_ROWS
from .table import Row
from .weighing import UNCLEAR
from .words import filled, is_plausible

# A title such as "Name and age", with no number and no word of weights.
_NAMES_AND_AGES = re.compile(
    r"(?i)(?=.*(?:name|ชื่อ))(?=.*(?:\bages?\b|อายุ))(?!.*(?:weigh|kg|หนัก|นน|กก))\D*"
)
_DECIMAL_COMMA = re.compile(r"[\s:=(a-zก-๎-]\d{2,3},\d\d?(?!\.?\d|,\w)")
_BARE_REMARK = re.compile(rf"(?i)\d\s*(?!{ANY_UNIT}|{POLITE})[^\W\d]\D*$")


def is_chat(text: str, table: list[Row], separator: str) -> bool:
    """Whether it reads better as a chat list than as `table`, its first rows with the separator."""
    if _has_header(table):
        return False
    first = text.splitlines()[:HEAD_ROWS]
    lines = [cells for cells in map(chat_line.cells, first) if folded(cells[1])]
    people = [cells for cells in lines if is_plausible(cells[-1])]
    unclear = sum(weight == UNCLEAR and name[:1].isalpha() for _, name, weight in lines)
    counts = [int(count) for count, _, _ in people if count]
    is_numbered = 0 < len(counts) == len(people) and (1 in counts or counts == sorted(counts))
    split = [cells for _, cells in table if len(cells) > 1]
    in_table = sum(any(map(is_plausible, cells[1:] if is_numbered else cells)) for cells in split)
    table_rows = len(split) if 2 * in_table > len(split) else in_table  # Some may lack a weight.
    if 2 * (len(people) + unclear) > len(lines) and (len(people) > table_rows or not in_table):
        return True
    halved = list(filter(_DECIMAL_COMMA.search, first))  # A table could cut these weights in two.
    if not halved or not in_table or max(len(people), len(halved)) < in_table:
        return False
    opens_with_a_cell = re.match(r"\s*\d+,", halved[0])  # As "1,Student 11,50" does.
    if separator != "," or (is_numbered and not opens_with_a_cell):
        return is_numbered
    raise InputError(
        Text(
            "is the comma in {text} a decimal comma? If so, write a point in its place. If it "
            "separates two cells, put the line name,weight at the top",
            text=quote(halved[0]),
        )
    )


def _has_header(table: list[Row]) -> bool:
    """One that names the weights, over rows that have cells too. "Ann 52 kg, late" is none."""
    if (at := header.find(table)) is None:
        return False
    top, *below = (cells for _, cells in table[at:])
    has_weights = any(is_plausible(cell) for cells in below for cell in cells)
    is_somebody = may_hold_a_weight(top[0] if has_weights else " ".join(top))
    if is_somebody or sum(filled([cell]) for cell in top) < 2:
        return False
    return 2 * sum(len(cells) > 1 for cells in below) > len(below)


def rows(text: str) -> Iterator[Row]:
    """With a header of ours, before the first line that may be a person."""
    lines = ((row, line) for row, line in enumerate(text.splitlines(), 1) if filled([line]))
    heading = "weight"
    for row, line in lines:
        count, _, weight = cells = chat_line.cells(line)
        if count or is_plausible(weight) or weight == UNCLEAR:
            ours = 0, ["number", "name", heading]
            # "Troop 45 trip" and "Ann 45 vegan" look alike. Above the header, either is a doubt.
            is_unsure = not count and _BARE_REMARK.search(line) and weight != UNCLEAR
            yield from [(row, cells), ours] if is_unsure else [ours, (row, cells)]
            break
        if _NAMES_AND_AGES.fullmatch(line):
            heading = "age"  # So the command asks where the weights are.
        yield row, ["", line.strip(), ""]
    yield from ((row, chat_line.cells(line)) for row, line in lines)
