"""Where a program goes wrong, as a sanitizer build or a Python traceback tells it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ..._contest import rules
from ..._model import InputError
from ..runner import Build, CompileError, Input, Limits, Program, Run, Runner
from ..source import Source
from .findings import Cause, Finding
from .trials import Trial

_MORE_MEMORY = 3  # Times, than the plain build takes.
_MOST_SECONDS = 15
GLANCE = 0.2  # Seconds. Enough for a fault on a short input to show.
_REPORT = re.compile(r"(?:runtime error|ERROR: AddressSanitizer|thread \d+ panic): (.*)")
_SIGNS = {
    Cause.OVERFLOW: r"integer overflow|cannot be represented|shift exponent|^OverflowError",
    Cause.OUT_OF_BOUNDS: (
        r"out of bounds|buffer-(over|under)flow|insufficient space|negative-size-param|^IndexError|"
        r"binding to null pointer|use-after-free"  # An empty vector, and one that has moved.
    ),
    Cause.DIVISION_BY_ZERO: r"division by zero|FPE|^ZeroDivisionError",
    Cause.LACKS_RETURN: r"end of a value-returning function",
}


class Fault(NamedTuple):
    words: str
    line: int | None = None

    @property
    def cause(self) -> Cause:
        signs = _SIGNS.items()
        return next((cause for cause, sign in signs if re.search(sign, self.words)), Cause.CRASH)

    def is_among(self, others: Sequence["Fault"]) -> bool:
        return any((other.cause, other.line) == (self.cause, self.line) for other in others)

    def shown_by(self, shown: Trial, cause: Cause | None = None) -> Finding:
        figures = {"words": self.words[:120], "students": len(shown.problem.students)}
        return Finding(cause or self.cause, [shown], figures, self.line)


def _without_addresses(report: str) -> str:
    """They differ from run to run, and tell a student nothing."""
    before_address = re.split(r" on (?:unknown )?address", report)[0]
    return re.sub(r":? 0x[0-9a-f]{6,}", "", before_address).strip()


def raised(run: Run, file_name: str) -> Fault | None:
    """The exception that ended a Python program, at the last line of its own that it passed."""
    _, found, trace = run.errors.rpartition("Traceback (most recent call last):")
    last = re.search(r"(?m)^[\w.]+(: .*)?$", trace.replace("\r", ""))
    if not found or not last:
        return None
    lines = re.findall(rf'{re.escape(file_name)}", line (\d+)', trace)
    return Fault(last[0], int(lines[-1]) if lines else None)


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
        faults = self.faults(self.run(given, seconds))
        if faults and not is_wanted(faults[0]):
            faults = self.faults(self.run(given, seconds, past_faults=True))
        return next(filter(is_wanted, faults), None)

    def faults(self, run: Run) -> list[Fault]:
        name = re.escape(self.program.file_name) if self.program else ""
        found = []
        for report in _REPORT.finditer(run.errors):
            start_of_line = run.errors.rfind("\n", 0, report.start()) + 1
            first_trace = run.errors[start_of_line:].partition("\n\n")[0]
            line = re.search(rf"{name}:(\d+)", first_trace)
            found.append(Fault(_without_addresses(report[1]), int(line[1]) if line else None))
        return found

    def run(self, given: Input, seconds: float, past_faults: bool = False) -> Run:
        if self.program is None:
            return Run()
        key = given, past_faults
        if key not in self._runs:
            limits = replace(_limits(seconds), past_faults=past_faults)
            started = self._started.pop(key, None)
            run = started() if started else self.program.run(given, limits)
            is_cut_short = run.stopped and any(fault.line is None for fault in self.faults(run))
            if is_cut_short and limits.seconds < 1:  # It needs time to find the line.
                run = self.program.run(given, replace(limits, seconds=1))
            self._runs[key] = run
        return self._runs[key]

    def start(self, given: Input, seconds: float) -> None:
        """For `run` to find."""
        if self.program and (given, False) not in self._runs:
            self._started[given, False] = self.program.start(given, _limits(seconds))


def _limits(seconds: float) -> Limits:
    return Limits(min(seconds, _MOST_SECONDS), _MORE_MEMORY * rules.MEGABYTES)
