"""Runs of the sanitizer build, and the cause of each fault that a run gives."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..._contest import rules
from ..runner import Build, Fault, Input, Limits, Run
from .experiments import Experiments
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
# Such as a program takes for "impossible": INT_MAX, 1e9, 2000000000, 0x3f, 1 << 30 or memset's 127.
_HUGE_VALUE = (
    r"(?i)\b(u?(int\d*|l?long)_(max|min)|numeric_limits|inf(inity)?)\b|\de\+?([89]|1\d)\b|"
    r"\d('?\d){8}|0x[37f]f|<<\s*[3-6]\d\b|memset\s*\([^;]*,\s*[1-9]\d+\s*,"
)


def cause_of(fault: Fault) -> Cause:
    signs = _SIGNS.items()
    return next((cause for cause, sign in signs if re.search(sign, fault.words)), Cause.CRASH)


def is_among(fault: Fault, others: Sequence[Fault]) -> bool:
    return (cause_of(fault), fault.line) in [(cause_of(other), other.line) for other in others]


def shown_by(
    experiments: Experiments, fault: Fault, shown: Trial, cause: Cause | None = None
) -> Finding:
    cause = cause or cause_of(fault)
    # No number of the task passes 64 bits, and those of a small input do not pass 32.
    if cause is Cause.OVERFLOW and (not shown.has_large_values or "type 'long" in fault.words):
        has_one = experiments.source.mentions(_HUGE_VALUE)
        cause = Cause.OVERFLOW_OF_A_HUGE_VALUE if has_one else Cause.OVERFLOW_ON_SMALL_VALUES
    figures = {"words": fault.words[:120], "students": len(shown.problem.students)}
    return Finding(cause, [shown], figures, fault.line)


def run(experiments: Experiments, given: Input, seconds: float, past_faults: bool = False) -> Run:
    """With no sanitizer, it has no output and no fault."""
    if not experiments.build_sanitizer():
        return Run()
    limits = replace(_limits(seconds), past_faults=past_faults)
    done = experiments.measure(given, limits, Build.SANITIZED)
    is_cut_short = done.stopped and any(fault.line is None for fault in done.faults)
    if is_cut_short and limits.seconds < 1:  # It needs time to find the line.
        return experiments.measure(given, replace(limits, seconds=1), Build.SANITIZED)
    return done


def start(experiments: Experiments, given: Input, seconds: float) -> None:
    """For `run` to find."""
    if experiments.build_sanitizer():
        experiments.start(given, _limits(seconds), Build.SANITIZED)


def _limits(seconds: float) -> Limits:
    return Limits(min(seconds, _MOST_SECONDS), _MORE_MEMORY * rules.MEGABYTES)
