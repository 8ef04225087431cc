"""Time what a student or an organiser waits for, each in turn with its yardstick. Needs Unix.

class     the programs in one command, against a default report for each
judge     the default report up to its score, and with --against another installation's
textbook  ordinary right programs on each scored test, against scanf reading ten million weights
roster    plan on 200,000 Thai names, against csv.reader and against another installation
site      the waits and the memory of the built page, and with --against another build's folder
"""

import argparse
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from minreq import _lesson as lesson
from minreq._contest import testset

from .. import ROOT
from . import site_waits
from .recipes import CACHE, HERE
from .solver import MINREQ, Contender, compiled, race, run

EXAMPLE = ROOT / "examples/first_try.cpp"
_WRONG = "three_mistakes", "factorial", "overflow_product", "best_fit"
_ONLY_READS = '#include <cstdio>\nint main() { for (int w; scanf("%d", &w) == 1;) {} }\n'
_CSV_PASS = "import csv, sys\nfor row in csv.reader(open(sys.argv[1], encoding='utf-8')): pass"


def seconds(command: list[str]) -> float:
    started = time.perf_counter()
    done = subprocess.run(command, capture_output=True, timeout=600)
    if done.returncode not in (0, 1):
        sys.exit(f"{command} failed\n{done.stderr.decode()}")
    return time.perf_counter() - started


def paired(ours: Callable[[], float], theirs: Callable[[], float], runs: int) -> str:
    """As cells of a table: the two median times, and the median ratio."""
    pairs = [(ours(), theirs()) for _ in range(runs)]
    times = (statistics.median(column) for column in zip(*pairs, strict=True))
    ratio = statistics.median(a / b for a, b in pairs)
    return " | ".join(f"{figure:.2f}" for figure in (*times, ratio))


def written(name: str, text: str) -> Path:
    (CACHE / name).write_text(text, "utf-8")
    return CACHE / name


def textbook_programs() -> list[Path]:
    """The lesson's last program, and the same with cin and with hops."""
    walks = lesson.program("safe.cpp")
    hops = (HERE / "textbook_hops.cpp").read_text()
    return [written("fread-walk.cpp", walks), written("cin-hops.cpp", hops)]


def usual_programs() -> list[Path]:
    """Right and wrong ones. Each includes <bits/stdc++.h>, as most students' do."""
    common = (ROOT / "tests/solutions/common.h").read_text()
    wrong = [ROOT / f"tests/solutions/{name}.cpp" for name in _WRONG]
    paths = [lesson.FOLDER / "step5.cpp", *textbook_programs(), EXAMPLE, *wrong]
    texts = {path.name: path.read_text().replace('#include "common.h"', common) for path in paths}
    return [written(f"usual-{n}", f"#include <bits/stdc++.h>\n{text}") for n, text in texts.items()]


def edited(path: Path) -> Path:
    """So that nothing that was built for it before can be used."""
    return written(f"edited{path.suffix}", f"{path.read_text()}// {time.time_ns()}\n")


def judged(command: str, path: Path) -> float:
    return seconds([command, "judge", str(edited(path))])


def until_score(command: str, path: Path) -> float:
    started = time.perf_counter()
    words = [command, "judge", str(edited(path))]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as judging:
        next(line for line in judging.stdout or () if line.startswith(b"Score"))
        elapsed = time.perf_counter() - started
        judging.communicate(timeout=600)
    return elapsed


def whole_class(paths: list[Path], runs: int) -> Iterator[str]:
    def one_by_one() -> float:
        return sum(seconds([MINREQ, "judge", str(path)]) for path in paths)

    together = partial(seconds, [MINREQ, "judge", *map(str, paths)])
    yield f"| {len(paths)} together, and one by one | {paired(together, one_by_one, runs)} |"


def judge(paths: list[Path], other: str | None, runs: int) -> Iterator[str]:
    for command in filter(None, (MINREQ, MINREQ, other)):
        judged(command, paths[0])  # This fills its cache.
    yield "| program | seconds | the other's | ratio |\n| --- | ---: | ---: | ---: |"
    for path in paths:
        ours = partial(until_score, MINREQ, path)
        if other:
            figures = paired(ours, partial(until_score, other, path), runs)
        else:
            figures = f"{statistics.median(ours() for _ in range(runs)):.2f} | |"
        yield f"| {path.name} | {figures} |"


def textbook(runs: int) -> Iterator[str]:
    tests = testset.fetch_all(testset.scored())
    reading = Contender(compiled(written("only-reads.cpp", _ONLY_READS)), tests[-1].path)
    yield f"scanf reads ten million weights in {run(reading).seconds:.2f} s"
    for path in textbook_programs():
        program = compiled(path)
        dearest = sorted(tests, key=lambda test: -run(Contender(program, test.path)).seconds)[:3]
        ratios = {
            test.name: race(Contender(program, test.path), reading, runs).ratio for test in dearest
        }
        yield f"{path.name}: " + ", ".join(f"{name} {ratio:.2f}" for name, ratio in ratios.items())


def roster(other: str | None, runs: int) -> Iterator[str]:
    rng = random.Random(1)

    def word(length: int) -> str:
        return "".join(rng.choices("กขคงจชดตทนบปพมยรลวสหอ", k=length))

    rows = (f"{at},ด.ช.{word(6)} {word(8)},{rng.randint(350, 900) / 10}\n" for at in range(200_000))
    path = str(written("thai.csv", "เลขที่,ชื่อ-สกุล,น้ำหนัก\n" + "".join(rows)))
    words = ["plan", path, "--lifts", "630,800,1000"]
    yardsticks = {"a bare csv.reader pass": [sys.executable, "-c", _CSV_PASS, path]}
    if other:
        yardsticks[other] = [other, *words]
    for name, command in yardsticks.items():
        figures = paired(partial(seconds, [MINREQ, *words]), partial(seconds, command), 3 * runs)
        yield f"| plan, against {name} | {figures} |"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("part", choices=["judge", "class", "textbook", "roster", "site"])
    parser.add_argument("programs", nargs="*", type=Path, help="for judge, class and site")
    parser.add_argument(
        "--against", metavar="OTHER", help="another command, or another site's folder"
    )
    parser.add_argument("--browser", choices=["chromium", "firefox", "webkit"], default="chromium")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    CACHE.mkdir(exist_ok=True)
    paths = options.programs or usual_programs()
    parts = {
        "judge": judge(paths, options.against, options.runs),
        "class": whole_class(paths, options.runs),
        "textbook": textbook(options.runs),
        "roster": roster(options.against, options.runs),
        "site": site_waits.report(
            paths, options.against and Path(options.against), options.browser, options.runs
        ),
    }
    for line in parts[options.part]:
        print(line, flush=True)


if __name__ == "__main__":
    main()
