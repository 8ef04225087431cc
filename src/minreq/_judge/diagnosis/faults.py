"""Bad indexes, overflows, crashes and lack of memory, and whether they explain a failure.

A write past an array can look like any other mistake, or do no harm at all. So a fault that also
happens on an input that the program gets right is reported beside the failure, and not for it.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..._contest import rules, strict
from ..._model import Problem
from ..comparing import Reason
from ..runner import Fault
from ..solution import Solution, Verdict
from .findings import Cause, Finding
from .sanitizer import GLANCE, Sanitizer, cause_of, is_among, shown_by
from .settings import setting_of
from .trials import Trial, trial

_SLOWER = 3  # Times, than the plain build.
_READ_AT_ONCE = 5000  # Students.
_SHORT = 50  # Students. An array that cannot hold so many is not meant for them.
_FEW_LIFTS = 4  # With more, a simple program takes too long to find that no pairing works.


class Blame(NamedTuple):
    findings: list[Finding]
    explains: bool  # Whether one of them can be the cause of the failure.


class FaultFinder:
    def __init__(self, solution: Solution, sanitizer: Sanitizer, subtask: int | None) -> None:
        self.sanitizer = sanitizer
        self.harmless: list[Fault] = []  # Seen on inputs that the program gets right.
        self._solution = solution
        self._subtask = subtask
        self._controls: dict[bytes, Trial] = {}
        self._explained: list[Trial] = []

    def behind(self, failure: Trial) -> Blame:
        """What the way that it ended shows, and what the sanitizer does."""
        blame = self._behind(failure)
        if blame.explains:
            self._explained.append(failure)
        return blame

    def has_explained(self, failure: Trial) -> bool:
        return any(each is failure for each in self._explained)

    def _behind(self, failure: Trial) -> Blame:
        outcome = failure.outcome
        if outcome.verdict is Verdict.OUT_OF_MEMORY:
            too_much = Finding(Cause.OUT_OF_MEMORY, [failure], {"limit": rules.MEGABYTES})
            return self._or_else(self.by_sanitizer(failure), too_much)
        if outcome.verdict is not Verdict.CRASHED:
            return self.by_sanitizer(failure)
        if outcome.reason is Reason.EXIT_STATUS and failure.said:
            status = Finding(Cause.EXIT_STATUS, [failure], {"status": outcome.run.status})
            return Blame([status], True) if failure.right else self.by_sanitizer(failure)
        if outcome.run.faults:  # A Python program names its own.
            return Blame([self.finding(outcome.run.faults[0], failure)], True)
        return self._or_else(self.by_sanitizer(failure), _bare_crash(failure))

    def by_sanitizer(self, failure: Trial) -> Blame:
        has_crashed = failure.outcome.verdict is Verdict.CRASHED
        given, seconds = failure.input, self._seconds_for(failure)

        def is_real(fault: Fault) -> bool:
            """Where the program did not crash, a bare crash may be the sanitizer's own.

            And a loop that never ends makes its own counter overflow, however wide that is.
            """
            if failure.outcome.run.stopped and cause_of(fault) is Cause.OVERFLOW:
                return failure.has_large_values
            return has_crashed or cause_of(fault) is not Cause.CRASH

        first = self.sanitizer.first_fault(given, seconds)
        if first is None or not is_real(first):
            return Blame([], False)
        control = self._right_in_spite_of(first, failure.problem)
        if control is None:
            return Blame([self.finding(first, failure)], True)
        beside = [harmless_finding(first, control)]
        run = self.sanitizer.run(given, seconds, past_faults=True)
        for other in filter(is_real, run.faults):
            if not is_among(other, self.harmless):
                return Blame([*beside, self.finding(other, failure)], True)
        # The sanitizer leaves gaps between arrays. If it answers otherwise, the fault did matter.
        spaced_out = replace(failure, outcome=self._solution.outcome(run, failure.expected))
        if spaced_out.said is not None and spaced_out.said != failure.said:
            return Blame([self.finding(first, failure)], True)
        return Blame(beside, False)

    def finding(self, fault: Fault, shown: Trial) -> Finding:
        is_by_length = cause_of(fault) is Cause.OUT_OF_BOUNDS and self._needs_length(fault, shown)
        return shown_by(fault, shown, Cause.ARRAY_TOO_SHORT if is_by_length else None)

    def _needs_length(self, fault: Fault, shown: Trial) -> bool:
        """Whether the fault goes away with a short queue."""
        size = re.search(r"\[(\d+)\]'", fault.words)
        if len(shown.problem.students) <= _SHORT or (size and int(size[1]) < _SHORT):
            return False
        short = next(self._shortest_like(shown.problem))
        if self.sanitizer.program:
            faults = self.sanitizer.run(strict.text(short), GLANCE, past_faults=True).faults
            return not is_among(fault, faults)
        return not trial(self._solution, short).outcome.run.faults

    def _right_in_spite_of(self, fault: Fault, like: Problem) -> Trial | None:
        for given in self._shortest_like(like):
            text = strict.text(given)
            faults = self.sanitizer.run(text, GLANCE, past_faults=True).faults
            if is_among(fault, faults):
                if text not in self._controls:
                    self._controls[text] = trial(self._solution, given)
                if self._controls[text].outcome.verdict is Verdict.ACCEPTED:
                    self.harmless += faults
                    return self._controls[text]
        return None

    def _shortest_like(self, given: Problem) -> Iterator[Problem]:
        """With as many lifts and scenarios: one that passes, and one that fails."""
        setting = setting_of(given, self._subtask)
        deadlines = [1] * len(given.scenarios)
        yield setting.easiest(len(deadlines))
        if setting.lifts <= _FEW_LIFTS:
            yield setting.level(setting.alone([45] * 5, setting.lifts - 1), 50, *deadlines)

    def _seconds_for(self, failure: Trial) -> float:
        """A fault that makes a program run away comes early, so do not wait long for it."""
        verdict = failure.outcome.verdict
        if verdict is Verdict.SLOW and len(failure.problem.students) <= _READ_AT_ONCE:
            return min(GLANCE, self._solution.seconds)
        runs_away = verdict in (Verdict.SLOW, Verdict.OUT_OF_MEMORY)
        return self._solution.seconds * (1 if runs_away else _SLOWER)

    @staticmethod
    def _or_else(blame: Blame, finding: Finding) -> Blame:
        return blame if blame.explains else Blame([*blame.findings, finding], True)


def harmless_finding(fault: Fault, control: Trial) -> Finding:
    is_index = cause_of(fault) is Cause.OUT_OF_BOUNDS
    return shown_by(fault, control, Cause.HARMLESS_OUT_OF_BOUNDS if is_index else None)


def _bare_crash(failure: Trial) -> Finding:
    run = failure.outcome.run
    fault = Fault(run.killed_by or f"exit status {run.status}")
    is_at_start = run.unread and cause_of(fault) is Cause.CRASH
    return shown_by(fault, failure, Cause.CRASHES_AT_START if is_at_start else None)
