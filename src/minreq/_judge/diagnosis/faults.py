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
from ..solution import Verdict
from . import sanitizer
from .experiments import Experiments
from .findings import Cause, Finding
from .sanitizer import GLANCE, cause_of, is_among, shown_by
from .settings import setting_of
from .trials import Trial

_SLOWER = 3  # Times, than the plain build.
_READ_AT_ONCE = 5000  # Students.
_SHORT = 50  # Students. An array that cannot hold so many is not meant for them.
_FEW_LIFTS = 4  # With more, a simple program takes too long to find that no pairing works.


class _Blame(NamedTuple):
    findings: list[Finding]
    explains: bool  # Whether one of them can be the cause of the failure.

    def or_else(self, finding: Finding) -> "_Blame":
        return self if self.explains else _Blame([*self.findings, finding], True)


def check_and_add(experiments: Experiments, finding: Finding) -> None:
    """A symptom is no finding if a fault explains it, or the program's answers are random."""
    if experiments.hides(finding.cause) or not finding.cause.is_symptom:
        experiments.add(finding)
        return
    blame = _by_sanitizer(experiments, finding.evidence[0])
    if blame.explains:
        experiments.seen.add(finding.cause)
    elif all(_is_steady(experiments, shown) for shown in finding.evidence):
        experiments.add(finding)
    for fault in blame.findings:
        experiments.add(fault)


def behind(experiments: Experiments, failure: Trial) -> list[Finding]:
    """What the way that it ended shows, and what the sanitizer does."""
    # After a scenario that it misreads, it works on nonsense, and its faults mean nothing.
    misreads = experiments.saw(Cause.LEAVES_UNREAD, Cause.READS_A_START_TOO_MANY)
    if misreads and len(failure.problem.scenarios) > 1:
        return []
    blame = _by_ending(experiments, failure)
    if blame.explains:
        experiments.explained_by_faults.append(failure)
    return blame.findings


def as_finding(experiments: Experiments, fault: Fault, shown: Trial) -> Finding:
    is_index = cause_of(fault) is Cause.OUT_OF_BOUNDS
    is_by_length = is_index and _needs_length(experiments, fault, shown)
    return shown_by(experiments, fault, shown, Cause.ARRAY_TOO_SHORT if is_by_length else None)


def harmless_finding(experiments: Experiments, fault: Fault, control: Trial) -> Finding:
    is_index = cause_of(fault) is Cause.OUT_OF_BOUNDS
    return shown_by(experiments, fault, control, Cause.HARMLESS_OUT_OF_BOUNDS if is_index else None)


def _is_steady(experiments: Experiments, shown: Trial) -> bool:
    again = (experiments.run_afresh(shown.problem, experiments.source) for _ in range(2))
    return shown.said is None or all(each.said == shown.said for each in again)


def _by_ending(experiments: Experiments, failure: Trial) -> _Blame:
    outcome = failure.outcome
    if outcome.verdict is Verdict.OUT_OF_MEMORY:
        too_much = Finding(Cause.OUT_OF_MEMORY, [failure], {"limit": rules.MEGABYTES})
        return _by_sanitizer(experiments, failure).or_else(too_much)
    if outcome.verdict is not Verdict.CRASHED:
        return _by_sanitizer(experiments, failure)
    if outcome.reason is Reason.EXIT_STATUS and failure.said:
        status = Finding(Cause.EXIT_STATUS, [failure], {"status": outcome.run.status})
        return _Blame([status], True) if failure.right else _by_sanitizer(experiments, failure)
    if outcome.run.faults:  # A Python program names its own.
        return _Blame([as_finding(experiments, outcome.run.faults[0], failure)], True)
    return _by_sanitizer(experiments, failure).or_else(_bare_crash(experiments, failure))


def _by_sanitizer(experiments: Experiments, failure: Trial) -> _Blame:
    has_crashed = failure.outcome.verdict is Verdict.CRASHED
    given, seconds = failure.input, _seconds_for(failure, experiments.seconds)

    def is_real(fault: Fault) -> bool:
        """Where the program did not crash, a bare crash may be the sanitizer's own.

        And a loop that never ends makes its own counter overflow, however wide that is.
        """
        if failure.outcome.run.stopped and cause_of(fault) is Cause.OVERFLOW:
            return failure.has_large_values
        return has_crashed or cause_of(fault) is not Cause.CRASH

    first = next(iter(sanitizer.run(experiments, given, seconds).faults), None)
    if first is None or not is_real(first):
        return _Blame([], False)
    control = _right_in_spite_of(experiments, first, failure.problem)
    if control is None:
        return _Blame([as_finding(experiments, first, failure)], True)
    beside = [harmless_finding(experiments, first, control)]
    run = sanitizer.run(experiments, given, seconds, past_faults=True)
    for other in filter(is_real, run.faults):
        if not is_among(other, experiments.harmless_faults):
            return _Blame([*beside, as_finding(experiments, other, failure)], True)
    # The sanitizer leaves gaps between arrays. If it answers otherwise, the fault did matter.
    spaced_out = replace(failure, outcome=experiments.outcome(run, failure.expected))
    if spaced_out.said is not None and spaced_out.said != failure.said:
        return _Blame([as_finding(experiments, first, failure)], True)
    return _Blame(beside, False)


def _needs_length(experiments: Experiments, fault: Fault, shown: Trial) -> bool:
    """Whether the fault goes away with a short queue."""
    size = re.search(r"\[(\d+)\]'", fault.words)
    if len(shown.problem.students) <= _SHORT or (size and int(size[1]) < _SHORT):
        return False
    short = next(_shortest_like(shown.problem, experiments.subtask))
    if experiments.build_sanitizer():
        run = sanitizer.run(experiments, strict.text(short), GLANCE, past_faults=True)
        return not is_among(fault, run.faults)
    return not experiments.run_extra(short).outcome.run.faults


def _right_in_spite_of(experiments: Experiments, fault: Fault, like: Problem) -> Trial | None:
    for given in _shortest_like(like, experiments.subtask):
        faults = sanitizer.run(experiments, strict.text(given), GLANCE, past_faults=True).faults
        if is_among(fault, faults):
            control = experiments.run_extra(given)
            if control.outcome.verdict is Verdict.ACCEPTED:
                experiments.harmless_faults += faults
                return control
    return None


def _shortest_like(given: Problem, subtask: int | None) -> Iterator[Problem]:
    """With as many lifts and scenarios: one that passes, and one that fails."""
    setting = setting_of(given, subtask)
    deadlines = [1] * len(given.scenarios)
    yield setting.easiest(len(deadlines))
    if setting.lifts <= _FEW_LIFTS:
        yield setting.level(setting.alone([45] * 5, setting.lifts - 1), 50, *deadlines)


def _seconds_for(failure: Trial, limit: float) -> float:
    """A fault that makes a program run away comes early, so do not wait long for it."""
    verdict = failure.outcome.verdict
    if verdict is Verdict.SLOW and len(failure.problem.students) <= _READ_AT_ONCE:
        return min(GLANCE, limit)
    return limit * (1 if verdict in (Verdict.SLOW, Verdict.OUT_OF_MEMORY) else _SLOWER)


def _bare_crash(experiments: Experiments, failure: Trial) -> Finding:
    run = failure.outcome.run
    fault = Fault(run.killed_by or f"exit status {run.status}")
    is_at_start = run.unread and cause_of(fault) is Cause.CRASH
    return shown_by(experiments, fault, failure, Cause.CRASHES_AT_START if is_at_start else None)
