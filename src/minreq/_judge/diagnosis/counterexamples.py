"""Finding a small input on which a solution fails, valid and within its subtask."""

import time
from collections.abc import Iterable
from contextlib import closing
from itertools import tee

from ..._contest import strict
from ..._model import InputError, Problem
from ..runner import Limits
from ..solution import Solution, Verdict
from .shrink import shrink
from .trials import Trial, trial

_INPUTS_AFTER_A_CRASH = 30
_TOO_FEW_TO_SEARCH = 3  # Lifts. With more, a time-out may be a search that is merely slow.


class CounterexampleSearch:
    def __init__(self, solution: Solution, subtask: int | None) -> None:
        self._solution = solution
        self._subtask = subtask
        self.scenarios_tried = 0
        self.failures: list[Trial] = []

    def among(self, cases: Iterable[tuple[bytes, str]], seconds: float) -> Trial | None:
        """A wrong answer if there is one; else an input on which it crashes or hangs."""
        until = time.monotonic() + seconds
        first_failure = None
        to_run, to_check = tee(cases)
        limits = Limits(self._solution.seconds)
        runs = self._solution.program.run_each((text for text, _ in to_run), limits)
        with closing(runs):
            for number, (run, (text, expected)) in enumerate(zip(runs, to_check, strict=True)):
                outcome = self._solution.outcome(run, expected)
                if outcome.verdict not in (Verdict.SKIPPED, Verdict.SLOW):
                    self.scenarios_tried += len(expected.split())
                if outcome.verdict not in (Verdict.ACCEPTED, Verdict.SKIPPED):
                    attempt = Trial(strict.validate(text), expected, outcome)
                    if self._counts(attempt):
                        self.failures.append(attempt)
                        first_failure = number if first_failure is None else first_failure
                    if attempt.wrong or outcome.verdict is Verdict.WRONG:
                        return attempt
                if time.monotonic() > until or self._has_enough(number, first_failure):
                    break
        return self.failures[0] if self.failures else None

    def shrunk(self, found: Trial, seconds: float) -> Trial:
        smallest = found

        def fails(problem: Problem) -> bool:
            nonlocal smallest
            try:
                strict.validate(strict.text(problem), self._subtask)
            except InputError:
                return False
            attempt = trial(self._solution, problem)
            if (attempt.outcome.verdict, attempt.wrong) == (found.outcome.verdict, found.wrong):
                smallest = attempt
            return smallest is attempt

        # Each step of a program that hangs or fills the memory takes all of the time limit.
        is_dear = found.outcome.verdict in (Verdict.SLOW, Verdict.OUT_OF_MEMORY)
        shrink(found.problem, fails, seconds / 3 if is_dear else seconds)
        return smallest

    def _counts(self, attempt: Trial) -> bool:
        is_slow = attempt.outcome.verdict is Verdict.SLOW
        return not is_slow or len(attempt.problem.lifts) <= _TOO_FEW_TO_SEARCH

    def _has_enough(self, number: int, first_failure: int | None) -> bool:
        """Crashes are cheap, so it looks on a little for a wrong answer, which tells more."""
        if first_failure is None:
            return False
        if self.failures[-1].outcome.verdict is not Verdict.CRASHED:
            return True
        return number >= first_failure + _INPUTS_AFTER_A_CRASH
