"""Trips as bars: the figures that `drawing.html` draws."""

from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from ..._model import Problem
from ..._solving.boarding import Leg, Trip
from ..._solving.explanations import QueueReport
from ..._solving.trips import Students, SubQueue
from .labels import Labels, minutes_to_show

_MOST_BARS = 12
_MOST_SEGMENTS = 12


class _Bar(NamedTuple):
    """A trip. The widths are percentages of the strongest lift's load."""

    minute: int
    skipped: int
    text: str
    mentor: float
    students: list[float]
    too_heavy: bool = False


def drawn_lifts(legs: list[Leg], labels: Labels, deadline: int | None) -> list[dict[str, Any]]:
    scale = 100 / max((leg.lift_load for leg in legs), default=1)

    def bar(leg: Leg, trip: Trip, skipped: int) -> _Bar:
        weights = [trip.load - leg.mentor_weight]
        if trip.last - trip.first < _MOST_SEGMENTS:
            weights = [leg.queue.index.total(at - 1, at) for at in range(trip.first, trip.last + 1)]
        widths = [round(weight * scale, 2) for weight in weights]
        return _Bar(trip.minute, skipped, labels.cell(trip), leg.mentor_weight * scale, widths)

    lifts = []
    for number, leg in sorted(enumerate(legs, 1), key=lambda each: each[1].lift):
        bars: list[_Bar] = []
        for part in minutes_to_show([leg], deadline, _MOST_BARS):
            for trip in islice(leg.ride(part.start), len(part)):
                previous = bars[-1].minute if bars else 0
                bars.append(bar(leg, trip, skipped=trip.minute - previous - 1))
        line = leg.lift_load * scale
        lifts.append({"leg": leg, "queue": number, "line": line, "bars": bars, "is_stuck": False})
    return lifts


def drawn_misfit(problem: Problem, queues: Sequence[QueueReport]) -> list[dict[str, Any]]:
    """Their first student who fits no lift, if any, alone with the best lift and mentor."""
    load, mentor = max(problem.lifts), min(problem.mentors)
    students = ((each, at) for each in queues for at in range(each.first, each.last + 1))
    misfits = ((each, at) for each, at in students if mentor + problem.students[at - 1] > load)
    if not (misfit := next(misfits, None)):
        return []
    report, number = misfit
    weight = problem.students[number - 1]
    queue = SubQueue(Students(problem.students), report.first - 1, report.last)
    leg = Leg(
        queue, problem.lifts.index(load) + 1, load, problem.mentors.index(mentor) + 1, mentor, 1
    )
    trip = Trip(1, leg.lift, leg.mentor, number, number, mentor + weight)
    scale = 100 / trip.load
    bar = _Bar(1, 0, Labels().cell(trip), mentor * scale, [round(weight * scale, 2)], True)
    return [
        {"leg": leg, "queue": report.queue, "line": load * scale, "bars": [bar], "is_stuck": True}
    ]
