"""Valid inputs on which a small mistake changes a verdict.

A random input is decided by its one worst sub-queue. So the answer is planted: a pairing is chosen
first, and each sub-queue is then made as long as its pair can just carry in time.
"""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from .._kernel import load
from .._model import InputError, Problem, Scenario, Text
from .._solving.threshold import least
from .._solving.verdicts import solve
from . import rules
from .rules import Equal, Subtask
from .seeded_random import SeededRandom


@dataclass(frozen=True)
class Shape:
    lifts: int
    students: int
    equal: Equal
    minutes: int = 1  # The planted deadline.
    weights: tuple[int, int] = (1, rules.MOST_WEIGHT)
    period: int = 0  # If set, the weights repeat after this many.
    mentors: tuple[int, int] = (1, rules.MOST_WEIGHT)
    spread: int = 200  # The most that two lifts differ by.
    roomy: int = 0  # Lifts that are made far stronger than the plant needs.
    picky: bool = False  # The heaviest student may fit only the strongest pair.
    hugging: bool = False  # Each lift is little stronger than its mentor, and too weak for others.
    # If set, nothing is planted: the lifts lie in this range, and both they and the mentors take
    # the first value that their range names.
    loads: tuple[int, int] | None = None
    scenarios: int = rules.MOST_SCENARIOS


