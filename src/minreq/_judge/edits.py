"""What an edit did: to the inputs that the program failed before, and to its subtasks' points."""

import re
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from functools import partial

from .._contest import rules, strict
from .._contest.exercises import Exercise
from .diagnosis.findings import Finding, Kind
from .diagnosis.trials import Trial
from .judgement import Judgement
from .runner import Program
from .solution import Outcome, Solution, Verdict
from .source import Source, blanked
from .waiting import Resumable, patiently

_RELATED = 0.6  # The share of their statements that two versions of one program have in common.
# The score must not wait for an input that is long, or on which the program is still slow.
_MOST_AT_FIRST = 20_000  # Students.
_LEAST_SECONDS = 0.01
_TIMES_SLOWER = 4


@dataclass
class History:
    """What earlier checks have shown, each with the program that was checked."""

    # Of the last check. A program prints other things in an exercise, so each has its own.
    findings: dict[Exercise | None, tuple[Source, list[Finding]]] = field(default_factory=dict)
    # Of the last check of each subtask, as an edit for one subtask may lose another.
    scores: dict[int, tuple[Source, int]] = field(default_factory=dict)


@dataclass
class EarlierInput:
    kind: Kind  # Of the finding that showed it.
    trial: Trial
    is_right: bool | None = None  # Now. None until that is known.

    def learn(self, outcome: Outcome) -> None:
        if outcome.verdict is Verdict.ACCEPTED or outcome.failed:
            self.is_right = outcome.verdict is Verdict.ACCEPTED


class Edit:
    """From the checks in the history to this one, which it then adds. It changes no judgement."""

    def __init__(
        self, history: History, source: Source, subtask: int | None, exercise: Exercise | None
    ) -> None:
        self._history = history
        self._source = source
        self._subtask = subtask
        self._exercise = exercise
        self._inputs = list(self._earlier_inputs())
        self.gained: list[int] = []
        self.lost: list[int] = []
        self.earlier: Source | None = None  # A program that had what is lost.

    @property
    def inputs(self) -> list[EarlierInput]:
        """Those whose fate is known."""
        return [each for each in self._inputs if each.is_right is not None]

    def try_quick_inputs(self, program: Program) -> Resumable[None]:
        program = copy(program)  # The notes that these runs give it are not for the report.
        for each in self._inputs:
            trial = each.trial
            if len(trial.problem.students) <= _MOST_AT_FIRST:
                before = 0 if trial.outcome.verdict is Verdict.SLOW else trial.seconds
                seconds = min(_LEAST_SECONDS + _TIMES_SLOWER * before, rules.SECONDS)
                solution = Solution(program, seconds, self._exercise)
                run = partial(solution.run, strict.text(trial.problem), trial.expected)
                outcome = yield from patiently(run)
                if outcome.verdict is not Verdict.SLOW:
                    each.learn(outcome)

    def try_other_inputs(self, program: Program) -> Resumable[None]:
        """After the check. To keep a check of one subtask short, only those that it allows."""
        solution = Solution(copy(program), rules.SECONDS, self._exercise)
        for each in self._inputs:
            trial = each.trial
            is_other = self._subtask and rules.SUBTASKS[self._subtask].breach(trial.problem)
            if each.is_right is None and not is_other:
                outcome = yield from patiently(partial(solution.run, trial.input, trial.expected))
                each.learn(outcome)

    def hear_of_findings(self, findings: list[Finding]) -> None:
        """All so far, as a student may stop a check at its first finding, and edit."""
        self._history.findings[self._exercise] = self._source, findings
        for trial in (trial for finding in findings for trial in finding.evidence):
            for each in self._inputs:
                if each.is_right is None and each.trial.problem == trial.problem:
                    each.learn(trial.outcome)

    def hear_of_tests(self, judgement: Judgement) -> None:
        for test, outcome in judgement.results:
            for each in self._inputs:
                if each.is_right is None and each.trial.kept == test.input:
                    each.learn(outcome)
        for number, score in judgement.scores.items():
            if number not in judgement.undecided:
                self._compare(number, score)

    def _compare(self, subtask: int, score: int) -> None:
        source, before = self._history.scores.get(subtask, (self._source, score))
        self._history.scores[subtask] = self._source, score
        if score == before or not are_related(source, self._source):
            return
        if score:
            self.gained.append(subtask)
        else:
            self.lost.append(subtask)
            self.earlier = self.earlier or source

    def _earlier_inputs(self) -> Iterator[EarlierInput]:
        """A finding of a fault that has done no harm has none."""
        source, findings = self._history.findings.get(self._exercise, (self._source, []))
        if source.data != self._source.data and are_related(source, self._source):
            for finding in findings:
                failed = (trial for trial in finding.evidence if trial.outcome.failed)
                if trial := next(failed, None):
                    yield EarlierInput(finding.kind, trial)


def are_related(one: Source, other: Source) -> bool:
    """Whether they seem to be two versions of one program, however each is laid out."""
    ours, theirs = _statements(one), _statements(other)
    return len(ours & theirs) > _RELATED * (len(ours) + len(theirs)) / 2


def _statements(source: Source) -> set[str]:
    code = re.sub(r"(?m)^\s*#\s*include.*|using namespace std", "", blanked(source.text))
    return {"".join(piece.split()) for piece in re.split(r"[;{}]", code)} - {""}
