import random
from itertools import permutations

from minreq._kernel import pure


def tight_case(rng, count):
    most = rng.choice([4, 30, 200])
    mentors, needs = ([rng.randint(1, most) for _ in range(count)] for _ in range(2))
    lifts = [a + b + rng.choice([-2, -1, 0, 0, 1, 3]) for a, b in zip(mentors, needs, strict=True)]
    return sorted(lifts, reverse=True), sorted(mentors), sorted(needs, reverse=True)


def holds(pairs, lifts, mentors, needs):
    return all(lifts[x] - mentors[a] >= need for (x, a), need in zip(pairs, needs, strict=True))


def test_agrees_with_trying_everything(kernel):
    rng, found = random.Random(5), 0
    for _ in range(400):
        count = rng.randint(1, 5)
        case, orders = tight_case(rng, count), list(permutations(range(count)))
        possible = any(holds(zip(x, a, strict=True), *case) for x in orders for a in orders)
        pairs = kernel.pair(*case)
        assert (pairs is not None) == possible
        if pairs:
            found += 1
            assert holds(pairs, *case)
            assert all(side in orders for side in zip(*pairs, strict=True))
    assert 100 < found < 300


def test_agrees_with_a_search_that_prunes_nothing(kernel):
    rng = random.Random(6)
    for _ in range(40):
        lifts, mentors, needs = case = tight_case(rng, 8)
        states = {(0, 0)}
        for need in needs:
            fit = [(x, a) for x in range(8) for a in range(8) if lifts[x] - mentors[a] >= need]
            states = {
                (xs | 1 << x, ms | 1 << a)
                for xs, ms in states
                for x, a in fit
                if not (xs >> x & 1 or ms >> a & 1)
            }
        assert (kernel.pair(*case) is not None) == bool(states)


def test_kernels_choose_alike_up_to_sixteen_lifts(kernel):
    rng = random.Random(7)
    for count in [*range(6, 17)] * 3:
        case = tight_case(rng, count)
        assert kernel.pair(*case) == pure.pair(*case)
