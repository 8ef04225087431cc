"""The whole judge on programs that are functions: the next step, and how points are lost."""

from dataclasses import replace

import pytest
from mistakes import ON_TESTS, PROGRAMS, hang, student, two_mistakes, wrong_on_odd_inputs
from pretend import SOURCE, FunctionRunner, exact

from minreq._contest import testset
from minreq._judge.diagnosis import budget
from minreq._judge.diagnosis.findings import Cause
from minreq._judge.judgement import Effort, Listener, judge
from minreq._judge.notes import Topic
from minreq._judge.runner import Run, Stop
from minreq._judge.scoring import Loss
from minreq._report.judging import sentences

BRIEF = Effort(runs_stretch=False, saves_inputs=False)


def judged(program, subtask=3, effort=BRIEF, **options):
    runner = program if isinstance(program, FunctionRunner) else FunctionRunner(program)
    return judge(runner, SOURCE, subtask, effort=effort, **options)


def causes(judgement):
    return [finding.cause for finding in judgement.findings]


def test_no_format_changes_a_finding_or_their_order(short_tests):
    efforts = (
        BRIEF,
        replace(BRIEF, runs_every_test=True),
        replace(BRIEF, shows_counterexample=False),
    )
    first, *others = (judged(two_mistakes(), effort=effort) for effort in efforts)
    assert causes(first) == [Cause.REFUSES_FULL, Cause.MENTOR_ORDER]
    assert all(each.findings == first.findings for each in others)
    assert all(result.passed or result.failed for result in others[0].results)


def test_a_wrong_program_hears_its_next_step_first_and_a_right_one_its_score(short_tests):
    heard, runs = [], []

    class Hearing(Listener):
        def finding(self, finding):
            heard.append(finding.cause)

        def score(self, judgement):
            heard.append(len(runs))

    judged(two_mistakes(), listener=Hearing())
    assert heard == [Cause.REFUSES_FULL, 0, Cause.MENTOR_ORDER]
    judgement = judged(lambda text: runs.append(text) or exact(text), listener=Hearing())
    assert heard[-1] <= len(judgement.results) + 2 < len(runs)


def test_a_wrong_answer_that_no_finding_accounts_for_comes_before_slowness(short_tests):
    wrong = student(passes=wrong_on_odd_inputs)

    def program(text):
        lifts = int(text.split()[0])
        return wrong(text) if lifts == 2 else hang() if lifts == 10 else exact(text)

    judgement = judged(program, None)
    assert judgement.findings[1].kind.is_about_time
    assert causes(judgement)[0] is Cause.UNKNOWN_MISTAKE
    assert judgement.findings[0].evidence[0].wrong


@pytest.mark.parametrize(
    ("cause", "loss"),
    [
        (Cause.TRIP_TOO_FEW, Loss.WRONG),
        (Cause.CRASH, Loss.CRASHED),
        (Cause.NEVER_ENDS, Loss.NEVER_ENDED),
        (Cause.ENDLESS_ON_HEAVY, Loss.NEVER_ENDED),
    ],
)
def test_a_lost_subtask_says_how(short_tests, cause, loss):
    assert judged(PROGRAMS[cause]).losses == {3: loss}


def test_a_program_that_scores_nothing_is_not_only_told_that_it_is_slow(short_tests):
    judgement = judged(lambda text: hang() if text.startswith(b"10 ") else exact(text), 4)
    assert judgement.losses == {4: Loss.SLOW}
    assert "It gave no wrong answer" in sentences.score(judgement)


def test_a_test_that_cannot_be_run_is_neither_passed_nor_failed(short_tests):
    first = testset.fetch(testset.scored(3)[0]).path.read_bytes()

    def unless_first(program):
        return lambda text: Run(stopped=Stop.UNSUPPORTED) if text == first else program(text)

    judgement = judged(unless_first(exact))
    assert (judgement.undecided, judgement.losses, judgement.findings) == ([3], {}, [])
    assert not judged(unless_first(PROGRAMS[Cause.TRIP_TOO_FEW])).cannot_tell


def test_the_report_says_when_runs_were_left_out_or_the_clock_was_used(short_tests, monkeypatch):
    def topics(seconds):
        runner = FunctionRunner(two_mistakes(), seconds=seconds)
        return [note.topic for note in judged(runner).notes]

    assert (topics(0.001), topics(0.5)) == ([], [Topic.FEWER_EXPERIMENTS])
    monkeypatch.setattr(budget, "_EMERGENCY_SECONDS", -1)
    assert topics(0.001) == [Topic.STOPPED_BY_THE_CLOCK]


@pytest.mark.slow
@pytest.mark.parametrize("cause", ON_TESTS, ids=lambda cause: cause.name)
def test_a_mistake_that_needs_the_tests(cause):
    subtask, program = ON_TESTS[cause]
    assert causes(judged(program, subtask)) == [cause]
