"""Which small tasks a program gets: only those up to its next points, and none that it has done."""

import io
from math import factorial

import pytest
from mistakes import PROGRAMS, by_totals, right, student
from pretend import FunctionRunner, as_runner, exact

import minreq
from minreq._contest import rules, testset
from minreq._contest.exercises import Exercise
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.judgement import Effort, judge
from minreq._judge.runner import Run
from minreq._judge.small_tasks import Change, SmallTask
from minreq._judge.source import Language, Source
from minreq._report.judging import evidence, sentences, small_tasks

pytestmark = pytest.mark.usefixtures("short_tests")

NEEDS = Change.FIND_NEEDS, Exercise.NEEDS
SORTING = Change.PAIR_BY_SORTING, 4


def judged(program, subtask=None):
    runner = as_runner(program)
    effort = Effort(runs_stretch=False, saves_inputs=False, shows_counterexample=False)
    return judge(runner, runner.source, subtask, effort=effort)


def first_tasks(program, subtask=None):
    return judged(program, subtask).findings[0].tasks


def where(is_so, program):
    """It is right on all other inputs."""
    return lambda text: (program if is_so(minreq.read(io.BytesIO(text))) else exact)(text)


def both_differ(given):
    return rules.equality(given) == "neither"


def searching(has_needs=False, sorts=False, backtracks=False):
    """A right program, whose time is a formula."""

    def program(text):
        given = minreq.read(io.BytesIO(text))
        orders = factorial(len(given.lifts))
        tries = 10 * orders if backtracks else orders**2
        is_hopeless = all("-1" in line for line in Exercise.NEEDS.answers(given).splitlines())
        if (has_needs and is_hopeless) or (sorts and not both_differ(given)):
            tries = 0
        return Run(exact(text), seconds=tries * len(given.scenarios) * 1e-8)

    return program


@pytest.mark.parametrize(
    ("has", "score", "tasks"),
    [
        ({}, 45, [NEEDS, SORTING]),
        ({"has_needs": True}, 45, [SORTING]),
        ({"sorts": True}, 70, [NEEDS, (Change.BACKTRACK, 5)]),
        ({"sorts": True, "has_needs": True}, 70, [(Change.BACKTRACK, 5)]),
        (
            {"sorts": True, "has_needs": True, "backtracks": True},
            70,
            [(Change.REMEMBER_FAILURES, 5)],
        ),
    ],
)
def test_a_slow_search_gets_the_tasks_that_it_lacks_for_its_next_points(has, score, tasks):
    judgement = judged(searching(**has))
    (finding,) = judgement.findings
    assert (judgement.score, finding.tasks) == (score, tasks)
    said = sentences.message_with_tasks(finding)
    assert ("backtrack" in said) == (score == 70) and "binary search" not in said
    (shown,) = evidence.exhibits_of(finding)
    assert shown.lines == [["10 lifts, 120 students and 10 scenarios."]]


def test_a_word_is_defined_before_the_first_task_that_uses_it():
    for change in Change:
        task = SmallTask(change, 6)
        if "need" in small_tasks.words(task):
            assert "A sub-queue's need is" in small_tasks.introduction([task]), change


WRONG_WHERE_BOTH_DIFFER = [
    Cause.LIFT_ORDER,
    Cause.MENTOR_ORDER,
    Cause.MENTOR_TIED_TO_LIFT,
    Cause.USES_TWICE,
    Cause.MISSES_PAIRING,
]


@pytest.mark.parametrize("cause", WRONG_WHERE_BOTH_DIFFER, ids=lambda cause: cause.name)
def test_a_program_that_wins_subtask_4_is_told_to_keep_that(cause):
    def has_few(given):
        return both_differ(given) and len(given.lifts) <= 3

    finding, *_ = judged(where(has_few, PROGRAMS[cause]), 3).findings
    assert finding.tasks == [(Change.TRY_EVERY_PAIRING_WHERE_BOTH_DIFFER, 3)]
    assert "keep that search" in sentences.message_with_tasks(finding)


@pytest.mark.parametrize("subtask", [2, 3])
def test_one_that_is_wrong_there_too_is_told_to_try_every_pairing(subtask):
    assert first_tasks(PROGRAMS[Cause.LIFT_ORDER], subtask) == [(Change.TRY_EVERY_PAIRING, subtask)]


@pytest.mark.parametrize(
    ("is_wrong_on", "subtask", "tasks"),
    [
        (lambda given: not both_differ(given), None, [NEEDS, SORTING]),
        (lambda given: len(given.lifts) > 2, None, [NEEDS, SORTING]),
        (lambda given: True, 4, [NEEDS, SORTING]),
        (lambda given: len(given.lifts) > 2 and both_differ(given), None, [(Change.BACKTRACK, 5)]),
        (lambda given: True, 5, [(Change.BACKTRACK, 5)]),
    ],
)
def test_to_try_every_pairing_is_no_advice_for_many_lifts(is_wrong_on, subtask, tasks):
    assert first_tasks(where(is_wrong_on, student(passes=by_totals)), subtask) == tasks


@pytest.mark.parametrize("cause", [Cause.UNKNOWN_MISTAKE, Cause.FAILS_PLAIN_PASS, Cause.MISCOUNTS])
def test_a_mistake_with_no_name_is_offered_the_exercise_on_trips(cause):
    assert first_tasks(PROGRAMS[cause], 3) == [(Change.COUNT_TRIPS, Exercise.TRIPS)]


def test_a_later_finding_repeats_no_task_and_leads_past_no_points():
    tied = student(pairings=lambda self: [(self.lifts, self.mentors)])
    findings = judged(lambda text: (tied if text[:2] == b"2 " else searching())(text)).findings
    assert [each.kind for each in findings] == [
        Kind.LIFT_ORDER,
        Kind.MENTOR_ORDER,
        Kind.SLOW_SEARCH,
    ]
    assert [len(each.tasks) for each in findings] == [1, 0, 0]


def test_a_later_wrong_pairing_keeps_its_task():
    program = student(
        trips=lambda self, queue, room: right.trips(self, queue, room - 1),
        pairings=lambda self: [(self.lifts, self.mentors), (self.lifts[::-1], self.mentors)],
    )
    assert [len(each.tasks) for each in judged(program, 3).findings] == [0, 1]


def test_a_search_that_is_slow_only_on_a_longer_test_is_not_taken_for_slow_counting():
    test = next(each for each in testset.scored(5) if each.kind == "one-pairing").problem()

    def program(text):
        return Run(exact(text), seconds=2 * (minreq.read(io.BytesIO(text)) == test))

    assert [each.kind for each in judged(FunctionRunner(program), 5).findings] == [Kind.SLOW_SEARCH]


def test_a_files_name_stays_a_name_in_the_command():
    source = Source("-a $b.cpp", b"", (Language.CPP,), "c++20")
    command = small_tasks.check_command(SmallTask(*NEEDS), source)
    assert command == "minreq judge './-a $b.cpp' --exercise needs --std c++20"
