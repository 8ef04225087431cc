"""Explanations as terminal text."""

from ..._model import Problem
from ..._solving.explanations import ExplanationWithLegs
from ..screen import Screen
from . import sentences
from .labels import Labels
from .trip_table import show_trips


def show_explanations(
    problem: Problem, explanations: list[ExplanationWithLegs], all_trips: bool
) -> None:
    screen = Screen()
    for explanation in explanations:
        if explanation is not explanations[0]:
            screen.line()
        screen.say(sentences.scenario_heading(explanation), style="bold")
        colour = "green" if explanation.verdict == "P" else "red"
        screen.sentence(sentences.verdict_sentence(problem, explanation), colour)
        for sentence in sentences.margin_sentences(explanation):
            screen.sentence(sentence)
        screen.line()
        screen.table(sentences.assignment(explanation))
        show_trips(screen, explanation.legs, Labels(), explanation.minutes, all_trips)
