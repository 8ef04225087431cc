"""What the time grows with, on programs whose time is a formula."""

import io

import pytest
from pretend import FunctionRunner, diagnosis_of

import minreq
from minreq._contest import testset
from minreq._judge.diagnosis.findings import Cause, Kind
from minreq._judge.diagnosis.trials import Trial
from minreq._judge.runner import Run, Stop


class Timed(FunctionRunner):
    def run(self, given, limits):
        run = super().run(given, limits)
        is_stopped = run.seconds > limits.seconds
        return Run(stopped=Stop.TIME, seconds=limits.seconds) if is_stopped else run


def trips(given):
    return min(sum(given.students) / min(given.lifts), len(given.students))


# Each gives the seconds of one scenario.
COSTS = {
    Cause.GROWS_WITH_SQUARE: lambda p: len(p.students) ** 2 * 1e-10,
    Cause.GROWS_WITH_CAPACITIES: lambda p: len(p.students) * len(p.lifts) ** 2 * 3e-8,
    Cause.GROWS_WITH_TRIPS: lambda p: trips(p) * 1e-4,
    Cause.GROWS_WITH_STUDENTS: lambda p: len(p.students) * 3e-6,
    Cause.GROWS_WITH_SCENARIOS: lambda p: 0.3,
    Cause.SLOW_SEARCH: lambda p: 10 ** len(p.lifts) * 1e-8,
}


def causes_when(seconds, monkeypatch):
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

    monkeypatch.setattr("pretend.FunctionRunner", Timed)
    diagnosis = diagnosis_of(program, 6)
    test = testset.fetch(next(each for each in testset.scored(6) if each.kind == "many-capacities"))
    outcome = diagnosis.experiments.solution.run(
        test.path, test.answers, 1.5
    )  # As when it is scored.
    diagnosis.after_tests([Trial(minreq.read(test.path), test.answers, outcome, test.path)])
    return [finding.cause for finding in diagnosis.findings()]


@pytest.mark.parametrize("cause", COSTS, ids=lambda cause: cause.name)
def test_slowness_is_put_down_to_what_it_grows_with(cause, monkeypatch):
    assert causes_when(lambda given, count: COSTS[cause](given) * count, monkeypatch) == [cause]


@pytest.mark.parametrize("a_million", [1.1, 1.4, 3])
def test_weights_that_are_dear_before_any_scenario_are_slow_reading_alone(a_million, monkeypatch):
    causes = causes_when(lambda given, count: len(given.students) * a_million / 1e6, monkeypatch)
    assert causes == [Cause.SLOW_READING]


def test_dear_reading_and_dear_counting_are_both_found(monkeypatch):
    causes = causes_when(lambda given, count: len(given.students) * (7 + count) / 1e7, monkeypatch)
    assert {cause.kind for cause in causes} == {Kind.SLOW_READING, Kind.SLOW_COUNTING}


def test_a_machine_that_slows_down_in_short_runs_does_not_make_counting_pass_for_reading(
    monkeypatch,
):
    def seconds(given, count):
        noise = 3 if count == 1 else 1
        return len(given.students) * 6e-7 * count * noise

    assert [cause.kind for cause in causes_when(seconds, monkeypatch)] == [Kind.SLOW_COUNTING]
