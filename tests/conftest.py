"""Fixtures import the judge as they need it: the kernel's tests also run without its libraries."""

import math
import os
import shutil
import subprocess
import tempfile

import pytest
from helpers import WINDOWS
from hypothesis import HealthCheck, settings

from minreq._kernel import Kernel, available

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

ONLY_READS = """#include <stdio.h>
int main(void) { int weight; while (scanf("%d", &weight) == 1) {} return 0; }
"""
SCANF_SECONDS = 0.7  # For ten million weights, on the machine that the tests were calibrated on.


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="also run the tests that take long")


def pytest_configure(config):
    """The tests neither trust nor touch the user's cache. The workers inherit one, and share it."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.mkdtemp(prefix="minreq-tests-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))
        os.environ["MINREQ_CACHE"] = folder
        os.environ.pop("MINREQ_LANGUAGE", None)


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--slow"):
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("slow")])
        items[:] = [item for item in items if not item.get_closest_marker("slow")]


@pytest.fixture(autouse=WINDOWS)
def experiments_that_ignore_the_clock(monkeypatch):
    """Wine has no CPU times, so a run is timed by the clock, which other work adds to.

    A busy machine would then use up a probe's budget, or end a trial mend's first try.
    """
    from minreq._judge.diagnosis import budget, lines

    monkeypatch.setattr(budget, "_STEP", math.inf)
    monkeypatch.setattr(budget, "_EMERGENCY_SECONDS", math.inf)
    monkeypatch.setattr(lines, "_LEAST_SECONDS", 10)


@pytest.fixture(params=available())
def kernel(request, monkeypatch):
    """Each kernel in turn, for the library and for commands alike."""
    monkeypatch.setenv("MINREQ_KERNEL", request.param)
    return Kernel(request.param)


@pytest.fixture(scope="session")
def tool():
    """Finds a program. Without it a test is skipped, but in CI it fails."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if not path and WINDOWS:
            pytest.skip(f"Wine lacks {names[0]}")
        if not path:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {names[0]}")
        return path

    return find


@pytest.fixture(scope="session")
def compiler(tool):
    """The judge has a C++ compiler."""
    return judges_compiler("c++") or tool("g++")


def judges_compiler(language):
    from minreq._judge.running.compilers import compilers
    from minreq._judge.source import Language

    return next(compilers(Language(language)), None)


@pytest.fixture(scope="session")
def a_second(compiled):
    """The task's time limit, scaled to how quick this machine is today."""
    import resource

    from minreq._contest import testset

    program = compiled(ONLY_READS)

    def seconds():
        with testset.fetch(testset.scored(6)[-1]).path.open("rb") as weights:
            before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
            subprocess.run([program], stdin=weights, check=True, timeout=60)
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before

    return min(seconds() for _ in range(3)) / SCANF_SECONDS


@pytest.fixture
def short_tests(monkeypatch):
    """A student who is a Python function would take minutes on the others."""
    from minreq._contest import testset

    scored = testset.scored

    def short(subtask):
        return [test for test in scored(subtask) if test.shape.students < 10**4]

    monkeypatch.setattr(testset, "scored", short)
    monkeypatch.setattr("minreq._judge.diagnosis.sizes._standing_for", lambda _: [])


@pytest.fixture
def model(tmp_path):
    """The model solution's file."""
    from minreq._contest import programs

    path = tmp_path / "minreq.c"
    path.write_text(programs.submission("c", "A", "B"))
    return path


@pytest.fixture(scope="session")
def test_set():
    """The scored tests. Building them checks every hash."""
    from minreq._contest import testset

    return [testset.fetch(test) for test in testset.scored()]


@pytest.fixture(scope="session")
def compiled(tool, tmp_path_factory):
    """Turns C or C++ source into a program, and allows no warning."""

    def build(source, suffix="c"):
        path = tmp_path_factory.mktemp("program") / f"source.{suffix}"
        path.write_text(source, encoding="utf-8")
        compiler, standard = {"c": ("gcc", "-std=c99"), "cpp": ("g++", "-std=c++11")}[suffix]
        flags = [standard, "-O2", "-pedantic", "-Wall", "-Wextra", "-Werror"]
        command = (
            [*judges_compiler(suffix.replace("pp", "++")).program] if WINDOWS else [tool(compiler)]
        )
        subprocess.run(
            [*command, *flags, "-o", path.with_suffix(".exe"), path],
            check=True,
            timeout=1800,
            cwd=path.parent,
        )
        return str(path.with_suffix(".exe"))

    return build
