"""The trial mends: small changes that we try in a copy of the source, each for its own causes.

The source is rewritten once, with every mend at every place that it fits. `mends.h` switches on one
place for each run, so a single build serves all the trials. `lines.py` makes them.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ..._model import template
from ..runner import ALL_HEADERS
from ..source import Source
from . import counting, pairing, students
from .experiments import Experiments
from .findings import CHOOSING, Cause, Finding, Where
from .settings import Setting

_HEADER = Path(__file__).with_suffix(".h")
_MOST_PLACES = 99  # A place's number has two digits.
_UNSORTED = "minreq: unsorted"  # As `mends.h` says it.

# As in `Q[n] = m;`, `Q[n] = m - 1;` and `Q.push_back(m);`.
_ASSIGNED_NAME = (
    r"(?:(?<![-+*/%&|^<>=!])=|_back\s*\()\s*"
    r"(?!(?:true|false|NULL|nullptr|this|default|delete)\b)(?P<cut>(?P<name>[A-Za-z_]\w*))"
    r"(?=\s*(?:-\s*1\s*)?(?:[;,]|\)\s*;))"
)
# Before such a name, these show that it is a type or is bound to a reference.
_TAKES_NO_VALUE = r"\b(?:using|namespace|template)\b|&\s*\w+\s*=\s*$"
# As in `stop - (r == n - 1)`, `if (r == n - 1) stop--;` and `r == n - 1 ? stop - 1 : stop`.
_TAKES_ONE_OFF_IF_EQUAL = (
    r"-=?\s*\([^();]*==|"
    r"==\s*[A-Za-z_][^;?)]*[?)][^;:]*?(--|-=\s*1\b|[\w\])](?<!return)\s*-\s*1\b)"
)
_RANGE = r"\s*(?:[\w:]+\s*\(\s*)?&?\s*"  # Up to the name, in `A + 1`, `&A[1]` and `begin(A)`.
_PERMUTING = rf"(?<![\w:.])(?P<cut>(?:std\s*::\s*)?next_permutation\s*\()(?={_RANGE}(?P<name>\w+))"


class Place(NamedTuple):
    mend: "Mend"
    number: int
    line: int
    name: str  # Of the variable that the mend works on.
    cut: tuple[int, int]  # The part of the code that is rewritten.


# The places at which a mend has passed, each with its standard error on the failing input.
Passed = Sequence[tuple[Place, str]]


@dataclass(frozen=True)
class Mend:
    is_for: Callable[[Finding], bool]  # No finding has two mends.
    pattern: str  # Its group `cut` is rewritten, and its group `name` is the variable.
    rewrite: str
    # With the mend, none of these may find the finding's kind, or a cause of `must_not_bring`.
    probes: Sequence[Callable[[Experiments, Setting], Iterator[Finding]]]
    must_not_bring: Sequence[Cause]
    guilty: Callable[[Source, Passed], list[Place]]  # Tells them from those that pass by accident.
    sentence: str


def _drops_the_end_of_the_queue(finding: Finding) -> bool:
    """If every sub-queue ends too soon, the line that sets its end is no guiltier than the loop."""
    at_the_end = Cause.DROPS_LAST, Cause.DROPS_SEVERAL_LAST, Cause.LAST_TRIP_UNCHECKED
    return finding.cause in at_the_end and finding.figures["where"] is Where.LAST


def _misses_a_choice(finding: Finding) -> bool:
    return finding.kind in CHOOSING and finding.cause is not Cause.USES_TWICE


def _unless_another_line_takes_one_off(source: Source, passed: Passed) -> list[Place]:
    """If a line takes 1 off for the last sub-queue alone, the mend only makes up for that."""
    return [] if source.mentions(_TAKES_ONE_OFF_IF_EQUAL) else [place for place, _ in passed]


def _loops_that_miss_an_order(source: Source, passed: Passed) -> list[Place]:
    """One more round of an innocent outer loop also cures an inner one, so to pass is not enough.

    A loop misses an order only if it starts unsorted, or permutes before its first round. Where
    the program does sort that range, the mistake may be in the sort's line.
    """
    unsorted = [place for place, errors in passed if _UNSORTED in errors]
    if any(source.mentions(rf"sort\s*\({_RANGE}{place.name}\b") for place in unsorted):
        return []
    code = source.bare_code
    return unsorted or [place for place, _ in passed if _heads_a_loop(code, place.cut[0])]


def _heads_a_loop(code: str, at: int) -> bool:
    """Whether that is in the condition of a `while` which is not the end of a `do`."""
    opening = re.search(r"\bwhile\s*\([^;{}]*$", code[:at])
    if not opening:
        return False
    depth = 0
    for bracket in re.compile(r"[()]").finditer(code, opening.start()):
        depth += 1 if bracket[0] == "(" else -1
        if not depth:
            return at < bracket.start() and not code[bracket.end() :].lstrip().startswith(";")
    return False


MENDS = (
    Mend(
        is_for=_drops_the_end_of_the_queue,
        pattern=_ASSIGNED_NAME,
        rewrite="MINREQ_ADD_ONE({number}, {cut})",
        # An innocent line that serves every sub-queue passes too, but it makes them overlap.
        probes=(students.drops_the_last, counting.neighbours_overlap),
        must_not_bring=(Cause.OVERLAP,),
        guilty=_unless_another_line_takes_one_off,
        sentence=template(
            "Line {line}: with 1 added here, your program answers this input rightly. We tried "
            "{name} + 1 in place of {name}."
        ),
    ),
    Mend(
        is_for=_misses_a_choice,
        pattern=_PERMUTING,
        rewrite="MINREQ_ONCE_MORE({number}, ",
        probes=(pairing.on_planted_inputs,),
        must_not_bring=(),
        guilty=_loops_that_miss_an_order,
        sentence=template(
            "Line {line}: if this loop goes round once more, through every order of {name}, your "
            "program answers this input rightly. To miss no order, sort {name} first, and use a "
            "do-while loop."
        ),
    ),
)


def places_in(source: Source) -> list[Place]:
    """No place at all if there are too many, as a place that is left out might pass too."""
    code = source.bare_code if source.language.is_compiled else ""
    places: list[Place] = []
    for mend in MENDS:
        for found in re.finditer(mend.pattern, code):
            before = code[: found.start("cut")]
            statement = before[max(map(before.rfind, ";{}")) + 1 :]
            if not re.search(_TAKES_NO_VALUE, statement):
                line = before.count("\n") + 1
                places.append(Place(mend, len(places) + 1, line, found["name"], found.span("cut")))
            if len(places) > _MOST_PLACES:
                return []
    return places


def rewritten(source: Source, places: Sequence[Place]) -> Source:
    text = "\n".join(source.lines)
    for place in sorted(places, key=lambda place: place.cut, reverse=True):
        start, end = place.cut
        new = place.mend.rewrite.format(number=place.number, cut=text[start:end])
        text = text[:start] + new + text[end:]
    # GCC uses its precompiled header only where that comes first.
    first = "#include <bits/stdc++.h>\n" if source.mentions(ALL_HEADERS) else ""
    return replace(source, data=f"{first}{_HEADER.read_text('utf-8')}{text}\n".encode())


def switch(place: Place | None) -> bytes:
    """To stand before an input."""
    return b"%02d" % (place.number if place else 0)
