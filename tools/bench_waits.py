"""Time what a student or an organiser waits for, each in turn with its yardstick. Needs Unix.

judge     the default report, and with --against another installation's
textbook  ordinary right programs on each scored test, against scanf reading ten million weights
roster    plan on 200,000 Thai names, against csv.reader and against another installation
site      the example's first finding in the built page, against the command's
"""

import argparse
import os
import random
import shutil
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from bench import MINREQ, Job, compiled, race, run
from recipes import CACHE, HERE

from minreq import _lesson as lesson
from minreq._contest import programs, testset

ROOT = HERE.parent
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
    hops = (ROOT / "tools/textbook_hops.cpp").read_text()
    return [written("fread-walk.cpp", walks), written("cin-hops.cpp", hops)]


def judge(other: str | None, runs: int) -> Iterator[str]:
    right = [written("model.c", programs.submission("c", "A", "B")), *textbook_programs()]
    wrong = [EXAMPLE, *(ROOT / f"tests/solutions/{name}.cpp" for name in _WRONG)]
    for command in filter(None, (MINREQ, other)):
        seconds([command, "judge", str(right[0])])  # This builds its tests.
    yield "| program | seconds | the other's | ratio |\n| --- | ---: | ---: | ---: |"
    for path in (*right, *wrong):
        ours = partial(seconds, [MINREQ, "judge", str(path)])
        if other:
            figures = paired(ours, partial(seconds, [other, "judge", str(path)]), runs)
        else:
            figures = f"{statistics.median(ours() for _ in range(runs)):.2f} | |"
        yield f"| {path.name} | {figures} |"


def textbook(runs: int) -> Iterator[str]:
    tests = testset.fetch_all(testset.scored())
    reading = Job(compiled(written("only-reads.cpp", _ONLY_READS)), tests[-1].path)
    yield f"scanf reads ten million weights in {run(reading).seconds:.2f} s"
    for path in textbook_programs():
        program = compiled(path)
        dearest = sorted(tests, key=lambda test: -run(Job(program, test.path)).seconds)[:3]
        ratios = {test.name: race(Job(program, test.path), reading, runs).ratio for test in dearest}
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


def first_finding() -> float:
    started = time.perf_counter()
    command = [MINREQ, "judge", str(EXAMPLE), "--subtask=3"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as judging:
        os.read(judging.stdout.fileno() if judging.stdout else 0, 1)
        elapsed = time.perf_counter() - started
        judging.communicate(timeout=600)
    return elapsed


def site(runs: int) -> Iterator[str]:
    from playwright.sync_api import sync_playwright

    handler = partial(SimpleHTTPRequestHandler, directory=str(ROOT / "dist/site"))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_default_timeout(120_000)
        starts = []

        def in_page() -> float:
            opened = time.perf_counter()
            page.goto(f"http://127.0.0.1:{server.server_port}/")
            page.wait_for_selector("body[data-state=ready]")
            clicked = time.perf_counter()
            page.click("#example")
            page.wait_for_selector(".finding")
            found = time.perf_counter()
            page.goto("about:blank")
            starts.append(clicked - opened)
            return found - clicked

        in_page()  # This fills the browser's cache.
        yield f"| first finding, page and command | {paired(in_page, first_finding, runs)} |"
        yield f"The page is ready {statistics.median(starts[1:]):.1f} s after it is opened."


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("part", choices=["judge", "textbook", "roster", "site"])
    parser.add_argument("--against", metavar="MINREQ", help="another installation's command")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    CACHE.mkdir(exist_ok=True)
    parts = {
        "judge": judge(options.against, options.runs),
        "textbook": textbook(options.runs),
        "roster": roster(options.against, options.runs),
        "site": site(options.runs),
    }
    for line in parts[options.part]:
        print(line, flush=True)


if __name__ == "__main__":
    main()
