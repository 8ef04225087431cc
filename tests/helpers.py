"""Inputs for tests, and the command as a user runs it."""

import math
import os
import random
import re
import subprocess
import sys
from functools import cache
from pathlib import Path
from unittest import mock

import obvious
import pytest

from minreq import Problem, Scenario

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "tests/cases"
EXAMPLE = ROOT / "examples/statement-1.in"
MINREQ = str(Path(sys.executable).with_name("minreq"))
SOLUTIONS = [path for path in sorted(ROOT.glob("tests/solutions/*.*")) if path.stem != "common"]
WINDOWS = sys.platform == "win32"


def no_wine(what):
    return pytest.mark.skipif(WINDOWS, reason=f"Wine lacks {what}")


def only_linux(what):
    return pytest.mark.skipif(sys.platform != "linux", reason=f"only Linux {what}")


def declared_findings(path):
    """The subtask, or None, and the findings that a program in `solutions/` says it gets."""
    declared = re.search(r"findings in (?:subtask (.)|any.*): (.*)", path.read_text())
    return declared[1] and int(declared[1]), declared[2].split()


def judged(path, subtask=None, seconds=1, exercise=None, **effort):
    from minreq._contest.exercises import Exercise
    from minreq._judge.judgement import Effort, judge
    from minreq._judge.running import process_runner
    from minreq._judge.source import read_source

    source, exercise = read_source(str(path)), exercise and Exercise(exercise)
    with process_runner() as runner:
        return judge(runner, source, subtask, seconds, Effort(**effort), exercise=exercise)


def scored(path, subtask=None, seconds=1):
    """The score alone, with no experiment and no sanitizer build. 0 if it does not compile."""
    from minreq._contest import testset
    from minreq._judge import compiling, running, scoring
    from minreq._judge.solution import Solution
    from minreq._judge.source import read_source

    with (
        mock.patch.object(running, "has_sanitizers", lambda _: False),
        running.process_runner() as runner,
    ):
        program = compiling.build(runner, read_source(str(path)))
        if isinstance(program, compiling.Failure):
            return 0
        tests = testset.fetch_all(testset.scored(subtask))
        return sum(scoring.scores(run_until_lost(Solution(program, seconds), tests)).values())


def run_until_lost(solution, tests):
    from minreq._judge import scoring

    results = []
    for batch in scoring.batches(tests, solution.program.clock):
        results += scoring.run_batch(solution, batch, results)
    return results


def run(*arguments, text=b"", cwd=None, **environment):
    done = subprocess.run(
        [MINREQ, *map(str, arguments)],
        input=text.encode() if isinstance(text, str) else text,
        capture_output=True,
        cwd=cwd,
        env={**os.environ, "COLUMNS": "80", "PYTHONIOENCODING": "utf-8", **environment},
        timeout=900,
    )
    done.out, done.err = (
        stream.decode(errors="replace").replace("\r\n", "\n")
        for stream in (done.stdout, done.stderr)
    )
    return done


def refusal(*arguments, **options):
    """The message of a command that must refuse in the common style."""
    done = run(*arguments, **options)
    assert (done.returncode, done.out) == (2, "")
    is_thai = re.search("[ก-๛]", done.err)  # Only that is wrapped in a pipe.
    assert done.err.startswith("minreq: ") and (is_thai or done.err.count("\n") == 1), done.err
    return done.err


@cache
def solved(make, count):
    """Seeded problems with their verdicts by brute force, worked out once for all kernels."""
    rng = random.Random(count)
    return [(problem, obvious.verdicts(problem)) for problem in (make(rng) for _ in range(count))]


def on_the_edge(lifts, mentors, students, cuts):
    """A problem with the last failing and the first passing deadline for each of the cuts."""
    scenarios = []
    for starts in cuts:
        least = obvious.least_minutes(lifts, mentors, obvious.sub_queues(students, starts))
        edge = [len(students)] if least == math.inf else [least, max(least - 1, 1)]
        scenarios += [Scenario(minutes, starts) for minutes in edge]
    return Problem(lifts, mentors, students, scenarios)


def small_problem(rng, most_lifts=4):
    count, heaviest = rng.randint(1, most_lifts), rng.choice([3, 10, 200, 256, 70_000])
    students = [rng.randint(1, heaviest) for _ in range(rng.randint(count, 25))]
    mentors = [rng.randint(1, heaviest) for _ in range(count)]
    lifts = [rng.randint(heaviest, rng.choice([2, 3, 8]) * heaviest) + 1 for _ in range(count)]
    cuts = [[1, *sorted(rng.sample(range(2, len(students) + 1), count - 1))] for _ in range(2)]
    return on_the_edge(lifts, mentors, students, cuts)


def long_problem(rng):
    """Long enough for sweeps, with cuts so close that the scenarios share them."""
    count, length = rng.randint(1, 3), rng.choice([300, 1500, 5000])
    pattern = [rng.randint(1, 255) for _ in range(rng.choice([1, 2, 7, count * length]))]
    students = (pattern * count * length)[: count * length]
    load = rng.choice([500, 900, 3000, 2**15, 2**16])
    lifts = [load + rng.randint(0, 150) for _ in range(count)]
    mentors = [rng.randint(1, 200) for _ in range(count)]
    cuts = [[1, *(at * length + rng.randint(-30, 30) for at in range(1, count))] for _ in range(4)]
    return on_the_edge(lifts, mentors, students, cuts)
