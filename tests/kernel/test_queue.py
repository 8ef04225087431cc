import random
import sys
import threading
from array import array
from functools import cache
from itertools import accumulate, pairwise

import pytest
from more_itertools import constrained_batches

from minreq._kernel import LANE_CAPACITY, pure

EDGES = [0, 1, 7, 8, 9, 63, 64, 65, 2047, 2048, 2049, 4095, 4096, 4097, 8192, 12_289]


def queues(rng, codes):
    for length in EDGES[1:]:
        for code in codes:
            heaviest = rng.choice([1, 9, 255]) if code == "B" else 10**6
            lightest = rng.choice([1, heaviest])
            yield array(code, (rng.randint(lightest, heaviest) for _ in range(length)))


def a_range(rng, length):
    ends = [end for end in EDGES if end <= length] + [length, rng.randint(0, length)]
    return sorted(rng.choices(ends, k=2))


def test_totals_and_extremes(kernel):
    rng = random.Random(2)
    for weights in queues(rng, "BI"):
        index = kernel.queue(memoryview(weights))
        for start, stop in (a_range(rng, len(weights)) for _ in range(30)):
            assert index.total(start, stop) == sum(weights[start:stop])
            own = weights[start:stop] or [0]
            assert index.extremes(start, stop) == (min(own), max(own))


