"""Step 5: what a row at a run's end, or in none, is. Words and arithmetic are the witnesses."""

from enum import Enum
from itertools import accumulate
from typing import NamedTuple

from .._model import Text
from .._reading import kg
from . import words
from .columns import Columns, cell
from .runs import Entry, Runs
from .table import Marks

_HUNDRED = 100  # Hundredths in a kilogram, or in one of a count.
_RECENT = 1000  # People, among whom a least or a greatest weight is sought.
_LARGEST_CLASS = 100
_MOST_ROWS_OF_A_COUNT = 12


class Verdict(Enum):
    """Each value is what the organiser is told."""

    PERSON = Text("a person")
    UNLIKE_THE_REST = Text("Read as a person, though unlike the other rows")
    AFTER_A_GAP = Text("The list goes on after a gap")
    NOT_A_FIGURE = Text("Read as a person, not a figure")
    SUMMARY = Text("a total or other summary")
    NOTE = Text("a title, note or signature")
    EXAMPLE = Text("an example")
    HEADER = Text("a repeated header")
    SPARE = Text("a number with nobody beside it")
    HIDDEN = Text("hidden")
    UNSURE = Text("is this a person or a summary?")
    MAY_BE_AN_EXAMPLE = Text("is this a person or an example?")
    SECOND_TABLE = Text("a second table starts here; give both the same columns")
    NO_WEIGHT = Text("no weight")

    @property
    def is_person(self) -> bool:
        return self.name in ("PERSON", "UNLIKE_THE_REST", "AFTER_A_GAP", "NOT_A_FIGURE")

    @property
    def is_question(self) -> bool:
        return self.name in ("UNSURE", "MAY_BE_AN_EXAMPLE", "SECOND_TABLE", "NO_WEIGHT")


class _Figures(NamedTuple):
    """What a row's figure equals, of all the people above or of those since the last summary."""

    summed: int  # How many people it is the sum of, or 0.
    mean: bool
    least: bool
    greatest: bool
    headcount: bool
    formula: bool

    @property
    def agree(self) -> bool:
        return any(self)


