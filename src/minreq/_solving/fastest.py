"""A scenario's fastest plan: the pairing with the fewest trips of any lift.

The search is exact, and counts trips as it needs them. Where trips are short that is dear, so
`count_ahead` first guesses where the search will look, and counts all that in shared sweeps.
"""

from bisect import bisect_left

from .._kernel import LANE_CAPACITY
from .boarding import Leg
from .pairing import Pairings
from .threshold import least
from .trips import SHORT_TRIP, Need, Students, SubQueue

_SHORT_QUEUE = 20_000  # Students. Counting all capacities then costs less than guessing.
_GUESSES = 3


class _TripCounts:
    """A sub-queue's trips at each of the pairs' capacities, which are known by their indexes."""

    def __init__(self, queue: SubQueue, capacities: list[int]) -> None:
        self.queue = queue
        self.known: dict[int, int] = {}
        self.needs: dict[int, int] = {}  # By deadline, as `_enough` gives them.
        self.fitting = range(bisect_left(capacities, queue.heaviest), len(capacities))
        self._capacities = capacities
        self._lost = 0.0  # The room that a trip likely leaves empty.

    def trips(self, at: int) -> int:
        if at not in self.known:
            queue = self.queue
            capacity = self._capacities[at]
            self.known[at], _ = queue.index.ride(queue.start, queue.stop, capacity, queue.length)
        return self.known[at]

    def need(self, minutes: int) -> int:
        """A figure that just the same of the pairs' capacities reach as reach the need."""
        if minutes not in self.needs:
            self.needs[minutes] = self._enough(minutes)
        at = bisect_left(self._capacities, self.needs[minutes])
        # Among plans that are equally fast these figures choose, so they rest on no guess.
        return min([*self._capacities[at : at + 1], self.queue.ample(minutes)])

    def _enough(self, minutes: int) -> int:
        """A capacity that suffices, while none of the pairs' below it does."""
        if not self.known:
            return Need(self.queue, minutes, self._capacities).settle()
        low, high = self.queue.need_bounds(minutes)
        first, last = (bisect_left(self._capacities, bound) for bound in (low, high))
        at = least(lambda at: self.trips(at) <= minutes, self.likely_index(minutes), first, last)
        return self._capacities[at] if at < last else high

    def short(self) -> range:
        """The indexes of the capacities at which trips are short."""
        most = min(LANE_CAPACITY, SHORT_TRIP * self.queue.total // self.queue.length)
        return range(self.fitting.start, bisect_left(self._capacities, most))

    def query(self, at: int) -> tuple[int, int, int]:
        return self.queue.start, self.queue.stop, self._capacities[at]

    def learn(self, at: int, trips: int) -> None:
        self.known[at] = trips
        self.guess_by(self._capacities[at], trips)

    def guess_by(self, capacity: int, trips: int) -> None:
        """The room that a trip loses hardly depends on the capacity."""
        self._lost = capacity - self.queue.total / trips

    def likely_index(self, minutes: int) -> int:
        """Of the least capacity that suffices, or else one past the last."""
        first, stop = self.fitting.start, self.fitting.stop
        at = bisect_left(self._capacities, self.queue.total / max(minutes, 1) + self._lost, first)
        while at > first and self.known.get(at - 1, minutes + 1) <= minutes:
            at -= 1
        while at < stop and self.known.get(at, minutes) > minutes:
            at += 1
        return at

    def likely_need(self, minutes: int) -> int:
        at = self.likely_index(minutes)
        return self._capacities[at] if at in self.fitting else self._capacities[-1] + 1


_Count = tuple[_TripCounts, int]  # A count to make: a sub-queue, and a capacity's index.


class FastestPlan:
    def __init__(self, pairings: Pairings, needs: list[Need]) -> None:
        """The needs are those at the scenario's own deadline, where the search starts."""
        self._pairings = pairings
        self._needs = needs
        self._counts = [_TripCounts(need.queue, pairings.capacities) for need in needs]
        self._longest = max(need.queue.length for need in needs)  # More minutes change nothing.
        self._likely_minutes = needs[0].minutes

    def legs(self) -> list[Leg]:
        """Empty if no deadline is long enough."""
        pairings = self._pairings
        for each, need in zip(self._counts, self._needs, strict=True):
            each.needs[need.minutes] = need.settle()
        minutes = least(self._passes, self._likely_minutes, 1, self._longest)
        pairs = pairings.assign([each.need(minutes) for each in self._counts]) or []
        legs = []
        for each, (lift, mentor) in zip(self._counts, pairs, strict=False):
            trips = each.trips(self._index_of(lift, mentor))
            load = pairings.lifts[lift]
            legs.append(
                Leg(each.queue, lift + 1, load, mentor + 1, pairings.mentors[mentor], trips)
            )
        return legs

    def all_counts(self) -> list[_Count]:
        """Every count of short trips that is not yet known."""
        return [(each, at) for each in self._counts for at in each.short() if at not in each.known]

    def likely_counts(self) -> list[_Count]:
        """What the search will likely ask and is not yet known."""
        all_short = all(each.fitting and each.short() == each.fitting for each in self._counts)
        if self._longest < _SHORT_QUEUE or not all_short:
            return self.all_counts()
        for each, need in zip(self._counts, self._needs, strict=True):
            if not each.known:
                each.guess_by(need.settle(), min(need.minutes, each.queue.length))
        minutes = least(self._likely_passes, self._likely_minutes, 1, self._longest)
        self._likely_minutes = minutes
        pairs = self._pairings.assign([each.likely_need(minutes) for each in self._counts])
        to_count = []
        for number, each in enumerate(self._counts):
            # The two capacities round the need at this deadline and the one before, and one more
            # to each side, as a second sweep costs more than another lane.
            first = each.likely_index(minutes) - 1
            last = each.likely_index(minutes - 1)
            indexes = set(range(first, last + 1) if each.known else range(first - 1, last + 2))
            if pairs:
                indexes.add(self._index_of(*pairs[number]))
            to_count += [
                (each, at) for at in indexes if at in each.fitting and at not in each.known
            ]
        return to_count

    def _passes(self, minutes: int) -> bool:
        can_serve = self._pairings.can_serve
        lows, highs = zip(*(each.queue.need_bounds(minutes) for each in self._counts), strict=True)
        if not can_serve(lows):
            return False
        return can_serve(highs) or can_serve([each.need(minutes) for each in self._counts])

    def _likely_passes(self, minutes: int) -> bool:
        return self._pairings.can_serve([each.likely_need(minutes) for each in self._counts])

    def _index_of(self, lift: int, mentor: int) -> int:
        pairings = self._pairings
        return bisect_left(pairings.capacities, pairings.lifts[lift] - pairings.mentors[mentor])


def count_ahead(students: Students, plans: list[FastestPlan]) -> None:
    """By guesses, and where those keep failing by counting all."""
    open_plans = plans if students.sweeps else []
    for attempt in range(_GUESSES + 1):
        to_count = {plan: plan.likely_counts() for plan in open_plans}
        open_plans = [plan for plan in open_plans if to_count[plan]]
        if not open_plans:
            break
        if attempt == _GUESSES:
            to_count = {plan: plan.all_counts() for plan in open_plans}
        wanted = [count for own in to_count.values() for count in own]
        counts = students.trips([each.query(at) for each, at in wanted])
        for (each, at), trips in zip(wanted, counts, strict=True):
            each.learn(at, trips)
