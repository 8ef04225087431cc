"""Every call into the kernel, and the largest values, with nothing but the standard library.

tools/platforms/pythons.py runs this on Pythons that have no pytest: without_pytest.py BITS SOLVES
"""

import io
import random
import struct
import sys
from contextlib import suppress

import obvious

import minreq
from minreq import Problem, Scenario
from minreq._contest import generate, strict
from minreq._judge.diagnosis.shrink import shrink
from minreq._kernel import load


def solves_lose_no_reference(count):
    text = b"2 5 2\n30 40\n5 9\n10 20 30 20 10\n1 3\n1 3\n1 3\n"
    shared = None, True, False

    def references_after(solves):
        for _ in range(solves):
            assert minreq.solve(minreq.read(io.BytesIO(text))) == [False, True]
        return [sys.getrefcount(each) for each in shared]

    before, after = references_after(10), references_after(count)
    assert all(abs(a - b) < 50 for a, b in zip(before, after, strict=True)), (before, after)


def long_queues_are_swept_right():
    rng = random.Random(1)
    students = [rng.randint(1, 200) for _ in range(6000)]
    scenarios = [Scenario(minutes, [1, 3001]) for minutes in range(800, 1000, 25)]
    problem = minreq.read(
        io.BytesIO(strict.text(Problem([450, 520], [9, 60], students, scenarios)))
    )
    verdicts = obvious.verdicts(problem)
    assert minreq.solve(problem) == verdicts and len(set(verdicts)) == 2
    assert [each.verdict == "P" for each in minreq.explain(problem)] == verdicts


def values_past_32_bits():
    scenarios = [Scenario(1, [1]), Scenario(2, [1]), Scenario(10**12, [1])]
    explanations = minreq.explain(Problem([10**15], [10**6], [10**6] * 10_000, scenarios))
    assert [each.queues[0].need for each in explanations] == [10**10, 5 * 10**9, 10**6]
    assert [trip.load for trip in explanations[0].trips()] == [10**10 + 10**6]
    for number in (9, 19, 29, 39, 49):  # These have lifts of up to 2 * 10^9 kg.
        accepted = []

        def fails(problem, accepted=accepted):
            with suppress(minreq.InputError):
                accepted.append(strict.validate(strict.text(problem)))
                return True
            return False

        shrink(generate.small(None, number), fails, lambda: False)
        assert len(accepted[-1].students) == 5


if __name__ == "__main__":
    bits, solves = map(int, sys.argv[1:])
    assert 8 * struct.calcsize("P") == bits and load().name != "python"
    solves_lose_no_reference(solves)
    long_queues_are_swept_right()
    values_past_32_bits()
    print(f"Python {sys.version.split()[0]}, {bits} bits, {load().name} kernel: all right")
