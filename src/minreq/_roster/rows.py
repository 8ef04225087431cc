"""Step 5: what a row is, if it stands at a run's end or in none.

A row with a name and a likely weight is a person. Only two things can speak against that: its
words, and its number, if that can be worked out from the people above. If both do, the row is left
out. If one does, it depends on whether the row stands among the people, and may be a question.
"""

from .._model import Text
from .._reading import kg
from . import words
from .columns import Columns, cell
from .figures import HUNDRED, Figures, PeopleAbove, is_far_lighter
from .result import Fate, Outcome
from .runs import Entry, Runs
from .table import Marks

_MOST_ROWS_OF_A_COUNT = 12

PERSON = Outcome(Fate.PERSON)
UNLIKE_THE_REST = Outcome(Fate.PERSON, Text("Read as a person, though unlike the other rows"))
AFTER_A_GAP = Outcome(Fate.PERSON, Text("The list goes on after a gap"))
NOT_A_FIGURE = Outcome(Fate.PERSON, Text("Read as a person, not a figure"))
SUMMARY = Outcome(Fate.LEFT_OUT, Text("a total or other summary"))
NOTE = Outcome(Fate.LEFT_OUT, Text("a title, note or signature"))
EXAMPLE = Outcome(Fate.LEFT_OUT, Text("an example"))
REPEATED_HEADER = Outcome(Fate.LEFT_OUT, Text("a repeated header"))
SPARE = Outcome(Fate.LEFT_OUT, Text("a number with nobody beside it"))
HIDDEN = Outcome(Fate.LEFT_OUT, Text("hidden"))
PERSON_OR_SUMMARY = Outcome(Fate.QUESTION, Text("is this a person or a summary?"))
PERSON_OR_EXAMPLE = Outcome(Fate.QUESTION, Text("is this a person or an example?"))
PERSON_OR_TITLE = Outcome(Fate.QUESTION, Text("is this a person or a title?"))
SECOND_TABLE = Outcome(
    Fate.QUESTION, Text("a second table starts here; give both the same columns")
)
NO_WEIGHT = Outcome(Fate.QUESTION)


