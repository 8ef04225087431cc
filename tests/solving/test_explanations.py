import json
import math
import pickle
import random
from copy import deepcopy
from dataclasses import asdict, replace
from itertools import islice

import obvious
import pytest
from helpers import EXAMPLE, long_problem, run, small_problem

import minreq
from minreq import Problem, Scenario, Trip


def check(problem, explanation):
    lifts, mentors, minutes = problem.lifts, problem.mentors, explanation.minutes
    scenario = problem.scenarios[explanation.scenario - 1]
    queues = obvious.sub_queues(problem.students, scenario.starts)

    def passes(lifts=lifts, numbers=None):
        some = queues if numbers is None else [queues[number - 1] for number in numbers]
        return obvious.least_minutes(lifts, mentors, some) <= minutes

    least = obvious.least_minutes(lifts, mentors, queues)
    assert minutes == scenario.minutes
    assert explanation.least_minutes == (None if least == math.inf else least)
    assert explanation.verdict == "FP"[passes()]
    for less, expected in ((0, True), (1, False)):
        assert passes([lift - explanation.margin - less for lift in lifts]) == expected
        assert passes([explanation.least_load - less] * len(lifts)) == expected
    conflict = set(explanation.conflict)
    assert passes(numbers=conflict) == passes() == (not conflict)
    assert all(passes(numbers=conflict - {number}) for number in conflict)

    rides = list(explanation.trips())
    for number, (row, weights) in enumerate(zip(explanation.queues, queues, strict=True), 1):
        first = scenario.starts[number - 1]
        assert (row.queue, row.first, row.last) == (number, first, first + len(weights) - 1)
        assert obvious.trips(weights, row.need) <= minutes < obvious.trips(weights, row.need - 1)
        own = [ride for ride in rides if ride.lift == row.lift]
        if least == math.inf:
            assert (row.lift, row.mentor, row.trips, rides) == (None, None, None, [])
        else:
            ends = own[0].first, own[-1].last, own[0].mentor, len(own)
            assert ends == (row.first, row.last, row.mentor, row.trips)
    if rides:
        assert obvious.replay(rides, problem.students, lifts, mentors) == least
        assert rides == sorted(rides, key=lambda ride: (ride.minute, ride.lift))


@pytest.mark.parametrize(("make", "count"), [(small_problem, 120), (long_problem, 8)])
def test_every_figure_agrees_with_brute_force(kernel, make, count):
    rng = random.Random(14)
    for problem in (make(rng) for _ in range(count)):
        for explanation in minreq.explain(problem):
            check(problem, explanation)


def test_the_first_official_example():
    first, _, third = minreq.explain(minreq.read(EXAMPLE))
    assert [queue.need for queue in first.queues] == [160, 235]
    assert (first.margin, first.least_load, first.conflict) == (5, 291, [])
    assert (third.least_minutes, third.margin, third.least_load) == (3, -193, 493)
    assert third.conflict in ([1], [2])


def test_trips_come_one_at_a_time():
    problem = Problem([3], [1], bytes([2]) * 10**6, [Scenario(1, [1])])
    trips = minreq.explain(problem)[0].trips()
    assert list(islice(trips, 1)) == [Trip(minute=1, lift=1, mentor=1, first=1, last=1, load=3)]
    assert next(trips).first == 2


@pytest.mark.parametrize("copy", [deepcopy, replace, lambda it: pickle.loads(pickle.dumps(it))])
def test_a_copy_keeps_its_trips(kernel, copy):
    hopeless = Problem([3], [1], [5], [Scenario(1, [1])])
    for why in [*minreq.explain(minreq.read(EXAMPLE)), *minreq.explain(hopeless)]:
        assert copy(copy(why)) == why
        assert list(copy(copy(why)).trips()) == list(why.trips())


def test_as_a_dict_it_is_the_json():
    printed = json.loads(run("explain", EXAMPLE, "--json").out)["scenarios"]
    assert [asdict(why) for why in minreq.explain(minreq.read(EXAMPLE))] == printed


@pytest.mark.parametrize("seed", range(12))
def test_counting_ahead_changes_no_figure(seed, monkeypatch):
    """On queues that are long enough for samples, against the same search with rides alone."""
    rng = random.Random(seed)
    count = rng.randint(2, 6)
    lightest = rng.choice([1, 1, 120, 195])
    students = bytes(rng.choices(range(lightest, 201), k=30_000 * count))
    load = rng.choice([420, 900, 4000])
    lifts = [load + rng.randrange(150) for _ in range(count)]
    scenarios = [
        Scenario(
            rng.choice([1, 7, sum(students) // count // (load - 150), 10**6]),
            [1, *(30_000 * at + rng.randint(-2000, 2000) for at in range(1, count))],
        )
        for _ in range(6)
    ]
    problem = Problem(lifts, rng.sample(range(1, 200), count), students, scenarios)
    swept = minreq.explain(problem)
    monkeypatch.setattr("minreq._solving.explanations.count_ahead", lambda *_: None)
    monkeypatch.setattr("minreq._solving.explanations.tighten_together", lambda *_: False)
    assert swept == minreq.explain(problem)
    assert [each.verdict == "P" for each in swept] == minreq.solve(problem)
