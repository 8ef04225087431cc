"""The runner in a web page: Clang builds for WebAssembly, and the page runs what it builds.

A run's time is not measured. Its work is counted, by the code in `runtime/`, and priced.

Builds, tests and long inputs go to helpers: other workers, which are ended to free their memory.
Python cannot wait for one in a browser, so the runner raises `Waiting` until the answer has come.
It remembers every answer, as the judge will ask again.
"""

import hashlib
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, Protocol

from ..._contest.strict import Unwritten
from ..notes import Note, Topic
from ..runner import Build, Clock, CompileError, Fault, Input, Limits, Program, Run, Stop
from ..source import Source
from ..waiting import Waiting
from .building import Built, Task, build_for_page
from .prices import Work, in_seconds
from .toolchain import STACK

_MOST_OUTPUT = 1 << 16  # Printing is slow here, so a flood would pass for a loop that never ends.
_BYTES_A_STUDENT = 9  # A guess at what a program takes. It only decides how many run at once.
_STOPS = {
    "time": Stop.TIME,
    "waiting": Stop.WAITING,
    "output": Stop.OUTPUT,
    "stack": Stop.UNSUPPORTED,
    "clock": Stop.UNSUPPORTED,
}


class Machine(Protocol):
    """What `web/src/workers/glue.py` supplies. `messages.ts` there has the tasks and answers."""

    def start(self, task: Task) -> int:
        """Gives it to a helper, and returns its ticket."""

    def take_answer(self, ticket: int) -> dict[str, Any] | None: ...

    def cancel(self, ticket: int) -> None: ...

    def run(self, built: object, given: bytes, terms: dict[str, Any]) -> dict[str, Any] | None:
        """At once, in this worker. None if the page has interrupted it."""


class PageRunner:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.has_met_trouble = False  # The browser has failed it, and may not do so next time.
        self._builds: dict[tuple[Source, Build], _Program] = {}
        self._tickets: dict[Hashable, int] = {}
        self._answers: dict[Hashable, dict[str, Any]] = {}

    def build(self, source: Source, build: Build) -> Program:
        def compile_(task: Task) -> dict[str, Any]:
            return self.answer(repr(task), lambda: task)

        if (source, build) not in self._builds:
            plain = self._builds.get((source, Build.PLAIN))
            made = build_for_page(compile_, source, build, plain.built if plain else None)
            self._builds[source, build] = _Program(self, made)
        return self._builds[source, build]

    def prepare(self, source: Source) -> None:
        with suppress(Waiting, CompileError):
            self.build(source, Build.PLAIN)
            self.build(source, Build.SANITIZED)

    def start(self, key: Hashable, make: Callable[[], Task]) -> None:
        if key not in self._answers and key not in self._tickets:
            self._tickets[key] = self.machine.start(make())

    def answer(self, key: Hashable, make: Callable[[], Task]) -> dict[str, Any]:
        """A helper's. The task is started, unless it is under way."""
        self.start(key, make)
        if key not in self._answers:
            if (answer := self.machine.take_answer(self._tickets[key])) is None:
                raise Waiting
            self._answers[key] = answer
            del self._tickets[key]
            self.has_met_trouble |= "failed" in answer
        return self._answers[key]

    def cancel(self) -> None:
        """What is under way. What is known stays."""
        while self._tickets:
            self.machine.cancel(self._tickets.popitem()[1])


def terms(limits: Limits, input_size: int) -> dict[str, Any]:
    """Of one run: the `Terms` of `web/src/workers/program.ts`."""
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
    # A count is the same each time, but only an estimate. To pass by little is the greater risk,
    # so the note on a close time starts further below the limit than it ends above it.
    clock = Clock(near=1.2, close=1.4, tries=1)
    at_once = 6  # Tests: one of each subtask.

    def __init__(self, runner: PageRunner, built: Built) -> None:
        self._runner = runner
        self.built = built
        self._runs: dict[tuple[bytes, Limits], Run] = {}
        self._always_fills = 0.0  # Megabytes, going by its last short run.
        self.file_name = built.file_name
        self.warnings = built.warnings
        self.notes: Sequence[Note] = []

    def run(self, given: Input, limits: Limits) -> Run:
        if isinstance(given, Unwritten):
            return self._as_run(self._runner.answer(*self._task(given, limits)))
        assert isinstance(given, bytes)
        key = hashlib.blake2s(given).digest(), limits
        if key not in self._runs:
            ending = self._runner.machine.run(self.built.module, given, terms(limits, len(given)))
            if ending is None:
                raise Waiting
            self._runs[key] = self._as_run(ending)
            self._always_fills = self._runs[key].megabytes
        return self._runs[key]

    def start(self, given: Input, limits: Limits) -> Callable[[], Run]:
        if isinstance(given, Unwritten):
            self._runner.start(*self._task(given, limits))
        return partial(self.run, given, limits)

    def _task(self, given: Unwritten, limits: Limits) -> tuple[Hashable, Callable[[], Task]]:
        def make() -> Task:
            head, weights, tail = given.parts()
            size = len(head) + 4 * len(weights)  # At the most. No test is near the prices' edge.
            parts = {"head": head, "weights": weights, "tail": tail}
            return {
                "type": "run",
                "built": self.built.module,
                "input": parts,
                "terms": terms(limits, size),
                "megabytes": self._always_fills + _BYTES_A_STUDENT * len(weights) / 2**20,
            }

        return (self, given, limits), make

    def _as_run(self, ending: dict[str, Any]) -> Run:
        self._runner.has_met_trouble |= ending.get("how") == "clock"
        if "failed" in ending:  # The browser could not finish it.
            run = Run(stopped=Stop.UNSUPPORTED)
        else:
            run = Run(
                ending["output"],
                ending["errors"],
                ending["status"],
                killed_by=_signal(ending["trap"]) if ending.get("trap") else None,
                stopped=Stop.MEMORY
                if "bad_alloc" in ending["errors"]
                else _STOPS.get(ending["how"]),
                seconds=ending["seconds"],
                reading=ending["reading"],
                megabytes=ending["filled"] / 2**20,
                unread=ending["unread"],
                faults=tuple(map(self._fault, ending["faults"])),
            )
        if run.stopped is Stop.UNSUPPORTED:
            self.notes = [Note(Topic.BEYOND_THE_BROWSER)]
        return run

    def _fault(self, fault: dict[str, Any]) -> Fault:
        is_own = fault["file"].endswith(self.file_name)
        return Fault(fault["words"], fault["line"] if is_own else None)


def _signal(trap: str) -> str:
    """What a grader would say, for a browser's words."""
    if "zero" in trap:
        return "SIGFPE"
    return "SIGABRT" if "unreachable" in trap.lower() else "SIGSEGV"
