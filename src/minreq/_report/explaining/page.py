"""Explanations as one self-contained web page."""

from typing import Any

from ..._model import Problem
from ..._solving.explanations import ExplanationWithLegs
from ..templating import render
from . import sentences
from .drawing import drawn_lifts
from .labels import Labels

_MOST_BYTES = 1_900_000


def _grid(problem: Problem, explanation: ExplanationWithLegs) -> dict[str, Any]:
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
    problem: Problem, explanations: list[ExplanationWithLegs], language: str = "en"
) -> str:
    """Every scenario is in the overview, and as many are drawn as fit in the page's size."""

    def page(sections: list[str]) -> str:
        return render(
            "explaining/page.html",
            language,
            problem=problem,
            explanations=explanations,
            sections=sections,
        )

    sections = []
    bytes_left = _MOST_BYTES - len(page([]).encode())
    for explanation in explanations:
        section = render(
            "explaining/scenario.html",
            language,
            sentences=sentences,
            problem=problem,
            explanation=explanation,
            labels=Labels(),
            lifts=drawn_lifts(explanation.legs, Labels(), explanation.minutes),
            grid=_grid(problem, explanation),
        )
        bytes_left -= len(section.encode()) + 40  # With its link in the overview.
        if bytes_left < 0:
            break
        sections.append(section)
    return page(sections)
