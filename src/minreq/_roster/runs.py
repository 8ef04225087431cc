"""Step 4: the table's shape, and the runs of rows that have it.

The shape is the cells that nearly every person has filled, with a weight under the weights and a
number under the numbers. A run goes on while rows have that shape, in step and with no gap.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import count as count_from
from itertools import islice, zip_longest

from .._model import InputError
from .._reading.kg import is_number
from . import units, words
from .columns import Columns, cell
from .table import Row, in_row, too_many_people
from .weighing import Weighed, weigh

_NEARLY_ALL = 0.7  # The share of the first people who fill a cell that belongs to the shape.
_MOST_SUBTOTALS = 100_000  # Rows that have the shape, beyond the limit on people.
_BATCH = 500  # Rows.


@dataclass(frozen=True)
class Entry:
    """A row that gets a closer look."""

    at: int  # Its index among the rows.
    row: int
    name: str
    weight: int  # 0 if it has none.
    cells: list[str]  # Not kept for a row that has the shape.
    has_shape: bool
    is_numbered: bool
    starts_run: bool
    ends_run: bool


class Runs:
    """Each row's number, name and weight, in lists, as nearly all rows need no more than that."""

    def __init__(self, columns: Columns, rows: Iterable[Row], most_people: int, step: int) -> None:
        self.step = (
            step  # From row to row: 2 if an empty line follows each, and 0 if all are on one.
        )
        self.rows: list[int] = []
        self.names: list[str] = []
        self.weights: list[int] = []
        self.remarked: dict[int, Weighed] = {}  # By index, as are the next three.
        self.cells: dict[int, list[str]] = {}  # Of the rows that are in any way unusual.
        self._misshapen: set[int] = set()
        self._starts: set[int] = set()
        self._columns = columns
        self._wanted = _filled_by_nearly_all(columns)
        titles = [text for _, cells in columns.header.titles for text in cells]
        self.in_pounds = units.in_pounds(columns.headings[columns.weight], titles)
        self._weights = _PlainWeights(self.in_pounds)
        self._last_count = -1
        remaining = iter(rows)
        while batch := list(islice(remaining, _BATCH)):
            while batch:
                batch = self._add(batch)
            if len(self.rows) - len(self._misshapen) > most_people + _MOST_SUBTOTALS:
                raise too_many_people(most_people)

    def doubtful(self) -> list[int]:
        """The indexes of all rows but the plain ones inside a run."""
        ends = {at - 1 for at in self._starts if at} | {len(self.rows) - 1}
        # Where no number tells them apart, a subtotal has the very shape of a person.
        subtotals = words.like_summaries(self.names) if self._columns.numbering is None else []
        its_parts = [at - back for at in subtotals for back in (2, 3, 4)]  # Of a head count.
        indexes = {*self.cells, *self._starts, *ends, *subtotals, *its_parts}
        return sorted(at for at in indexes if 0 <= at < len(self.rows))

    def entry(self, at: int) -> Entry:
        cells = self.cells.get(at)
        numbering = self._columns.numbering
        return Entry(
            at,
            self.rows[at],
            self.names[at],
            self.weights[at],
            cells or [],
            has_shape=at not in self._misshapen,
            is_numbered=numbering is not None
            and (not cells or _count(cell(cells, numbering)) >= 0),
            starts_run=at in self._starts,
            ends_run=at + 1 in self._starts or at + 1 == len(self.rows),
        )

    def _add(self, batch: list[Row]) -> list[Row]:
        """Column by column, which is far quicker. Returns the rows that have to be added again.

        Those are all but the empty ones if there are any, or else the rows after a change of unit.
        """
        columns = self._columns
        numbers, rows = zip(*batch, strict=True)
        table = list(islice(zip_longest(*rows, fillvalue=""), columns.width))
        table += [("",) * len(rows)] * (columns.width - len(table))
        names = _joined([table[at] for at in columns.names]) or [""] * len(rows)
        texts = table[columns.weight] if columns.unit is None else map(columns.weight_text, rows)
        weights = list(map(self._weights.__getitem__, texts))
        if empty := {at for at in _empty(weights) if not words.filled(rows[at])}:
            return [row for at, row in enumerate(batch) if at not in empty]
        counts = numbers if columns.numbering is None else _counts(table[columns.numbering])

        needed: list[Sequence[object]] = [weights, *(table[at] for at in self._wanted)]
        unusual = self._unusual(rows, counts, [*needed, names] if columns.names else needed)
        first = len(self.rows)
        stop = len(batch)
        for at in sorted(unusual):
            weights[at] = self._weigh_unusual(first + at, rows[at], names[at], counts[at])
            if not weights[at] and self._changes_unit(*batch[at]):
                stop = at + 1
                break
        self._starts.update(first + at for at in _breaks(numbers[:stop], self.rows[-1:], self.step))
        if columns.numbering is not None:
            self._starts.update(first + at for at in _breaks(counts[:stop], [self._last_count], 1))
        self._last_count = counts[stop - 1]
        self.rows += numbers[:stop]
        self.names += names[:stop]
        self.weights += weights[:stop]
        return batch[stop:]

    def _unusual(
        self, rows: Sequence[list[str]], counts: Sequence[int], needed: list[Sequence[object]]
    ) -> set[int]:
        """The indexes of the rows that lack a needed value or their number, or have more cells."""
        columns = self._columns
        indexes = {at for values in needed for at in _empty(values)}
        if min(counts) < 0:
            indexes.update(at for at, count in enumerate(counts) if count < 0)
        if columns.spare or max(map(len, rows)) > columns.width:
            indexes.update(at for at, cells in enumerate(rows) if self._overflows(cells))
        return indexes

    def _overflows(self, cells: list[str]) -> bool:
        """Into cells that have no heading, where a second block could be."""
        columns = self._columns
        return len(cells) > columns.width or any(cell(cells, at) for at in columns.spare)

    def _weigh_unusual(self, at: int, cells: list[str], name: str, count: int) -> int:
        columns = self._columns
        weighed = self._weights.exactly(columns.weight_text(cells)) or Weighed(0)
        is_whole = all(cell(cells, each) for each in self._wanted) and (name or not columns.names)
        if not (weighed.weight and count >= 0 and is_whole):
            self._misshapen.add(at)
            self._starts.update((at, at + 1))
        if weighed.remarks:
            self.remarked[at] = weighed
        if at in self._misshapen or weighed.weight not in words.PLAUSIBLE or self._overflows(cells):
            self.cells[at] = cells
        return weighed.weight

    def _changes_unit(self, row: int, cells: list[str]) -> bool:
        """A repeated header may."""
        at = self._columns.weight
        before = self.in_pounds
        if words.heads_weights(cells) == [at]:
            try:
                self.in_pounds = units.in_pounds(cells[at], ["lb"] if before else [])
            except InputError as error:
                raise in_row(row, error) from None
        if self.in_pounds != before:
            self._weights = _PlainWeights(self.in_pounds)
        return self.in_pounds != before


