"""Runs of the sanitizer build, and the cause of each fault that a run gives."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from ..._contest import rules
from ..._model import InputError
from ..runner import Build, CompileError, Fault, Input, Limits, Program, Run, Runner
from ..source import Source
from .findings import Cause, Finding
from .trials import Trial

_MORE_MEMORY = 3  # Times, than the plain build takes.
_MOST_SECONDS = 15
GLANCE = 0.2  # Seconds. Enough for a fault on a short input to show.
_SIGNS = {
    Cause.OVERFLOW: r"integer overflow|cannot be represented|shift exponent|^OverflowError",
    Cause.OUT_OF_BOUNDS: (
        r"out of bounds|buffer-(over|under)flow|insufficient space|negative-size-param|^IndexError|"
        r"binding to null pointer|use-after-free"  # An empty vector, and one that has moved.
    ),
    Cause.DIVISION_BY_ZERO: r"division by zero|FPE|^ZeroDivisionError",
    Cause.LACKS_RETURN: r"end of a value-returning function",
}


def cause_of(fault: Fault) -> Cause:
    signs = _SIGNS.items()
    return next((cause for cause, sign in signs if re.search(sign, fault.words)), Cause.CRASH)


def is_among(fault: Fault, others: Sequence[Fault]) -> bool:
    return (cause_of(fault), fault.line) in [(cause_of(other), other.line) for other in others]


def shown_by(fault: Fault, shown: Trial, cause: Cause | None = None) -> Finding:
    cause = cause or cause_of(fault)
    if cause is Cause.OVERFLOW and not shown.has_large_values:
        cause = Cause.OVERFLOW_ON_SMALL_VALUES
    figures = {"words": fault.words[:120], "students": len(shown.problem.students)}
    return Finding(cause, [shown], figures, fault.line)


class Sanitizer:
    """Runs the sanitizer build, if there is one, and no input twice."""

    def __init__(self, runner: Runner, source: Source) -> None:
        self._runner = runner
        self._source = source
        self._runs: dict[tuple[Input, bool], Run] = {}
        self._started: dict[tuple[Input, bool], Callable[[], Run]] = {}

    @cached_property
    def program(self) -> Program | None:
        try:
            return self._runner.build(self._source, Build.SANITIZED)
        except (CompileError, InputError):
            return None

    def first_fault(
        self, given: Input, seconds: float, is_wanted: Callable[[Fault], bool] = lambda fault: True
    ) -> Fault | None:
        """A run stops at its first fault. Only if that is not wanted is it made to go on."""
        faults = self.run(given, seconds).faults
        if faults and not is_wanted(faults[0]):
            faults = self.run(given, seconds, past_faults=True).faults
        return next(filter(is_wanted, faults), None)

    def run(self, given: Input, seconds: float, past_faults: bool = False) -> Run:
        if self.program is None:
            return Run()
        key = given, past_faults
        if key not in self._runs:
            limits = replace(_limits(seconds), past_faults=past_faults)
            started = self._started.pop(key, None)
            run = started() if started else self.program.run(given, limits)
            is_cut_short = run.stopped and any(fault.line is None for fault in run.faults)
            if is_cut_short and limits.seconds < 1:  # It needs time to find the line.
                run = self.program.run(given, replace(limits, seconds=1))
            self._runs[key] = run
        return self._runs[key]

    def start(self, given: Input, seconds: float) -> None:
        """For `run` to find."""
        if self.program and (given, False) not in self._runs.keys() | self._started.keys():
            self._started[given, False] = self.program.start(given, _limits(seconds))


def _limits(seconds: float) -> Limits:
    return Limits(min(seconds, _MOST_SECONDS), _MORE_MEMORY * rules.MEGABYTES)
