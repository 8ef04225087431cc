"""Finding a small input on which a solution fails, valid and within its subtask."""

from collections.abc import Iterable
from contextlib import closing
from itertools import tee

from ..._contest import strict
from ..._model import InputError, Problem
from ..runner import Limits
from ..solution import Verdict
from . import budget
from .experiments import Experiments
from .hangs import FEW_LIFTS
from .shrink import shrink
from .trials import Trial, trial

_INPUTS_AFTER_A_CRASH = 30
_LONGEST_SHRUNK = 20_000  # Students. On more, the budget ends long before the input is short.


class CounterexampleSearch:
    def __init__(self, experiments: Experiments) -> None:
        self._solution = experiments.solution
        self._subtask = experiments.subtask
        self._budget = experiments.budget
        self._failures = experiments.random_failures
        self.scenarios_tried = 0

    def among(self, cases: Iterable[tuple[bytes, str]]) -> Trial | None:
        """A wrong answer if there is one; else an input on which it crashes or hangs."""
        self._budget.allow(budget.SEARCH)
        first_failure = None
        to_run, to_check = tee(cases)
        limits = Limits(self._solution.seconds)
        runs = self._solution.program.run_each((text for text, _ in to_run), limits)
        with closing(runs):
            for number, (run, (text, expected)) in enumerate(zip(runs, to_check, strict=True)):
                self._budget.charge(run)
                outcome = self._solution.outcome(run, expected)
                if outcome.verdict not in (Verdict.CANNOT_TELL, Verdict.SLOW):
                    self.scenarios_tried += len(expected.split())
                if outcome.verdict not in (Verdict.ACCEPTED, Verdict.CANNOT_TELL):
                    attempt = Trial(strict.validate(text), expected, outcome)
                    if self._counts(attempt):
                        self._failures.append(attempt)
                        first_failure = number if first_failure is None else first_failure
                    if attempt.wrong or outcome.verdict is Verdict.WRONG:
                        return attempt
                if self._budget.is_spent() or self._has_enough(number, first_failure):
                    break
        return self._failures[0] if self._failures else None

    def shrunk(self, found: Trial) -> Trial:
        smallest = found

        def fails(problem: Problem) -> bool:
            nonlocal smallest
            text = strict.text(problem)
            try:
                strict.validate(text, self._subtask)
            except InputError:
                return False
            attempt = trial(self._solution, problem)
            self._budget.charge(attempt.outcome.run, len(text))
            if (attempt.outcome.verdict, attempt.wrong) == (found.outcome.verdict, found.wrong):
                smallest = attempt
            return smallest is attempt

        # Each step of a program that hangs or fills the memory takes all of the time limit.
        is_dear = found.outcome.verdict in (Verdict.SLOW, Verdict.OUT_OF_MEMORY)
        if not is_dear and len(found.problem.students) <= _LONGEST_SHRUNK:
            self._budget.allow(budget.SHRINK)
            shrink(found.problem, fails, self._budget.is_spent)
        return smallest

    def _counts(self, attempt: Trial) -> bool:
        is_slow = attempt.outcome.verdict is Verdict.SLOW
        return not is_slow or len(attempt.problem.lifts) <= FEW_LIFTS

    def _has_enough(self, number: int, first_failure: int | None) -> bool:
        """Crashes are cheap, so it looks on a little for a wrong answer, which tells more."""
        if first_failure is None:
            return False
        if self._failures[-1].outcome.verdict is not Verdict.CRASHED:
            return True
        return number >= first_failure + _INPUTS_AFTER_A_CRASH
