"""Hunt for the inputs that the solver is slowest on, and print each as a recipe for hard.json.

shapes   random weights, lifts and cuts within the contest's limits, every deadline on its edge
pairing  needs that are hill-climbed against the pairing search
"""

import argparse
import json
import random
import time
from collections.abc import Callable
from functools import partial
from itertools import accumulate

import minreq
from minreq._kernel import load

from . import recipes
from .recipes import Recipe

STUDENTS = 10_000_000


def seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(3):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def problem_of(recipe: Recipe) -> minreq.Problem:
    scenarios = list(map(minreq.Scenario, recipe["minutes"], recipe["cuts"]))
    return minreq.Problem(recipe["lifts"], recipe["mentors"], recipes.weights(recipe), scenarios)


def random_shape(rng: random.Random) -> Recipe:
    lightest = rng.choice([1, 1, 100, 190, 199, 200])
    pattern = [rng.randint(lightest, 200) for _ in range(rng.choice([1, 2, 3, 7, 50, 5000]))]
    scattered = {"between": [lightest, 200], "seed": rng.randrange(10**6)}
    load = rng.choice([400, 700, 1500, 2500, 4000, 9000, 20000, 2**15, 50000, 2**16, 10**5])
    spread = rng.choice([20, 100, 200, 400])
    jitter = rng.choice([3, 30, 1000, 99_000])
    lifts = [load + rng.randrange(spread) for _ in range(10)]
    lengths = rng.choice([[10**6] * 9, [10**6] * 9, [2 * jitter + 1] * 9, [1_000_000, 200_000] * 5])
    starts = list(accumulate(lengths[:9], initial=1))
    return {
        "lifts": lifts,
        "mentors": rng.sample(range(1, 201), 10),
        "weights": {"count": STUDENTS, **rng.choice([{"pattern": pattern}, scattered])},
        "minutes": [1] * 10,
        "cuts": [[1, *(at + rng.randrange(jitter) for at in starts[1:])] for _ in range(10)],
    }


def hunt_shapes(rng: random.Random, until: float) -> Recipe:
    worst: tuple[float, Recipe] = 0, {}
    while time.monotonic() < until:
        recipe = random_shape(rng)
        least = [each.least_minutes or 1 for each in minreq.explain(problem_of(recipe))]
        late = rng.choice([[0], [1], [0, 1]])
        recipe["minutes"] = [min(max(each - rng.choice(late), 1), 10**6) for each in least]
        if (cost := seconds(partial(minreq.solve, problem_of(recipe)))) > worst[0]:
            worst = cost, recipe
            print(f"{cost * 1e3:.0f} ms", flush=True)
    return worst[1]


def hunt_pairing(rng: random.Random, until: float, count: int) -> Recipe:
    """Students of 1 kg and one minute turn any needs into an input."""
    pair = load().pair

    def cost(lists: list[list[int]]) -> float:
        lifts, mentors, needs = map(sorted, lists)
        return seconds(partial(pair, lifts[::-1], mentors, needs[::-1]))

    worst: tuple[float, list[list[int]]] = 0, []
    while time.monotonic() < until:
        mentors, needs = ([rng.randint(1, 200) for _ in range(count)] for _ in range(2))
        lists = [list(map(int.__add__, mentors, needs)), mentors, needs]
        best = cost(lists)
        stale = 0
        while stale < 3000 and time.monotonic() < until:
            changed = [row.copy() for row in lists]
            for _ in range(rng.randint(1, 3)):
                rng.choice(changed)[rng.randrange(count)] += round(
                    rng.gauss(0, rng.choice([2, 15]))
                )
            stale += 1
            if 1 <= min(changed[1]) <= max(changed[1]) <= 200 and (now := cost(changed)) > best:
                lists = changed
                best = min(now, cost(changed))
                stale = 0
        if best > worst[0]:
            worst = best, lists
            print(f"{best * 1e3:.2f} ms a search", flush=True)
    lifts, mentors, needs = worst[1]
    base = STUDENTS // count - max(needs)
    lengths = [base + need for need in needs]
    return {
        "lifts": [base + lift for lift in lifts],
        "mentors": mentors,
        "weights": {"count": sum(lengths), "pattern": [1]},
        "minutes": [1] * 10,
        "cuts": [list(accumulate(rng.sample(lengths, count - 1), initial=1)) for _ in range(10)],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=["shapes", "pairing"])
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--lifts", type=int, default=10, help="for pairing")
    options = parser.parse_args()
    rng = random.Random(options.seed)
    until = time.monotonic() + options.seconds
    if options.kind == "shapes":
        recipe = hunt_shapes(rng, until)
    else:
        recipe = hunt_pairing(rng, until, options.lifts)
    verdicts = "".join("P" if passes else "F" for passes in minreq.solve(problem_of(recipe)))
    print(json.dumps({"name": f"{options.kind}-{options.seed}", **recipe, "verdicts": verdicts}))


if __name__ == "__main__":
    main()
