"""The page scores as the command does, and its advice leads to 100."""

import re

import pytest
from browser import fits_a_phone
from chain import versions
from helpers import ROOT, SOLUTIONS, declared_findings, scored
from textbook import TEXTBOOK, WALKS
from visiting import (
    check,
    finish,
    is_green,
    kinds,
    lost,
    paste,
    report,
    score,
    score_of,
    whole_text,
)

from minreq import _lesson as lesson

pytestmark = pytest.mark.slow

EVERY_CAPACITY = re.sub(
    r"(?s)while \(low < high\) \{.*?\n    \}",
    "for (int at = high - 1; low = high, at >= 0; at--) "
    "if (in_time(r, capacities[at], minutes)) high = at;",
    WALKS,
)


@pytest.mark.parametrize("path", [p for p in SOLUTIONS if p.suffix != ".py"], ids=lambda p: p.stem)
def test_a_solution_gets_its_findings_and_the_commands_score(page, path, compiler, a_second):
    subtask, declared = declared_findings(path)
    found = check(page, whole_text(path), subtask)
    head = re.match(r"// (\S+) in (stretch )?subtasks ([\d ]+):", path.read_text())
    verdict, stretch, subtasks = head.groups()
    must_lose = {each for each in subtasks.split() if not stretch and subtask in (None, int(each))}
    assert set(found) == {each.partition(":")[0] for each in declared}
    assert must_lose <= lost(page) and not is_green(page)
    # A program that may run on to a limit would take a minute on all subtasks.
    if subtask and verdict in ("wrong", "crashed"):
        assert score_of(page, whole_text(path), None) == scored(path, None, 2 * a_second)
    else:
        assert score(page) == scored(path, subtask, 2 * a_second)


@pytest.mark.parametrize("path", [p for p in SOLUTIONS if p.suffix == ".py"], ids=lambda p: p.stem)
def test_a_solution_in_python_gets_no_score(page, path):
    assert not check(page, path.read_text(), name=path.name)
    assert "This is Python" in report(page) and score(page) is None


@pytest.mark.parametrize("name", TEXTBOOK)
def test_a_textbook_solution_is_right_and_has_no_finding(page, name):
    assert not check(page, TEXTBOOK[name], name=name.upper())
    assert (score(page), is_green(page)) == (100, True)


@pytest.mark.parametrize(("step", "points"), [(1, 10), (2, 45), (3, 70), (4, 80)])
def test_a_program_of_the_lesson_gets_its_score(page, step, points):
    assert score_of(page, lesson.program(f"step{step}.cpp"), None) == points


def test_counting_for_every_capacity_loses_subtask_6(page):
    assert EVERY_CAPACITY != WALKS
    assert (check(page, EVERY_CAPACITY, 6), score(page)) == (["slow-counting"], 0)


def test_a_chain_reaches_100_by_the_page_alone(page):
    for version in versions(ROOT / "tests/chains/greedy.cpp"):
        found = check(page, version.text, version.subtask)
        if version.kind == "score":
            assert (found, score(page)) == ([], 100)
        else:
            assert version.kind == found[0], version.words
            assert version.kind.startswith("slow") or version.words in report(page)


def test_brute_force_reaches_100_by_the_buttons_of_its_tasks_in_either_language(page):
    def press(button, text=None):
        """It gives the checks that the result offers."""
        if text:
            paste(page, text)
        page.click("#language")
        page.locator(f"{button}:visible").first.click()
        finish(page)
        assert fits_a_phone(page)
        return [each.get_attribute("data-check") for each in page.locator(f"{task}:visible").all()]

    task = "#report .tasks button"
    brute_force, wrong_needs, needs, *later = (
        each.text for each in versions(ROOT / "tests/chains/ladder.cpp")
    )
    page.select_option("#subtask", "")
    assert (press("#check", brute_force), score(page)) == (["needs", "4"], 45)
    assert (press(task), kinds(page), score(page)) == (["needs"], ["output-layout"], None)
    assert page.inner_text("#earlier option:checked").startswith("45 / 100")
    assert (press("#check", wrong_needs), kinds(page)) == ([], ["wrong-need"])
    assert page.locator("#report .bar:visible").count() == 1
    assert (press("#check", needs), kinds(page)) == (["4"], [])
    results = [(25, ["5"], 70), (10, ["6", "6"], 80), (20, [], 100)]
    for text, (points, checks, total) in zip(later, results, strict=True):
        assert (press(task, text), score(page)) == ([], points)
        assert (press("#check-all"), score(page)) == (checks, total)
    assert is_green(page)
