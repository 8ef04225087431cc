"""The judge's tests: rebuilt from seeds, pinned by hash, and kept in the user's cache.

The scored tests ask a program to be right at the full limits, and as quick as the textbook.
The stretch tests ask for more, and give no points. docs/practice-kit.md has the calibration.
"""

import hashlib
import json
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

import platformdirs

from .._model import InputError, Problem, Scenario, Text
from .._solving.verdicts import answers
from .._system.console import tell
from .._system.files import replacing
from .._system.language import system_error
from .._system.progress import tracked
from . import rules, strict
from .generate import Shape, build, small, weights
from .seeded_random import SeededRandom

_FULL = rules.MOST_STUDENTS
_SMALL_CASES = 400  # Of ten scenarios each.
_ALWAYS_MADE = 20_000  # Students.
_ALWAYS_HASHED = 1 << 20  # Bytes.


@dataclass(frozen=True)
class Test:
    subtask: int
    number: int
    kind: str  # Tests of one kind are alike, each within its own subtask.
    shape: Shape

    @property
    def name(self) -> str:
        return f"{self.subtask}-{self.number:02}-{self.kind}"

    def problem(self) -> Problem:
        """The students come from its seed. The other numbers are slow to plant, and so pinned."""
        seed, _, _, lifts, mentors, scenarios = _pins()[self.name]
        students = weights(self.shape, SeededRandom(f"{self.name}/{seed}"))
        return Problem(lifts, mentors, students, [Scenario(*each) for each in scenarios])

    def planted(self, seed: int) -> Problem:
        tries = 1 if self.shape.students > 500_000 else 30
        return build(
            self.shape, rules.SUBTASKS[self.subtask], SeededRandom(f"{self.name}/{seed}"), tries
        )


@dataclass(frozen=True)
class BuiltTest:
    name: str
    subtask: int
    kind: str
    students: int
    input: Path | bytes | strict.Unwritten
    answers: str
    problem: Callable[[], Problem] = field(compare=False)

    @property
    def path(self) -> Path:
        assert isinstance(self.input, Path)
        return self.input


