"""A student's jobs, on a pretend machine."""

import pytest
from helpers import EXAMPLE
from mistakes import PROGRAMS, faults_if, needs_by
from pretend import exact
from pretend_page import FAILED, Visit

from minreq._judge.diagnosis.findings import Cause

pytestmark = pytest.mark.usefixtures("short_tests")


def only_with_two_lifts(text):
    return PROGRAMS[Cause.REFUSES_FULL](text) if text.startswith(b"2 ") else exact(text)


@pytest.fixture
def visit():
    return Visit(right=exact, wrong=only_with_two_lifts)


def test_a_right_programs_score_waits_for_no_sanitizer_and_turns_green_at_the_end(visit):
    job = visit.check("right", 5)
    visit.let_helpers_answer("compile", "run", until=lambda: visit.started("sanitizer"))
    assert [(each["points"], each["colour"]) for each in visit.told(job, "score")] == [(10, "")]
    visit.let_helpers_answer()
    kinds = [reply["type"] for reply in visit.replies[job]]
    assert kinds == ["built", "subtask", "score", "part", "score", "report", "done"]
    assert not visit.page.work()


def test_a_wrong_programs_score_does_not_wait_for_the_sanitizer(visit):
    job = visit.check("wrong", 0)
    visit.let_helpers_answer("compile", "run")
    assert visit.score(job) == 55 and not visit.words(job)
    visit.let_helpers_answer()
    assert visit.words(job).count('data-kind="trip-count"') == 1


def test_the_first_finding_does_not_wait_for_the_other_tests(visit):
    job = visit.check("wrong", 0)
    visit.let_helpers_answer("compile", "run", until=lambda: visit.started("sanitizer"))
    visit.let_helpers_answer("sanitizer")
    assert 'data-kind="trip-count"' in visit.words(job) and not visit.told(job, "score")
    visit.let_helpers_answer()
    assert visit.words(job).count("data-kind") == 1 and visit.score(job) == 55


@pytest.mark.parametrize(
    ("text", "points", "words"),
    [("{", 0, "It does not compile"), ("print(input())", None, "This is Python")],
)
def test_a_program_that_is_not_built_is_told_why(visit, text, points, words):
    job = visit.check(text)
    visit.let_helpers_answer()
    assert visit.score(job) == points and words in visit.words(job)


@pytest.mark.parametrize("answers", [(), ("compile",)], ids=["compiling", "testing"])
def test_stop_ends_a_job_and_its_helpers_and_the_next_check_works(visit, answers):
    job = visit.check("right", 5)
    if answers:
        visit.let_helpers_answer(*answers)
    assert visit.machine.busy
    visit.page.stop(job)
    assert visit.replies[job] == [{"type": "built"}] * len(answers) + [{"type": "done"}]
    assert not visit.machine.busy and not visit.page.work()
    again = visit.check("right", 5)
    visit.let_helpers_answer()
    assert (visit.score(again), visit.started("compile")) == (10, 1 if answers else 2)


@pytest.mark.parametrize(("name", "points"), [("right", 100), ("wrong", 55)])
def test_a_check_that_is_stopped_after_its_score_has_a_report_that_says_so(visit, name, points):
    job = visit.check(name, 0)
    visit.let_helpers_answer("compile", "run")
    assert not visit.told(job, "report")
    visit.page.stop(job)
    (report,) = (each["html"]["en"] for each in visit.told(job, "report"))
    assert f"{points} of 100" in report and "stopped after its score" in report
    assert 'class="lead P"' not in report


def test_the_report_of_a_program_that_does_not_compile_has_its_score(visit):
    job = visit.check("{")
    visit.let_helpers_answer()
    assert "scores 0" in visit.told(job, "report")[0]["html"]["en"] and not visit.told(job, "built")


@pytest.mark.parametrize(("lines", "is_cut"), [(5000, False), (5001, True)])
def test_a_run_says_if_it_shows_only_a_part_of_the_output(lines, is_cut):
    visit = Visit(talks=lambda _: "7\n" * lines)
    job = visit.ask("run", "talks", "c++", "", EXAMPLE.read_text(), 0)
    visit.let_helpers_answer()
    assert "7\n" * 5000 in visit.words(job) and ("first 10,000" in visit.words(job)) == is_cut


