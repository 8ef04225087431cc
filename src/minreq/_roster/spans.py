"""Rows as --rows writes them: 2-25,28."""

import re
import sys
from bisect import bisect_right
from collections.abc import Iterable
from itertools import groupby

from .._model import InputError, Text, quote
from .._reading.kg import folded


class Spans:
    def __init__(self, text: str) -> None:
        spans = sorted(_span(part, text) for part in folded(text).strip(",").split(","))
        self._edges: list[int] = []  # Each span's first row, and the row after its last.
        for first, last in spans:
            if self._edges and first <= self._edges[-1]:
                self._edges[-1] = max(self._edges[-1], last + 1)
            else:
                self._edges += [first, last + 1]

    def __contains__(self, row: int) -> bool:
        return bisect_right(self._edges, row) % 2 == 1


def _span(part: str, whole: str) -> tuple[int, int]:
    if found := re.fullmatch(r" ?(\d{1,9}) ?(?:([-–]) ?(\d{0,9}))? ?", part):
        first = last = int(found[1])
        if found[2]:
            last = int(found[3] or sys.maxsize)
        if 1 <= first <= last:
            return first, last
    fault = Text("--rows is {rows}; expected rows from 1, such as 2-25,28", rows=quote(whole))
    raise InputError(fault)


def spelled(rows: Iterable[int], unwanted: Iterable[int]) -> list[str]:
    """The fewest spans that hold these rising rows, and none of the unwanted ones."""
    ends = sorted(unwanted)
    spans = [list(span) for _, span in groupby(rows, lambda row: bisect_right(ends, row))]
    return [f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans]
