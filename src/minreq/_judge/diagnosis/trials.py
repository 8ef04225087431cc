"""A run of the solution on an input whose answers are known."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..._contest import strict
from ..._contest.exercises import Exercise
from ..._model import Problem
from ..._solving.explanations import ExplanationWithLegs, explain_with_legs
from ..._solving.verdicts import answers
from ..comparing import difference_in_numbers, letters
from ..runner import Input
from ..solution import Outcome

_SMALL = 200  # Students. An input of more is no good for experiments by hand or by probe.
_LARGE = 2**15  # The product of two values below this fits in an int.
_MOST_KNOWN = 5000
_known_answers: dict[bytes, str] = {}


@dataclass(frozen=True)
class Trial:
    problem: Problem
    expected: str  # The right output.
    outcome: Outcome
    kept: Input | None = None  # The input, if it is a test's or is saved.
    blamed: int | None = None  # The index of the scenario that a finding is about, if it says.
    exercise: Exercise | None = None
    blamed_queue: int | None = None  # The index of the sub-queue whose number it gets wrong.

    @property
    def input(self) -> Input:
        return self.kept or strict.text(self.problem)

    @property
    def path(self) -> Path | None:
        return self.kept if isinstance(self.kept, Path) else None

    @cached_property
    def said(self) -> str | None:
        """Its verdicts as letters, whatever their layout. None if it gave none.

        In an exercise, the words that it printed.
        """
        if not self.outcome.ended_by_itself:
            return None
        if self.exercise:
            return " ".join(self.outcome.run.output.split())
        return letters(self.outcome.run.output, len(self.problem.scenarios))

    @property
    def right(self) -> bool:
        if self.exercise and self.said is not None:
            return not difference_in_numbers(self.said, self.expected)
        return self.said == self.expected.replace("\n", "")

    @property
    def wrong(self) -> bool:
        return self.said is not None and not self.right

    @property
    def is_small(self) -> bool:
        return len(self.problem.students) <= _SMALL

    @property
    def has_large_values(self) -> bool:
        given = self.problem
        values = [*given.lifts, *(scenario.minutes for scenario in given.scenarios)]
        return max(values) >= _LARGE or sum(given.students[:_LARGE]) >= _LARGE

    @property
    def seconds(self) -> float:
        return self.outcome.run.seconds

    @cached_property
    def explanations(self) -> list[ExplanationWithLegs]:
        return explain_with_legs(self.problem)

    @property
    def deciding(self) -> ExplanationWithLegs:
        """Of the scenario that is blamed, or the first that it gets wrong, or else the last."""
        if self.blamed is not None:
            return self.explanations[self.blamed]
        for explanation, said in zip(self.explanations, self.said or "", strict=False):
            if said != explanation.verdict:
                return explanation
        return self.explanations[-1]


def known_answers(problem: Problem) -> str:
    """Every program meets much the same small inputs, and in the page Python solves them slowly."""
    if len(problem.students) > _SMALL:
        return answers(problem)
    if len(_known_answers) > _MOST_KNOWN:
        _known_answers.clear()
    text = strict.text(problem)
    if text not in _known_answers:
        _known_answers[text] = answers(problem)
    return _known_answers[text]
