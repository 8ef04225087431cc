"""The task's rules, slowly and plainly. Nothing here comes from the solver."""

import math
from itertools import combinations_with_replacement, pairwise, permutations


def trips(weights, capacity):
    count, room = 0, 0
    for weight in weights:
        if weight > capacity:
            return math.inf
        if weight > room:
            count, room = count + 1, capacity
        room -= weight
    return count


def sub_queues(students, starts):
    return [list(students[a - 1 : b - 1]) for a, b in pairwise([*starts, len(students) + 1])]


def least_minutes(lifts, mentors, queues):
    """Over all pairings. There may be fewer sub-queues than lifts."""
    counts = [{(x, a): trips(queue, x - a) for x in lifts for a in mentors} for queue in queues]
    return min(
        max(map(dict.get, counts, zip(some_lifts, some_mentors, strict=True)), default=0)
        for some_lifts in permutations(lifts, len(queues))
        for some_mentors in permutations(mentors, len(queues))
    )


def verdicts(problem):
    return [
        least_minutes(problem.lifts, problem.mentors, sub_queues(problem.students, each.starts))
        <= each.minutes
        for each in problem.scenarios
    ]


def fewest_trips(students, lifts, mentors):
    """Over all cuts, empty sub-queues included, and all pairings."""
    return min(
        least_minutes(lifts, mentors, sub_queues(students, [1, *starts]))
        for starts in combinations_with_replacement(range(1, len(students) + 2), len(lifts) - 1)
    )


def replay(rides, students, lifts, mentors):
    """Check trips against the rules, and return the last minute."""
    carried, escort, latest = [], {}, {}
    for ride in rides:
        load = sum(students[ride.first - 1 : ride.last]) + mentors[ride.mentor - 1]
        assert ride.first <= ride.last
        assert ride.load == load <= lifts[ride.lift - 1]
        assert escort.setdefault(ride.lift, ride.mentor) == ride.mentor
        minute, last = latest.get(ride.lift, (0, ride.first - 1))
        assert (ride.minute, ride.first) == (minute + 1, last + 1)
        latest[ride.lift] = ride.minute, ride.last
        carried += range(ride.first, ride.last + 1)
    assert sorted(carried) == list(range(1, len(students) + 1))
    assert len(set(escort.values())) == len(escort)
    return max(minute for minute, _ in latest.values())
