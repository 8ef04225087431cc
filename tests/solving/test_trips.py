import obvious
from helpers import long_problem, solved
from hypothesis import given
from hypothesis import strategies as st

from minreq._solving.trips import Need, Students, SubQueue, tighten_together


def is_need(weights, capacity, minutes):
    return obvious.trips(weights, capacity) <= minutes < obvious.trips(weights, capacity - 1)


WEIGHTS = (st.lists(st.integers(least, 255), min_size=1, max_size=60) for least in (1, 230, 254))


@given(st.one_of(*WEIGHTS), st.integers(1, 70))
def test_the_bounds_enclose_the_need(weights, minutes):
    queue = SubQueue(Students(memoryview(bytes(weights))), 0, len(weights))
    low, high = queue.need_bounds(minutes)
    assert obvious.trips(weights, high) <= minutes < obvious.trips(weights, low - 1)


def test_needs_stay_exact_through_shared_sweeps(kernel):
    sweeps = 0
    for problem, _ in solved(long_problem, 60)[:25]:
        students = Students(problem.students)
        needs = [
            Need(queue, scenario.minutes)
            for scenario in problem.scenarios
            for queue in students.cut(scenario)
        ]
        while tighten_together(students, needs):
            sweeps += 1
        for need in needs:
            weights = problem.students[need.queue.start : need.queue.stop]
            assert is_need(weights, need.settle(), need.minutes)
    assert (sweeps > 10) == (kernel.name != "python")
