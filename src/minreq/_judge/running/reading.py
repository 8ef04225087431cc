"""An allowance for a library that reads more slowly than a grader's.

Graders have glibc and libstdc++. With libc++, `cin` takes several times as long, and MinGW's
`scanf` is reported to. So each way of reading is timed once for each compiler, and the excess is
taken off a program's time.
"""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from ..._contest import rules, testset
from ..._contest.seeded_random import SeededRandom
from ..._system.files import replacing
from ..readers import OWN_DIGITS, SYNC_OFF, Reader, readers_of
from ..runner import Run
from ..source import Source
from .precompiling import cache_key

TIMER = Path(__file__).with_name("reading.cpp")  # The program that is timed.
_NUMBERS = 1_000_000  # In the timer's input.
_PASSES = 10  # Of the timer's own parser, with the argument 1.
_TRIES = 3
_LEAST_EXCESS = 1.3  # Times a grader's cost. Less may be noise.
_MOST_SLOWDOWN = 1.5  # A busy machine may take that much longer than when the cost was measured.


class Way(Enum):
    """Each value is its cost with a grader's library, in passes of the timer's own parser.

    They are the best of five runs of the timer, with GCC 12 and glibc 2.36 on a Zen 3.
    """

    GETCHAR = 2
    CIN = 6.5
    SCANF = 11
    PLAIN_CIN = 19


@dataclass(frozen=True)
class Allowance:
    seconds_a_byte: float  # What reading costs here.
    excess: float  # The share of that which a grader does not take.

    def most(self, size: int) -> float:
        return _MOST_SLOWDOWN * self.seconds_a_byte * size * self.excess

    def applied(self, run: Run, size: int) -> Run:
        """Only Linux tells how long a run has read. Elsewhere it is as long as was measured."""
        reading = run.reading or min(self.seconds_a_byte * size, run.seconds)
        allowed = min(reading * self.excess, self.most(size))
        left = max(run.reading - allowed, 0)
        return replace(run, seconds=run.seconds - allowed, reading=left, allowed=allowed)


def way_of(source: Source) -> Way | None:
    """How it reads the weights. Of several ways that it uses, the cheapest is taken to be that."""
    readers = readers_of(source)
    if source.mentions(OWN_DIGITS):
        if readers & {Reader.BLOCKS, Reader.UNLOCKED}:
            return None
        if Reader.GETCHAR in readers:
            return Way.GETCHAR
    if Reader.CIN in readers and source.mentions(SYNC_OFF):
        return Way.CIN
    if Reader.SCANF in readers:
        return Way.SCANF
    return Way.PLAIN_CIN if Reader.CIN in readers else None


def timer_flags(way: Way, executable: bytes) -> list[str]:
    """They make the timer read just as that built program does.

    MinGW has a `scanf` of its own beside Microsoft's. Which one a program gets depends on the
    compiler, and on its headers and their order. So the symbols in the program must tell.
    """
    is_mingws = b"__mingw_vfscanf" in executable and not re.search(rb"__imp_+f?scanf", executable)
    return [f"-D{way.name}", f"-D__USE_MINGW_ANSI_STDIO={int(is_mingws and way is Way.SCANF)}"]


Timer = Callable[[bytes, list[str]], Run]  # Runs the timer on an input, with some arguments.


def allowance(
    way: Way, command: list[str], build_timer: Callable[[], Timer | None]
) -> Allowance | None:
    """`command` is the compiler with the timer's flags. The cache keeps what was measured."""
    path = testset.folder() / f"reading-{cache_key(command)}.json"
    try:
        seconds_a_byte, excess = map(float, json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        if not (timer := build_timer()):
            return None
        seconds_a_byte, excess = _measured(way, timer)
        with suppress(OSError), replacing(path) as file:
            file.write(json.dumps([seconds_a_byte, excess]).encode())
    return Allowance(seconds_a_byte, excess) if excess else None


def _measured(way: Way, timer: Timer) -> tuple[float, float]:
    def seconds(text: bytes, *arguments: str) -> float:
        return min(timer(text, [*arguments]).seconds for _ in range(_TRIES))

    if not timer(b"", []).output.startswith("0"):  # It has a grader's library.
        return 0, 0
    weights = SeededRandom("reading").weights(_NUMBERS, 1, rules.MOST_WEIGHT)
    text = " ".join(map(str, weights)).encode()
    here = seconds(text) - seconds(b"")
    on_a_grader = way.value * (seconds(text, "3") - seconds(text, "0")) / (3 * _PASSES)
    is_slower = 0 < _LEAST_EXCESS * on_a_grader < here
    return here / len(text), 1 - on_a_grader / here if is_slower else 0
