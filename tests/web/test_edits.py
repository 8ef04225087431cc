"""What the page says of the last edit, on a pretend machine."""

import re

import pytest
from mistakes import PROGRAMS, fixed_mentors, hang, student, two_mistakes
from planted import IN_C, RIGHT
from pretend import exact
from pretend_page import Visit

from minreq._judge.diagnosis.findings import Cause
from minreq._judge.edits import are_related
from minreq._judge.runner import Run, Stop
from minreq._judge.source import Language, Source

pytestmark = pytest.mark.usefixtures("short_tests")


def slow_with_ten_lifts(text):
    return hang() if text.startswith(b"10 ") else exact(text)


too_deep = Run(stopped=Stop.UNSUPPORTED)
VERSIONS = {
    "two mistakes": two_mistakes(),
    "one mistake": student(pairings=fixed_mentors),
    "full": PROGRAMS[Cause.REFUSES_FULL],
    "right": exact,
    "too deep": lambda text: too_deep if text.split()[3] == text.split()[4] else exact(text),
    "slow": slow_with_ten_lifts,
    "still slow": slow_with_ten_lifts,
    "slow and wrong": lambda text: hang() if text.startswith(b"10 ") else "",
}


def text_of(version):
    return f"read(); count(); pair(); print(); {version};"


@pytest.fixture
def visit():
    return Visit(**{text_of(name): each for name, each in VERSIONS.items()}, other=exact)


def checked(visit, version, scope=3):
    job = visit.check(text_of(version), scope)
    visit.let_helpers_answer()
    return job


def said(visit, job):
    html = "".join(each["html"]["en"] for each in visit.told(job, "edit")[-1:])
    return re.findall(r'data-(?:since=")?(mended|still-fails|gained="[^"]*"|lost="[^"]*")', html)


def test_each_earlier_input_is_told_of_straight_after_the_compile(visit):
    assert not said(visit, checked(visit, "two mistakes"))
    job = visit.check(text_of("one mistake"))
    visit.let_helpers_answer("compile")
    assert [reply["type"] for reply in visit.replies[job][:2]] == ["built", "edit"]
    assert said(visit, job) == ["mended", "still-fails"]
    assert "Trip count: input now right." in visit.replies[job][1]["html"]["en"]
    visit.let_helpers_answer()
    assert len(visit.told(job, "edit")) == 1
    assert said(visit, checked(visit, "right")) == ["mended", 'gained="3"']


def test_lost_points_bring_the_program_that_had_them_even_from_before_other_checks(visit):
    checked(visit, "right", 2)
    checked(visit, "one mistake", 3)
    job = checked(visit, "full", 2)
    assert said(visit, job)[-1] == 'lost="2"'
    assert visit.told(job, "edit")[-1]["earlier"] == {"text": text_of("right"), "kind": "c++"}


def test_nothing_is_said_of_another_program_of_the_same_one_or_of_an_exercise(visit):
    checked(visit, "full")
    assert not said(visit, checked(visit, "full"))
    assert not said(visit, checked(visit, "right", "trips"))
    job = visit.check("other")
    visit.let_helpers_answer()
    assert visit.score(job) == 10 and not visit.told(job, "edit")


def test_a_check_that_does_not_compile_or_is_stopped_at_once_is_passed_over(visit):
    checked(visit, "full")
    assert not said(visit, checked(visit, "broken"))
    visit.page.stop(visit.check(text_of("one mistake")))
    assert said(visit, checked(visit, "right")) == ["mended", 'gained="3"']


def test_the_score_does_not_wait_for_an_input_that_is_still_slow(visit):
    checked(visit, "slow", 4)
    job = checked(visit, "still slow", 4)
    kinds = [reply["type"] for reply in visit.replies[job]]
    assert said(visit, job) == ["still-fails"] and kinds.index("score") < kinds.index("edit")
    assert said(visit, checked(visit, "slow and wrong", 4)) == ["still-fails"]
    checked(visit, "slow", 4)
    assert not said(visit, checked(visit, "still slow", 3))


def test_it_changes_no_finding_and_no_saved_report(visit):
    fresh = Visit(**visit.machine.programs)
    checked(visit, "two mistakes")
    ours, theirs = checked(visit, "one mistake"), checked(fresh, "one mistake")
    assert said(visit, ours)
    for kind in ("part", "report"):
        assert visit.told(ours, kind) == fresh.told(theirs, kind)


def test_an_earlier_input_that_the_browser_cannot_run_adds_no_word_and_no_note(visit):
    checked(visit, "full", 1)  # Only this subtask's inputs have equal lifts.
    job = checked(visit, "too deep", 3)
    assert visit.score(job) == 10 and not said(visit, job) and "browser" not in visit.words(job)


def test_a_program_is_known_again_in_another_layout_but_not_by_its_usual_lines():
    def source(text):
        return Source("a", text.encode(), (Language.CPP,))

    edited = RIGHT.replace("    ", "\t").replace(" = ", "=").replace("m + 1", "m /* mine */")
    assert are_related(source(RIGHT), source(edited.replace(";\n", "; ")))
    assert not are_related(source(RIGHT), source(IN_C))
    assert not are_related(source(""), source(""))
