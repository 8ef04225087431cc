"""What the time grows with, on programs whose time is a formula."""

import io

import pytest
from pretend import FunctionRunner, diagnosis_of

import minreq
from minreq._contest import testset
from minreq._judge.diagnosis.findings import Cause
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


@pytest.mark.parametrize("cause", COSTS, ids=lambda cause: cause.name)
def test_slowness_is_put_down_to_what_it_grows_with(cause, monkeypatch):
    def program(text):
        given = minreq.read(io.BytesIO(text))
        output = "".join("P\n" if each else "F\n" for each in minreq.solve(given))
        return Run(output, seconds=COSTS[cause](given) * len(given.scenarios))

    monkeypatch.setattr("pretend.FunctionRunner", Timed)
    diagnosis = diagnosis_of(program, 6)
    test = testset.fetch(next(each for each in testset.scored(6) if each.kind == "many-capacities"))
    outcome = diagnosis.lab.solution.run(test.path, test.answers)
    diagnosis.after_tests([Trial(minreq.read(test.path), test.answers, outcome, test.path)])
    assert [finding.cause for finding in diagnosis.findings()] == [cause]