class Witnesses:
    """It is asked about rows in their order, and told of each person that is taken."""

    def __init__(self, runs: Runs, columns: Columns, marks: Marks) -> None:
        self._runs = runs
        self._columns = columns
        self._marks = marks
        opening = [cells for _, cells in columns.header.titles] + columns.header.rows
        self._opening = {words.phrase(" ".join(cells)) for cells in opening}
        self._weights: list[int] = []
        self._total = 0
        self._before_group = 0, 0  # The people up to the last summary, and their weight.
        self._previous = Verdict.PERSON
        self._count_ends = 0  # The place after a head count that has begun.

    def take(self, weights: list[int]) -> None:
        if weights:
            self._weights += weights
            self._total += sum(weights)
            self._previous = Verdict.PERSON

    def verdict(self, entry: Entry) -> Verdict:
        verdict = self._with_weight(entry) if entry.weight else self._without_weight(entry)
        if verdict is Verdict.SUMMARY:
            self._before_group = len(self._weights), self._total
        self._previous = verdict
        return verdict

    def label(self, entry: Entry) -> str:
        """A summary's words may stand under the numbers, or anywhere else."""
        has_words_for_number = not entry.is_numbered and cell(entry.cells, self._columns.numbering)
        if entry.name and not has_words_for_number:
            return entry.name
        return words.first_text(entry.cells)

    def _without_weight(self, entry: Entry) -> Verdict:
        """Only a row that shows itself to be no person may lack one."""
        columns = self._columns
        cells = entry.cells
        label = self.label(entry)
        is_alone = sum(1 for each in cells if words.filled([each])) == 1
        if entry.is_numbered:
            is_blank = not cell(cells, columns.weight).strip("0-=")
            is_spare = is_alone or (columns.names and not entry.name and is_blank)
            return Verdict.SPARE if is_spare else Verdict.NO_WEIGHT
        if words.phrase(" ".join(cells)) in self._opening:
            return Verdict.HEADER
        heads = words.heads_weights(cells)
        if heads and (not entry.name or words.name_rank(entry.name)):
            return Verdict.HEADER if heads == [columns.weight] else Verdict.SECOND_TABLE
        is_unnamed_sum = not label.strip("=") and (entry.row, columns.weight) in self._marks.sums
        if is_unnamed_sum or words.is_summary(label) or words.opens_like_a_summary(label):
            return Verdict.SUMMARY
        is_beside_table = columns.names and not entry.name and not cell(cells, columns.weight)
        is_under_table = columns.numbering is not None and self._is_apart(entry)
        if label and ((is_beside_table and is_alone) or is_under_table or words.is_note(label)):
            return Verdict.NOTE
        return Verdict.NO_WEIGHT

    def _with_weight(self, entry: Entry) -> Verdict:
        label = self.label(entry)
        if not self._weights and any(map(words.is_example, [label, *entry.cells])):
            return Verdict.MAY_BE_AN_EXAMPLE if entry.has_shape else Verdict.EXAMPLE
        if entry.is_numbered:
            return self._numbered(entry, label)
        if entry.at < self._count_ends:
            return Verdict.SUMMARY
        figures = self._figures(entry)
        return (
            self._by_words(entry, label, figures)
            or self._by_figures(entry, label, figures)
            or self._by_place(entry, label, figures)
        )

    def _numbered(self, entry: Entry, label: str) -> Verdict:
        """A number makes a person, unless the numbering has run on into a footer."""
        if entry.has_shape and not (entry.starts_run or entry.ends_run):
            return Verdict.PERSON
        figures = self._figures(entry)
        if words.is_summary(label):
            return Verdict.SUMMARY if figures.agree else Verdict.UNSURE
        if self._columns.names and not entry.name and (figures.summed or figures.formula):
            return Verdict.UNSURE
        return Verdict.PERSON if entry.has_shape else Verdict.UNLIKE_THE_REST

    def _by_words(self, entry: Entry, label: str, figures: _Figures) -> Verdict | None:
        is_odd = not entry.has_shape or self._is_apart(entry) or entry.weight not in words.PLAUSIBLE
        in_block = self._previous is Verdict.SUMMARY or self._next_is_summary(entry)
        if words.is_summary(label):
            is_inside = not (is_odd or in_block or entry.starts_run or entry.ends_run)
            agrees = figures.agree or self._sums_up_the_last(entry.weight)
            return Verdict.NOT_A_FIGURE if is_inside and not agrees else Verdict.SUMMARY
        if words.opens_like_a_summary(label):
            if is_odd or figures.summed or figures.mean or figures.formula:
                return Verdict.SUMMARY
            return Verdict.UNSURE if entry.ends_run else Verdict.NOT_A_FIGURE
        if is_odd and words.is_note(label):
            return Verdict.NOTE
        if is_odd and any(map(words.counts_people, entry.cells)):
            return Verdict.SUMMARY
        if _is_its_figure(label, figures):
            names_weight = words.WEIGHT.search(words.phrase(label))
            stands_out = is_odd and not self._is_amid_people(entry)
            is_figure = stands_out or in_block or figures.summed or figures.formula or names_weight
            return Verdict.SUMMARY if is_figure else Verdict.NOT_A_FIGURE
        return None

    def _by_figures(self, entry: Entry, label: str, figures: _Figures) -> Verdict | None:
        is_plausible = entry.weight in words.PLAUSIBLE
        is_odd = self._is_apart(entry) or not entry.has_shape
        if self._starts_a_head_count(entry, is_odd or words.is_kind_of_people(label)):
            return Verdict.SUMMARY
        if is_plausible and not (is_odd or entry.starts_run or entry.ends_run):
            return Verdict.PERSON
        # One person may well weigh as much as two others, so a plain last row takes three.
        ends_list = entry.at + 1 == len(self._runs.rows) and figures.summed > 2
        if figures.formula or (figures.summed and (is_odd or ends_list or not is_plausible)):
            is_sure = not label or not is_plausible or words.SUMMARY.search(words.phrase(label))
            return Verdict.SUMMARY if is_sure else Verdict.UNSURE
        return None

    def _by_place(self, entry: Entry, label: str, figures: _Figures) -> Verdict:
        """No witness says what it is."""
        lacks_name = self._columns.names and not label
        lacks_number = self._columns.numbering is not None
        is_apart = self._is_apart(entry)
        if lacks_name and lacks_number:
            return Verdict.SUMMARY if figures.mean else Verdict.UNSURE
        if words.is_kind_of_people(label):
            return Verdict.UNSURE
        if entry.has_shape and not is_apart:
            return Verdict.PERSON
        if lacks_number and not self._weights:
            return Verdict.MAY_BE_AN_EXAMPLE
        is_unlikely = entry.weight not in words.PLAUSIBLE or self._may_be_a_count(entry)
        may_be_mean = figures.mean and (lacks_name or lacks_number)
        if is_unlikely or may_be_mean or (lacks_number and is_apart):
            return Verdict.UNSURE
        if not entry.has_shape:
            return Verdict.UNLIKE_THE_REST
        return Verdict.AFTER_A_GAP if self._previous is Verdict.PERSON else Verdict.PERSON

    def _is_apart(self, entry: Entry) -> bool:
        """From the people above, by a gap or by a row that is no person."""
        if not self._weights:
            return False
        has_gap = entry.row > self._runs.rows[entry.at - 1] + self._runs.step
        return has_gap or self._previous in (Verdict.SUMMARY, Verdict.NOTE, Verdict.UNSURE)

    def _is_amid_people(self, entry: Entry) -> bool:
        """Then a row that lacks some cell may still be one of them."""
        following = entry.at + 1
        if self._is_apart(entry) or following == len(self._runs.rows):
            return False
        is_next = self._runs.rows[following] == entry.row + self._runs.step
        return self._columns.numbering is None and is_next and self._runs.entry(following).has_shape

    def _sums_up_the_last(self, weight: int) -> bool:
        """As their sum or mean, however many they are: nothing need mark where a class begins."""
        totals = enumerate(accumulate(reversed(self._weights[-_LARGEST_CLASS:])), 1)
        return any(
            abs(weight - total) <= count or abs(weight - total / count) <= _slack(weight)
            for count, total in totals
            if count > 1
        )

    def _next_is_summary(self, entry: Entry) -> bool:
        if entry.at + 1 == len(self._runs.rows):
            return False
        following = self._runs.entry(entry.at + 1)
        label = self.label(following)
        return words.is_summary(label) or _is_its_figure(label, self._figures(following))

    def _figures(self, entry: Entry) -> _Figures:
        weight = entry.weight
        people = len(self._weights)
        earlier, earlier_total = self._before_group
        groups = [(people, self._total), (people - earlier, self._total - earlier_total)]
        # Only words can make these count, and they take the longest.
        text = words.phrase(self.label(entry))
        has_words = words.SUMMARY.search(text) or words.OR_A_NAME.search(text)
        recent = [self._weights[-min(n, _RECENT) :] for n, _ in groups if n and has_words]
        groups = [(count, total) for count, total in groups if count > 1]
        return _Figures(
            # Each weight may have been rounded up by a hundredth.
            summed=max((n for n, total in groups if abs(weight - total) <= n), default=0),
            mean=any(abs(weight - total / count) <= _slack(weight) for count, total in groups),
            least=weight in map(min, recent),
            greatest=weight in map(max, recent),
            headcount=any(weight == count * _HUNDRED for count, _ in groups),
            formula=(entry.row, self._columns.weight) in self._marks.sums,
        )

    def _starts_a_head_count(self, entry: Entry, is_odd: bool) -> bool:
        """Whole numbers that add up to the number of people, such as of boys and of girls."""
        people = _HUNDRED * len(self._weights)
        weights = self._runs.weights[entry.at : entry.at + _MOST_ROWS_OF_A_COUNT]
        totals = list(accumulate(weights))
        if people not in totals[1:]:
            return False
        length = totals.index(people, 1) + 1
        if any(not part or part % _HUNDRED for part in weights[:length]):
            return False
        ends = entry.at + length
        is_totalled = weights[length : length + 1] == [people]
        ends_run = ends == len(self._runs.rows) or self._runs.entry(ends).starts_run
        if not (is_totalled or (is_odd and ends_run)):
            return False
        self._count_ends = ends
        return True

    def _may_be_a_count(self, entry: Entry) -> bool:
        """A small whole number. In a row that has the shape, it must be far below the others."""
        weight = entry.weight
        if weight % _HUNDRED or weight > _HUNDRED * len(self._weights):
            return False
        lightest = min(self._weights[-_RECENT:])
        return weight < (0.75 * lightest if entry.has_shape else lightest)


def _slack(mean: int) -> int:
    """By how much a sheet may have rounded it."""
    return 50 if mean % _HUNDRED == 0 else 5


def _is_its_figure(label: str, figures: _Figures) -> bool:
    """Mean, Min, Max and Sum are nicknames too, so the figure must be the one that they name."""
    agrees = {
        "sum": figures.summed,
        "mean": figures.mean,
        "min": figures.least,
        "max": figures.greatest,
    }
    word = words.nickname_or_summary(label)
    return word is not None and bool(agrees[word] or figures.formula)


def text_of(entry: Entry, columns: Columns) -> str:
    """For a row with no label."""
    figure = cell(entry.cells, columns.weight) or cell(entry.cells, columns.numbering)
    return figure or kg.shown(entry.weight)
