"""The page scores as the command does."""

import re

import pytest
from helpers import ROOT, declared_findings
from visiting import check, is_green, lost, report, score, whole_text

from minreq import _lesson as lesson
from minreq._contest import programs

pytestmark = pytest.mark.slow

HOPS = (ROOT / "tools/benchmarks/textbook_hops.cpp").read_text()
WALKS = lesson.program("safe.cpp")
BY_GETCHAR = re.sub(r"(?s)int next_char\(\) \{.*?\n\}", "#define next_char getchar", WALKS)
EVERY_CAPACITY = re.sub(
    r"(?s)while \(low < high\) \{.*?\n        \}",
    "for (int at = high - 1; low = high, at >= 0; at--) "
    "if (in_time(r, capacities[at], minutes)) high = at;",
    WALKS,
)


# What the page does in its own way: faults, memory, streams and time. The rest is the same Python.
OWN_WAYS = (
    "array_too_short divides_by_capacity hoards lacks_return never_ends overflow_product recounts"
)


@pytest.mark.parametrize("name", OWN_WAYS.split())
def test_a_solution_gets_the_findings_that_it_declares_and_loses_its_subtasks(page, name):
    path = ROOT / f"tests/solutions/{name}.cpp"
    subtask, declared = declared_findings(path)
    found = check(page, whole_text(path), subtask)
    stretch, subtasks = re.search(r" in (stretch )?subtasks ([\d ]+):", path.read_text()).groups()
    must_lose = {each for each in subtasks.split() if not stretch and subtask in (None, int(each))}
    assert set(found) == {each.partition(":")[0] for each in declared}
    assert must_lose <= lost(page) and not is_green(page)


@pytest.mark.parametrize(("step", "points"), [(3, 70), (4, 80), (5, 100)])
def test_a_program_of_the_lesson_gets_its_score(page, step, points):
    check(page, lesson.program(f"step{step}.cpp"))
    assert (score(page), is_green(page)) == (points, points == 100)


@pytest.mark.parametrize(
    ("text", "name"),
    [(HOPS, "a.cpp"), (BY_GETCHAR, "a.cpp"), (programs.submission("c", "A", "B"), "A.C")],
    ids=["cin-hops", "getchar-walk", "model"],
)
def test_the_textbook_is_safe_on_the_longest_tests(page, text, name):
    assert (check(page, text, 6, name), score(page)) == ([], 20)
    assert "close to the limit" not in report(page)


def test_counting_for_every_capacity_loses_subtask_6(page):
    assert EVERY_CAPACITY != WALKS != BY_GETCHAR
    assert (check(page, EVERY_CAPACITY, 6), score(page)) == (["slow-counting"], 0)
