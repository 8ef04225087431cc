"""Why a scenario passes or fails: its needs, fastest plan, margin and conflict."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import InitVar, dataclass, fields
from heapq import merge
from itertools import chain
from typing import Any, Literal

from .._model import Problem
from .._system.threads import map_shared
from .boarding import Leg, Trip
from .fastest import FastestPlan, count_ahead
from .pairing import Pairings
from .trips import Need, Students, tighten_together

_BATCH = 10  # Scenarios that share sweeps.


@dataclass(frozen=True, kw_only=True)
class QueueReport:
    """A sub-queue, its need, and its part in a fastest plan (None where there is no plan)."""

    __module__ = "minreq"
    queue: int
    first: int
    last: int
    need: int
    lift: int | None
    mentor: int | None
    trips: int | None


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """The exact figures of one scenario. Everything is numbered from 1, in input order."""

    __module__ = "minreq"
    scenario: int
    minutes: int
    verdict: Literal["P", "F"]
    least_minutes: int | None
    margin: int
    least_load: int
    conflict: list[int]
    queues: list[QueueReport]
    _problem: InitVar[Problem | None] = None  # No field, so that `asdict` gives the figures alone.

    def __post_init__(self, problem: Problem | None) -> None:
        object.__setattr__(self, "_problem", problem)

    def trips(self) -> Iterator[Trip]:
        """The trips of the fastest plan, by minute and then by lift.

        It indexes the students once, and then yields the trips one by one.
        """
        problem: Problem = self._problem  # type: ignore[attr-defined]
        queues = Students(problem.students).cut(problem.scenarios[self.scenario - 1])
        lifts, mentors = problem.lifts, problem.mentors
        legs = [
            Leg(queue, q.lift, lifts[q.lift - 1], q.mentor, mentors[q.mentor - 1], q.trips)
            for queue, q in zip(queues, self.queues, strict=True)
            if q.lift and q.mentor and q.trips
        ]
        return merge(*map(Leg.ride, legs), key=lambda trip: (trip.minute, trip.lift))


@dataclass(frozen=True, kw_only=True)
class ExplanationWithLegs(Explanation):
    """For the reports, which draw the plan. A leg cannot be pickled, so this type is private."""

    legs: list[Leg]  # Empty if there is no plan.

    def figures(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(Explanation)}


def explain(problem: Problem) -> list[Explanation]:
    """Explain every scenario. Ten of them cost about ten passes over the students."""
    return [Explanation(**each.figures(), _problem=problem) for each in explain_with_legs(problem)]


def explain_with_legs(problem: Problem) -> list[ExplanationWithLegs]:
    return list(explain_each(problem, range(1, len(problem.scenarios) + 1)))


def explain_each(problem: Problem, numbers: Sequence[int]) -> Iterator[ExplanationWithLegs]:
    pairings = Pairings(problem)
    students = Students(problem.students)
    for at in range(0, len(numbers), _BATCH):
        batch = numbers[at : at + _BATCH]
        scenarios = [problem.scenarios[number - 1] for number in batch]
        needs = [[Need(q, s.minutes) for q in students.cut(s)] for s in scenarios]
        while tighten_together(students, list(chain(*needs))):
            pass
        searches = [FastestPlan(pairings, row) for row in needs]
        count_ahead(students, searches)
        cases = list(zip(batch, needs, searches, strict=True))
        yield from map_shared(
            lambda case: _explain(problem, pairings, *case), cases, students.threads
        )


def _explain(
    problem: Problem,
    pairings: Pairings,
    number: int,
    bounds: list[Need],
    fastest: FastestPlan,
) -> ExplanationWithLegs:
    scenario = problem.scenarios[number - 1]
    queues = [need.queue for need in bounds]
    needs = [need.settle() for need in bounds]
    legs = fastest.legs()
    margin = _margin(pairings, needs)
    return ExplanationWithLegs(
        scenario=number,
        minutes=scenario.minutes,
        verdict="P" if margin >= 0 else "F",
        least_minutes=max((leg.trips for leg in legs), default=None),
        margin=margin,
        # With equal lifts, swapping so that the larger need has the lighter mentor never hurts.
        least_load=max(map(int.__add__, sorted(needs, reverse=True), sorted(pairings.mentors))),
        conflict=[] if margin >= 0 else _conflict(pairings, needs),
        queues=[
            QueueReport(
                queue=at + 1,
                first=queue.start + 1,
                last=queue.stop,
                need=needs[at],
                lift=legs[at].lift if legs else None,
                mentor=legs[at].mentor if legs else None,
                trips=legs[at].trips if legs else None,
            )
            for at, queue in enumerate(queues)
        ],
        _problem=problem,
        legs=legs,
    )


def _margin(pairings: Pairings, needs: list[int]) -> int:
    """Lifts that are d kg weaker are the same as needs that are d kg larger."""
    # Each pair must meet its need with d to spare, so the k-th strongest lift bounds d: with the
    # lightest mentor from above, and with the heaviest from below.
    spare = min(map(int.__sub__, sorted(pairings.lifts), sorted(needs)))
    margins = range(spare - max(pairings.mentors), spare - min(pairings.mentors) + 1)
    first_failing = bisect_left(
        margins, True, 1, key=lambda margin: not pairings.can_serve([n + margin for n in needs])
    )
    return margins[first_failing - 1]


def _conflict(pairings: Pairings, needs: list[int]) -> list[int]:
    """The fewest largest needs that cannot be met together.

    Drop any one of these k, and the rest are no larger than the k - 1 largest, which can be met.
    """
    order = sorted(range(len(needs)), key=lambda at: -needs[at])
    largest = [needs[at] for at in order]
    count = next(k for k in range(1, len(needs) + 1) if not pairings.can_serve(largest[:k]))
    return sorted(at + 1 for at in order[:count])
