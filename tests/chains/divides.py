from itertools import permutations


def numbers():
    return [int(word) for word in input().split()]


def in_time(start, stop, capacity, minutes):
    return sum(weights[start:stop]) <= capacity * minutes


def passes(ends, minutes):
    return any(
        all(in_time(*ends[r], order[r] - mentors[r], minutes) for r in range(n))
        for order in permutations(lifts)
    )


n, m, x = numbers()
lifts, mentors, weights = numbers(), numbers(), numbers()
for minutes in numbers():
    starts = [start - 1 for start in numbers()] + [m]
    ends = [(starts[r], starts[r + 1]) for r in range(n)]
    print("Pass" if passes(ends, minutes) else "Fail")
