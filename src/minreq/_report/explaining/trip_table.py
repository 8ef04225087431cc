"""Trips on a terminal, laid out as the task's statement does it."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, repeat

from rich.cells import cell_len

from ..._model import Text
from ..._solving.boarding import Leg
from ..screen import Screen, padded
from .labels import Labels, minutes_to_show

_MOST_ROWS = 12
_NAMES_SAMPLED = 200
_JOINT = " | "


def show_trips(
    screen: Screen, legs: list[Leg], labels: Labels, deadline: int | None, all_trips: bool | None
) -> None:
    """A row for each minute and a column for each lift, in as many tables as the width asks for.

    `all_trips` is None for a command that has no such option.
    """
    longest = max((leg.trips for leg in legs), default=0)
    most = longest if all_trips else _MOST_ROWS
    heading = screen.words(labels.trip)
    margin = max(cell_len(heading), len(str(longest)))
    columns = [_Column(screen, leg, labels) for leg in sorted(legs, key=lambda leg: leg.lift)]
    for band in _bands(columns, screen.width - margin):
        screen.line()
        _Band(screen, band, margin).show(heading, deadline, most)
    if longest > most and all_trips is not None:
        screen.line()
        screen.say(labels.all_trips_hint(longest), style="dim")


def _bands(columns: "list[_Column]", width: int) -> "Iterator[list[_Column]]":
    band: list[_Column] = []
    for column in columns:
        if band and sum(len(_JOINT) + each.width for each in (*band, column)) > width:
            yield band
            band = []
        band.append(column)
    if band:
        yield band


class _Band:
    """Columns that fit side by side. Drawn line by line: a Rich table holds all its rows."""

    def __init__(self, screen: Screen, columns: "list[_Column]", margin: int) -> None:
        self._screen = screen
        self._columns = columns
        self._margin = margin

    def show(self, heading: str, deadline: int | None, most: int) -> None:
        screen = self._screen
        columns = self._columns
        self._write(heading, [column.heading for column in columns])
        self._write("-" * self._margin, ["-" * column.width for column in columns], "-+-")
        parts = minutes_to_show([column.leg for column in columns], deadline, most)
        last_shown = parts[-1].stop - 1
        for part in parts:
            if part.start > 1:
                self._write(screen.fit("…"), [""] * len(columns))
            for minute, *cells in zip(part, *(c.cells(part.start) for c in columns), strict=False):
                self._write(str(minute), cells)
                if minute == deadline and minute < last_shown:
                    mark = screen.words(Text("^ the deadline"))
                    print(f"{'':{self._margin}} {mark}", file=screen.file)

    def _write(self, first: str, cells: Sequence[str], joint: str = _JOINT) -> None:
        row = [padded(cell, each.width) for cell, each in zip(cells, self._columns, strict=True)]
        indent = " " * (self._margin - cell_len(first))
        print(joint.join([indent + first, *row]).rstrip(), file=self._screen.file)


class _Column:
    def __init__(self, screen: Screen, leg: Leg, labels: Labels) -> None:
        self.leg = leg
        self._screen = screen
        self._labels = labels
        self.heading = screen.words(Text("lift {lift}", lift=labels.lift(leg)))
        # Numbers only grow, so the last trips are the widest; names are sampled from both ends.
        sample = _NAMES_SAMPLED if labels.names else _MOST_ROWS
        ends = (islice(self.cells(first), sample) for first in (1, max(leg.trips - sample, 0) + 1))
        self.width = max(map(cell_len, chain([self.heading], *ends)))

    def cells(self, first_minute: int) -> Iterator[str]:
        texts = (self._screen.fit(self._labels.cell(trip)) for trip in self.leg.ride(first_minute))
        return chain(texts, repeat(""))
