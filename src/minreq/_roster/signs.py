"""What a row's place and its number show, when it is read from the top of the list down."""

from enum import Enum, auto
from itertools import pairwise

from .._reading.kg import is_number
from . import labels, words
from .columns import Columns, cell
from .entries import Entry, usual_columns
from .figures import Figure, PeopleAbove
from .labels import Form, Kind
from .table import Marks

_MOST_PARTS_OF_A_COUNT = 12
_LIGHTEST_ADULT = 3500  # Hundredths of a kilogram. Two teachers could add up to a large count.
_MOST_COUNTED = 3000  # People. The parts of a larger count are too large to pass for weights.
_UNITS_OF_A_COUNT = "คน", "people", "persons", "students", "pupils"


class Divider(Enum):
    """A row that parts one group of people from the next."""

    SUMMARY = auto()
    NOTE = auto()
    HEADER = auto()


class Signs:
    """Of one row at a time. `move_to` chooses the row, and the next two say what it was."""

    entry: Entry
    weight: int

    def __init__(self, entries: list[Entry], columns: Columns, marks: Marks, step: int) -> None:
        self.columns = columns
        self.above = PeopleAbove()
        self._entries = entries
        self._weights = [entry.weighed.weight for entry in entries]
        self._marks = marks
        self._marked = marks.hidden_rows | {row for row, _ in marks.sums}
        self._titles = {row for row, _ in columns.header.titles}
        # The step from row to row is 2 if an empty line follows each, and 0 if all are on one.
        self._after_gaps = {
            at
            for at, (above, entry) in enumerate(pairwise(entries), 1)
            if entry.row > above.row + step and above.row not in self._titles
        }
        self._usual = usual_columns(columns)
        opening = [cells for _, cells in columns.header.titles] + columns.header.rows
        self._opening = {words.phrase(" ".join(cells)) for cells in opening}
        self._at = 0
        self._dividers: list[Divider] = []  # Since the last person.
        self._count_ends = 0  # The index after the parts of a head count.

    def move_to(self, at: int) -> None:
        self._at = at
        self.entry = self._entries[at]
        self.weight = self._weights[at]
        if at >= self._count_ends and len(self.above.weights) <= _MOST_COUNTED:
            self._count_ends = at + self._parts_of_a_head_count()

    def count_it(self) -> None:
        if self._dividers or self._at in self._after_gaps:
            self.above.start_group(Divider.SUMMARY in self._dividers)
            self._dividers.clear()
        self.above.add(self.weight)

    def pass_over(self, divider: Divider | None) -> None:
        if divider:
            self._dividers.append(divider)

    @property
    def shows_no_sign(self) -> bool:
        """By its label, its place or its number."""
        entry = self.entry
        return (
            entry.label is labels.NAME
            and entry.is_complete
            and self.weight in words.PLAUSIBLE
            and self._at not in self._after_gaps
            and self._at >= self._count_ends
            and entry.row not in self._titles
            and entry.row not in self._marked
            and not self.above.summed_by(self.weight)
            and not self._dividers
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
        return not self._dividers and self.is_apart

    @property
    def is_apart(self) -> bool:
        """From the people above, by a gap, a summary or a note."""
        if self.is_first:
            return False
        follows_divider = bool(self._dividers) and self._dividers[-1] is not Divider.HEADER
        return follows_divider or self._at in self._after_gaps

    @property
    def is_odd(self) -> bool:
        return self.is_apart or not self.entry.is_complete

    @property
    def stands_out(self) -> bool:
        return self.is_odd or self.weight not in words.PLAUSIBLE

    @property
    def is_at_an_end(self) -> bool:
        """Of a list of people, as a title or a footer is."""
        return self.is_first or self.is_apart or not self._has_a_person_below(self._at)

    @property
    def is_among_people(self) -> bool:
        """It is like the people next to it, and no summary is."""
        following = self._entries[self._at + 1 : self._at + 2]
        if following and self._reads_as_a_summary(following[0]):
            summary = following[0]  # It may show that it counts this row as a person.
            figures = self.above.figures_with_one_more(self.weight, summary.weighed.weight)
            return bool(figures & (Figure.SUM | Figure.MEAN | Figure.COUNT) & summary.label.figures)
        if not self.is_apart:
            return self.entry.is_complete or bool(self._below(self._at))
        follows_summary = bool(self._dividers) and self._at not in self._after_gaps
        return self.entry.is_complete and bool(self._below(self._at)) and not follows_summary

    @property
    def has_details(self) -> bool:
        """It has words in a column that people fill, such as a class or a status."""
        texts = [cell(self.entry.cells, at) for at in self._usual]
        return any(text and not is_number(text) and text != self.entry.text for text in texts)

    # Its number.

    @property
    def is_formula(self) -> bool:
        """The sheet itself works it out from its column."""
        return (self.entry.row, self.columns.weight) in self._marks.sums

    @property
    def is_sum(self) -> bool:
        return bool(self.above.summed_by(self.weight))

    @property
    def is_long_sum(self) -> bool:
        """One person may well weigh as much as two others, but hardly as three."""
        return self.above.summed_by(self.weight) > 2

    @property
    def is_count(self) -> bool:
        """It counts some of the people above, such as the boys."""
        if self._at < self._count_ends:
            return True
        if not (self.is_odd and self.above.could_be_counted_by(self.weight)):
            return False
        unit = words.phrase(cell(self.entry.cells, self.columns.weight + 1))
        # A baby is that light too, but has a name, and does not stand under a summary.
        is_in_footer = bool(self._dividers) or not self.entry.name
        return unit in _UNITS_OF_A_COUNT or (self.weight not in words.PLAUSIBLE and is_in_footer)

    @property
    def figures(self) -> Figure:
        """Those of a group above that its number equals."""
        found = self.above.figures_of_a_group(self.weight)
        return found | Figure.SUM if self.is_long_sum else found

    @property
    def sums_up_the_list(self) -> bool:
        is_last = self._at + 1 == len(self._entries)
        return (
            is_last
            and self.is_long_sum
            and Figure.SUM in self.above.figures_of_a_group(self.weight)
        )

    def _below(self, at: int) -> Entry | None:
        """The next row, if it comes with no gap and has a weight."""
        is_there = (
            at + 1 < len(self._entries) and at + 1 not in self._after_gaps and self._weights[at + 1]
        )
        return self._entries[at + 1] if is_there else None

    def _reads_as_a_summary(self, below: Entry) -> bool:
        if below.label.form in (Form.WHOLE, Form.OPENING):
            return below.label.kind is Kind.SUMMARY
        figures = below.label.figures
        return bool(figures and figures & self.above.figures_of_a_group(below.weighed.weight))

    def _has_a_person_below(self, at: int) -> bool:
        below, number = self._below(at), self._entries[at].number
        if not below or not below.is_complete or self._reads_as_a_summary(below):
            return False
        return number is None or below.number == number + 1

    def _parts_of_a_head_count(self) -> int:
        """The rows from here on that add up to the number of people, if that is hardly chance."""
        numbers = self._weights[self._at : self._at + _MOST_PARTS_OF_A_COUNT]
        count = self.above.parts_of_a_head_count(numbers)
        if not count:
            return 0
        parts = self._entries[self._at : self._at + count]
        if any(part.number is not None for part in parts):
            return 0
        last = self._at + count - 1
        below = self._below(last)
        is_sum_next = count < len(numbers) and numbers[count] == sum(numbers[:count])
        if below and below.label.form is Form.WHOLE and is_sum_next:
            return count
        are_named = all(Figure.COUNT in part.label.figures for part in parts)
        is_light = self.is_odd and min(numbers[:count]) < _LIGHTEST_ADULT
        ends_list = not self._has_a_person_below(last) or (below and below.label.figures)
        return count if ends_list and (are_named or is_light) else 0
