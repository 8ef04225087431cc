"""Inputs for experiments, within what a subtask allows."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain

from ..._contest import rules
from ..._model import Problem, Scenario

Queue = Sequence[int]
# With no subtask named, these stand for all: two lifts that differ or not, then a few, then many.
_TYPICAL_SUBTASKS = 3, 2, 4, 6


def problem(lifts: Queue, mentors: Queue, queues: Sequence[Queue], *minutes: int) -> Problem:
    """These sub-queues, with a scenario for each deadline."""
    starts = list(accumulate(map(len, queues[:-1]), initial=1))
    students = bytes(chain.from_iterable(queues))
    return Problem(lifts, mentors, students, [Scenario(each, starts) for each in minutes])


def with_scenarios(given: Problem, *scenarios: Scenario) -> Problem:
    return Problem(given.lifts, given.mentors, given.students, scenarios)


@dataclass(frozen=True)
class Setting:
    """A kind of input. Programs often have code of their own for each."""

    lifts: int
    equal: rules.Equal
    single: bool = False

    @property
    def lifts_differ(self) -> bool:
        return self.equal in ("mentors", "neither")

    @property
    def mentors_differ(self) -> bool:
        return self.equal in ("lifts", "neither")

    @property
    def positions(self) -> list[int]:
        """Of the first sub-queue and the last."""
        return sorted({0, self.lifts - 1})

    def alone(self, queue: Queue, position: int) -> list[Queue]:
        """The sub-queue among others that are too light to matter."""
        light = [1] if self.single else [1, 1]
        return [queue if at == position else light for at in range(self.lifts)]

    def everywhere(self, queue: Queue) -> list[Queue]:
        return self.alone(queue, 1) if self.single else [queue] * self.lifts

    def plainest(self) -> Problem:
        """A few trips, and time to spare."""
        return self.level(self.everywhere([1, 45, 45, 45, 1]), 50, 9)

    def easiest(self, scenarios: int) -> Problem:
        """The fewest students. Every pairing passes in every scenario."""
        return self.level(self.alone([1] * 5, 0), 50, *[9] * scenarios)

    def level(
        self, queues: Sequence[Queue], capacity: int, *minutes: int, mentor: int = 1, gap: int = 1
    ) -> Problem:
        """Every pair has this capacity, or at most two gaps less if the setting has them differ."""
        lifts = [capacity + mentor] * self.lifts
        mentors = [mentor] * self.lifts
        if self.lifts_differ:
            lifts[-1] -= gap
        if self.mentors_differ:
            mentors[-1] += gap
        return problem(lifts, mentors, queues, *minutes)


def settings(subtask: int | None) -> list[Setting]:
    """Each kind that the subtask allows, with as few lifts as it allows."""
    found = []
    for number in [subtask] if subtask else _TYPICAL_SUBTASKS:
        task = rules.SUBTASKS[number]
        kinds = task.equal[:1] if task.takes_any_equality and not subtask else task.equal
        found += [Setting(task.lifts[0], equal, task.single) for equal in kinds]
    return found


def setting_of(given: Problem, subtask: int | None) -> Setting:
    single = subtask is not None and rules.SUBTASKS[subtask].single and len(given.lifts) == 2
    return Setting(len(given.lifts), rules.equality(given), single)
