"""What the time grows with, on programs whose time is a formula."""

import io

import pytest
from mistakes import COSTS, READERS
from pretend import FunctionRunner, diagnosis_of, written_as

import minreq
from minreq._contest import testset
from minreq._judge.diagnosis import experiments
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.diagnosis.trials import Trial
from minreq._judge.runner import Run
from minreq._judge.small_tasks import Change
from minreq._judge.solution import Solution
from minreq._judge.source import Language
from minreq._judge.waiting import result_of

# The subtask and the test that it is slow on, where that is not the usual one.
TESTS = {
    Cause.GROWS_WITH_STUDENTS_ON_LONG_TRIPS: (3, "largest-lifts"),
    Cause.SLOW_SEARCH_AMONG_EQUALS: (4, "few-a-trip"),
    Cause.UNKNOWN_SLOWNESS: (3, "student-too-heavy"),
}


def causes_when(*given, **options):
    return [finding.cause for finding in findings_when(*given, **options)]


def findings_when(seconds, subtask=6, kind="many-capacities", source=None):
    """`seconds` takes the problem, with a scenario even if it has none, and their true number."""

    def program(text):
        sizes, rest = text.split(b"\n", 1)
        lifts, students, count = map(int, sizes.split())
        if count == 0:
            starts = " ".join(map(str, range(1, lifts + 1)))
            text = b"%d %d 1\n%b 1 %b" % (lifts, students, rest, starts.encode())
        given = minreq.read(io.BytesIO(text))
        letters = ["P\n" if each else "F\n" for each in minreq.solve(given)]
        return Run("".join(letters[:count]), seconds=seconds(given, count))

    runner = written_as(source[0], program, source[1]) if source else FunctionRunner(program)
    diagnosis = diagnosis_of(runner, subtask)
    test = testset.fetch([each for each in testset.scored(subtask) if each.kind == kind][-1])
    outcome = Solution(runner, 1).run(test.path, test.answers, 1.5)  # As when scored.
    failure = Trial(test.problem(), test.answers, outcome, test.path)
    result_of(diagnosis.finish(experiments.Tested([failure])))
    return list(map(diagnosis.with_tasks, diagnosis.findings()))


@pytest.mark.parametrize("cause", COSTS, ids=lambda cause: cause.name)
def test_slowness_is_put_down_to_what_it_grows_with(cause):
    where = TESTS.get(cause, ())
    assert causes_when(lambda given, count: COSTS[cause](given) * count, *where) == [cause]


def test_dear_scenarios_are_named_on_a_short_test_too():
    assert causes_when(lambda _, count: 0.3 * count, 3, "tiny") == [Cause.GROWS_WITH_SCENARIOS]


@pytest.mark.parametrize("cause", READERS, ids=lambda cause: cause.name)
def test_slow_reading_gets_advice_that_fits_the_source(cause):
    causes = causes_when(lambda given, _: len(given.students) * 2e-6, source=READERS[cause])
    assert causes == [cause]


@pytest.mark.parametrize("a_million", [1.1, 1.4, 3])
def test_weights_that_are_dear_before_any_scenario_are_slow_reading_alone(a_million):
    causes = causes_when(lambda given, count: len(given.students) * a_million / 1e6)
    assert causes == [Cause.SLOW_READING]


def test_dear_reading_and_dear_counting_are_both_found():
    causes = causes_when(lambda given, count: len(given.students) * (7 + count) / 1e7)
    assert {cause.kind for cause in causes} == {Kind.SLOW_READING, Kind.SLOW_COUNTING}


BINARY_SEARCH = Change.FIND_NEEDS_BY_BINARY_SEARCH


@pytest.mark.parametrize(
    ("source", "reading", "counting", "changes"),
    [
        ("sync_with_stdio(false); cin >> w;", 0, 1, [BINARY_SEARCH]),
        ("cin >> w;", 0, 1, [BINARY_SEARCH, Change.SPEED_UP_CIN]),
        ("cin >> w;", 2, 0, [Change.SPEED_UP_CIN]),
        ("scanf(f);", 0.7, 0.01, [Change.READ_DIGITS, BINARY_SEARCH]),
    ],
)
def test_for_subtask_6_it_is_told_whichever_it_lacks(source, reading, counting, changes):
    def seconds(given, count):
        per_student = reading * 1e-6 + counting * count * len(given.lifts) ** 2 * 1e-7
        return len(given.students) * per_student

    first, *others = findings_when(seconds, source=(source, Language.CPP))
    assert first.tasks == [(change, 6) for change in changes]
    assert not any(each.tasks for each in others)


def test_a_machine_that_slows_down_in_short_runs_does_not_make_counting_pass_for_reading():
    def seconds(given, count):
        noise = 3 if count == 1 else 1
        return len(given.students) * 6e-7 * count * noise

    assert [cause.kind for cause in causes_when(seconds)] == [Kind.SLOW_COUNTING]
