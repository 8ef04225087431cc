"""A small task: a change of about one function to a student's program, with its own check."""

from enum import Enum, auto
from typing import NamedTuple

from .._contest.exercises import Exercise


class Change(Enum):
    """`_report/judging/small_tasks.py` has the words."""

    COUNT_TRIPS = auto()
    COMPARE_WITH_DEADLINE = auto()
    TRY_EVERY_PAIRING = auto()
    TRY_EVERY_PAIRING_WHERE_BOTH_DIFFER = auto()
    FIND_NEEDS = auto()
    PAIR_BY_SORTING = auto()
    BACKTRACK = auto()
    REMEMBER_FAILURES = auto()
    FIND_NEEDS_BY_BINARY_SEARCH = auto()
    SPEED_UP_CIN = auto()
    READ_DIGITS = auto()


class SmallTask(NamedTuple):
    change: Change
    check: Exercise | int  # Or a subtask.


COUNT_TRIPS = SmallTask(Change.COUNT_TRIPS, Exercise.TRIPS)
FIND_NEEDS = SmallTask(Change.FIND_NEEDS, Exercise.NEEDS)
PAIR_BY_SORTING = SmallTask(Change.PAIR_BY_SORTING, 4)
BACKTRACK = SmallTask(Change.BACKTRACK, 5)

IN_EXERCISE = {Exercise.TRIPS: COUNT_TRIPS, Exercise.NEEDS: FIND_NEEDS}
AFTER_EXERCISE = {
    Exercise.TRIPS: SmallTask(Change.COMPARE_WITH_DEADLINE, 1),
    Exercise.NEEDS: PAIR_BY_SORTING,
}