def _common_shapes(subtask: int) -> Iterator[tuple[str, Shape]]:
    """The tests that show whether a program is right, small ones first."""
    task = rules.SUBTASKS[subtask]
    few, many = task.lifts[0], task.lifts[-1]
    # Two kinds of equality take turns. In the second the lifts differ, if the subtask lets them.
    one = task.equal[0]
    other = task.equal[1 if len(task.equal) == 3 else 0]

    light = Shape(few, max(5, few), other, weights=(1, 9), mentors=(1, 12), spread=12, picky=True)
    yield "tiny", light
    yield "exactly-full", replace(light, students=8 * few, equal=one, minutes=2, weights=(1, 4))
    yield "few-a-trip", Shape(many, 12 * many, other, 4, picky=True)
    yield "heavy-mentors", Shape(few, 9 * few, other, 3, (1, 30), spread=40, hugging=True)
    yield "lift-too-weak", Shape(few, 12, other, mentors=(200, 1), loads=(1, 5000), scenarios=1)
    if subtask < 6:
        yield (
            "student-too-heavy",
            Shape(many, 900, one, mentors=(1, 20), loads=(200, 180), scenarios=3),
        )
    if task.single:
        yield "one-a-trip", Shape(few, 9, one, 8, weights=(101, 200))
    else:
        yield "one-pairing", Shape(many, 900 * many, other, weights=(1, 2), spread=900)
    if many > 2:
        yield "close-pairs", Shape(many, 700 * many, one, 2, weights=(1, 3))
        yield "two-weak-lifts", Shape(many, 4000, other, 3, weights=(1, 5), roomy=many - 2)
    if subtask < 6:
        yield "periodic", Shape((few + many) // 2, 20_000, one, 2000, (60, 200), period=7)
    size = {1: rules.MOST_GAP + 1, 5: 20_000}.get(subtask, 950_000)
    largest = rules.MOST_LOAD, rules.MOST_LOAD - 1000
    yield "largest-lifts", Shape(few, size, other, weights=(198, 200), loads=largest)


_LONG = {
    1: {"longest": Shape(2, rules.MOST_GAP + 1, "both", 100_000, scenarios=2)},
    2: {"longest": Shape(2, 2_300_000, "mentors", 1, weights=(199, 200), scenarios=2)},
    3: {"longest": Shape(2, 2_300_000, "neither", 3, weights=(199, 200), scenarios=2)},
    4: {"longest": Shape(3, 2_400_000, "mentors", 3000, spread=2500, scenarios=2)},
    5: {"longest": Shape(8, 110_000, "neither", 3000, spread=400)},
    6: {
        # Counting for each of the hundred pairs takes six times as long as a binary search here.
        "many-capacities": Shape(10, 1_000_000, "neither", 25_000, scenarios=7),
        "ten-million": Shape(10, _FULL, "neither", 1000, spread=60_000, scenarios=1),
    },
}
_STRETCH = {
    1: {"full-size": Shape(2, _FULL, "both", rules.MOST_MINUTES)},
    2: {"full-size": Shape(2, _FULL, "mentors", 1, weights=(199, 200))},
    3: {"full-size": Shape(2, _FULL, "neither", 3, weights=(199, 200))},
    4: {"full-size": Shape(4, _FULL, "mentors", 30_000, spread=2500)},
    5: {},
    6: {
        "full-size-long-trips": Shape(10, _FULL, "neither", 1000, spread=60_000),
        "full-size-short-trips": Shape(10, _FULL, "neither", 400_000),
        "full-size-periodic": Shape(9, _FULL, "neither", 10**6, weights=(90, 200), period=11),
    },
}


def scored(subtask: int | None = None) -> list[Test]:
    return [
        Test(each, number, kind, shape)
        for each in _subtasks(subtask)
        for number, (kind, shape) in enumerate([*_common_shapes(each), *_LONG[each].items()], 1)
    ]


def stretch(subtask: int | None = None) -> list[Test]:
    """They are numbered on from the common tests, as the long scored ones are."""
    return [
        Test(each, number, kind, shape)
        for each in _subtasks(subtask)
        for number, (kind, shape) in enumerate(_STRETCH[each].items(), _first_long_number(each))
    ]


def _subtasks(subtask: int | None) -> list[int]:
    return [subtask] if subtask else list(rules.SUBTASKS)


def _first_long_number(subtask: int) -> int:
    return len(list(_common_shapes(subtask))) + 1


def folder() -> Path:
    """The cache. The Microsoft Store's Python keeps it elsewhere than other programs would look."""
    named = Path(os.environ.get("MINREQ_CACHE") or platformdirs.user_cache_dir("minreq", False))
    with suppress(OSError):
        named.mkdir(parents=True, exist_ok=True)  # Only a folder that exists resolves truly.
    return named.resolve()


def fetch(test: Test) -> BuiltTest:
    """The test's file, built unless the cache holds it undamaged."""
    _, _, digest, *_ = _pins()[test.name]
    return _built(test, _cached(test.name, digest, lambda: strict.text(test.problem())))


@cache
def unwritten(test: Test) -> BuiltTest:
    """With no file. A web page has nothing but memory to keep one in.

    The page gives an `Unwritten` to a helper. That is worth while if its run can take long.
    """
    if test.shape.lifts == 2 and test.shape.students <= _ALWAYS_MADE:
        return _built(test, strict.text(test.problem()))
    return _built(test, strict.Unwritten(test.name, lambda: strict.parts(test.problem())))


def _built(test: Test, given: Path | bytes | strict.Unwritten) -> BuiltTest:
    _, verdicts, *_ = _pins()[test.name]
    lines = "".join(f"{verdict}\n" for verdict in verdicts)
    return BuiltTest(
        test.name, test.subtask, test.kind, test.shape.students, given, lines, test.problem
    )


def fetch_all(tests: list[Test]) -> list[BuiltTest]:
    if tests and not any(folder().glob(f"{tests[-1].name}-*")):
        _tell_of_building(folder())
    return tracked(Text("Preparing the tests"), map(fetch, tests), len(tests))


@cache
def _tell_of_building(path: Path) -> None:
    tell(Text("building the tests, once, in {folder}", folder=path))


def _make_small_cases(subtask: int | None) -> Iterator[tuple[bytes, str]]:
    """Inputs to trace on paper, with their answers. The first are the smallest."""
    for number in range(_SMALL_CASES):
        problem = small(subtask, number)
        yield strict.text(problem), answers(problem)


def small_cases_file(subtask: int | None) -> bytes:
    return json.dumps(
        [(text.decode(), right) for text, right in _make_small_cases(subtask)]
    ).encode()


def small_cases(subtask: int | None) -> list[tuple[bytes, str]]:
    """From the cache: making them takes longer than running a program on them."""
    name = f"small-{subtask or 'any'}"
    path = _cached(name, _pins()[name], lambda: small_cases_file(subtask))
    return [(text.encode(), right) for text, right in json.loads(path.read_bytes())]


def _save(path: Path, data: bytes) -> None:
    try:
        with replacing(path) as out:
            out.write(data)
    except OSError as error:
        fault = Text(
            "{folder}: {cause}; set MINREQ_CACHE to a folder with 400 MB free",
            folder=folder(),
            cause=system_error(error),
        )
        raise InputError(fault) from None


@cache
def _pins() -> dict[str, Any]:
    return dict(json.loads(files(__package__).joinpath("data/pins.json").read_text()))


def _path(name: str, digest: str) -> Path:
    return folder() / f"{name}-{digest[:12]}.in"


def _cached(name: str, digest: str, make: Callable[[], bytes]) -> Path:
    path = _path(name, digest)
    if not _is_whole(path, digest):
        data = make()
        if hashlib.sha256(data).hexdigest() != digest:
            raise InputError(
                Text("test {name} does not match its hash; reinstall minreq", name=name)
            )
        _save(path, data)
    return path


def _is_whole(path: Path, digest: str) -> bool:
    """A large file is hashed again only if its size or time has changed since it last was."""
    if not path.is_file():
        return False
    status = path.stat()
    state = f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}".encode()
    stamp = path.with_suffix(".checked")
    with suppress(OSError):
        if stamp.read_bytes() == state:
            return True
    if hashlib.sha256(path.read_bytes()).hexdigest() != digest:
        return False
    if status.st_size > _ALWAYS_HASHED:
        with suppress(OSError):
            stamp.write_bytes(state)
    return True
