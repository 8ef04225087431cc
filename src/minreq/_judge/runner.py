"""All that scoring and diagnosis know of running a program: build a source, run it on an input.

`running/` does that with processes, `in_browser/` with WebAssembly, and tests with a function.
In the page, a build or a run may raise `Waiting`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple, Protocol

from .._contest import rules
from .._contest.strict import Unwritten
from .notes import Note
from .source import Language, Source

MOST_OUTPUT = 1 << 20
COPY = "minreq-solution"  # The name that is compiled: old compilers open only ASCII names.
HEADERS = Path(__file__).with_name("include")  # Those that only GCC has.
ALL_HEADERS = r"#\s*include\s*<bits/stdc\+\+\.h>"
# Newest first. An old compiler gets the first that it knows.
STANDARDS = {
    Language.C: ("gnu11", "gnu99"),
    Language.CPP: ("gnu++17", "gnu++14", "gnu++1y", "gnu++11", "gnu++0x", "gnu++98"),
}

Input = Path | bytes | Unwritten


class Build(Enum):
    PLAIN = auto()
    SANITIZED = auto()
    WITHOUT_ONLINE_JUDGE = auto()
    WITH_TRIAL_MENDS = auto()  # As the plain one. It is never timed, and needs no sanitizer.

    @property
    def defines(self) -> list[str]:
        graders = ["-DEVAL", "-DCONTEST"]
        return graders if self is Build.WITHOUT_ONLINE_JUDGE else [*graders, "-DONLINE_JUDGE"]


class Stop(Enum):
    TIME = "time"
    MEMORY = "memory"
    OUTPUT = "output"
    WAITING = "waiting"
    STARVED = "starved"
    UNSUPPORTED = "unsupported"  # It met a limit of the runner's that no grader has.


@dataclass(frozen=True)
class Limits:
    seconds: float
    megabytes: int = rules.MEGABYTES
    address_space: bool = False  # Memory that is only reserved counts too.
    timed: bool = False  # Its time matters, so the runner does nothing else meanwhile.
    scored: bool = False  # It may run beside another test, but not beside a build.
    past_faults: bool = False  # A sanitizer build reports each fault, and goes on.


class Fault(NamedTuple):
    """What a sanitizer has found, or the exception that ended a Python program."""

    words: str
    line: int | None = None


@dataclass(frozen=True)
class Run:
    output: str = ""
    errors: str = ""
    status: int = 0
    killed_by: str | None = None  # The signal or exception that ended it, if it did not exit.
    stopped: Stop | None = None
    seconds: float = 0
    reading: float = 0  # The seconds that it had used when last seen with weights left to read.
    allowed: float = 0  # The seconds taken off those two, as its library reads slowly.
    elapsed: float = 0
    megabytes: float = 0  # 0 if too little to measure.
    strays: int = 0  # The processes that it left.
    unread: bool = False  # It read no input.
    faults: tuple[Fault, ...] = ()


class Clock(NamedTuple):
    """How far a runner's times can be trusted. The first two are multiples of the time limit."""

    near: float = 1.5  # A run may go on for so long, and is repeated if it ends by then.
    close: float = 1.2  # Within this factor of the limit, a grader may give the other verdict.
    tries: int = 4

    @property
    def is_steady(self) -> bool:
        """Whether a run takes the same time again, whatever else is running."""
        return self.tries == 1


class CompileError(Exception):
    """`messages` is all that the compiler said. The notes are the runner's on the cause.

    It is not sure if the compiler is of another kind than a grader's, which may take the source.
    """

    def __init__(self, messages: str, *notes: Note, is_sure: bool = True) -> None:
        super().__init__(messages)
        self.messages = messages
        self.notes = list(notes)
        self.is_sure = is_sure


class Program(Protocol):
    file_name: str  # As it appears in a warning.
    warnings: str  # What the compiler said.
    notes: Sequence[Note]
    clock: Clock
    at_once: int  # The runs that are worth starting together.

    def run(self, given: Input, limits: Limits) -> Run: ...

    def start(self, given: Input, limits: Limits) -> Callable[[], Run]:
        """It may run beside other work. The function waits for the result, and keeps it."""


class Runner(Protocol):
    def build(self, source: Source, build: Build) -> Program:
        """Raises CompileError if it fails or there is no such build; InputError if no compiler."""

    def prepare(self, source: Source) -> None:
        """Starts the plain build and the sanitizer's, and does not wait for them."""
