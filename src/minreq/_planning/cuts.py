"""The best cuts: sub-queues, lifts and mentors that bring a queue up in the fewest trips.

From a later start a lift never ends earlier. So for a given number of trips, all that matters about
a set of used lifts and mentors is the furthest student that it can reach.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import product
from typing import SupportsIndex

import numpy as np
from numpy.typing import NDArray

from .. import _model as model
from .._model import InputError, Text, template
from .._reading import kg
from .._solving.boarding import Leg
from .._solving.threshold import least
from .._solving.trips import Students, SubQueue

MOST_LIFTS = 12
MOST_PEOPLE = 1_000_000

Positions = NDArray[np.int32]  # Each is a count of students from the front of the queue.
Weights = Iterable[SupportsIndex | float | Decimal | Fraction]


@dataclass(frozen=True, kw_only=True)
class PlannedQueue:
    """Students `first` to `last` and who takes them. `mentor` is None if nobody escorts."""

    __module__ = "minreq"
    first: int
    last: int
    lift: int
    mentor: int | None
    trips: int


@dataclass(frozen=True, kw_only=True)
class Plan:
    """The most trips of any lift, and the sub-queues in queue order. Numbered from 1."""

    __module__ = "minreq"
    trips: int
    queues: list[PlannedQueue]


def plan(students: Weights, lifts: Weights, mentors: Weights | None = None) -> Plan:
    """Cut the queue so that the most trips of any lift is least. A lift may stay idle.

    Weights have up to two decimals. A float with more is rounded, up for people and down for lifts.
    Raises InputError for a bad value or a student who fits no lift.

    With n lifts, each number of trips T that is tried costs O(n^2 (4^n + students log T)), and far
    less if lifts or mentors are equal.
    """
    loads = kg.exact_all(model.LIFT, model.sized("lifts", lifts, MOST_LIFTS), math.floor)
    escorts = None
    if mentors is not None:
        escorts = kg.exact_all(model.MENTOR, model.sized("mentors", mentors, MOST_LIFTS))
        model.check_one_a_lift("mentors", escorts, loads)
    weights = kg.exact_all(model.STUDENT, model.sized("students", students, MOST_PEOPLE))
    if too_heavy := misfits(loads, escorts, weights):
        at, words = next(iter(too_heavy.items()))
        raise InputError(f"student {at + 1} fits no lift: {words}")
    return as_plan(best_legs(weights, loads, escorts))


def as_plan(legs: list[Leg]) -> Plan:
    queues = [
        PlannedQueue(first=q.start + 1, last=q.stop, lift=lift, mentor=mentor, trips=trips)
        for q, lift, _, mentor, _, trips in legs
    ]
    return Plan(trips=max(leg.trips for leg in legs), queues=queues)


def misfits(
    lifts: Sequence[int], mentors: Sequence[int] | None, weights: Sequence[int], most: int = 1
) -> dict[int, str]:
    """The indexes of the first students who fit no lift, and by how much. All is in hundredths."""
    capacity = max(lifts) - min(mentors or [0])
    if mentors:
        excess = template(
            "{weight} kg is {over} kg over the {capacity} kg that the best lift and mentor leave"
        )
    else:
        excess = template(
            "{weight} kg is {over} kg over the {capacity} kg that the best lift carries"
        )
    found: dict[int, str] = {}
    for at in np.flatnonzero(np.asarray(weights, np.int64) > capacity)[:most].tolist():
        weight = int(weights[at])
        found[at] = Text(
            excess,
            weight=kg.shown(weight),
            over=kg.shown(weight - capacity),
            capacity=kg.shown(capacity),
        )
    return found


def best_legs(
    weights: Sequence[int], lifts: Sequence[int], mentors: Sequence[int] | None
) -> list[Leg]:
    """Of the plans with the fewest trips, one with the fewest lifts. There must be no misfits."""
    packed = np.ascontiguousarray(weights, np.uint32)
    search = _Search(packed, lifts, mentors or [0] * len(lifts))
    # No plan carries more than all the lifts together, and the best pair can do it alone.
    capacity = sum(max(lift - min(mentors or [0]), 0) for lift in lifts)
    total = int(search.before[-1])
    low = -(-total // capacity)
    if not search.succeeds(low):
        # What is carried grows about in step with the trips. Only the order of tries rests on that.
        guess = -(-low * total // int(search.before[search.furthest]))
        least(search.succeeds, guess, low + 1, len(packed) + 1)

    students = Students(packed.data)
    free_lifts = dict(enumerate(lifts, 1))
    free_mentors = dict(enumerate(mentors or [], 1))
    legs = []
    for start, stop, lift, mentor in search.cuts:
        trips = students.index.ride(start, stop, lift - mentor, stop)[0]
        escort = _take(free_mentors, mentor) if mentors else None
        queue = SubQueue(students, start, stop)
        legs.append(Leg(queue, _take(free_lifts, lift), lift, escort, mentor, trips))
    return legs


def _take(free: dict[int, int], value: int) -> int:
    number = next(number for number, each in free.items() if each == value)
    del free[number]
    return number


class _Sets:
    """The subsets of some values, by size. Equal values are interchangeable, so they are counted.

    `steps[k][value]` holds the indexes of the sets of size k that can take one more of that value,
    and the indexes of the sets of size k + 1 that they become.
    """

    def __init__(self, values: Sequence[int]) -> None:
        stock = Counter(values)
        layers: list[dict[tuple[int, ...], int]] = [{} for _ in range(len(values) + 1)]
        for used in product(*(range(count + 1) for count in stock.values())):
            layer = layers[sum(used)]
            layer[used] = len(layer)
        self.sizes = list(map(len, layers))
        self.steps: list[dict[int, NDArray[np.intp]]] = [{} for _ in values]
        for size, steps in enumerate(self.steps):
            for kind, value in enumerate(stock):
                moves = [
                    (at, layers[size + 1][(*used[:kind], used[kind] + 1, *used[kind + 1 :])])
                    for used, at in layers[size].items()
                    if used[kind] < stock[value]
                ]
                steps[value] = np.array(moves, np.intp).T


class _Search:
    """Tries numbers of trips, and keeps the cuts of the last one that succeeds."""

    def __init__(
        self, weights: NDArray[np.uint32], lifts: Sequence[int], mentors: Sequence[int]
    ) -> None:
        self.before = np.concatenate([[0], np.cumsum(weights, dtype=np.int64)])
        self.furthest = 0
        self.cuts: list[tuple[int, int, int, int]] = []  # Start, stop, load and mentor's weight.
        self._lifts = _Sets(lifts)
        self._mentors = _Sets(mentors)
        self._capacities = sorted({max(lift - mentor, 0) for lift in lifts for mentor in mentors})
        self._ends: dict[int, Positions] = {}

    def succeeds(self, trips: int) -> bool:
        count = len(self.before) - 1
        self._ends.clear()
        tables = [self._ends_at(capacity, trips) for capacity in self._capacities]
        self._ends.update(zip(self._capacities, tables, strict=True))
        reaches = [np.zeros((1, 1), np.int32)]
        while len(reaches) < len(self._lifts.sizes) and reaches[-1].max() < count:
            reaches.append(self._one_more(reaches[-1], len(reaches) - 1))
        self.furthest = int(reaches[-1].max())
        if self.furthest == count:
            self.cuts = self._trace(reaches)
        return self.furthest == count

    def _ends_at(self, capacity: int, trips: int) -> Positions:
        """For each start, where that many full trips end: one trip's table, raised by squaring."""
        one = np.searchsorted(self.before, self.before + capacity, "right") - 1
        ends: NDArray[np.intp] = one
        for bit in f"{trips:b}"[1:]:
            ends = ends.take(ends)
            if bit == "1":
                ends = one.take(ends)
        return ends.astype(np.int32)

    def _one_more(self, reach: Positions, size: int) -> Positions:
        """From the reach of `size` lifts (rows) and mentors (columns), that of one more pair."""
        shape = self._lifts.sizes[size + 1], self._mentors.sizes[size + 1]
        further = np.zeros(shape, np.int32)
        for lift, (rows, next_rows) in self._lifts.steps[size].items():
            starts = reach[rows].T.astype(np.intp, order="C")
            best = np.zeros((shape[1], len(rows)), np.int32)
            for mentor, (columns, next_columns) in self._mentors.steps[size].items():
                ends = self._ends[max(lift - mentor, 0)].take(starts[columns])
                best[next_columns] = np.maximum(best[next_columns], ends)
            further[next_rows] = np.maximum(further[next_rows], best.T)
        return further

    def _trace(self, reaches: list[Positions]) -> list[tuple[int, int, int, int]]:
        """Walk back from the end. No sub-queue is empty, or fewer lifts would have done."""
        row, column = np.unravel_index(reaches[-1].argmax(), reaches[-1].shape)
        cuts = []
        for size in reversed(range(len(reaches) - 1)):
            stop = int(reaches[size + 1][row, column])
            lift, mentor, row, column = next(
                (lift, mentor, earlier_row, earlier_column)
                for lift, (rows, next_rows) in self._lifts.steps[size].items()
                for earlier_row in rows[next_rows == row]
                for mentor, (columns, next_columns) in self._mentors.steps[size].items()
                for earlier_column in columns[next_columns == column]
                if self._ends[max(lift - mentor, 0)][reaches[size][earlier_row, earlier_column]]
                == stop
            )
            cuts.append((int(reaches[size][row, column]), stop, lift, mentor))
        return cuts[::-1]