def test_two_jobs_share_a_build_and_to_stop_one_leaves_the_other(visit):
    check = visit.check("right")
    run = visit.ask("run", "right", "c++", "", EXAMPLE.read_text(), 0)
    visit.page.stop(check)
    visit.let_helpers_answer()
    assert "They are the same" in visit.words(run) and visit.started("compile") == 1


def test_jobs_of_other_programs_go_on_side_by_side(visit):
    right, wrong = visit.check("right"), visit.check("wrong")
    explain = visit.ask("explain", EXAMPLE.read_text())
    assert "late by 2" in visit.told(explain, "explanation")[0]["page"]["en"]
    visit.let_helpers_answer()
    assert (visit.score(right), visit.score(wrong)) == (10, 0)


def test_a_job_gives_way_to_a_new_request_and_then_goes_on(visit):
    job = visit.check("wrong")
    visit.machine.is_interrupted = True
    visit.let_helpers_answer()
    assert visit.page.work() and visit.replies[job] == [{"type": "built"}]
    visit.machine.is_interrupted = False
    visit.page.work()
    visit.let_helpers_answer()
    assert visit.score(job) == 0 and visit.told(job, "done")


def test_each_check_compiles_again_after_a_helper_has_failed(visit):
    for presses in (1, 2, 3):
        job = visit.check("right")
        visit.let_helpers_answer(instead=FAILED)
        assert (visit.score(job), visit.started("compile")) == (None, presses)
        assert "try again" in visit.words(job) and "array" not in visit.words(job)
    job = visit.check("right")
    visit.let_helpers_answer()
    assert visit.score(job) == 10


@pytest.mark.parametrize("kind", ["run", "sanitizer"])
def test_no_other_failure_of_a_helper_is_remembered(visit, kind):
    first = visit.check("right", 5)
    visit.let_helpers_answer("compile", "run", until=lambda: visit.started(kind))
    visit.let_helpers_answer(kind, instead=FAILED)
    visit.let_helpers_answer()
    assert visit.score(first) == (None if kind == "run" else 10)
    before = visit.started(kind)
    second = visit.check("right", 5)
    visit.let_helpers_answer()
    assert visit.score(second) == 10 and visit.started(kind) > before
    assert "limit of the browser" not in visit.words(second)


def test_a_wrong_number_is_shown_with_no_wait_for_the_sanitizer_and_gets_no_points():
    visit = Visit(wrong=needs_by(max))
    job = visit.check("wrong", "needs")
    visit.let_helpers_answer("compile")
    assert "not the least" in visit.words(job) and "data-explain" not in visit.words(job)
    visit.let_helpers_answer()
    assert (
        visit.score(job) is None and "estimates" not in visit.told(job, "report")[0]["html"]["en"]
    )


def test_a_right_exercise_needs_one_compile_and_has_a_button_for_its_next_task():
    visit = Visit(right=needs_by(min))
    job = visit.check("right", "needs")
    visit.let_helpers_answer()
    assert 'data-check="4"' in visit.words(job) and not visit.started("sanitizer")


def test_a_run_is_compared_with_the_exercise_that_is_chosen():
    visit = Visit(right=needs_by(min))
    jobs = [visit.ask("run", "right", "c++", "", EXAMPLE.read_text(), of) for of in ("needs", 3)]
    visit.let_helpers_answer()
    assert ["They are the same" in visit.words(job) for job in jobs] == [True, False]


@pytest.mark.parametrize(("name", "subtask"), [("right", 0), ("right", 5), ("wrong", 0)])
def test_only_a_program_with_100_points_hears_of_the_header(visit, name, subtask):
    job = visit.check(name, subtask)
    visit.let_helpers_answer()
    assert ("header is missing" in visit.words(job)) == (visit.score(job) == 100)


def test_a_folded_finding_is_not_marked_in_the_editor():
    def marks_and_findings(otherwise):
        visit = Visit(a=faults_if(lambda head: head[3] > 10**6, "integer overflow", otherwise))
        job = visit.check("a")
        visit.let_helpers_answer()
        marks = [mark["line"] for part in visit.told(job, "part") for mark in part["marks"]]
        return marks, visit.words(job).count("data-kind")

    assert marks_and_findings(exact) == ([18], 1)
    assert marks_and_findings(PROGRAMS[Cause.REFUSES_FULL]) == ([], 2)
