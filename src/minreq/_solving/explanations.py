"""Why a scenario passes or fails: its needs, fastest plan, margin and conflict."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import InitVar, dataclass
from functools import cached_property
from heapq import merge
from itertools import chain
from typing import Literal

from .._kernel import LANE_CAPACITY
from .._model import Problem
from .._system.threads import map_shared
from .boarding import Leg, Trip
from .pairing import Pairings
from .trips import Need, Students, SubQueue, tighten_together

_BATCH = 10  # Scenarios that share sweeps.
_SHORT_TRIP = 64  # Students.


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
        vars(self)["_problem"] = problem

    def __getstate__(self) -> dict[str, object]:
        return {key: value for key, value in vars(self).items() if key != "_legs"}

    @cached_property
    def _legs(self) -> list[Leg]:
        """Only a copy has to find these again, at the cost of indexing the students."""
        problem: Problem = vars(self)["_problem"]
        queues = Students(problem.students).cut(problem.scenarios[self.scenario - 1])
        lifts, mentors = problem.lifts, problem.mentors
        return [
            Leg(queue, q.lift, lifts[q.lift - 1], q.mentor, mentors[q.mentor - 1], q.trips)
            for queue, q in zip(queues, self.queues, strict=True)
            if q.lift and q.mentor and q.trips
        ]

    def trips(self) -> Iterator[Trip]:
        """The trips of the fastest plan, by minute and then by lift. Lazy: O(lifts) memory."""
        return merge(*map(Leg.ride, self._legs), key=lambda trip: (trip.minute, trip.lift))


def explain(problem: Problem) -> list[Explanation]:
    """Explain every scenario. Ten of them cost about ten passes over the students."""
    return list(explain_each(problem, range(1, len(problem.scenarios) + 1)))


def explain_each(problem: Problem, numbers: Sequence[int]) -> Iterator[Explanation]:
    pairings, students = Pairings(problem), Students(problem.students)
    for at in range(0, len(numbers), _BATCH):
        batch = numbers[at : at + _BATCH]
        scenarios = [problem.scenarios[number - 1] for number in batch]
        needs = [[Need(q, s.minutes) for q in students.cut(s)] for s in scenarios]
        while tighten_together(students, list(chain(*needs))):
            pass
        counts = [[_TripCounts(need.queue, pairings.capacities) for need in row] for row in needs]
        _count_short_trips(students, list(chain(*counts)), pairings.capacities)
        cases = list(zip(batch, needs, counts, strict=True))
        yield from map_shared(
            lambda case: _explain(problem, pairings, *case), cases, students.threads
        )


def _count_short_trips(
    students: Students, counts: "list[_TripCounts]", capacities: list[int]
) -> None:
    """Where trips are short, sweeping for every capacity beats riding for the few that matter."""
    wanted = [
        (each, at)
        for each in (counts if students.sweeps else ())
        for most in [min(LANE_CAPACITY, _SHORT_TRIP * each.queue.total // each.queue.length)]
        for at in range(bisect_left(capacities, each.queue.heaviest), bisect_left(capacities, most))
    ]
    jobs = [(each.queue.start, each.queue.stop, capacities[at]) for each, at in wanted]
    for (each, at), trips in zip(wanted, students.trips(jobs), strict=True):
        each.known[at] = trips


def _explain(
    problem: Problem,
    pairings: Pairings,
    number: int,
    bounds: list[Need],
    counts: "list[_TripCounts]",
) -> Explanation:
    scenario, queues = problem.scenarios[number - 1], [need.queue for need in bounds]
    needs = [need.settle() for need in bounds]
    legs, margin = _fastest_plan(pairings, counts), _margin(pairings, needs)
    explanation = Explanation(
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
    )
    vars(explanation)["_legs"] = legs
    return explanation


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


def _fastest_plan(pairings: Pairings, counts: "list[_TripCounts]") -> list[Leg]:
    """A pairing with the fewest trips of any lift, or nothing if no deadline is long enough."""
    queues = [each.queue for each in counts]

    def passes(minutes: int) -> bool:
        lows, highs = zip(*(queue.need_bounds(minutes) for queue in queues), strict=True)
        if not pairings.can_serve(lows):
            return False
        return pairings.can_serve(highs) or pairings.can_serve(
            [each.need(minutes) for each in counts]
        )

    # With a minute for each student, more minutes change nothing.
    longest = max(queue.length for queue in queues)
    minutes = bisect_left(range(longest), True, 1, key=passes)
    pairs = pairings.assign([each.need(minutes) for each in counts]) or []
    legs = []
    for each, (lift, mentor) in zip(counts, pairs, strict=False):
        load, weight = pairings.lifts[lift], pairings.mentors[mentor]
        trips = each.trips(bisect_left(pairings.capacities, load - weight))
        legs.append(Leg(each.queue, lift + 1, load, mentor + 1, weight, trips))
    return legs


class _TripCounts:
    """A sub-queue's trips at each of the pairs' capacities, counted when first asked for."""

    def __init__(self, queue: SubQueue, capacities: list[int]) -> None:
        self.queue, self._capacities = queue, capacities
        self.known: dict[int, int] = {}

    def trips(self, at: int) -> int:
        queue = self.queue
        if at not in self.known:
            ride = queue.index.ride(queue.start, queue.stop, self._capacities[at], queue.length)
            self.known[at] = ride[0]
        return self.known[at]

    def need(self, minutes: int) -> int:
        """A figure that just the same of the pairs' capacities reach as reach the need."""
        low, high = self.queue.need_bounds(minutes)
        first, last = (bisect_left(self._capacities, bound) for bound in (low, high))
        at = bisect_left(range(last), True, first, key=lambda at: self.trips(at) <= minutes)
        return self._capacities[at] if at < last else high
