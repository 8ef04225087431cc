"""Fit the web page's prices to the times of many programs under GCC. Needs Node, g++ and Linux.

It takes the C and C++ programs of the lesson, tests/solutions, tests/chains, habits.cpp and
any that are named, and runs each on the scored tests, natively and as the page does. It fits prices
to two thirds of the programs. The others are held back: on them it compares the real times with the
fitted prices, and with those in `_judge/in_browser/prices.py`.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy

from minreq import _lesson as lesson
from minreq._contest import testset
from minreq._judge import in_browser
from minreq._judge.in_browser.building import build_for_page
from minreq._judge.in_browser.prices import BLOCK_ON_LONG_INPUT, LONG_INPUT, NANOSECONDS, Work
from minreq._judge.in_browser.toolchain import made_ahead
from minreq._judge.runner import Build, Limits
from minreq._judge.running import process_runner
from minreq._judge.source import Source, read_source

from .. import ROOT
from .build import WEB, install

_LEAST_SECONDS, _MOST_SECONDS = 0.12, 2.5  # Of a run that is used.
_MOST_RUNS = 4  # Of one program.
_NAMES = [*(kind.name for kind in Work), "BLOCK_ON_LONG_INPUT"]
_PRICES = numpy.array([*(NANOSECONDS[kind] for kind in Work), BLOCK_ON_LONG_INPUT])


class Sample(NamedTuple):
    program: str
    test: str
    seconds: float
    work: list[int]


class Node:
    def __init__(self, process: "subprocess.Popen[str]") -> None:
        self._process = process
        self.ask(recipes=list(made_ahead()))

    def ask(self, **request: object) -> dict[str, Any]:
        assert self._process.stdin and self._process.stdout
        print(json.dumps(request), file=self._process.stdin, flush=True)
        return dict(json.loads(self._process.stdout.readline()))


def programs(folder: Path, named: list[Path]) -> Iterator[Path]:
    sys.path.append(str(ROOT / "tests"))
    from chain import CHAINS, versions  # type: ignore[import-not-found]

    yield from [*named, *sorted(lesson.FOLDER.glob("*.cpp"))]
    wrong = sorted(ROOT.glob("tests/solutions/*.cpp"))
    common = (ROOT / "tests/solutions/common.h").read_text()
    texts = {
        path.name: path.read_text().replace('#include "common.h"', common)
        for path in wrong[::3]  # They share most of their code.
    }
    habits = Path(__file__).with_name("habits.cpp").read_text()
    for number in range(habits.count("    case ")):
        texts[f"habit-{number}.cpp"] = f"#define HABIT {number}\n{habits}"
    for path in CHAINS:
        if path.suffix != ".py":
            texts |= {f"{at}-{path.name}": each.text for at, each in enumerate(versions(path))}
    for name, text in texts.items():
        (folder / name).write_text(text)
        yield folder / name


def native_times(source: Source) -> dict[testset.BuiltTest, float]:
    """On the tests that it ends, and that take longest."""
    times: dict[testset.BuiltTest, float] = {}
    lost: set[int] = set()
    with process_runner() as runner:
        program = runner.build(source, Build.PLAIN)
        for test in testset.fetch_all(testset.scored(4) + testset.scored(6)):
            if test.subtask not in lost:
                run = program.run(test.path, Limits(_MOST_SECONDS, timed=True))
                if run.stopped or run.status:
                    lost.add(test.subtask)
                elif run.seconds > _LEAST_SECONDS:
                    again = program.run(test.path, Limits(_MOST_SECONDS, timed=True))
                    times[test] = min(run.seconds, again.seconds)
    return dict(sorted(times.items(), key=lambda each: -each[1])[:_MOST_RUNS])


def samples(node: Node, path: Path) -> Iterator[Sample]:
    source = read_source(str(path))
    if times := native_times(source):
        program = build_for_page(lambda task: node.ask(**task), source, Build.PLAIN).module
        for test, seconds in times.items():
            size = test.path.stat().st_size
            terms = in_browser.terms(Limits(4 * _MOST_SECONDS), size)
            started = time.monotonic()
            ending = node.ask(program=program, input=str(test.path), terms=terms)
            print(path.name, test.name, f"{seconds:.2f} s; priced {ending['seconds']:.2f};",
                  f"in Node {time.monotonic() - started:.2f}", file=sys.stderr)  # fmt: skip
            if ending["how"] == "exit":
                blocks, *rest = ending["work"]
                work = [0, *rest, blocks] if size > LONG_INPUT else [blocks, *rest, 0]
                yield Sample(path.name, test.name, seconds, work)


def fitted(found: list[Sample]) -> "numpy.typing.NDArray[Any]":
    """The prices, none below 0, that bring the estimates closest to the times, as ratios.

    Each round scales a price by the mean error of the runs, each weighed by that price's part in
    it. A price that plays next to no part stays as it is.
    """
    shares = numpy.array([each.work for each in found]) / 1e9
    shares /= numpy.array([[each.seconds] for each in found])
    prices = _PRICES.copy()
    for _ in range(500):
        ratios = shares @ prices
        parts = shares * prices / ratios[:, None]
        prices *= numpy.exp(-(numpy.log(ratios) @ parts) / (parts.sum(axis=0) + 1))
    return prices


def summary(found: list[Sample], prices: "numpy.typing.NDArray[Any]") -> Iterator[str]:
    ratios = sorted((float(prices @ each.work) / 1e9 / each.seconds, each) for each in found)
    yield f"  estimate / time: median {statistics.median(ratio for ratio, _ in ratios):.2f}"
    for ratio, each in (*ratios[:4], *ratios[-4:]):
        yield f"  {ratio:.2f} for {each.program} on {each.test}, which takes {each.seconds:.2f} s"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", type=Path)
    options = parser.parse_args()
    install()
    command = ["node", "--import=tsx", "build/calibrate.ts"]
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(command, cwd=WEB, text=True, **pipes) as process,
    ):
        node = Node(process)
        paths = programs(Path(folder), options.programs)
        found = [sample for path in paths for sample in samples(node, path)]
    held_back = sorted({each.program for each in found})[::3]
    prices = fitted([each for each in found if each.program not in held_back])
    unseen = [each for each in found if each.program in held_back]
    print(f"{len(found)} runs of {len({each.program for each in found})} programs. Nanoseconds:")
    for name, now, best in zip(_NAMES, _PRICES, prices, strict=True):
        print(f"  {name:22} now {now:8.2f}, fitted to this machine {best:8.2f}")
    print(f"On the {len(unseen)} runs of the {len(held_back)} programs that were held back:")
    print("With the prices as they are:", *summary(unseen, _PRICES), sep="\n")
    print("With the fitted prices:", *summary(unseen, prices), sep="\n")


if __name__ == "__main__":
    main()
