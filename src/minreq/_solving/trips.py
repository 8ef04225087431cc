"""The need of a sub-queue: the least capacity that carries it in time.

Filling each trip as far as it goes is optimal, and trips never rise with capacity, so there is one
such threshold. docs/algorithm.md has the proofs.
"""

from _bisect import bisect_left

from .._kernel import LANE_CAPACITY, load
from .._model import Scenario
from .._system.threads import cores, map_shared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    Query = tuple[int, int, int]  # A start, a stop and a capacity.

SHORT_TRIP = 64  # Students.
_STUDENTS_A_HOP = 40  # A sweep passes this many students in the time that a ride makes one trip.
_LANES_A_PASS = 16  # Passing the students at all costs a sweep as much as this many lanes.
_STUDENTS_A_THREAD = 500_000
_SWEPT_TRIPS = 8000  # In a sample.
_RIDDEN_TRIPS = 1024
_LEAST_SAMPLE = 2048  # Students.
_GUESSES = 3
_ALIKE = 64  # Kilograms between the mean loads of two needs.


class SubQueue:
    """A range of the students."""

    def __init__(self, students: "Students", start: int, stop: int) -> None:
        self.index = students.index
        self.margins = students.margins
        self.start = start
        self.stop = stop
        self.length = stop - start
        self.total = self.index.total(start, stop)
        self.lightest, self.heaviest = self.index.extremes(start, stop)

    def need_bounds(self, minutes: int) -> tuple[int, int]:
        """The least and the most that the need can be, without counting a trip."""
        # Some trip carries at least the average weight, and some takes at least this crowd. Room
        # for any such crowd is enough.
        average = -(-self.total // minutes)
        crowd = -(-self.length // minutes)
        low = max(average, self.heaviest, crowd * self.lightest)
        return low, min(self.ample(minutes), crowd * self.heaviest)

    def ample(self, minutes: int) -> int:
        """A capacity that is enough, by the weights' total and the heaviest."""
        if minutes == 1:
            return self.total
        if minutes >= self.length:
            return self.heaviest
        # With h - 1 more than the average, every trip but the last carries at least the average,
        # as it closes only on a student who does not fit.
        return -(-self.total // minutes) + self.heaviest - 1


class Students:
    """The whole queue, indexed by a kernel."""

    def __init__(self, weights: memoryview) -> None:
        kernel = load()
        self.index = kernel.queue(weights)
        self.count = len(weights)
        # Python counts no faster in bulk, and on repeating weights a ride costs next to nothing.
        in_bulk = kernel.name != "python" and self.index.skippable() < 0.998 * self.count
        self.sweeps = in_bulk and weights.itemsize == 1
        self.threads = cores() if in_bulk and self.count >= _STUDENTS_A_THREAD else 1
        self._samples: dict[int, Sample] = {}
        # For a part of the queue and a rough load: how far its last need lay above the mean load.
        self.margins: dict[tuple[int, int], int] = {}

    def cut(self, scenario: Scenario) -> list[SubQueue]:
        starts = [start - 1 for start in scenario.starts]
        return [
            SubQueue(self, *ends) for ends in zip(starts, [*starts[1:], self.count], strict=True)
        ]

    def trips(self, queries: "list[Query]") -> list[int]:
        """For each query, by sweeps."""
        parts = shared_out(queries, self.threads)
        known: dict[Query, int] = {}
        counts = map_shared(self.index.count, parts, self.threads)
        for part, trips in zip(parts, counts, strict=True):
            known.update(zip(part, trips, strict=True))
        return [known[query] for query in queries]

    def sample(self, queue: SubQueue, capacities: "Sequence[int]") -> "Sample":
        """For these rising capacities. Sub-queues of about the same mean weight share one."""
        mean = (queue.total + queue.length // 3) // queue.length
        if mean not in self._samples:
            self._samples[mean] = Sample(queue, max(capacities[-1] // mean, 1))
        return self._samples[mean]


def shared_out(queries: "list[Query]", threads: int) -> "list[list[Query]]":
    """A part for each thread, of about equal cost.

    Queries that lie together stay together, as each thread that had one would sweep those students.
    Only those that cost more than a thread's share are split, by capacity.
    """
    groups = _lying_together(queries)
    costs = list(map(_cost, groups))
    whole = sum(costs)
    parts: list[list[Query]] = [[] for _ in range(threads)]
    done = 0
    for group, cost in zip(groups, costs, strict=True):
        if cost * threads > whole:
            for at, query in enumerate(sorted(group, key=lambda query: query[2])):
                parts[(done + cost * at // len(group)) * threads // whole].append(query)
        else:
            parts[(done + cost // 2) * threads // whole] += group
        done += cost
    return [part for part in parts if part]


def _lying_together(queries: "list[Query]") -> "list[list[Query]]":
    """Groups along the queue. Each query of a group starts before the middle of its first."""
    groups: list[list[Query]] = []
    middle = -1
    for query in sorted(queries, key=lambda query: query[0] + query[1]):
        start, stop, _ = query
        if start > middle:
            groups.append([])
            middle = (start + stop) // 2
        groups[-1].append(query)
    return groups


def _cost(group: "list[Query]") -> int:
    starts, stops, capacities = zip(*group, strict=True)
    return int(max(stops) - min(starts)) * (_LANES_A_PASS + len(set(capacities)))


class Sample:
    """A part of a sub-queue, which tells the likely load of a trip at each capacity."""

    def __init__(self, queue: SubQueue, a_trip: int) -> None:
        """A trip takes about `a_trip` students."""
        length = min(_SWEPT_TRIPS * a_trip, queue.length // 8)
        length = min(max(length, _LEAST_SAMPLE), queue.length)
        self._queue = queue
        self._start = queue.start + (queue.length - length) // 3
        self._stop = self._start + length
        # A sweep does not tell how full its last trip is, which matters only if trips are long.
        self._is_swept = a_trip <= SHORT_TRIP
        self._trips = length / a_trip if self._is_swept else _RIDDEN_TRIPS
        self._loads: dict[int, float] = {}

    def _sweep(self, capacities: "Sequence[int]") -> None:
        index = self._queue.index
        missing = [each for each in capacities if each not in self._loads]
        total = index.total(self._start, self._stop)
        counts = index.count([(self._start, self._stop, each) for each in missing])
        for capacity, trips in zip(missing, counts, strict=True):
            self._loads[capacity] = total / (trips - 0.5)

    def _ride(self, capacity: int) -> None:
        index = self._queue.index
        trips, reached = index.ride(self._start, self._queue.stop, capacity, _RIDDEN_TRIPS)
        self._loads[capacity] = index.total(self._start, reached) / max(trips, 1)

    def around(self, queue: SubQueue, minutes: int, capacities: "Sequence[int]") -> range:
        """The indexes of the few capacities that likely enclose the need."""

        def load_at(capacity: int) -> float:
            if capacity not in self._loads:
                if self._is_swept:
                    self._sweep(capacities)  # All of them cost little more than one.
                else:
                    self._ride(capacity)
            return self._loads[capacity]

        load = queue.total / minutes
        # The room that a trip loses deviates by about a quarter of the heaviest weight. This is
        # three times the error of its mean, as a second sweep costs more than another lane.
        error = 0.75 * queue.heaviest / self._trips**0.5
        first = bisect_left(capacities, load - error, key=load_at)
        last = bisect_left(capacities, load + error, first, key=load_at)
        return range(max(first - 1, 0), min(last + 1, len(capacities)))


class Need:
    """Bounds `low` <= need <= `high`, and the ways to tighten them.

    If rising `capacities` are given, only those are ever tried. The need is settled once no
    capacity lies in [low, high).
    Guesses decide only the order of tries: a bound moves by an exact count and by nothing else.
    """

    def __init__(self, queue: SubQueue, minutes: int, capacities: list[int] | None = None) -> None:
        self.queue = queue
        self.minutes = minutes
        self._capacities = capacities
        self.low, self.high = queue.need_bounds(minutes)
        self._guess = (2 * self.low + self.high) // 3
        self._tries = 0

    def candidates(self) -> "Sequence[int]":
        """The capacities that may or may not suffice."""
        given = self._capacities
        if given is None:
            return range(self.low, self.high)  # No longer than a weight, so it fits 32 bits.
        return given[bisect_left(given, self.low) : bisect_left(given, self.high)]

    def learn(self, capacity: int, spare: int) -> None:
        """`spare` is the room that the deadline leaves at this capacity, or else below 0."""
        if not self.low <= capacity < self.high:
            return
        if spare >= 0:
            self.high = capacity
        else:
            self.low = capacity + 1
        # Room lost at the end of a trip hardly depends on the capacity, so the need is probably
        # this capacity less what each trip had to spare.
        self._guess = capacity - spare // self.minutes

    def worth_trying(self, students: Students) -> "Sequence[int]":
        """A few candidates for one sweep: around a guess, or spread out if guesses fail."""
        candidates = self.candidates()
        self._tries = self._tries + 1
        if len(candidates) <= 2:
            return candidates
        if self._tries >= _GUESSES:
            return _at_most_eight(candidates)
        if self._tries == 1:
            likely = students.sample(self.queue, candidates).around(
                self.queue, self.minutes, candidates
            )
            return _at_most_eight(candidates[likely.start : likely.stop])
        # With nearly equal weights many capacities take the same trips, and guesses only creep.
        at = bisect_left(candidates, self._guess)
        return [*candidates[max(at - 2, 0) : at + 2], candidates[-1]]

    def tighten(self) -> None:
        """Count trips by one ride, to rule out at least one candidate. O(length) at the most."""
        queue = self.queue
        mean_load = queue.total // self.minutes
        # Scenarios often cut the queue at nearly the same places, and then have similar needs.
        alike = (queue.start + queue.stop + queue.length // 2) // queue.length, mean_load // _ALIKE
        if not self._tries and alike in queue.margins:
            self._guess = mean_load + queue.margins[alike]
        candidates = self.candidates()
        at = len(candidates) // 2
        self._tries = self._tries + 1
        if self._tries <= _GUESSES:
            at = min(bisect_left(candidates, self._guess), len(candidates) - 1)
        capacity = candidates[at]
        trips, reached = queue.index.ride(queue.start, queue.stop, capacity, self.minutes - 1)
        rest = queue.index.total(reached, queue.stop)
        self.learn(capacity, (self.minutes - trips) * capacity - rest)
        queue.margins[alike] = min(max(self._guess, self.low), self.high) - mean_load

    def settle(self) -> int:
        while self.candidates():
            self.tighten()
        return self.high


def _at_most_eight(capacities: "Sequence[int]") -> "Sequence[int]":
    return capacities[len(capacities) // 16 :: -(-len(capacities) // 8)]


def tighten_together(students: Students, needs: list[Need]) -> bool:
    """Tighten all open needs by one sweep of the queue, if that is quicker than their rides."""
    needs = [n for n in needs if students.sweeps and n.high <= LANE_CAPACITY and n.candidates()]
    hops = 2 * sum(need.minutes for need in needs)
    if _STUDENTS_A_HOP * hops <= min(students.count, sum(need.queue.length for need in needs)):
        return False
    tries = [(need, capacity) for need in needs for capacity in need.worth_trying(students)]
    counts = students.trips([(n.queue.start, n.queue.stop, capacity) for n, capacity in tries])
    for (need, capacity), trips in zip(tries, counts, strict=True):
        need.learn(capacity, (need.minutes - trips) * capacity)
    return True
