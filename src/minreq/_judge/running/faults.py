"""The faults in what a sanitizer, or Python, writes to standard error."""

import re
from collections.abc import Iterator

from ..runner import Fault

_REPORT = re.compile(r"(?:runtime error|ERROR: AddressSanitizer|thread \d+ panic): (.*)")


def reported(errors: str, file_name: str) -> Iterator[Fault]:
    """By a sanitizer."""
    for report in _REPORT.finditer(errors):
        start_of_line = errors.rfind("\n", 0, report.start()) + 1
        first_trace = errors[start_of_line:].partition("\n\n")[0]
        line = re.search(rf"{re.escape(file_name)}:(\d+)", first_trace)
        yield Fault(_without_addresses(report[1]), int(line[1]) if line else None)


def raised(errors: str, file_name: str) -> Iterator[Fault]:
    """The exception that ended a Python program, at the last line of its own that it passed."""
    _, found, trace = errors.rpartition("Traceback (most recent call last):")
    last = re.search(r"(?m)^[\w.]+(: .*)?$", trace.replace("\r", "")) if found else None
    if last:
        lines = re.findall(rf'{re.escape(file_name)}", line (\d+)', trace)
        yield Fault(last[0], int(lines[-1]) if lines else None)


def _without_addresses(report: str) -> str:
    """They differ from run to run, and tell a student nothing."""
    before_address = re.split(r" on (?:unknown )?address", report)[0]
    return re.sub(r":? 0x[0-9a-f]{6,}", "", before_address).strip()
