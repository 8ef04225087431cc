"""The trips of a plan, made on demand: ten million students may take as many."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .trips import SubQueue


@dataclass(frozen=True)
class Trip:
    """Students `first` to `last` ride in this minute. `load` includes the mentor, if any."""

    __module__ = "minreq"
    minute: int
    lift: int
    mentor: int | None
    first: int
    last: int
    load: int


class Leg(NamedTuple):
    """A sub-queue with the lift and mentor that serve it, both numbered from 1."""

    queue: SubQueue
    lift: int
    lift_load: int
    mentor: int | None
    mentor_weight: int
    trips: int

    def ride(self, first_minute: int = 1) -> Iterator[Trip]:
        index = self.queue.index
        stop = self.queue.stop
        capacity = self.lift_load - self.mentor_weight
        start = index.ride(self.queue.start, stop, capacity, first_minute - 1)[1]
        for minute in range(first_minute, self.trips + 1):
            reached = index.ride(start, stop, capacity, 1)[1]
            load = self.mentor_weight + index.total(start, reached)
            yield Trip(minute, self.lift, self.mentor, start + 1, reached, load)
            start = reached
