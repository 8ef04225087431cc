"""The runner in a web page: Clang builds for WebAssembly, and the page runs what it builds.

One build serves as the plain one and as the sanitizer's. Its checks call the page, which lets the
program go on or ends it.
"""

from collections.abc import Generator, Iterable, Sequence
from typing import Any, Protocol

from ..notes import Note, Topic
from ..runner import Build, Input, Limits, Program, Run, Stop
from ..source import Source
from .building import STACK, Built, Compiler, build_for_page

_MOST_OUTPUT = 1 << 16  # Printing is slow here, so a flood would pass for a loop that never ends.
_STOPS = {
    "time": Stop.TIME,
    "waiting": Stop.WAITING,
    "output": Stop.OUTPUT,
    "stack": Stop.UNSUPPORTED,
}


class Machine(Compiler, Protocol):
    """What `web/src/worker.ts` supplies."""

    def run(self, module: object, job: dict[str, Any]) -> dict[str, Any]:
        """The job and its result are `Job` and `Ending` in `web/src/program.ts`."""


class PageRunner:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._builds: dict[tuple[Source, tuple[str, ...]], Built] = {}

    def build(self, source: Source, build: Build) -> Program:
        key = source, tuple(build.defines)
        if key not in self._builds:
            self._builds[key] = build_for_page(self._machine, source, build.defines)
        return _Program(self._machine, self._builds[key], build is Build.SANITIZED)


class _Program:
    def __init__(self, machine: Machine, built: Built, is_sanitized: bool) -> None:
        self._machine = machine
        self._module = built.module
        self._is_sanitized = is_sanitized
        self.file_name = built.file_name
        self.warnings = built.warnings
        self.notes: Sequence[Note] = []

    def run(self, given: Input, limits: Limits) -> Run:
        job = {
            "input": given if isinstance(given, bytes) else given.read_bytes(),
            "seconds": limits.seconds,
            "mostOutput": _MOST_OUTPUT,
            "stack": STACK,
            "stopsAtFault": self._is_sanitized and not limits.past_faults,
        }
        ending = self._machine.run(self._module, job)
        errors = ending["errors"]
        stopped = Stop.MEMORY if "bad_alloc" in errors else _STOPS.get(ending["how"])
        if stopped is Stop.UNSUPPORTED:
            self.notes = [Note(Topic.BEYOND_THE_BROWSER)]
        if fault := ending.get("fault"):
            errors += f"\n{fault['file']}:{fault['line']}: runtime error: {fault['words']}\n"
        return Run(
            ending["output"],
            errors,
            ending["status"],
            killed_by=_signal(ending["trap"]) if ending.get("trap") else None,
            stopped=stopped,
            seconds=min(ending["seconds"], limits.seconds),
            unread=ending["unread"],
        )

    def run_each(self, inputs: Iterable[Input], limits: Limits) -> Generator[Run, None, None]:
        return (self.run(given, limits) for given in inputs)


def _signal(trap: str) -> str:
    """What a grader would say, for a browser's words."""
    if "zero" in trap:
        return "SIGFPE"
    return "SIGABRT" if "unreachable" in trap.lower() else "SIGSEGV"
