import obvious
from helpers import long_problem, solved
from hypothesis import given
from hypothesis import strategies as st

from minreq._solving.trips import Need, Students, SubQueue, shared_out, tighten_together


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


QUERIES = st.tuples(st.integers(0, 999), st.integers(1, 999), st.integers(1, 9))


@given(st.lists(QUERIES, max_size=40), st.integers(1, 4))
def test_every_query_goes_to_one_thread(drawn, threads):
    queries = [(start, start + length, capacity) for start, length, capacity in drawn]
    parts = shared_out(queries, threads)
    assert len(parts) <= threads and all(parts)
    assert sorted(query for part in parts for query in part) == sorted(queries)


def test_no_two_threads_sweep_one_sub_queue_unless_it_is_most_of_the_work():
    def queries(start, stop, capacities):
        return [(start + shift, stop + shift, each) for shift in (0, 9) for each in capacities]

    even = [
        query for at in range(4) for query in queries(1000 * at, 1000 * at + 1000, range(3 + at))
    ]
    first, second = shared_out(even, 2)
    assert max(stop for _, stop, _ in first) == 2009 and min(second)[0] == 2000

    first, second = shared_out(queries(0, 4000, range(40)), 2)
    assert [{query[2] for query in part} for part in (first, second)] == [
        set(range(20)),
        set(range(20, 40)),
    ]
