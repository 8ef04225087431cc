"""The contest's limits and subtasks. Validators, generators and statements all read them here."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from .._model import Problem, Text

MOST_LIFTS = 10
LEAST_STUDENTS = 5
MOST_STUDENTS = 10_000_000
MOST_SCENARIOS = 10
MOST_LOAD = 2_000_000_200
MOST_WEIGHT = 200
MOST_MINUTES = 1_000_000
MOST_GAP = 1_199_999  # Between two starts, so it does not bind the last sub-queue.
SECONDS = 1
MEGABYTES = 1024
_SIZES_LINE = 1
_LIFTS_LINE = 2
_MENTORS_LINE = 3
_FIRST_STARTS_LINE = 6

# Which of lifts and mentors are all equal.
Equal = Literal["both", "lifts", "mentors", "neither"]
_EITHER: tuple[Equal, ...] = ("lifts", "mentors", "both")


@dataclass(frozen=True)
class Subtask:
    points: int
    lifts: range
    equal: tuple[Equal, ...] = ("neither", *_EITHER)
    most_students: int = MOST_STUDENTS
    longest: int = MOST_STUDENTS
    single: bool = False  # Every scenario has a sub-queue of one student.

    @property
    def takes_any_equality(self) -> bool:
        return set(self.equal) == {"neither", *_EITHER}

    def conditions(self) -> dict[str, str]:
        """The subtask in words, under the names that `breach` uses."""
        first, last = self.lifts[0], self.lifts[-1]
        words = {"lifts": f"N = {first}" if first == last else f"{first} <= N <= {last}"}
        if not self.takes_any_equality:
            words["equal"] = {
                "both": Text("the lifts are equal and the mentors are equal"),
                "lifts": Text("the lifts are all equal or the mentors are all equal"),
                "neither": Text("the lifts differ and the mentors differ"),
            }[self.equal[0]]
        if self.most_students < MOST_STUDENTS:
            words["students"] = f"M <= {self.most_students:,}"
        if self.longest < MOST_STUDENTS:
            words["longest"] = Text(
                "every sub-queue has at most {most:,} students", most=self.longest
            )
        if self.single:
            words["single"] = Text("in every scenario one sub-queue has a single student")
        return words

    def breach(self, problem: Problem) -> tuple[int, str] | None:
        """The first line of a valid input that is outside this subtask, and the condition."""
        equal = equality(problem)
        lifts_are_allowed = _lifts_equal(equal) in map(_lifts_equal, self.equal)
        checks = [
            (_SIZES_LINE, "lifts", len(problem.lifts) in self.lifts),
            (_SIZES_LINE, "students", len(problem.students) <= self.most_students),
            (_MENTORS_LINE if lifts_are_allowed else _LIFTS_LINE, "equal", equal in self.equal),
        ]
        for line, scenario in enumerate(problem.scenarios, _FIRST_STARTS_LINE):
            lengths = [b - a for a, b in pairwise([*scenario.starts, len(problem.students) + 1])]
            checks.append((line, "longest", max(lengths) <= self.longest))
            checks.append((line, "single", not self.single or 1 in lengths))
        return next(((line, self.conditions()[key]) for line, key, ok in checks if not ok), None)


def equality(problem: Problem) -> Equal:
    same_mentors = len(set(problem.mentors)) == 1
    if len(set(problem.lifts)) == 1:
        return "both" if same_mentors else "lifts"
    return "mentors" if same_mentors else "neither"


def _lifts_equal(equal: Equal) -> bool:
    return equal in ("lifts", "both")


SUBTASKS = {
    1: Subtask(10, range(2, 3), ("both",), single=True),
    2: Subtask(25, range(2, 3), _EITHER),
    3: Subtask(10, range(2, 3), ("neither",)),
    4: Subtask(25, range(3, MOST_LIFTS + 1), _EITHER),
    5: Subtask(10, range(6, MOST_LIFTS + 1), most_students=110_000, longest=15_000),
    6: Subtask(20, range(6, MOST_LIFTS + 1), longest=1_200_000),
}
NO_SUBTASK = Subtask(0, range(1, MOST_LIFTS + 1))


def limits_of(subtask: int | None) -> Subtask:
    """Those of the whole task, if no subtask is chosen."""
    return SUBTASKS[subtask] if subtask else NO_SUBTASK
