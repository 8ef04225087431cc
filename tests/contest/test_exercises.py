"""The numbers that an exercise asks for, and its inputs."""

import math
import random

import obvious
import pytest
from helpers import EXAMPLE, small_problem

import minreq
from minreq._contest import rules, strict
from minreq._contest.exercises import Exercise, cases


def by_definition(exercise, given):
    def number(queue, minutes):
        if exercise is Exercise.TRIPS:
            trips = obvious.trips(queue, given.lifts[0] - given.mentors[0])
            return -1 if trips == math.inf else trips
        capacities = (lift - mentor for lift in given.lifts for mentor in given.mentors)
        return min((c for c in capacities if obvious.trips(queue, c) <= minutes), default=-1)

    return [
        [number(queue, each.minutes) for queue in obvious.sub_queues(given.students, each.starts)]
        for each in given.scenarios
    ]


def rows(answers):
    return [[*map(int, line.split())] for line in answers.splitlines()]


@pytest.mark.parametrize("exercise", Exercise)
def test_its_numbers_are_those_of_its_definition(exercise, kernel):
    rng = random.Random(45)
    for given in (small_problem(rng, 3) for _ in range(100)):
        assert rows(exercise.answers(given)) == by_definition(exercise, given)


def test_the_needs_of_the_first_example():
    assert Exercise.NEEDS.answers(minreq.read(EXAMPLE)) == "165 235\n165 244\n-1 -1\n"


@pytest.mark.parametrize("exercise", Exercise)
def test_its_inputs_are_valid_and_small_and_reach_the_other_limits(exercise):
    inputs = [strict.validate(text) for text, _ in cases(exercise)]
    for given, (_, answers) in zip(inputs, cases(exercise), strict=True):
        assert len(given.students) <= 60 and rows(answers) == by_definition(exercise, given)
    is_all_equal = all(rules.equality(given) == "both" for given in inputs)
    assert is_all_equal == (exercise is Exercise.TRIPS)
    assert {(1, 2), (10, 10)} <= {(len(each.lifts), len(each.scenarios)) for each in inputs}
    capacities = {given.lifts[0] - given.mentors[0] for given in inputs}
    assert min(capacities) < 0 and 0 in capacities and max(capacities) > 2 * 10**9