class _PlainWeights(dict[str, int]):
    """Each text's weight, worked out once. It is 0 if there is anything to say about it."""

    def __init__(self, in_pounds: bool) -> None:
        self.exactly = cache(partial(weigh, in_pounds=in_pounds))

    def __missing__(self, text: str) -> int:
        weighed = self.exactly(text)
        self[text] = weighed.weight if weighed and not weighed.remarks else 0
        return self[text]


def _filled_by_nearly_all(columns: Columns) -> list[int]:
    people = [cells for cells in columns.header.people if is_number(cell(cells, columns.weight))]
    return [
        at
        for at in range(columns.width)
        if at == columns.weight
        or sum(1 for cells in people if cell(cells, at)) > _NEARLY_ALL * len(people)
    ]


def _joined(parts: list[tuple[str, ...]]) -> list[str]:
    stripped = [map(str.strip, column) for column in parts]
    if len(parts) == 1:
        return list(stripped[0])
    return [" ".join(filter(None, each)) for each in zip(*stripped, strict=True)]


def _empty(values: Sequence[object]) -> list[int]:
    return [] if all(values) else [at for at, value in enumerate(values) if not value]


def _breaks(numbers: Sequence[int], before: list[int], step: int) -> list[int]:
    """The indexes of the numbers that are not one step on from the last."""
    first = [] if before == [numbers[0] - step] else [0]
    if list(numbers) == list(islice(count_from(numbers[0], step), len(numbers))):
        return first
    return first + [at for at in range(1, len(numbers)) if numbers[at] != numbers[at - 1] + step]


def _counts(texts: Sequence[str]) -> list[int]:
    try:
        return list(map(int, texts))
    except ValueError:
        return [_count(text.strip()) for text in texts]


def _count(text: str) -> int:
    """The number in a cell such as "12." or "12)", or else -1."""
    digits = text.rstrip(".)")
    return int(digits) if digits.isdecimal() and len(digits) < 30 else -1
