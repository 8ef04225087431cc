"""Exercises: parts of the task that a student can check alone. They give no points.

An exercise reads the task's own input. For each scenario it prints one line, with a number for each
sub-queue.
"""

from bisect import bisect_left
from enum import Enum
from functools import cache
from itertools import product

from .._model import Problem, Scenario
from .._solving.boarding import Leg
from .._solving.trips import Students, SubQueue
from . import rules, strict
from .seeded_random import SeededRandom

NONE = -1  # The number of a sub-queue that cannot be brought up.
_CASES = 120


class Exercise(Enum):
    """The values are public: they stand in the command and in the JSON."""

    TRIPS = "trips"  # That the sub-queue takes with the first lift and the first mentor.
    NEEDS = "needs"  # The least of the N * N capacities that brings it up in time.

    def allows(self, given: Problem) -> bool:
        return self is Exercise.NEEDS or rules.equality(given) == "both"

    def answers(self, given: Problem) -> str:
        """The right output."""
        lines = (
            " ".join(str(self._number(leg, scenario)) for leg in self.legs(given, scenario))
            for scenario in given.scenarios
        )
        return "".join(f"{line}\n" for line in lines)

    def legs(self, given: Problem, scenario: Scenario) -> list[Leg | None]:
        """The trips behind each sub-queue's number. None if one of its students can never ride.

        For `needs` they are those of the least capacity that is enough, or else of the largest.
        """
        queues = Students(given.students).cut(scenario)
        if self is Exercise.TRIPS:
            return [_leg(given, queue, 0, 0) for queue in queues]
        places = range(len(given.lifts))
        pairs = sorted(
            product(places, places),
            key=lambda pair: given.lifts[pair[0]] - given.mentors[pair[1]],
        )
        return [_least_leg(given, queue, pairs, scenario.minutes) for queue in queues]

    def _number(self, leg: Leg | None, scenario: Scenario) -> int:
        if leg is None:
            return NONE
        if self is Exercise.TRIPS:
            return leg.trips
        return leg.lift_load - leg.mentor_weight if leg.trips <= scenario.minutes else NONE


def _leg(given: Problem, queue: SubQueue, lift: int, mentor: int) -> Leg | None:
    load, weight = given.lifts[lift], given.mentors[mentor]
    if queue.heaviest > load - weight:
        return None
    trips, _ = queue.index.ride(queue.start, queue.stop, load - weight, queue.length)
    return Leg(queue, lift + 1, load, mentor + 1, weight, trips)


def _least_leg(
    given: Problem, queue: SubQueue, pairs: list[tuple[int, int]], minutes: int
) -> Leg | None:
    """More capacity never takes more trips, so the pairs that are enough come last."""

    def is_enough(pair: tuple[int, int]) -> bool:
        leg = _leg(given, queue, *pair)
        return leg is not None and leg.trips <= minutes

    return _leg(given, queue, *pairs[bisect_left(pairs, True, hi=len(pairs) - 1, key=is_enough)])


@cache
def cases(exercise: Exercise) -> list[tuple[bytes, str]]:
    """Small inputs with their right outputs: the lesson's example, and then ever larger ones."""
    pairs = ([230, 230], [56, 56]) if exercise is Exercise.TRIPS else ([230, 300], [56, 65])
    example = Problem(*pairs, [160, 120, 35, 80, 42, 87, 72, 45, 55, 63], [Scenario(2, [1, 4])])
    inputs = [example, *(_small_input(exercise, number) for number in range(_CASES))]
    return [(strict.text(given), exercise.answers(given)) for given in inputs]


def _small_input(exercise: Exercise, number: int) -> Problem:
    """The capacities lie near a few students' weight, so that lifts are often exactly full."""
    rng = SeededRandom(f"exercise/{exercise.value}/{number}")
    if number < _CASES // 3:
        lifts, scenarios, students = 2, 1, rng.between(rules.LEAST_STUDENTS, 8)
    elif number < _CASES - 10:
        lifts, scenarios, students = rng.between(1, 5), rng.between(2, 3), rng.between(6, 30)
    else:
        lifts, scenarios, students = rules.MOST_LIFTS, rules.MOST_SCENARIOS, rng.between(10, 60)
    heaviest = rng.choice([3, 9, 9, 30, rules.MOST_WEIGHT])
    weights = rng.weights(students, 1, heaviest)

    def pair() -> tuple[int, int]:
        mentor = rng.between(1, heaviest)
        first = rng.between(0, students - 1)
        capacity = sum(weights[first : first + rng.between(1, 4)]) + rng.between(-1, 1)
        if number % 5 == 4:  # Every fifth input has the least loads, or the greatest.
            return rng.choice([1, mentor, rules.MOST_LOAD - 1, rules.MOST_LOAD]), mentor
        return mentor + capacity, mentor

    def scenario() -> Scenario:
        minutes = rng.choice([1, 2, 2, 3, 4, rules.MOST_MINUTES])
        return Scenario(minutes, [1, *sorted(rng.distinct(lifts - 1, 2, students))])

    pairs = [pair()] * lifts if exercise is Exercise.TRIPS else [pair() for _ in range(lifts)]
    loads, mentors = zip(*pairs, strict=True)
    return Problem(loads, mentors, weights, [scenario() for _ in range(scenarios)])
