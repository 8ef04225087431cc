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

_STUDENTS_A_HOP = 24  # A sweep passes this many students in the time that a ride makes one trip.
_STUDENTS_A_THREAD = 500_000
_SAMPLE_TRIPS = 1024
_GUESSES = 3


class SubQueue:
    """A range of the students."""

    def __init__(self, students: "Students", start: int, stop: int) -> None:
        self.index = students.index
        self.start, self.stop, self.length = start, stop, stop - start
        self.total, self.heaviest = self.index.total(start, stop), self.index.heaviest(start, stop)

    def need_bounds(self, minutes: int) -> tuple[int, int]:
        """The least and the most that the need can be, without counting a trip."""
        # Some trip carries at least the average. And with h - 1 more than that, every trip but the
        # last carries at least the average, as it closes only on a student who does not fit.
        average = -(-self.total // minutes)
        low = max(average, self.heaviest)
        exact = minutes == 1 or minutes >= self.length
        return low, low if exact else average + self.heaviest - 1


class Students:
    """The whole queue, indexed by a kernel."""

    def __init__(self, weights: memoryview) -> None:
        kernel = load()
        self.index, self.count = kernel.queue(weights), len(weights)
        # Python counts no faster in bulk, and on repeating weights a ride costs next to nothing.
        in_bulk = kernel.name != "python" and self.index.skippable() < 0.998 * self.count
        self.sweeps = in_bulk and weights.itemsize == 1
        self.threads = cores() if in_bulk and self.count >= _STUDENTS_A_THREAD else 1
        self._samples: dict[tuple[int, int], float] = {}

    def cut(self, scenario: Scenario) -> list[SubQueue]:
        starts = [start - 1 for start in scenario.starts]
        return [
            SubQueue(self, *ends) for ends in zip(starts, [*starts[1:], self.count], strict=True)
        ]

    def trips(self, jobs: list[tuple[int, int, int]]) -> list[int]:
        """For each start, stop and capacity, by sweeps. Jobs that lie together share a thread."""
        order = sorted(jobs, key=lambda job: ((job[0] + job[1]) >> 20, job[2]))
        parts: list[list[tuple[int, int, int]]] = [[] for _ in range(self.threads)]
        done, whole = 0, sum(stop - start for start, stop, _ in jobs)
        for job in order:
            parts[done * self.threads // whole].append(job)
            done += job[1] - job[0]
        counts = map_shared(self.index.count, [part for part in parts if part], self.threads)
        known = dict(zip(order, [trips for part in counts for trips in part], strict=True))
        return [known[job] for job in jobs]

    def likely_load(self, queue: SubQueue, capacity: int) -> float:
        """Of a trip, by a sample. Sub-queues of about the same mean weight share samples."""
        key = capacity, (queue.total + queue.length // 3) // queue.length
        if key not in self._samples:
            start = queue.start + queue.length // 3
            trips, reached = self.index.ride(start, queue.stop, capacity, _SAMPLE_TRIPS)
            self._samples[key] = self.index.total(start, reached) / max(trips, 1)
        return self._samples[key]


class Need:
    """Bounds `low` <= need <= `high`, and the ways to tighten them.

    If rising `capacities` are given, only those are ever tried. The need is settled once no
    capacity lies in [low, high).
    Guesses decide only the order of tries: a bound moves by an exact count and by nothing else.
    """

    def __init__(self, queue: SubQueue, minutes: int, capacities: list[int] | None = None) -> None:
        self.queue, self.minutes, self._capacities = queue, minutes, capacities
        self.low, self.high = queue.need_bounds(minutes)
        self._guess, self._tries = (2 * self.low + self.high) // 3, 0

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
        candidates, self._tries = self.candidates(), self._tries + 1
        if len(candidates) <= 4:
            return candidates
        if self._tries >= _GUESSES:
            return candidates[len(candidates) // 16 :: -(-len(candidates) // 8)]
        if self._tries == 1:
            load = self.queue.total / self.minutes
            at = bisect_left(candidates, load, key=lambda c: students.likely_load(self.queue, c))
            return candidates[max(at - 2, 0) : at + 2]
        # With nearly equal weights many capacities take the same trips, and guesses only creep.
        at = bisect_left(candidates, self._guess)
        return [*candidates[max(at - 2, 0) : at + 2], candidates[-1]]

    def tighten(self) -> None:
        """Count trips by one ride, to rule out at least one candidate. O(length) at the most."""
        queue, candidates = self.queue, self.candidates()
        at, self._tries = len(candidates) // 2, self._tries + 1
        if self._tries <= _GUESSES:
            at = min(bisect_left(candidates, self._guess), len(candidates) - 1)
        capacity = candidates[at]
        trips, reached = queue.index.ride(queue.start, queue.stop, capacity, self.minutes - 1)
        rest = queue.index.total(reached, queue.stop)
        self.learn(capacity, (self.minutes - trips) * capacity - rest)

    def settle(self) -> int:
        while self.candidates():
            self.tighten()
        return self.high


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
