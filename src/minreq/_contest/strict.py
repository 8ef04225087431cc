"""The contest's exact format: writing it, and reading nothing else."""

import dataclasses
import io
import re
from array import array
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from .. import _model as model
from .._kernel import load
from .._model import Field, InputError, Problem, Scenario, Text, at_line, quote, template
from . import rules

# Three digits and a space for each student, and plenty for the other lines.
MOST_BYTES = 4 * rules.MOST_STUDENTS + 4096

# For each of a weight's three digits, its character. A leading zero is a zero byte.
_DIGITS = [
    bytes((b"%3d" % weight).replace(b" ", b"\0")[at] for weight in range(256)) for at in range(3)
]
_PIECE = 1 << 16
_ANY_NUMBER = Field(template("number {number} is {value}"), model.MOST_LOAD)
_SIZES = (
    Field(template("N is {value}"), rules.MOST_LIFTS),
    Field(template("M is {value}"), rules.MOST_STUDENTS),
    Field(template("X is {value}"), rules.MOST_SCENARIOS),
)
_GAP = Field(template("the length of sub-queue {number} is {value}"), rules.MOST_GAP)
_ODD = {
    b"\r": Text("has a carriage return; lines must end with LF alone"),
    b"\t": Text("has a tab; numbers must be split by single spaces"),
    b"\0": Text("has a zero byte, as UTF-16 does; the text must be ASCII"),
    b"\xff": Text("has a UTF-16 byte-order mark; the text must be ASCII"),
    b"\xfe": Text("has a UTF-16 byte-order mark; the text must be ASCII"),
    b"\xef": Text("has a byte-order mark or a full-width sign; the text must be ASCII"),
}


class Parts(NamedTuple):
    """An input's text, but with one byte for each student. That takes a quarter of the room."""

    head: bytes
    weights: memoryview
    tail: bytes

    def pieces(self) -> Iterator[bytes]:
        yield self.head
        for at in range(0, len(self.weights) - 1, _PIECE):
            yield _words(bytes(self.weights[:-1][at : at + _PIECE]))
        yield _line(self.weights[-1]) + self.tail


@dataclasses.dataclass(frozen=True)
class Unwritten:
    """A long input that is made only when it is needed. One name always means one input."""

    name: str
    parts: Callable[[], Parts] = dataclasses.field(compare=False, repr=False)


def parts(problem: Problem) -> Parts:
    scenarios = problem.scenarios
    sizes = _line(len(problem.lifts), len(problem.students), len(scenarios))
    deadlines = _line(*(scenario.minutes for scenario in scenarios))
    starts = b"".join(_line(*scenario.starts) for scenario in scenarios)
    head = sizes + _line(*problem.lifts) + _line(*problem.mentors)
    return Parts(head, problem.students, deadlines + starts)


def pieces(problem: Problem) -> Iterator[bytes]:
    """The problem's text, a little at a time."""
    return parts(problem).pieces()


def _line(*numbers: int) -> bytes:
    return " ".join(map(str, numbers)).encode() + b"\n"


def _words(weights: bytes) -> bytes:
    """Each with a space after it. It has no loop over them, as a browser runs Python slowly."""
    if weights.count(weights[0]) == len(weights):
        return b"%d " % weights[0] * len(weights)
    words = bytearray(b" " * (4 * len(weights)))
    for at, digit in enumerate(_DIGITS):
        words[at::4] = weights.translate(digit)
    return bytes(words.translate(None, b"\0"))


def text(problem: Problem) -> bytes:
    return b"".join(pieces(problem))


def any_text(problem: Problem) -> bytes:
    """Slower, but its weights may be past the contest's limits."""
    head, weights, tail = parts(problem)
    return head + _line(*weights) + tail


def validate(data: bytes, subtask: int | None = None) -> Problem:
    """The problem, if the text keeps the contest's format and limits, and the subtask's."""
    lines = _Lines(data)
    try:
        problem = _read(lines)
    except InputError as error:
        raise InputError(at_line(lines.number, error)) from None
    if subtask and (breach := rules.SUBTASKS[subtask].breach(problem)):
        line, condition = breach
        fault = Text(
            "not in subtask {subtask}, where {condition}", subtask=subtask, condition=condition
        )
        raise InputError(at_line(line, fault))
    return problem


