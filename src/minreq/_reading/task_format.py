"""The task's text format: which number comes where, and what to say when one does not."""

import sys

from .. import _model as model
from .._kernel import load
from .._model import (
    Field,
    InputError,
    PackedWeights,
    Problem,
    Scenario,
    Text,
    at_line,
    counted,
    template,
)
from .scanner import Line, Scanner
from .text import chunks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

_HEADER = (
    Field(template("N, the number of lifts, is {value}"), model.MOST_LIFTS),
    Field(template("M, the number of students, is {value}"), model.MOST_STUDENTS),
    Field(template("X, the number of scenarios, is {value}"), model.MOST_SCENARIOS),
)
_SURVEY_BYTES = 1 << 26  # How far past a fault to look for the file's layout.


class Reader:
    def __init__(self, stream: "IO[Any]") -> None:
        self._kernel = load()
        self._typed = hasattr(stream, "isatty") and stream.isatty()
        self._scanner = Scanner(chunks(stream, self._typed, self._kernel), self._kernel)
        self._layout = [(3, Text("N, M and X"))]  # For each line: its count of numbers, and what.
        self._count = 0

    def problem(self) -> Problem:
        lift_count, student_count, scenario_count = (
            self._numbers(1, field)[0] for field in _HEADER
        )
        self._layout += [
            (lift_count, Text("the lifts' loads")),
            (lift_count, Text("the mentors' weights")),
            (student_count, Text("the students' weights")),
            (scenario_count, Text("the deadlines")),
        ]
        for number in range(1, scenario_count + 1):
            self._layout.append(
                (lift_count, Text("the starts of scenario {number}", number=number))
            )
        self._scanner.most_lines = len(self._layout)
        lifts = self._numbers(lift_count, model.LIFT)
        mentors = self._numbers(lift_count, model.MENTOR)
        students = self._students(student_count)
        minutes = self._numbers(scenario_count, model.DEADLINE)
        cuts = [(self._numbers(lift_count, model.START), self._scanner.line()) for _ in minutes]
        self._check_end(scenario_count)
        for number, (starts, line) in enumerate(cuts, 1):
            try:
                model.check_starts(starts, student_count)
            except InputError as error:
                fault = Text("in scenario {number}, {cause}", number=number, cause=error)
                raise InputError(at_line(line, fault)) from None
        scenarios = [
            Scenario(each, starts) for each, (starts, _) in zip(minutes, cuts, strict=True)
        ]
        return Problem(lifts, mentors, PackedWeights(students), scenarios)

    def _numbers(self, count: int, field: Field) -> list[int]:
        out = memoryview(bytearray(8 * count)).cast("Q")
        stored = self._scanner.fill(out, field.most)
        self._count += stored
        if stored < count:
            raise self._fault(field, stored + 1)
        return out.tolist()

    def _students(self, count: int) -> memoryview:
        """One byte a student until one is heavier than that. Memory follows the text, not M."""
        out = memoryview(bytearray())
        stored = 0
        while stored < count:
            narrow = out.itemsize == 1
            if stored == len(out):
                size = min(count, 64 * max(self._scanner.bytes_read, stored))
                larger = self._kernel.reserve(size * out.itemsize)
                larger[: out.nbytes] = out.cast("B")
                out = larger if narrow else larger.cast("I")
            stored += self._scanner.fill(out[stored:], 255 if narrow else model.MOST_WEIGHT)
            if stored < len(out):
                if not (narrow and self._scanner.word().isdigit()):
                    self._count += stored
                    raise self._fault(model.STUDENT, stored + 1)
                wide = bytearray(4 * min(count, 2 * stored + 1))
                wide[0 if sys.byteorder == "little" else 3 : 4 * stored : 4] = out[:stored]
                out = memoryview(wide).cast("I")
        self._count += count
        return out

    def _check_end(self, scenario_count: int) -> None:
        if word := self._scanner.word(this_line_only=self._typed):
            fault = Text(
                "extra {word} after the last scenario; X says there are {scenarios}",
                word=_show(word),
                scenarios=scenario_count,
            )
            raise self._blame(at_line(self._scanner.line(), fault), word)
        if self._has_task_layout() and (misfit := self._misfit()):
            raise InputError(misfit)

    def _fault(self, field: Field, number: int) -> InputError:
        """Why the scanner has stopped short of the given number of a field."""
        word = self._scanner.word()
        line = self._scanner.line()
        if word:
            return self._blame(at_line(line, field.fault(number, _show(word), _value(word))), word)
        if not self._count:
            empty = Text(
                "the input is empty, or has only titles; expected N M X in UTF-8 or UTF-16"
            )
            return InputError(at_line(line, empty))
        fault = counted(
            "the input ends early, {count} number short; expected {what}",
            "the input ends early, {count} numbers short; expected {what}",
            sum(count for count, _ in self._layout) - self._count,
            what=self._what_comes_next(),
        )
        return self._blame(at_line(line, fault), word)

    def _what_comes_next(self) -> Text:
        numbers = 0
        for count, what in self._layout:
            numbers += count
            if numbers > self._count:
                return what
        return self._layout[-1][1]

    def _blame(self, fault: Text, word: bytes) -> InputError:
        """The fault, unless a short or long line has shifted the numbers and so caused it."""
        scanner = self._scanner
        line = self._scanner.line()
        if word and not word.isdigit():
            line -= 1  # Whatever its own line holds, this word is wrong.
        earlier = self._misfit(line - 1 if word.isdigit() else line)
        is_on_its_line = not earlier and (len(self._layout) == 1 or not word.isdigit())
        whole = not (self._typed or is_on_its_line) and scanner.skip_rest(_SURVEY_BYTES)
        misfit = self._misfit(line) if whole else earlier
        if misfit and whole and self._has_task_layout():
            return InputError(misfit)
        if misfit and len(scanner.lines) > 1:
            return InputError(
                Text(
                    "{fault} (if the lines are the task's, see {other})", fault=fault, other=misfit
                )
            )
        return InputError(fault)

    def _has_task_layout(self) -> bool:
        return len(self._scanner.lines) == len(self._layout)

    def _misfit(self, last: int = sys.maxsize) -> Text | None:
        """About the first line up to `last` that holds another count than in the task's layout."""
        for line, (count, what) in zip(self._scanner.lines, self._layout, strict=False):
            if line.number <= last and line.words != count:
                return at_line(line.number, _wrong_count(line, count, what))
        return None


def _wrong_count(line: Line, expected: int, what: Text) -> Text:
    if line.words < expected:
        return counted(
            "too short, with {count} number; expected {expected}, {what}",
            "too short, with {count} numbers; expected {expected}, {what}",
            line.words,
            expected=expected,
            what=what,
        )
    fault = Text(
        "too long, with {count} numbers; expected {expected}, {what}",
        count=line.words,
        expected=expected,
        what=what,
    )
    if line.commas:
        cause = Text("a comma splits numbers, so write thousands without one")
        return Text("{fact}; {cause}", fact=fault, cause=cause)
    return fault


def _value(word: bytes) -> int | None:
    """Near enough to tell too little from too much. None if the word is no whole number."""
    if word.isdigit():
        return int(word.lstrip(b"0")[:20] or b"0")
    return -1 if word.removeprefix(b"-").isdigit() else None


def _show(word: bytes) -> str:
    if word.isdigit() and len(word) <= 30:
        return word.decode()
    text = word[:200].decode("utf-8", "replace")
    if "\ufffd" in text[:30]:
        return Text("{word} (not UTF-8 or UTF-16 text)", word=model.quote(text))
    return model.quote(text)