def test_trips_agree_with_an_outside_oracle(kernel):
    rng = random.Random(3)
    for weights in queues(rng, "BI"):
        index = kernel.queue(memoryview(weights))
        for start, stop in (a_range(rng, len(weights)) for _ in range(10)):
            capacity = max(weights) * rng.choice([1, 2, 9, 70, 900, 10**9]) + rng.randint(0, 9)
            batches = list(constrained_batches(weights[start:stop], capacity, get_len=int))
            most = rng.choice([len(batches), 10**12, len(batches) // 2])
            made = batches[:most]
            assert index.ride(start, stop, capacity, most) == (
                len(made),
                start + sum(map(len, made)),
            )


def test_a_ride_skips_repeating_weights_and_nothing_else(kernel):
    rng, skipped = random.Random(5), 0
    for _ in range(40):
        period = rng.choice([1, 2, 3, 7, 50, 4096, 4097])
        weights = (bytearray(rng.choices(range(1, 201), k=period)) * (40_000 // period + 1))[
            :40_000
        ]
        odd = rng.sample(range(40_000), rng.randint(0, 3))
        for at in odd:
            weights[at] = rng.choice([1, 255])
        index, twin = kernel.queue(memoryview(weights)), pure.Queue(memoryview(weights))
        skipped += index.skippable() > 0
        for _ in range(8):
            ends = sorted(rng.choices([0, 40_000, 40_000, rng.randrange(40_000), *odd], k=2))
            asked = (
                *ends,
                rng.choice([200, 254, 450, 3000]),
                rng.choice([10**9, rng.randrange(9999)]),
            )
            assert index.ride(*asked) == twin.ride(*asked)
    assert (skipped > 10) == (kernel.name != "python")


def test_a_ride_ends_at_a_student_who_does_not_fit(kernel):
    rng = random.Random(4)
    for at in EDGES:
        weights = bytes([1] * at + [200] + [1] * 100)
        capacity = rng.choice([1, 70, 199])
        index = kernel.queue(memoryview(weights))
        assert index.ride(0, len(weights), capacity, 10**9) == (-(-at // capacity), at)
        assert index.ride(0, len(weights), 0, 10**9) == (0, 0)


@pytest.mark.parametrize("lanes", [0, 1, 15, 16, 17, 32, 33, 70])
def test_sweeps_agree_at_the_edges_of_lanes_and_segments(kernel, lanes):
    rng = random.Random(lanes)
    edges = [1, 2, 254, 255, 256, 700, 2**15 - 1, 2**15, 2**15 + 1, 65_281, LANE_CAPACITY]
    for weights in queues(rng, "B"):
        queries = [(*a_range(rng, len(weights)), rng.choice(edges)) for _ in range(lanes)]
        view = memoryview(weights)
        assert kernel.queue(view).count(queries) == pure.Queue(view).count(queries)


@pytest.mark.parametrize("period", [1, 3, 50, 60_000])
def test_sweeps_agree_where_lanes_meet_or_never_do(kernel, period):
    rng = random.Random(period)
    view = memoryview(
        (bytes(rng.choices(range(1, 201), k=period)) * (60_000 // period + 1))[:60_000]
    )
    ends = [0, 8192, 16_384, *rng.sample(range(60_000), 30), 60_000]
    queries = [
        (*sorted(rng.choices(ends, k=2)), rng.choice([200, 450, 451, 3000])) for _ in range(60)
    ]
    assert kernel.queue(view).count(queries) == pure.Queue(view).count(queries)


@cache
def queries_that_lie_apart(parts):
    """Each part has its own length, lanes and size of party. Neighbours overlap a little."""
    rng = random.Random(parts)
    ends = list(accumulate((rng.choice([40, 2048, 7000, 9000]) for _ in range(parts)), initial=300))
    view = memoryview(bytes(rng.choices(range(1, 201), k=ends[-1] + 300)))
    rounds = []
    for alike in [(300, 3), (900, 3), (1700, 3), (300, 17), (900, 17), (1700, 17), None, None]:
        queries = []
        for start, stop in pairwise(ends):
            least, lanes = alike or (rng.choice([150, 900, 1700, 65_000]), rng.choice([1, 16, 40]))
            first = start - rng.choice([0, 1, 300])
            queries += [(first, stop + rng.randrange(9), least + lane) for lane in range(lanes)]
        rng.shuffle(queries)
        rounds.append((queries, pure.Queue(view).count(queries)))
    return view, rounds


@pytest.mark.parametrize("parts", [2, 3, 4, 7, 20])
def test_sweeps_agree_where_several_segments_go_side_by_side(kernel, parts):
    if kernel.name == "python":
        pytest.skip("it is the twin")
    view, rounds = queries_that_lie_apart(parts)
    for queries, trips in rounds:
        assert kernel.queue(view).count(queries) == trips


@pytest.mark.parametrize("party", [2, 3, 4, 6, 7, 8, 40])
def test_sweeps_agree_where_a_party_only_just_fits_an_empty_lift(kernel, party):
    rng = random.Random(party)
    for heaviest, spare in [(h, spare) for h in (1, 2, 110, 255) for spare in (-1, 0, 1)]:
        kinds = [heaviest] * rng.choice([1, 9]) + [1, rng.randint(1, heaviest)]
        view, least = memoryview(bytes(rng.choices(kinds, k=2500))), party * heaviest + spare
        capacities = [
            least,
            LANE_CAPACITY,
            *rng.choices(range(least, 2 * least), k=spare * 15 + 16),
        ]
        queries = [(rng.randrange(40), 2500 - rng.randrange(40), each) for each in capacities]
        assert kernel.queue(view).count(queries) == pure.Queue(view).count(queries)


@pytest.mark.parametrize("largest", [2**15 - 1, 2**15, 2**15 + 300, LANE_CAPACITY])
@pytest.mark.parametrize("lanes", [2, 17])
def test_a_large_capacity_beside_small_ones_is_counted_one_by_one_too(kernel, largest, lanes):
    view = memoryview(bytes(random.Random(largest).choices(range(1, 256), k=5000)))
    queries = [(0, 5000, each) for each in [*range(250, 249 + lanes), largest]]
    assert kernel.queue(view).count(queries) == pure.Queue(view).count(queries)


def test_a_sweep_counts_past_sixteen_bits(kernel):
    index = kernel.queue(memoryview(bytes([200]) * 70_000))
    assert index.count([(0, 70_000, 200), (0, 70_000, 400)]) == [70_000, 35_000]


@pytest.mark.parametrize("loop", ["parse", "copy", "index", "ride", "sweep"])
def test_the_compiled_loops_let_other_threads_run(kernel, loop):
    """With switching off, the other thread gets a turn only where the GIL is released."""
    weights, text = memoryview(bytes([99]) * 200_000), memoryview(b"99 " * 200_000)
    index, out = kernel.queue(weights), memoryview(bytearray(200_000))
    work = {
        "parse": lambda: kernel.parse(text, out, 255),
        "copy": lambda: kernel.copy(weights, out),
        "index": lambda: kernel.queue(weights),
        "ride": lambda: index.ride(0, len(weights), 100, 10**9),
        "sweep": lambda: index.count([(0, len(weights), 100)]),
    }[loop]
    gate, ran, interval = threading.Lock(), [], sys.getswitchinterval()
    gate.acquire()
    other = threading.Thread(target=lambda: ran.append(gate.acquire()))
    sys.setswitchinterval(1000)
    try:
        other.start()
        gate.release()
        for _ in range(1 if kernel.name == "python" else 100_000):
            if not ran:
                work()
        released = bool(ran)
    finally:
        sys.setswitchinterval(interval)
        other.join()
    assert released == (kernel.name != "python")