class RowReader:
    """It is asked about rows in their order, and told of each person that is taken."""

    def __init__(self, runs: Runs, columns: Columns, marks: Marks) -> None:
        self._runs = runs
        self._columns = columns
        self._marks = marks
        opening = [cells for _, cells in columns.header.titles] + columns.header.rows
        self._opening = {words.phrase(" ".join(cells)) for cells in opening}
        self._above = PeopleAbove()
        self._previous = PERSON
        self._count_ends = 0  # The index after a head count that has begun.

    def take(self, weights: list[int]) -> None:
        if weights:
            self._above.add(weights)
            self._previous = PERSON

    def outcome(self, entry: Entry) -> Outcome:
        outcome = self._with_weight(entry) if entry.weight else self._without_weight(entry)
        if outcome is SUMMARY:
            self._above.end_group()
        self._previous = outcome
        return outcome

    def label(self, entry: Entry) -> str:
        """A summary's words may stand under the numbers, or anywhere else."""
        has_words_for_number = not entry.is_numbered and cell(entry.cells, self._columns.numbering)
        if entry.name and not has_words_for_number:
            return entry.name
        return words.first_text(entry.cells)

    def text(self, entry: Entry) -> str:
        """To show it by."""
        columns = self._columns
        figure = cell(entry.cells, columns.weight) or cell(entry.cells, columns.numbering)
        return self.label(entry) or figure or kg.shown(entry.weight)

    def _without_weight(self, entry: Entry) -> Outcome:
        """Only a row that shows itself to be no person may lack one."""
        columns = self._columns
        cells = entry.cells
        label = self.label(entry)
        is_alone = sum(1 for each in cells if words.filled([each])) == 1
        if entry.is_numbered:
            is_blank = not cell(cells, columns.weight).strip("0-=")
            is_spare = is_alone or (columns.names and not entry.name and is_blank)
            return SPARE if is_spare else NO_WEIGHT
        if words.phrase(" ".join(cells)) in self._opening:
            return REPEATED_HEADER
        heads = words.heads_weights(cells)
        if heads and (not entry.name or words.name_rank(entry.name)):
            return REPEATED_HEADER if heads == [columns.weight] else SECOND_TABLE
        is_unnamed_sum = not label.strip("=") and self._is_formula(entry)
        if is_unnamed_sum or words.is_summary(label) or words.opens_like_a_summary(label):
            return SUMMARY
        is_beside_table = columns.names and not entry.name and not cell(cells, columns.weight)
        is_under_table = columns.numbering is not None and self._is_apart(entry)
        if label and ((is_beside_table and is_alone) or is_under_table or words.is_note(label)):
            return NOTE
        return NO_WEIGHT

    def _with_weight(self, entry: Entry) -> Outcome:
        label = self.label(entry)
        if not self._above.weights and any(map(words.is_example, [label, *entry.cells])):
            return PERSON_OR_EXAMPLE if entry.has_shape else EXAMPLE
        if entry.is_numbered:
            return self._numbered(entry, label)
        figures = self._figures(entry)
        if entry.at < self._count_ends:
            return SUMMARY
        against = self._by_words(entry, label, figures) or self._by_number(entry, label, figures)
        return against or self._as_person(entry)

    def _numbered(self, entry: Entry, label: str) -> Outcome:
        """A number makes a person, unless the numbering has run on into a footer."""
        if entry.has_shape and not (entry.starts_run or entry.ends_run):
            return PERSON
        figures = self._figures(entry)
        if words.is_summary(label):
            return SUMMARY if any(figures) else PERSON_OR_SUMMARY
        if self._columns.names and not entry.name and (figures.summed or figures.formula):
            return PERSON_OR_SUMMARY
        return PERSON if entry.has_shape else UNLIKE_THE_REST

    def _by_words(self, entry: Entry, label: str, figures: Figures) -> Outcome | None:
        stands_out = self._stands_out(entry)
        if words.is_summary(label):  # Such as "Total". It is hardly a name.
            is_inside = self._is_among_people(entry) and not (entry.starts_run or entry.ends_run)
            agrees = any(figures) or self._above.sums_up_the_last(entry.weight)
            return NOT_A_FIGURE if is_inside and not (agrees or stands_out) else SUMMARY
        if words.opens_like_a_summary(label):  # Such as "Total for Blue House".
            if stands_out or figures.summed or figures.mean or figures.formula:
                return SUMMARY
            return PERSON_OR_SUMMARY if entry.ends_run else NOT_A_FIGURE
        if _names_its_figure(label, figures):  # Max may well be the heaviest.
            may_be_chance = not (figures.summed or figures.formula)
            is_person = self._is_among_people(entry) or self._is_in_next_total(entry)
            return NOT_A_FIGURE if may_be_chance and is_person else SUMMARY
        if stands_out and words.is_note(label):
            return NOTE
        if stands_out and any(map(words.counts_people, entry.cells)):
            return SUMMARY
        return None

    def _by_number(self, entry: Entry, label: str, figures: Figures) -> Outcome | None:
        is_of_a_kind = words.is_kind_of_people(label)  # Such as "Boys".
        is_odd = self._is_apart(entry) or not entry.has_shape
        if self._starts_a_head_count(entry, is_odd or is_of_a_kind):
            return SUMMARY
        is_likely = entry.weight in words.PLAUSIBLE
        if is_likely and not (is_odd or entry.starts_run or entry.ends_run):
            return None
        # One person may well weigh as much as two others, so a plain last row takes three.
        ends_list = entry.at + 1 == len(self._runs.rows) and figures.summed > 2
        if figures.formula or (figures.summed and (is_odd or ends_list or not is_likely)):
            is_sure = not label or not is_likely or words.SUMMARY.search(words.phrase(label))
            return SUMMARY if is_sure else PERSON_OR_SUMMARY
        if self._columns.names and not label and not entry.has_shape:
            return self._without_name(entry, figures)
        if is_of_a_kind or (is_odd and not is_likely):
            return PERSON_OR_SUMMARY
        if is_odd and not self._is_among_people(entry):
            is_mean = figures.exact_mean and not entry.has_shape
            is_figure = is_mean or self._above.could_be_counted_by(entry.weight)
            return PERSON_OR_SUMMARY if is_figure else None
        return None

    def _without_name(self, entry: Entry, figures: Figures) -> Outcome | None:
        if self._columns.numbering is not None:  # Then nothing at all shows a person.
            return SUMMARY if figures.mean else PERSON_OR_SUMMARY
        is_likely = entry.weight in words.PLAUSIBLE
        is_figure = figures.mean or self._above.could_be_counted_by(entry.weight)
        return PERSON_OR_SUMMARY if is_figure or not is_likely else None

    def _as_person(self, entry: Entry) -> Outcome:
        """Nothing speaks against it. It is listed if it is unusual."""
        # With no header, nothing else parts a title such as "Trip on March 25" from number 1.
        columns = self._columns
        if columns.numbering is not None and not (columns.header.numbers or self._above.weights):
            below = self._runs.weights[entry.at + 1 : entry.at + 100]
            if is_far_lighter(entry.weight, below):
                return PERSON_OR_TITLE
        if not entry.has_shape:
            return UNLIKE_THE_REST
        return AFTER_A_GAP if self._is_apart(entry) and self._previous is PERSON else PERSON

    def _stands_out(self, entry: Entry) -> bool:
        return not entry.has_shape or self._is_apart(entry) or entry.weight not in words.PLAUSIBLE

    def _is_apart(self, entry: Entry) -> bool:
        """From the people above, by a gap or by a row that is no person."""
        if not self._above.weights:
            return False
        has_gap = entry.row > self._runs.rows[entry.at - 1] + self._runs.step
        return has_gap or self._previous in (SUMMARY, NOTE, PERSON_OR_SUMMARY)

    def _is_among_people(self, entry: Entry) -> bool:
        """No gap or summary is next to it, and it is like the others or another follows."""
        if self._is_apart(entry):
            return False
        if entry.at + 1 == len(self._runs.rows):
            return entry.has_shape
        following = self._runs.entry(entry.at + 1)
        label = self.label(following)
        if words.is_summary(label) or _names_its_figure(label, self._figures(following)):
            return False
        is_next = following.row == entry.row + self._runs.step
        return entry.has_shape or (is_next and bool(following.weight))

    def _is_in_next_total(self, entry: Entry) -> bool:
        following = self._runs.weights[entry.at + 1 : entry.at + 2]
        return any(
            self._above.figures(each - entry.weight, False, False).summed for each in following
        )

    def _is_formula(self, entry: Entry) -> bool:
        return (entry.row, self._columns.weight) in self._marks.sums

    def _figures(self, entry: Entry) -> Figures:
        text = words.phrase(self.label(entry))
        has_words = bool(words.SUMMARY.search(text) or words.OR_A_NAME.search(text))
        return self._above.figures(entry.weight, self._is_formula(entry), has_words)

    def _starts_a_head_count(self, entry: Entry, is_odd: bool) -> bool:
        """Whole numbers that add up to the number of people, such as of boys and of girls."""
        numbers = self._runs.weights[entry.at : entry.at + _MOST_ROWS_OF_A_COUNT]
        parts = self._above.parts_of_a_head_count(numbers)
        ends = entry.at + parts
        if not parts or any(self._runs.entry(at).is_numbered for at in range(entry.at, ends)):
            return False
        is_totalled = numbers[parts : parts + 1] == [HUNDRED * len(self._above.weights)]
        ends_run = ends == len(self._runs.rows) or self._runs.entry(ends).starts_run
        if is_totalled or (is_odd and ends_run):
            self._count_ends = ends
        return self._count_ends == ends


def _names_its_figure(label: str, figures: Figures) -> bool:
    """Mean, Min, Max and Sum are nicknames too, so the figure must be the one that they name."""
    agrees = {
        "sum": figures.summed,
        "mean": figures.mean,
        "min": figures.least,
        "max": figures.greatest,
    }
    word = words.nickname_or_summary(label)
    return word is not None and bool(agrees[word] or figures.formula)