def _read(lines: "_Lines") -> Problem:
    sizes = lines.numbers(3, _ANY_NUMBER)
    for field, size in zip(_SIZES, sizes, strict=True):
        field.check(0, size)
    lift_count, student_count, scenario_count = sizes
    if student_count < rules.LEAST_STUDENTS:
        raise InputError(
            Text(
                "M is {value}; expected at least {least}",
                value=student_count,
                least=rules.LEAST_STUDENTS,
            )
        )
    lifts = lines.numbers(lift_count, model.LIFT.up_to(rules.MOST_LOAD))
    mentors = lines.numbers(lift_count, model.MENTOR.up_to(rules.MOST_WEIGHT))
    students = lines.numbers(student_count, model.STUDENT.up_to(rules.MOST_WEIGHT))
    scenarios = []
    for minutes in lines.numbers(scenario_count, model.DEADLINE.up_to(rules.MOST_MINUTES)):
        starts = lines.numbers(lift_count, model.START).tolist()
        model.check_starts(starts, student_count)
        for number, (start, following) in enumerate(pairwise(starts), 1):
            _GAP.check(number, following - start)
        scenarios.append(Scenario(minutes, starts))
    lines.end()
    return Problem(lifts, mentors, model.PackedWeights(students), scenarios)


class _Lines:
    def __init__(self, data: bytes) -> None:
        self.number = 0
        self._stream = io.BytesIO(data)
        self._kernel = load()

    def end(self) -> None:
        self.number += 1
        if self._stream.read(1):
            raise InputError(
                Text("there is more after the last scenario; expected the end of the file")
            )

    def numbers(self, count: int, field: Field) -> memoryview:
        self.number += 1
        raw = self._stream.readline()
        line = raw.removesuffix(b"\n")
        if not raw:
            raise InputError(Text("the file ends; expected {count} numbers", count=count))
        if not line:
            raise InputError(Text("is empty; expected {count} numbers", count=count))
        if self._stream.tell() > MOST_BYTES:
            raise InputError(Text("is longer than any line within the limits"))
        size = min(count, len(line))
        out = memoryview(array("B" if field.most < 256 else "Q", [0]) * size)
        used, stored = self._kernel.parse(memoryview(line), out, field.most)
        if used < len(line) or line[0] in b" 0" or line.endswith(b" ") or re.search(b" [ 0]", line):
            _check_spelling(line)
        if used < len(line) and stored < count:
            word = line[used : used + 40].partition(b" ")[0].decode()
            raise InputError(field.fault(stored + 1, word[:30], int(word)))
        if stored < count or used < len(line):
            raise InputError(
                Text(
                    "holds {found} numbers; expected {count}",
                    found=line.count(b" ") + 1,
                    count=count,
                )
            )
        if raw == line:
            raise InputError(Text("lacks its final newline"))
        return out


def _check_spelling(line: bytes) -> None:
    def word_at(at: int) -> str:
        start = line.rfind(b" ", 0, at) + 1
        word = line[start : start + 200].partition(b" ")[0].decode("utf-8", "replace")
        return _ANY_NUMBER.fact(line.count(b" ", 0, at) + 1, quote(word))

    if odd := line.translate(None, b"0123456789 ")[:1]:
        fact = word_at(line.index(odd))
        raise InputError(_ODD.get(odd) or Text("{fact}; expected digits alone", fact=fact))
    if line.startswith(b" "):
        raise InputError(Text("starts with a space"))
    if line.endswith(b" "):
        raise InputError(Text("ends with a space"))
    if (at := line.find(b"  ")) >= 0:
        number = line.count(b" ", 0, at) + 1
        raise InputError(Text("has two spaces after number {number}; expected one", number=number))
    if zero := re.search(b" 0[0-9]", b" " + line):
        raise InputError(Text("{fact}, with a leading zero", fact=word_at(zero.start())))
