"""The page scores as the command does."""

import re

import pytest
from helpers import ROOT, declared_findings
from visiting import check, is_green, lost, score, score_of, whole_text

from minreq import _lesson as lesson
from minreq._contest import programs

pytestmark = pytest.mark.slow

WALKS = lesson.program("safe.cpp")
BY_GETCHAR = re.sub(r"(?s)int next_char\(\) \{.*?\n\}", "#define next_char getchar", WALKS)
EVERY_CAPACITY = re.sub(
    r"(?s)while \(low < high\) \{.*?\n        \}",
    "for (int at = high - 1; low = high, at >= 0; at--) "
    "if (in_time(r, capacities[at], minutes)) high = at;",
    WALKS,
)


# What the page does in its own way: faults and memory. The rest is the same Python.
OWN_WAYS = "divides_by_capacity hoards overflow_product"


@pytest.mark.parametrize("name", OWN_WAYS.split())
def test_a_solution_gets_the_findings_that_it_declares_and_loses_its_subtasks(page, name):
    path = ROOT / f"tests/solutions/{name}.cpp"
    subtask, declared = declared_findings(path)
    found = check(page, whole_text(path), subtask)
    stretch, subtasks = re.search(r" in (stretch )?subtasks ([\d ]+):", path.read_text()).groups()
    must_lose = {each for each in subtasks.split() if not stretch and subtask in (None, int(each))}
    assert set(found) == {each.partition(":")[0] for each in declared}
    assert must_lose <= lost(page) and not is_green(page)


def test_the_lessons_last_step_gets_all_the_points(page):
    check(page, lesson.program("step5.cpp"))
    assert (score(page), is_green(page)) == (100, True)


@pytest.mark.parametrize(
    ("text", "name", "subtask", "points"),
    [
        (lesson.program("step3.cpp"), "a.cpp", 5, 0),
        (lesson.program("step4.cpp"), "a.cpp", 6, 0),
        (EVERY_CAPACITY, "a.cpp", 6, 0),
        (BY_GETCHAR, "a.cpp", 6, 20),
        (programs.submission("c", "A", "B"), "A.C", 6, 20),
    ],
    ids=["step3", "step4", "every-capacity", "getchar-walk", "model"],
)
def test_the_prices_pass_the_quick_and_fail_the_slow(page, text, name, subtask, points):
    assert EVERY_CAPACITY != WALKS != BY_GETCHAR
    assert score_of(page, text, subtask, name) == points
