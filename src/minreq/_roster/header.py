"""Find where the table starts, and read its header of one row or several."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice, zip_longest

from .._model import InputError, Text
from .._reading.kg import folded, is_number
from . import words
from .table import Row
from .words import filled, name_rank, weight_rank

HEAD_ROWS = 100  # The rows that are looked at to tell a table's layout.


@dataclass(frozen=True)
class Header:
    titles: list[Row]
    rows: list[list[str]]
    people: list[list[str]]  # The first rows under it.

    def columns(self) -> list[list[str]]:
        """Each column's headings, from the top. One that is merged spans the blanks beside it."""
        columns: list[list[str]] = []
        for cells in zip_longest(*self.rows, fillvalue=""):
            spanned = columns and not filled([cells[0]]) and filled(list(cells))
            top = columns[-1][:1] if spanned else []
            columns.append([cell.strip() for cell in (*top, *cells) if filled([cell])])
        return columns


def head_of(rows: Iterable[Row]) -> list[Row]:
    """The first rows that are not empty."""
    return list(islice((row for row in rows if filled(row[1])), HEAD_ROWS))


def find(head: list[Row], wanted: str | None = None) -> int | None:
    """The row most like a header that names the weights. A title may name them too."""
    scores = {}
    has_weights = False  # Under some, "Bo,weight unknown" is somebody.
    for at, (_, cells) in enumerate(head):
        is_wanted = wanted and folded(wanted) and folded(wanted) in map(folded, cells)
        weight = 2 if is_wanted else max(map(weight_rank, cells))
        name = min(max(map(name_rank, cells)), 2)
        has_weights |= any(map(words.is_plausible, cells))
        if weight and not any(map(is_number, cells)) and (weight + name > 1 or not has_weights):
            scores[at] = weight + name, sum(filled([cell]) for cell in cells)
        elif weight == name == 2:
            scores[at] = 4, 0
        elif scores and any(map(is_number, cells)) and max(scores.values())[0] > 1:
            break  # The people have begun.
    return max(scores, key=scores.__getitem__, default=None)


def read(head: list[Row], wanted: str | None) -> Header:
    if not head:
        raise InputError(Text("the file is empty; expected a weight for each person"))
    table = [cells for _, cells in head]
    if (first := find(head, wanted)) is None:
        # The last of the opening rows that have only words. Anything less sure is a person.
        first = next((at for at, cells in enumerate(table) if not _is_words(cells)), 1) - 1
    if first < 0:
        return Header([], [], table)
    stop = first + 1
    if first and head[first - 1][0] + 1 == head[first][0] and _is_above(*table[first - 1 : stop]):
        first -= 1
    while stop < min(len(table), first + 3) and _is_below(table[first], table[stop]):
        stop += 1
    return Header(head[:first], table[first:stop], table[stop:])


def _is_words(cells: list[str]) -> bool:
    texts = [text for text in map(folded, cells) if text]
    if any(is_number(text) or words.NO_VALUE.fullmatch(text) for text in texts):
        return False
    return all(text.lstrip("([\"'")[:1].isalpha() or text[0] == "#" for text in texts)


def _is_above(upper: list[str], lower: list[str]) -> bool:
    """Whether it heads a column that the lower row leaves blank, as merged cells do."""
    heads = any(filled([up]) and not filled([low]) for up, low in zip(upper, lower, strict=False))
    return heads and _is_words(upper) and sum(filled([cell]) for cell in upper) > 1


def _is_below(top: list[str], cells: list[str]) -> bool:
    """Whether it holds units, or the parts of merged headings, and nobody's name or weight."""
    pairs = [(up, low) for up, low in zip_longest(top, cells, fillvalue="") if filled([low])]
    if any(map(words.is_plausible, cells)) or is_number(cells[0]):
        return False
    parts = [low for up, low in pairs if name_rank(up) > 1]
    if not all(name_rank(low) > 1 or words.TITLE.fullmatch(words.phrase(low)) for low in parts):
        return False
    spans = len(pairs) > 1 and not filled([cells[0]]) and not all(filled([up]) for up, _ in pairs)
    return spans or bool(parts) or (not any(map(is_number, cells)) and 2 in map(weight_rank, cells))
