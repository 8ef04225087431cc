"""What a row's place and its number show, when it is read from the top of the list down."""

from itertools import pairwise

from . import labels, words
from .columns import Columns, cell
from .entries import Entry
from .figures import HUNDRED, Figure, PeopleAbove
from .labels import Kind
from .result import Divider
from .table import Marks

_UNITS_OF_A_COUNT = "คน", "people", "persons"


class Signs:
    """Of one row at a time. `move_to` chooses the row, and the next two say what it was."""

    entry: Entry
    weight: int

    def __init__(self, entries: list[Entry], columns: Columns, marks: Marks, step: int) -> None:
        self.columns = columns
        self.above = PeopleAbove()
        self._entries = entries
        self._marks = marks
        self._marked = marks.hidden_rows | {row for row, _ in marks.sums}
        self._titles = {row for row, _ in columns.header.titles}
        # The step from row to row is 2 if an empty line follows each, and 0 if all are on one.
        self._after_gaps = {
            at
            for at, (above, entry) in enumerate(pairwise(entries), 1)
            if entry.row > above.row + step and above.row not in self._titles
        }
        opening = [cells for _, cells in columns.header.titles] + columns.header.rows
        self._opening = {words.phrase(" ".join(cells)) for cells in opening}
        self._at = 0
        self._divider: Divider | None = None  # The last one since the last person.

    def move_to(self, at: int) -> None:
        self._at = at
        self.entry = self._entries[at]
        self.weight = self.entry.weighed.weight

    def count_it(self) -> None:
        self.above.add(self.weight, bool(self._divider) or self._at in self._after_gaps)
        self._divider = None

    def pass_over(self, divider: Divider | None) -> None:
        self._divider = divider or self._divider

    @property
    def shows_no_sign(self) -> bool:
        """By its label, its place or its number."""
        entry = self.entry
        return (
            entry.label is labels.NAME
            and entry.is_complete
            and self.weight in words.PLAUSIBLE
            and self._at not in self._after_gaps
            and entry.row not in self._titles
            and entry.row not in self._marked
            and not self.above.summed_by(self.weight)
            and not self._divider
        )

    # Its place.

    @property
    def is_hidden(self) -> bool:
        return self.entry.row in self._marks.hidden_rows

    @property
    def is_above_header(self) -> bool:
        return self.entry.row in self._titles

    @property
    def repeats_the_top(self) -> bool:
        return words.phrase(" ".join(self.entry.cells)) in self._opening

    @property
    def is_first(self) -> bool:
        return not self.above.weights

    @property
    def follows_gap(self) -> bool:
        """An empty line parts it from the person just above."""
        return not self._divider and self.is_apart

    @property
    def is_apart(self) -> bool:
        """From the people above, by a gap, a summary or a note."""
        follows_divider = self._divider in (Divider.SUMMARY, Divider.NOTE)
        return not self.is_first and (follows_divider or self._at in self._after_gaps)

    @property
    def is_odd(self) -> bool:
        return self.is_apart or not self.entry.is_complete

    @property
    def is_at_an_end(self) -> bool:
        """Of a list of people, as a title or a footer is."""
        return self.is_first or self.is_apart or not self._has_a_person_below()

    @property
    def is_with_summaries(self) -> bool:
        """It ends a list of them, or the next row is one that does not count it as a person."""
        if self._divider is Divider.SUMMARY and not self._has_a_person_below():
            return True
        if not (below := self._below()) or below.number is not None:
            return False
        figures = self.above.figures_of(below.weighed.weight)
        # "Boys" and "Girls" count everybody between them.
        figures |= self.above.figures_of(self.weight + below.weighed.weight) & Figure.COUNT
        return bool(below.label.figures & figures)

    # Its number.

    @property
    def is_formula(self) -> bool:
        """The sheet itself works it out from its column."""
        return (self.entry.row, self.columns.weight) in self._marks.sums

    @property
    def is_sum(self) -> bool:
        return bool(self.above.summed_by(self.weight))

    @property
    def could_be_a_count(self) -> bool:
        """Of some of the people above."""
        is_whole = self.entry.number is None and not self.weight % HUNDRED
        return is_whole and self.weight <= HUNDRED * len(self.above.weights)

    @property
    def is_count(self) -> bool:
        """A word such as คน follows its number."""
        unit = words.phrase(cell(self.entry.cells, self.columns.weight + 1))
        return unit in _UNITS_OF_A_COUNT and self.is_odd and self.could_be_a_count

    @property
    def figures(self) -> Figure:
        """Those that its number equals. One may well weigh as much as two, but hardly as three."""
        found = self.above.figures_of(self.weight)
        return found | Figure.SUM if self.above.summed_by(self.weight) > 2 else found

    def _below(self) -> Entry | None:
        """The next row, if it comes with no gap and has a weight."""
        if self._at + 1 == len(self._entries) or self._at + 1 in self._after_gaps:
            return None
        return below if (below := self._entries[self._at + 1]).weighed.weight else None

    def _has_a_person_below(self) -> bool:
        below, number = self._below(), self.entry.number
        if not below or (below.label.kind is Kind.SUMMARY and not below.label.has_name):
            return False
        if (named := below.label.figures) and named & self.above.figures_of(below.weighed.weight):
            return False
        return below.is_complete if number is None else number < (below.number or 0)
