"""The runner in a web page: Clang builds for WebAssembly, and the page runs what it builds.

A run's time is not measured. Its work is counted, by the code in `runtime/`, and priced.
"""

from collections.abc import Callable, Generator, Iterable, Sequence
from functools import partial
from typing import Any, Protocol

from ..notes import Note, Topic
from ..runner import Build, Clock, Fault, Input, Limits, Program, Run, Stop
from ..source import Source
from .building import Built, Compiler, build_for_page
from .prices import Work, in_seconds
from .toolchain import STACK

_MOST_OUTPUT = 1 << 16  # Printing is slow here, so a flood would pass for a loop that never ends.
_STOPS = {
    "time": Stop.TIME,
    "waiting": Stop.WAITING,
    "output": Stop.OUTPUT,
    "stack": Stop.UNSUPPORTED,
    "clock": Stop.STARVED,
}


class Machine(Compiler, Protocol):
    """What `web/src/machine.ts` supplies."""

    def run(self, module: object, given: bytes, job: dict[str, Any]) -> dict[str, Any]:
        """The job and its result are `Job` and `Ending` in `web/src/program.ts`."""


class PageRunner:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._builds: dict[tuple[Source, Build], Built] = {}

    def build(self, source: Source, build: Build) -> Program:
        if (source, build) not in self._builds:
            self._builds[source, build] = build_for_page(self._machine, source, build)
        return _Program(self._machine, self._builds[source, build])


def job(limits: Limits, input_size: int) -> dict[str, Any]:
    return {
        "seconds": limits.seconds,
        "prices": in_seconds(input_size),
        "filling": list(Work).index(Work.BYTE_FILLED),
        "reading": list(Work).index(Work.BYTE_READ),
        "writing": list(Work).index(Work.WRITE),
        "mostOutput": _MOST_OUTPUT,
        "stack": STACK,
        "stopsAtFault": not limits.past_faults,
    }


class _Program:
    # A count is the same each time, but only an estimate.
    clock = Clock(near=1.5, close=1.4, tries=1)

    def __init__(self, machine: Machine, built: Built) -> None:
        self._machine = machine
        self._module = built.module
        self.file_name = built.file_name
        self.warnings = built.warnings
        self.notes: Sequence[Note] = []

    def run(self, given: Input, limits: Limits) -> Run:
        text = given if isinstance(given, bytes) else given.read_bytes()
        ending = self._machine.run(self._module, text, job(limits, len(text)))
        errors = ending["errors"]
        stopped = Stop.MEMORY if "bad_alloc" in errors else _STOPS.get(ending["how"])
        if stopped is Stop.UNSUPPORTED:
            self.notes = [Note(Topic.BEYOND_THE_BROWSER)]
        return Run(
            ending["output"],
            errors,
            ending["status"],
            killed_by=_signal(ending["trap"]) if ending.get("trap") else None,
            stopped=stopped,
            seconds=ending["seconds"],
            reading=ending["reading"],
            unread=ending["unread"],
            faults=tuple(map(self._fault, ending["faults"])),
        )

    def _fault(self, fault: dict[str, Any]) -> Fault:
        is_own = fault["file"].endswith(self.file_name)
        return Fault(fault["words"], fault["line"] if is_own else None)

    def start(self, given: Input, limits: Limits) -> Callable[[], Run]:
        return partial(self.run, given, limits)

    def run_each(self, inputs: Iterable[Input], limits: Limits) -> Generator[Run, None, None]:
        return (self.run(given, limits) for given in inputs)


def _signal(trap: str) -> str:
    """What a grader would say, for a browser's words."""
    if "zero" in trap:
        return "SIGFPE"
    return "SIGABRT" if "unreachable" in trap.lower() else "SIGSEGV"
