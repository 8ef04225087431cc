"""Explanations and plans as one self-contained web page."""

from itertools import islice
from typing import Any, NamedTuple

from .._model import Problem
from .._solving.boarding import Leg, Trip
from .._solving.explanations import Explanation
from .._solving.trips import Students, SubQueue
from . import words
from .templating import render
from .words import Labels, Table

_MOST_BYTES = 1_900_000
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
        for part in words.excerpt([leg], deadline, _MOST_BARS):
            for trip in islice(leg.ride(part.start), len(part)):
                previous = bars[-1].minute if bars else 0
                bars.append(bar(leg, trip, skipped=trip.minute - previous - 1))
        line = leg.lift_load * scale
        lifts.append({"leg": leg, "queue": number, "line": line, "bars": bars, "is_stuck": False})
    return lifts


def drawn_misfit(problem: Problem, explanation: Explanation) -> list[dict[str, Any]]:
    """The first student who fits no lift, if any, alone with the best lift and mentor."""
    load, mentor = max(problem.lifts), min(problem.mentors)
    students = enumerate(problem.students, 1)
    number, weight = next(((n, w) for n, w in students if mentor + w > load), (None, 0))
    if number is None:
        return []
    report = next(queue for queue in explanation.queues if number <= queue.last)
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


def _grid(problem: Problem, explanation: Explanation) -> dict[str, Any]:
    """Strong lifts and light mentors come first, so what a pair serves shrinks down and right."""
    lifts = sorted(enumerate(problem.lifts, 1), key=lambda lift: -lift[1])
    mentors = sorted(enumerate(problem.mentors, 1), key=lambda mentor: mentor[1])
    chosen = {(queue.lift, queue.mentor): queue.queue for queue in explanation.queues}
    wanted = set(explanation.conflict or range(1, len(lifts) + 1))

    def cell(lift: int, mentor: int) -> dict[str, Any]:
        capacity = problem.lifts[lift - 1] - problem.mentors[mentor - 1]
        serves = [queue.queue for queue in explanation.queues if queue.need <= capacity]
        return {
            "capacity": capacity,
            "serves": serves,
            "all": len(serves) == len(lifts) > 2,
            "useless": wanted.isdisjoint(serves),
            "chosen": chosen.get((lift, mentor)),
        }

    rows = [((lift, load), [cell(lift, mentor) for mentor, _ in mentors]) for lift, load in lifts]
    return {"mentors": mentors, "rows": rows}


def explanation_page(
    problem: Problem, explanations: list[Explanation], language: str = "en"
) -> str:
    """Every scenario is in the overview, and as many are drawn as fit in the page's size."""

    def page(sections: list[str]) -> str:
        return render(
            "explain.html", language, problem=problem, explanations=explanations, sections=sections
        )

    sections = []
    room = _MOST_BYTES - len(page([]).encode())
    for explanation in explanations:
        section = render(
            "scenario.html",
            language,
            problem=problem,
            explanation=explanation,
            labels=Labels(),
            lifts=drawn_lifts(explanation._legs, Labels(), explanation.minutes),
            grid=_grid(problem, explanation),
        )
        room -= len(section.encode()) + 40  # With its link in the overview.
        if room < 0:
            break
        sections.append(section)
    return page(sections)


def plan_page(
    read: list[str], said: list[str], table: Table, legs: list[Leg], labels: Labels, language: str
) -> str:
    return render(
        "plan.html",
        language,
        read=read,
        sentences=said,
        table=table,
        labels=labels,
        lifts=drawn_lifts(legs, labels, None),
    )
