"""Step 6: take the runs' people, list the rows that are left out, and ask about the rest."""

from bisect import bisect_left

from .._model import InputError, Text, joined
from . import weighing, words
from .columns import Columns, cell
from .result import LeftOut, Roster, called
from .runs import Entry, Runs
from .spans import Spans, spelled
from .table import Marks, in_row
from .witnesses import Verdict, Witnesses, text_of

_MOST_SPANS_SHOWN = 12
_MOST_QUESTIONS = 1000


class Gathering:
    def __init__(
        self, roster: Roster, runs: Runs, columns: Columns, marks: Marks, chosen: Spans | None
    ) -> None:
        self._roster = roster
        self._runs = runs
        self._columns = columns
        self._marks = marks
        self._chosen = chosen
        self._witnesses = Witnesses(runs, columns, marks)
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
        """A row above the header with what could be a weight is never passed over in silence."""
        for row, cells in self._columns.header.titles:
            label = words.first_text(cells)
            is_explained = label.endswith(":") or words.is_summary(label) or words.is_note(label)
            has_weight = words.is_plausible(cell(cells, self._columns.weight))
            if has_weight and not is_explained and not self._chosen:
                self._questions.append((row, Text("may be a person, but is above the header")))
                self._may_be_people.append(row)
            elif any(map(words.is_plausible, cells)) and row not in self._runs.rows[:row]:
                self._roster.left_out.append(LeftOut(row, label, Text("above the header")))

    def _take(self, start: int, stop: int) -> None:
        roster = self._roster
        runs = self._runs
        roster.rows += runs.rows[start:stop]
        roster.weights += runs.weights[start:stop]
        if self._columns.names:
            roster.names += runs.names[start:stop]
        self._witnesses.take(runs.weights[start:stop])

    def _decide(self, entry: Entry) -> bool:
        """Whether it is a person."""
        verdict = self._verdict(entry)
        if verdict.is_person:
            self._check_cells(entry)
            self._take(entry.at, entry.at + 1)
            if verdict is not Verdict.PERSON:
                self._roster.remark(verdict.value, entry.row)
        elif verdict is Verdict.NO_WEIGHT:
            self._check_cells(entry)
            who = called(entry.name, len(self._roster.rows))
            text = self._columns.weight_text(entry.cells)
            self._questions.append((entry.row, weighing.fault(who, text, self._runs.in_pounds)))
        elif verdict.is_question:
            self._questions.append((entry.row, verdict.value))
            if entry.weight:
                self._may_be_people.append(entry.row)
        else:
            text = self._witnesses.label(entry) or text_of(entry, self._columns)
            self._roster.left_out.append(LeftOut(entry.row, text, verdict.value))
        if verdict is Verdict.SECOND_TABLE:
            raise self._first_question()  # The rows below cannot be read by these columns.
        return verdict.is_person

    def _verdict(self, entry: Entry) -> Verdict:
        if entry.row in self._marks.hidden_rows:
            return Verdict.HIDDEN
        return Verdict.PERSON if self._chosen and entry.weight else self._witnesses.verdict(entry)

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
        return in_row(row, joined(" " if question.endswith("?") else ". ", question, advice))

    def _remark_on_weights(self) -> None:
        rows = self._roster.rows
        for at, weighed in self._runs.remarked.items():
            row = self._runs.rows[at]
            place = bisect_left(rows, row)
            if rows[place : place + 1] == [row]:
                for remark in weighed.remarks:
                    self._roster.remark(remark, row)
