"""The kernel in plain Python: the specification of the C loops, and their stand-in.

Positions count from 0 and ranges are half-open.
"""

import re
from array import array
from bisect import bisect_right
from itertools import accumulate

_PLAIN = bytes(range(32, 128))
_WORD = re.compile(rb"[^ ]+")


def reserve(size: int) -> memoryview:
    """Memory to parse into. Its content is unspecified."""
    return memoryview(bytearray(size))


def copy(source: memoryview | bytes, target: memoryview) -> None:
    """The two must not overlap. A ValueError if their sizes differ."""
    target[:] = source


def is_plain(text: bytes) -> bool:
    """Whether all bytes are ASCII and none is below the space."""
    return not text.translate(None, _PLAIN)


def parse(text: memoryview, out: memoryview, most: int) -> tuple[int, int]:
    """Store the space-separated numbers of `text` in `out`; return bytes used and numbers stored.

    Stops before the first word that does not fit in `out`, or is no number from 1 to `most`.
    """
    stored = 0
    size = len(out)
    for match in _WORD.finditer(text):
        digits = match[0].lstrip(b"0")
        if stored == size or not digits.isdigit() or len(digits) > 18 or int(digits) > most:
            return match.start(), stored
        out[stored] = int(digits)
        stored += 1
    return len(text), stored


class Queue:
    """The students' weights, indexed for questions about ranges of them."""

    def __init__(self, students: memoryview) -> None:
        self._students = students
        self._before = array("q", accumulate(students, initial=0))

    def total(self, start: int, stop: int) -> int:
        return self._before[stop] - self._before[start]

    def extremes(self, start: int, stop: int) -> tuple[int, int]:
        """The lightest weight and the heaviest, or two zeros."""
        weights = set(self._students[start:stop])
        return min(weights, default=0), max(weights, default=0)

    def skippable(self) -> int:
        """How many students a ride passes at next to no cost, as their weights repeat. A hint."""
        return 0

    def ride(self, start: int, stop: int, capacity: int, most: int) -> tuple[int, int]:
        """Make up to `most` full trips; return how many, and the first student left behind.

        Ends early at `stop`, or at a student who is heavier than the capacity.
        """
        before = self._before
        trips = 0
        while trips < most:
            reached = bisect_right(before, before[start] + capacity, start, stop + 1) - 1
            if reached == start:
                break
            trips = trips + 1
            start = reached
        return trips, start

    def count(self, queries: list[tuple[int, int, int]]) -> list[int]:
        """The trips for each start, stop and capacity. A student who is too heavy rides alone.

        Takes one byte a student, and capacities up to LANE_CAPACITY.
        """
        counts = []
        for start, stop, capacity in queries:
            trips = room = 0
            for weight in self._students[start:stop]:
                room -= weight
                if room < 0:
                    trips = trips + 1
                    room = capacity - weight
            counts.append(trips)
        return counts


def pair(lifts: list[int], mentors: list[int], needs: list[int]) -> list[tuple[int, int]] | None:
    """The indexes of a lift and a mentor for each need, or None if there is no such pairing.

    The lists are equally long: strongest lift, lightest mentor and largest need first.
    """
    failed = set()

    def serve(free_lifts: list[int], free_mentors: list[int]) -> list[tuple[int, int]] | None:
        if not free_lifts:
            return []
        state = bytes(free_lifts + free_mentors)
        if state in failed:
            return None
        loads = [lifts[at] for at in free_lifts]
        weights = [mentors[at] for at in free_mentors]
        for lift, mentor in _choices(loads, weights, needs[-len(loads) :]):
            rest = serve(
                free_lifts[:lift] + free_lifts[lift + 1 :],
                free_mentors[:mentor] + free_mentors[mentor + 1 :],
            )
            if rest is not None:
                return [(free_lifts[lift], free_mentors[mentor]), *rest]
        failed.add(state)
        return None

    return serve(list(range(len(lifts))), list(range(len(mentors))))


def _choices(lifts: list[int], mentors: list[int], needs: list[int]) -> list[tuple[int, int]]:
    """The pairs worth trying for the largest need."""
    # The k largest needs, the k weakest lifts and the k heaviest mentors each belong to some k
    # triples, which can have no more to spare than with the best k of the other two kinds.
    for view in (
        zip(lifts, mentors, needs, strict=True),
        zip(lifts[::-1], mentors, needs[::-1], strict=True),
        zip(lifts, mentors[::-1], needs[::-1], strict=True),
    ):
        if min(accumulate(lift - mentor - need for lift, mentor, need in view)) < 0:
            return []
    # A stronger lift or a lighter mentor can serve whatever the other can, so keeping it never
    # hurts: a mentor takes the weakest lift that suffices, and a lift the heaviest such mentor.
    heaviest_for = {}
    for at, mentor in enumerate(mentors):
        if sufficient := sum(lift - mentor >= needs[0] for lift in lifts):
            heaviest_for[sufficient - 1] = at
    return list(heaviest_for.items())