def generate(subtask: int, seed: int, students: int | None = None) -> Problem:
    """One input of the subtask. The same arguments always give the same input."""
    task = rules.SUBTASKS[subtask]
    rng = SeededRandom(f"generate/{subtask}/{seed}")
    fewest = max(rules.LEAST_STUDENTS, task.lifts[0])
    if students is None:
        students = rng.between(20, 200)
    if not fewest <= students <= task.most_students:
        raise InputError(
            Text(
                "--students is {students:,}; subtask {subtask} has {fewest} to {most:,}",
                students=students,
                subtask=subtask,
                fewest=fewest,
                most=task.most_students,
            )
        )
    longest = min(task.longest, rules.MOST_GAP)
    lifts = rng.choice([n for n in task.lifts if n <= students <= (n - 1) * longest + task.longest])
    share = students - 1 if task.single else max(students // lifts, students - lifts * longest)
    a_trip = rng.choice([2, 3, 10, 40, 1000] if share > 1000 else [2, 3, 5])
    minutes = min(max(share // a_trip, 1), rules.MOST_MINUTES - 1)
    weights = rng.choice([(1, 200), (1, 200), (35, 110), (1, 9)])
    equal = rng.choice(task.equal[:1] if task.takes_any_equality else task.equal)
    return build(Shape(lifts, students, equal, minutes, weights), task, rng)


def small(subtask: int | None, number: int) -> Problem:
    """An input to trace on paper. The first are the smallest."""
    task = rules.limits_of(subtask)
    rng = SeededRandom(f"small/{subtask}/{number}")
    lifts = rng.choice(task.lifts[: min(2 + number // 60, 2 if task.lifts[0] > 5 else 5)])
    fewest = max(rules.LEAST_STUDENTS, lifts + 1)
    heaviest = rng.choice([3, 9, 9, 30, 200])
    equalities = task.equal
    if "neither" in equalities:  # Most mistakes in pairing show only where both differ.
        equalities = ("neither", "neither", "neither", "neither", *equalities)
    shape = Shape(
        lifts,
        rng.between(fewest, fewest + min(number // 30, 10)),
        rng.choice(equalities),
        minutes=rng.choice([1, 1, 2, 3]),
        weights=(rng.choice([1, 1, 1, heaviest // 2, heaviest]), heaviest),
        mentors=(1, rng.choice([max(heaviest, lifts + 1), 200])),
        spread=rng.choice([lifts + 1, max(2 * heaviest, lifts + 1), 200]),
        picky=rng.flip(),
        hugging=rng.choice([False, False, True]),
    )
    if number % 10 == 9:
        loads = rng.choice([(1, 2 * heaviest + lifts), (600, 1), (rules.MOST_LOAD, 10**9)])
        shape = replace(shape, loads=loads, hugging=False)
    return build(shape, task, rng, tries=2)


def build(shape: Shape, task: Subtask, rng: SeededRandom, tries: int = 12) -> Problem:
    """An input of this shape. Each scenario has `tries` cuts to get the wanted verdict."""
    students = weights(shape, rng)
    mentors = _values(rng, shape, shape.equal in ("mentors", "both"), shape.mentors)
    lifts = _values(rng, shape, shape.equal in ("lifts", "both"), shape.loads or (0, shape.spread))
    if shape.hugging and shape.equal == "neither":
        lifts = [lift + mentor for lift, mentor in zip(sorted(lifts), sorted(mentors), strict=True)]
        mentors.sort()
    cutter = _Cutter(shape, task, students, rng)
    if not shape.loads:
        lifts = cutter.plant(lifts, mentors)
    with_scenarios = partial(Problem, rng.shuffled(lifts), rng.shuffled(mentors), students)
    scenarios = _Scenarios(shape, cutter, rng, with_scenarios)
    for should_pass in rng.shuffled(at % 2 == 0 for at in range(shape.scenarios)):
        scenarios.add(should_pass, tries)
    return with_scenarios(scenarios.made)


def weights(shape: Shape, rng: SeededRandom) -> bytes:
    """The students. `build` draws them first, so they can be made without the rest."""
    drawn = rng.weights(shape.period or shape.students, *shape.weights)
    return (drawn * -(-shape.students // len(drawn)))[: shape.students]


class _Scenarios:
    """Makes scenarios that are on their edge, each with the wanted verdict if it can."""

    def __init__(
        self,
        shape: Shape,
        cutter: "_Cutter",
        rng: SeededRandom,
        with_scenarios: Callable[[list[Scenario]], Problem],
    ) -> None:
        self.made: list[Scenario] = []
        self._shape = shape
        self._cutter = cutter
        self._rng = rng
        self._with_scenarios = with_scenarios

    def add(self, should_pass: bool, tries: int) -> None:
        starts = self._cuts_for(should_pass, tries)
        self.made.append(Scenario(self._deadline_for(should_pass, starts), starts))

    def _passes(self, starts: list[int], minutes: int) -> bool:
        return solve(self._with_scenarios([Scenario(minutes, starts)]))[0]

    def _cuts_for(self, should_pass: bool, tries: int) -> list[int]:
        """New cuts that pass at the planted deadline, or fail, if such turn up."""
        cutter = self._cutter
        tried = 0
        for attempt in range(tries + 10):
            nudge = (
                0 if should_pass and attempt % 2 == 0 else self._rng.between(1, 1 + attempt // 3)
            )
            starts = cutter.at_random() if self._shape.loads else cutter.planted(nudge)
            if all(list(scenario.starts) != starts for scenario in self.made):
                tried += 1
                if tried == tries or self._passes(starts, cutter.minutes) == should_pass:
                    break
        return starts

    def _deadline_for(self, should_pass: bool, starts: list[int]) -> int:
        """The first that passes, or the last that fails."""
        enough = min(self._shape.students, rules.MOST_MINUTES)
        edge = least(partial(self._passes, starts), self._cutter.minutes, 1, enough + 1)
        if edge > enough or (self._shape.loads and edge == 1 and not should_pass):
            # There is no edge, so take the deadlines that tempt a shortcut or an overflow.
            minutes = self._rng.choice([2, 3, self._rng.between(2, rules.MOST_MINUTES)])
            has_longest = any(scenario.minutes == rules.MOST_MINUTES for scenario in self.made)
            return minutes if has_longest else rules.MOST_MINUTES
        return edge if should_pass else max(edge - 1, 1)


def _values(rng: SeededRandom, shape: Shape, equal: bool, ends: tuple[int, int]) -> list[int]:
    """A value for each lift, all equal or all different."""
    values = rng.distinct(1 if equal else shape.lifts, min(ends), max(ends))
    if shape.loads and ends[0] not in values:
        values[0] = ends[0]
    return values * shape.lifts if equal else values


class _Cutter:
    """Cuts the queue within the limits of a subtask."""

    def __init__(self, shape: Shape, task: Subtask, students: bytes, rng: SeededRandom) -> None:
        self._shape = shape
        self._task = task
        self._rng = rng
        self._index = load().queue(memoryview(students))
        self._capacities: list[int] = []
        self.minutes = shape.minutes

    def plant(self, lifts: list[int], mentors: list[int]) -> list[int]:
        """Pair them as they stand, and return the lifts made just strong enough to end in time."""
        shape = self._shape
        index = self._index
        count = self._shape.students
        spare = [lift - mentor for lift, mentor in zip(lifts, mentors, strict=True)]

        def in_time(extra: int, minutes: int) -> bool:
            capacities = [each + extra for each in spare]
            start = self._fill(capacities, minutes)[-1] - 1
            return index.ride(start, count, capacities[-1], minutes)[1] == count

        takes_anybody = max(spare) if shape.picky else min(spare)
        _, heaviest = index.extremes(0, count)
        low = max(heaviest - takes_anybody, 1 - min(spare))
        high = max(index.total(0, count) // self.minutes + rules.MOST_WEIGHT - min(spare), low)
        extra = low + bisect_left(range(low, high), True, key=lambda at: in_time(at, self.minutes))
        self.minutes = least(partial(in_time, extra), self.minutes, 1, self.minutes)
        self._capacities = [each + extra for each in spare]
        lifts = [lift + extra for lift in lifts]
        for at in sorted(range(shape.lifts), key=lambda at: -spare[at])[: shape.roomy]:
            lifts[at] = self._rng.between(2 * lifts[at] + 400, rules.MOST_LOAD)
        return lifts

    def planted(self, nudge: int) -> list[int]:
        """Full sub-queues in a random order, with one cut moved by `nudge` students."""
        rng = self._rng
        moves = {rng.between(0, max(self._shape.lifts - 2, 0)): rng.choice([-nudge, nudge])}
        capacities = rng.shuffled(self._capacities)
        return self._fill(capacities, self.minutes, moves, rng.flip())

    def at_random(self) -> list[int]:
        count = self._shape.students
        rng = self._rng
        wanted = sorted(rng.between(1, count) for _ in range(self._shape.lifts - 1))
        if wanted and rng.flip():
            wanted[-1] = count
        starts = [1]
        single_last = rng.flip()
        for stop in wanted:
            starts.append(self._allowed(starts, stop, single_last) + 1)
        return starts

    def _fill(
        self,
        capacities: list[int],
        minutes: int,
        moves: dict[int, int] | None = None,
        single_last: bool = False,
    ) -> list[int]:
        starts = [1]
        for at, capacity in enumerate(capacities[:-1]):
            stop = self._index.ride(starts[-1] - 1, self._shape.students, capacity, minutes)[1]
            stop = self._allowed(starts, stop, single_last) + (moves or {}).get(at, 0)
            starts.append(self._allowed(starts, stop, single_last) + 1)
        return starts

    def _allowed(self, starts: list[int], stop: int, single_last: bool) -> int:
        """The end of the next sub-queue that is nearest to `stop` and leaves a valid rest."""
        count = self._shape.students
        task = self._task
        if task.single:
            return count - 1 if single_last and count - 1 <= rules.MOST_GAP else 1
        start = starts[-1] - 1
        later = self._shape.lifts - len(starts)
        longest = min(task.longest, rules.MOST_GAP)
        earliest = max(start + 1, count - (later - 1) * longest - task.longest)
        return min(max(stop, earliest), start + longest, count - later)
