"""An allowance for a library that reads more slowly than a grader's.

Graders have glibc and libstdc++. With libc++, `cin` takes several times as long, and MinGW's
`scanf` is reported to. So each way of reading is timed once for each compiler, and the excess is
taken off a program's time.
"""

import hashlib
import json
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from ..._contest import rules, testset
from ..._contest.seeded_random import SeededRandom
from ..._system.files import replacing
from ..runner import Run
from ..source import Source

PROBE = Path(__file__).with_name("reading.cpp")
_NUMBERS = 1_000_000  # In the probe's input.
_PASSES = 10  # Of the probe's own parser, with the argument 1.
_TRIES = 3
_LEAST_EXCESS = 1.3  # Times a grader's cost. Less may be noise.
_MOST_SLOWDOWN = 1.5  # A busy machine may take that much longer than when the cost was measured.


class Way(Enum):
    """Each value is its cost with a grader's library, in passes of the probe's own parser.

    They are the best of five runs of the probe, with GCC 12 and glibc 2.36 on a Zen 3.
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
    if source.mentions(r"'0'|\bisdigit\b|\b48\b|&\s*15\b"):  # It may read the digits itself.
        if source.mentions(r"\b(fread|read|fgets|get(c|char)_unlocked)\s*\("):
            return None
        if source.mentions(r"\bf?getc(har)?\s*\("):
            return Way.GETCHAR
    uses_cin = source.mentions(r"\bcin\s*>>")
    if uses_cin and source.mentions(r"sync_with_stdio\s*\(\s*(false|0|NULL|nullptr|!1)"):
        return Way.CIN
    if source.mentions(r"\bf?scanf\s*\("):
        return Way.SCANF
    return Way.PLAIN_CIN if uses_cin else None


# Builds the probe for one way. What it gives runs that on an input, with some arguments.
BuildProbe = Callable[[Way], Callable[[bytes, list[str]], Run] | None]


def allowance(way: Way, command: list[str], build_probe: BuildProbe) -> Allowance | None:
    """`command` is the compiler with its flags. The cache keeps what was measured for that."""
    compiler = os.stat(command[0])
    identity = repr((way.name, command, compiler.st_size, compiler.st_mtime_ns)).encode()
    path = testset.folder() / f"reading-{hashlib.sha256(identity).hexdigest()[:16]}.json"
    try:
        seconds_a_byte, excess = map(float, json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        if not (probe := build_probe(way)):
            return None
        seconds_a_byte, excess = _measured(way, probe)
        with suppress(OSError), replacing(path) as file:
            file.write(json.dumps([seconds_a_byte, excess]).encode())
    return Allowance(seconds_a_byte, excess) if excess else None


def _measured(way: Way, probe: Callable[[bytes, list[str]], Run]) -> tuple[float, float]:
    def seconds(text: bytes, *arguments: str) -> float:
        return min(probe(text, [*arguments]).seconds for _ in range(_TRIES))

    if not probe(b"", []).output.startswith("0"):  # It has a grader's library.
        return 0, 0
    weights = SeededRandom("reading").weights(_NUMBERS, 1, rules.MOST_WEIGHT)
    text = " ".join(map(str, weights)).encode()
    here = seconds(text) - seconds(b"")
    on_a_grader = way.value * (seconds(text, "3") - seconds(text, "0")) / (3 * _PASSES)
    is_slower = 0 < _LEAST_EXCESS * on_a_grader < here
    return here / len(text), 1 - on_a_grader / here if is_slower else 0
