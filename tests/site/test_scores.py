"""The page scores as the command does, and its advice leads to 100."""

import re
from contextlib import suppress

import psutil
import pytest
from chain import CHAINS, versions
from helpers import ROOT, SOLUTIONS, declared_findings
from visiting import check, is_green, lost, put, report, score, whole_text

from minreq import _lesson as lesson
from minreq._contest import programs

pytestmark = pytest.mark.slow

HOPS = (ROOT / "tools/textbook_hops.cpp").read_text()
WALKS = lesson.program("safe.cpp")
BY_GETCHAR = re.sub(r"(?s)int next_char\(\) \{.*?\n\}", "#define next_char getchar", WALKS)
EVERY_CAPACITY = re.sub(
    r"(?s)while \(low < high\) \{.*?\n        \}",
    "for (int at = high - 1; low = high, at >= 0; at--) "
    "if (in_time(r, capacities[at], minutes)) high = at;",
    WALKS,
)


@pytest.mark.parametrize("path", [p for p in SOLUTIONS if p.suffix != ".py"], ids=lambda p: p.stem)
def test_a_solution_gets_the_findings_that_it_declares_and_loses_its_subtasks(page, path):
    subtask, declared = declared_findings(path)
    found = check(page, whole_text(path), subtask)
    stretch, subtasks = re.search(r" in (stretch )?subtasks ([\d ]+):", path.read_text()).groups()
    must_lose = {each for each in subtasks.split() if not stretch and subtask in (None, int(each))}
    assert set(found) == {each.partition(":")[0] for each in declared}
    assert must_lose <= lost(page) and not is_green(page)


@pytest.mark.parametrize(("step", "points"), [(1, 10), (2, 45), (3, 70), (4, 80), (5, 100)])
def test_a_program_of_the_lesson_gets_its_score(page, step, points):
    check(page, lesson.program(f"step{step}.cpp"))
    assert (score(page), is_green(page)) == (points, points == 100)


@pytest.mark.parametrize(
    ("text", "name"),
    [(HOPS, "a.cpp"), (BY_GETCHAR, "a.cpp"), (programs.submission("c", "A", "B"), "a.c")],
    ids=["cin-hops", "getchar-walk", "model"],
)
def test_the_textbook_gets_100(page, text, name):
    assert (check(page, text, name=name), score(page)) == ([], 100)
    assert "Estimated score on all subtasks" in report(page)


def test_counting_for_every_capacity_loses_subtask_6(page):
    assert EVERY_CAPACITY != WALKS != BY_GETCHAR
    assert (check(page, EVERY_CAPACITY, 6), score(page)) == (["slow-counting"], 0)


@pytest.mark.parametrize("path", [p for p in CHAINS if p.suffix != ".py"], ids=lambda p: p.name)
def test_a_chain_reaches_100_by_the_page_alone(page, path):
    for version in versions(path):
        found = check(page, version.text, version.subtask, path.name)
        if version.kind == "score":
            assert (found, score(page)) == ([], 100)
        else:
            assert version.kind in found, version.words
            assert version.kind.startswith("slow") or version.words in report(page)


def test_memory_does_not_pile_up(visitor, address):
    text = WALKS.replace("int weight[10000001];", "vector<long long> weight(10000001);")
    visitor.goto(address)
    peak = 0
    for edit in ("", "// again"):
        put(visitor, text + edit)
        visitor.click("#check")
        while score(visitor) is None:
            for process in psutil.Process().children(recursive=True):
                with suppress(psutil.Error):
                    peak = max(peak, process.memory_info().rss)
            visitor.wait_for_timeout(200)
        assert score(visitor) == 100
    assert peak < 1.2 * 2**30
