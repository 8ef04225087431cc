"""The contest's limits and subtasks. Validators, generators and statements all read them here."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from .._model import Problem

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

    def conditions(self) -> dict[str, str]:
        """The subtask in words, under the names that `breach` uses."""
        first, last = self.lifts[0], self.lifts[-1]
        words = {"lifts": f"N = {first}" if first == last else f"{first} <= N <= {last}"}
        if len(self.equal) < 4:
            words["equal"] = {
                "both": "the lifts are equal and the mentors are equal",
                "lifts": "the lifts are all equal or the mentors are all equal",
                "neither": "the lifts differ and the mentors differ",
            }[self.equal[0]]
        if self.most_students < MOST_STUDENTS:
            words["students"] = f"M <= {self.most_students:,}"
        if self.longest < MOST_STUDENTS:
            words["longest"] = f"every sub-queue has at most {self.longest:,} students"
        if self.single:
            words["single"] = "in every scenario one sub-queue has a single student"
        return words

    def breach(self, problem: Problem) -> tuple[int, str] | None:
        """The first line of a valid input that is outside this subtask, and the condition."""
        kinds: tuple[Equal, ...] = ("neither", "mentors", "lifts", "both")
        equal = kinds[2 * (len(set(problem.lifts)) == 1) + (len(set(problem.mentors)) == 1)]
        lifts_alone = any(
            (kind in ("lifts", "both")) == (equal in ("lifts", "both")) for kind in self.equal
        )
        checks = [
            (1, "lifts", len(problem.lifts) in self.lifts),
            (1, "students", len(problem.students) <= self.most_students),
            (3 if lifts_alone else 2, "equal", equal in self.equal),
        ]
        for line, scenario in enumerate(problem.scenarios, 6):
            lengths = [b - a for a, b in pairwise([*scenario.starts, len(problem.students) + 1])]
            checks.append((line, "longest", max(lengths) <= self.longest))
            checks.append((line, "single", not self.single or 1 in lengths))
        return next(((line, self.conditions()[key]) for line, key, ok in checks if not ok), None)


SUBTASKS = {
    1: Subtask(10, range(2, 3), ("both",), single=True),
    2: Subtask(25, range(2, 3), _EITHER),
    3: Subtask(10, range(2, 3), ("neither",)),
    4: Subtask(25, range(3, MOST_LIFTS + 1), _EITHER),
    5: Subtask(10, range(6, MOST_LIFTS + 1), most_students=110_000, longest=15_000),
    6: Subtask(20, range(6, MOST_LIFTS + 1), longest=1_200_000),
}
NO_SUBTASK = Subtask(0, range(1, MOST_LIFTS + 1))
