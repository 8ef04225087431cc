"""Where a program goes wrong, as a sanitizer build or a Python traceback tells it."""

import re
from functools import cached_property

from ..._contest import rules
from ..._model import InputError
from ..runner import Build, CompileError, Input, Limits, Program, Run, Runner
from ..solution import Verdict
from ..source import Source
from .findings import Cause, Finding
from .trials import Trial

_SLOWER = 3  # Times, than the plain build.
_MOST_SECONDS = 15
_READ_AT_ONCE = 5000  # Students.
_GLANCE = 0.2  # Seconds.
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


def fault(shown: Trial, words: str, line: int | None = None) -> Finding:
    cause = next((cause for cause, sign in _SIGNS.items() if re.search(sign, words)), Cause.CRASH)
    return Finding(cause, [shown], {"words": words[:120]}, line)


def _without_addresses(report: str) -> str:
    """They differ from run to run, and tell a student nothing."""
    before_address = re.split(r" on (?:unknown )?address", report)[0]
    return re.sub(r":? 0x[0-9a-f]{6,}", "", before_address).strip()


def raised(shown: Trial, file_name: str) -> Finding | None:
    """The exception that ended a Python program, at the last line of its own that it passed."""
    _, found, trace = shown.outcome.run.errors.rpartition("Traceback (most recent call last):")
    last = re.search(r"(?m)^[\w.]+(: .*)?$", trace.replace("\r", ""))
    if not found or not last:
        return None
    lines = re.findall(rf'{re.escape(file_name)}", line (\d+)', trace)
    return fault(shown, last[0], int(lines[-1]) if lines else None)


class Sanitizer:
    def __init__(self, runner: Runner, source: Source, seconds: float) -> None:
        self._runner = runner
        self._source = source
        self._seconds = seconds
        self._errors: dict[Input, str] = {}

    @cached_property
    def program(self) -> Program | None:
        try:
            return self._runner.build(self._source, Build.SANITIZED)
        except (CompileError, InputError):
            return None

    def fault_in(self, shown: Trial) -> Finding | None:
        """What the sanitizer build reports on the trial's input."""
        if self.program is None:
            return None
        errors = self._errors_on(self.program, shown)
        if not (report := _REPORT.search(errors)):
            return None
        start_of_line = errors.rfind("\n", 0, report.start()) + 1
        first_trace = errors[start_of_line:].partition("\n\n")[0]
        line = re.search(rf"{re.escape(self.program.file_name)}:(\d+)", first_trace)
        return fault(shown, _without_addresses(report[1]), int(line[1]) if line else None)

    def named_fault_in(self, shown: Trial) -> Finding | None:
        """For a run that did not crash: then a bare crash may be the sanitizer's own."""
        found = self.fault_in(shown)
        return found if found and found.cause is not Cause.CRASH else None

    def _errors_on(self, program: Program, shown: Trial) -> str:
        given = shown.input
        if given not in self._errors:
            self._errors[given] = self._run(program, shown).errors
        return self._errors[given]

    def _run(self, program: Program, shown: Trial) -> Run:
        """A fault that makes a program run away comes early, so do not wait long for it."""
        verdict = shown.outcome.verdict
        times = 1 if verdict in (Verdict.SLOW, Verdict.OUT_OF_MEMORY) else _SLOWER
        limits = Limits(min(times * self._seconds, _MOST_SECONDS), times * rules.MEGABYTES)
        if verdict is Verdict.SLOW and len(shown.problem.students) <= _READ_AT_ONCE:
            glance = program.run(shown.input, Limits(min(limits.seconds, _GLANCE)))
            is_cut_short = glance.stopped and _REPORT.search(glance.errors)  # Before its line.
            if not is_cut_short:
                return glance
        return program.run(shown.input, limits)
