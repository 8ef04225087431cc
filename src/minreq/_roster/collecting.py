"""Step 6: take the runs' people, list the rows that are left out, and ask about the rest."""

from bisect import bisect_left

from .._model import InputError, Text, joined
from . import weighing, words
from .columns import Columns, cell
from .result import Fate, LeftOut, Outcome, Roster, called
from .rows import HIDDEN, PERSON, SECOND_TABLE, RowReader
from .runs import Entry, Runs
from .spans import Spans, spelled
from .table import Marks, in_row

_MOST_SPANS_SHOWN = 12
_MOST_QUESTIONS = 1000


class Collector:
    def __init__(
        self, roster: Roster, runs: Runs, columns: Columns, marks: Marks, chosen: Spans | None
    ) -> None:
        self._roster = roster
        self._runs = runs
        self._columns = columns
        self._marks = marks
        self._chosen = chosen
        self._reader = RowReader(runs, columns, marks)
        self._questions: list[tuple[int, Text]] = []
        self._may_be_people: list[int] = []  # The rows of the questions that have a weight.

    def run(self) -> None:
        """Fills the roster, or raises the first question."""
        runs = self._runs
        self._look_at_titles()
        hidden_rows = self._marks.hidden_rows
        hidden = (
            [at for at, row in enumerate(runs.rows) if row in hidden_rows] if hidden_rows else []
        )
        following = 0
        for doubtful in sorted({*runs.doubtful(), *hidden}):
            if doubtful < following or len(self._questions) > _MOST_QUESTIONS:
                continue
            self._take(following, doubtful)
            following = doubtful + 1
            # The row after one that is no person starts a run.
            while not self._decide(runs.entry(following - 1)) and following < len(runs.rows):
                following += 1
        if self._questions:
            raise self._first_question()
        self._remark_on_weights()

    def _look_at_titles(self) -> None:
        columns = self._columns
        for row, cells in columns.header.titles:
            if self._chosen and row in self._chosen:
                continue
            label = words.first_text(cells) or "".join(cells).strip()
            is_explained = label.endswith(":") or words.is_summary(label) or words.is_note(label)
            has_weight = words.is_plausible(cell(cells, columns.weight))
            if has_weight and not is_explained and not self._chosen:
                self._questions.append((row, Text("may be a person, but is above the header")))
                self._may_be_people.append(row)
            else:
                self._roster.left_out.append(LeftOut(row, label, Text("above the list")))

    def _take(self, start: int, stop: int) -> None:
        roster = self._roster
        runs = self._runs
        roster.rows += runs.rows[start:stop]
        roster.weights += runs.weights[start:stop]
        if self._columns.names:
            roster.names += runs.names[start:stop]
        self._reader.take(runs.weights[start:stop])

    def _decide(self, entry: Entry) -> bool:
        """Whether it is a person."""
        outcome = self._outcome(entry)
        if outcome.fate is Fate.PERSON:
            self._check_cells(entry)
            self._take(entry.at, entry.at + 1)
            if outcome.words:
                self._roster.remark(outcome.words, entry.row)
        elif outcome.fate is Fate.LEFT_OUT and outcome.words:
            self._roster.left_out.append(
                LeftOut(entry.row, self._reader.text(entry), outcome.words)
            )
        else:
            self._questions.append((entry.row, outcome.words or self._why_no_weight(entry)))
            if entry.weight:
                self._may_be_people.append(entry.row)
        if outcome is SECOND_TABLE:
            raise self._first_question()  # The rows below cannot be read by these columns.
        return outcome.fate is Fate.PERSON

    def _outcome(self, entry: Entry) -> Outcome:
        if entry.row in self._marks.hidden_rows:
            return HIDDEN
        return PERSON if self._chosen and entry.weight else self._reader.outcome(entry)

    def _why_no_weight(self, entry: Entry) -> Text:
        self._check_cells(entry)
        who = called(entry.name, len(self._roster.rows))
        return weighing.fault(who, self._columns.weight_text(entry.cells), self._runs.in_pounds)

    def _check_cells(self, entry: Entry) -> None:
        try:
            self._columns.check_rest(entry.cells)
        except InputError as error:
            raise in_row(entry.row, error) from None

    def _first_question(self) -> InputError:
        row, question = self._questions[0]
        people = self._roster.rows
        without = spelled(people)
        with_them = spelled(sorted([*people, *self._may_be_people]))
        is_whole = len(self._questions) <= _MOST_QUESTIONS
        if not (without and is_whole) or max(len(without), len(with_them)) > _MOST_SPANS_SHOWN:
            advice = Text("Name the people's rows with --rows, such as 2-25,28.")
        elif self._may_be_people:
            advice = Text(
                "Give --rows {without} to leave out the rows in doubt, "
                "or --rows {all} to take them.",
                without=",".join(without),
                all=",".join(with_them),
            )
        else:
            advice = Text("To go on without it, give --rows {rows}.", rows=",".join(without))
        if question.endswith("?"):
            return in_row(row, joined(" ", question, advice))
        return in_row(row, Text("{fault}. {advice}", fault=question, advice=advice))

    def _remark_on_weights(self) -> None:
        rows = self._roster.rows
        for at, weighed in self._runs.remarked.items():
            row = self._runs.rows[at]
            index = bisect_left(rows, row)
            if rows[index : index + 1] == [row]:
                for remark in weighed.remarks:
                    self._roster.remark(remark, row)
