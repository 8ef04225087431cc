"""Time whole runs of minreq at full size, each in turn with its yardstick. Needs g++ and Unix.

workloads   each kernel, the baseline, the submission and explain, as multiples of the floor
variations  other forms and sizes of a workload, as multiples of the plain one
plan        the search for cuts, as a multiple of the floor

The floor is Python starting and reading the input. Every answer is checked, and a wrong one
exits with 1: against the recipe, against the baseline for larger inputs, and by replaying a plan.
"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import time
from array import array
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from minreq._kernel import available

from . import recipes
from .recipes import CACHE, HERE, Recipe

MINREQ = str(Path(sys.executable).with_name("minreq"))
FLOOR = [sys.executable, "-c", "import sys; sys.stdin.buffer.read()"]
_SECONDS_A_CELL = 3  # A slow program gets fewer runs.


@dataclass(frozen=True)
class Contender:
    command: list[str]
    path: Path
    kernel: str = ""
    piped: bool = False
    chatty: bool = False  # It writes notes on standard error.


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float
    output: str
    ratio: float = 1


def run(contender: Contender) -> Timing:
    environment = {**os.environ, "MINREQ_KERNEL": contender.kernel}
    with contender.path.open("rb") as file:
        writer = (
            subprocess.Popen("cat", stdin=file, stdout=subprocess.PIPE) if contender.piped else None
        )
        source = writer.stdout if writer else file
        started = time.perf_counter()
        child = subprocess.Popen(
            contender.command,
            stdin=source,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT if contender.chatty else None,
            env=environment,
        )
        with child:
            output = child.stdout.read().decode() if child.stdout else ""
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - started
    if status or (writer and writer.wait()):
        sys.exit(f"{contender.command} failed on {contender.path}\n{output}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Timing(seconds, megabytes, output)


def race(contender: Contender, yardstick: Contender, runs: int) -> Timing:
    """The median time and ratio of runs that alternate, so that noise hits both sides alike."""
    pairs: list[tuple[Timing, Timing]] = []
    while len(pairs) < runs and sum(ours.seconds for ours, _ in pairs) < _SECONDS_A_CELL:
        pairs.append((run(contender), run(yardstick)))
    check(contender.command[0], {ours.output for ours, _ in pairs}, {pairs[0][0].output})
    return Timing(
        statistics.median(ours.seconds for ours, _ in pairs),
        max(ours.megabytes for ours, _ in pairs),
        pairs[0][0].output,
        statistics.median(ours.seconds / theirs.seconds for ours, theirs in pairs),
    )


def built(recipe: Recipe) -> Path:
    # In another process, as a child's peak memory starts from its parent's.
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(recipes.write, recipe).result()


def compiled(source: Path) -> list[str]:
    program = str(CACHE / source.stem)
    subprocess.run(["g++", "-O2", "-o", program, source], check=True, timeout=600)
    return [program]


def check(name: str, got: object, expected: object) -> None:
    if got != expected:
        sys.exit(f"{name}: wrong answer {got}; expected {expected}")


def workloads(
    chosen: list[Recipe], kernels: list[str], runs: int, with_contest_programs: bool = True
) -> Iterator[str]:
    submission = CACHE / "submission.cpp"
    arguments = ["submission", "--lang", "cpp", "--author", "bench", "--center", "bench"]
    submission.write_bytes(subprocess.check_output([MINREQ, *arguments], timeout=60))
    programs = {name: ([MINREQ], name) for name in kernels}
    if with_contest_programs:
        programs["baseline"] = compiled(HERE / "baseline.cpp"), ""
        programs["submission"] = compiled(submission), ""
    programs["explain"] = [MINREQ, "explain", "--json"], ""
    peaks = dict.fromkeys(programs, 0.0)
    yield f"| workload | floor, ms | {' | '.join(programs)} |"
    yield "| --- |" + " ---: |" * (len(programs) + 1)
    for recipe in chosen:
        floor = Contender(FLOOR, path := built(recipe))
        cells = [recipe["name"], f"{race(floor, floor, runs).seconds * 1e3:.0f}"]
        for name, (command, kernel) in programs.items():
            timing = race(Contender(command, path, kernel), floor, runs)
            if name == "explain":
                figures = json.loads(timing.output)["scenarios"]
                check(name, "".join(each["verdict"] for each in figures), recipe["verdicts"])
                if "least_minutes" in recipe:
                    least = [each["least_minutes"] for each in figures]
                    check(name, least, recipe["least_minutes"])
            else:
                check(name, "".join(timing.output.split()), recipe["verdicts"])
            cells.append(f"{timing.ratio:.2f}" if timing.ratio < 10 else f"{timing.ratio:.0f}")
            peaks[name] = max(peaks[name], timing.megabytes)
        yield f"| {' | '.join(cells)} |"
    yield f"| peak memory, MB | | {' | '.join(f'{peak:.0f}' for peak in peaks.values())} |"


def variations(chosen: list[Recipe], runs: int) -> Iterator[str]:
    baseline = compiled(HERE / "baseline.cpp")
    for recipe in chosen:
        plain = Contender([MINREQ], built(recipe))
        cells = []
        for name, changed in recipes.variations(recipe).items():
            contender = replace(plain, path=built(changed), piped=name == "pipe")
            timing = race(contender, plain, runs)
            expected = recipe["verdicts"]
            if changed["minutes"] != recipe["minutes"] or changed["cuts"] != recipe["cuts"]:
                expected = "".join(run(Contender(baseline, contender.path)).output.split())
            check(name, "".join(timing.output.split()), expected)
            if contender.path != plain.path:
                contender.path.unlink()  # These come to half a gigabyte a workload.
            cells.append(f"{name} {timing.ratio:.2f} ({timing.megabytes:.0f} MB)")
        yield f"{recipe['name']}: {', '.join(cells)}"
    for recipe in recipes.load("sixteen.json"):
        path = built(recipe)
        timing = race(Contender([MINREQ], path), Contender(FLOOR, path), runs)
        check(recipe["name"], "".join(timing.output.split()), recipe["verdicts"])
        yield f"{recipe['name']}: {_against_floor(timing)}"


def plans(runs: int) -> Iterator[str]:
    floor = Contender(FLOOR, built(recipes.load("workloads.json")[0]))
    rng = random.Random(1)
    for count, people in (4, 300), (10, 100_000), (10, 1_000_000):
        roster = CACHE / "roster.txt"
        with roster.open("w") as out:
            out.writelines(f"{rng.randint(3500, 11000) / 100}\n" for _ in range(people))
        lifts, mentors = (
            ",".join(map(str, rng.sample(values, count)))
            for values in (range(600, 1600), range(45, 100))
        )
        command = [MINREQ, "plan", "-", "--json", "--lifts", lifts, "--mentors", mentors]
        timing = race(Contender(command, roster, chatty=True), floor, runs)
        check_plan(timing.output, roster, lifts, mentors)
        yield f"plan, {count} lifts and {people:,} people: {_against_floor(timing)}"


def check_plan(output: str, roster: Path, lifts: str, mentors: str) -> None:
    """Replay it. That no plan is better is left to the tests, on queues that brute force can do."""
    plan = json.loads(next(line for line in output.splitlines() if line.startswith("{")))
    with roster.open() as lines:
        weights = array("I", (round(100 * float(line)) for line in lines))
    loads, escorts = ([100 * int(kg) for kg in row.split(",")] for row in (lifts, mentors))
    queues = plan["queues"]
    reached = 0
    for key in ("lift", "mentor"):
        check(f"{key}s in a plan", len({queue[key] for queue in queues}), len(queues))
    for queue in queues:
        capacity = loads[queue["lift"] - 1] - escorts[queue["mentor"] - 1]
        trips = 0
        room = 0
        for weight in weights[reached : queue["last"]]:
            trips, room = (
                (trips + 1, capacity - weight) if weight > room else (trips, room - weight)
            )
        check("a sub-queue", (queue["first"], queue["trips"]), (reached + 1, trips))
        reached = queue["last"]
    check("a plan", (reached, max(q["trips"] for q in queues)), (len(weights), plan["trips"]))


def _against_floor(timing: Timing) -> str:
    return f"{timing.seconds:.2f} s, {timing.ratio:.1f} times the floor, {timing.megabytes:.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("part", nargs="?", choices=["workloads", "variations", "plan"])
    parser.add_argument("--only", nargs="+", metavar="WORKLOAD")
    parser.add_argument("--kernels", nargs="+", choices=available(), default=available())
    parser.add_argument("--runs", type=int, default=21)
    options = parser.parse_args()
    CACHE.mkdir(exist_ok=True)

    def chosen(*files: str) -> list[Recipe]:
        return [r for r in recipes.load(*files) if not options.only or r["name"] in options.only]

    parts = {
        "workloads": workloads(
            chosen("workloads.json", "hard.json"), options.kernels, options.runs
        ),
        "variations": variations(chosen("workloads.json"), options.runs),
        "plan": plans(options.runs),
    }
    for name in [options.part] if options.part else parts:
        for line in parts[name]:
            print(line, flush=True)


if __name__ == "__main__":
    main()
