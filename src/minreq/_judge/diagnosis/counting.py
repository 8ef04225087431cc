"""Are trips counted right, where pairing cannot matter?

A mistake is named only if a twin input, which differs in just that respect, is answered right.
Sub-queues begin and end with a student of 1 kg, so that losing or gaining one changes nothing.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from ..._contest.seeded_random import SeededRandom
from ..._model import Problem
from ..._solving.verdicts import solve
from ..solution import Verdict
from .experiments import Experiments
from .findings import Cause, Finding, Kind
from .settings import Queue, Setting, problem

_CAPACITY = 50
_THREE_TRIPS = 1, 45, 45, 45, 1
_SIX_TRIPS = 1, *[45] * 6, 1
_WIDE_GAP = 20  # Between lifts that differ. It keeps the pairings that work the same in a twin.


def _plain_inputs(setting: Setting) -> list[Problem]:
    """The plainest P and F."""
    passing = setting.level(setting.everywhere([1] * 5), _CAPACITY, 2 * setting.lifts + 5)
    failing = setting.level(setting.everywhere([1, *[45] * 7, 1]), _CAPACITY, 2)
    return [passing, failing]


def wrong_on_plain_input(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    wrong = [trial for trial in map(experiments.run, _plain_inputs(setting)) if trial.wrong]
    if wrong and not experiments.saw(Kind.TRIP_COUNT):
        cause = Cause.PASSES_PLAIN_FAILURE if wrong[0].said == "P" else Cause.FAILS_PLAIN_PASS
        yield Finding(cause, wrong[:1], {"lifts": setting.lifts})


def tries_plain_inputs(experiments: Experiments, setting: Setting) -> None:
    """Unless it is right on both, finer probes would only read noise."""
    if all(experiments.run(given).right for given in _plain_inputs(setting)):
        experiments.right_on_plain_inputs.add(setting)


def counts_other_sub_queues(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Each sub-queue is in time alone, but not beside others that are in time too."""
    minutes = 7 + setting.lifts  # Enough for one long sub-queue, even if the light ones are added.
    together = experiments.run(setting.level(setting.everywhere(_SIX_TRIPS), _CAPACITY, minutes))
    if not together.wrong:
        return
    alone = [
        experiments.run(setting.level(setting.alone(_SIX_TRIPS, position), _CAPACITY, minutes))
        for position in setting.positions
    ]
    if not all(trial.right for trial in alone):
        return
    # Counted as one queue, these few light students take one trip. Counted apart, one each.
    merges = experiments.run(setting.level(setting.everywhere([1, 1, 1]), _CAPACITY, 1)).right
    cause = Cause.COUNTS_EARLIER_STUDENTS if merges else Cause.ADDS_UP_TRIPS
    yield Finding(cause, [together, alone[-1]])


@dataclass(frozen=True)
class SubQueueUnderTest:
    """The sub-queue in one position, while the others are too light to matter."""

    experiments: Experiments
    setting: Setting
    position: int

    def case(self, queue: Queue, minutes: int, capacity: int = _CAPACITY, **more: int) -> Problem:
        return self.setting.level(
            self.setting.alone(queue, self.position), capacity, minutes, **more
        )

    def shows(self, cause: Cause, given: Problem, twin: Problem) -> Finding | None:
        if self.experiments.run(given).wrong and self.experiments.run(twin).right:
            return Finding(cause, [self.experiments.run(given), self.experiments.run(twin)])
        return None

    def deadline(self, trips: int) -> int:
        """The least at which this program lets so many trips pass."""
        if self.experiments.saw(Cause.TRIP_TOO_MANY):
            return trips + 1
        return trips - 1 if self.experiments.saw(Cause.TRIP_TOO_FEW) else trips


def _on_each_sub_queue(
    experiment: Callable[[SubQueueUnderTest], Finding | None],
) -> Callable[[Experiments, Setting], Iterator[Finding]]:
    """Makes a probe that tries the first sub-queue, and then the last."""

    def probe(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
        for position in setting.positions:
            if finding := experiment(SubQueueUnderTest(experiments, setting, position)):
                yield finding
                return

    return probe


@_on_each_sub_queue
def ignores_mentor(tested: SubQueueUnderTest) -> Finding | None:
    queue = [1, *[45] * 5, 1]
    for minutes in (3, 7):
        heavier, twin = tested.case(queue, minutes, mentor=190), tested.case(queue, minutes)
        if finding := tested.shows(Cause.IGNORES_MENTOR, heavier, twin):
            return finding
    return None


@_on_each_sub_queue
def divides(tested: SubQueueUnderTest) -> Finding | None:
    half_empty = tested.case([1, *[27] * 6, 1], 4)  # Six trips, but four by weight.
    return tested.shows(Cause.DIVIDES, half_empty, tested.case([1, *[47] * 6, 1], 3))


@_on_each_sub_queue
def loses_who_does_not_fit(tested: SubQueueUnderTest) -> Finding | None:
    """Twelve trips pass for nine or fewer, which is more than a count that is one out."""
    queue = [1, *[45] * 12, 1]
    return tested.shows(Cause.LOSES_WHO_DOES_NOT_FIT, tested.case(queue, 9), tested.case(queue, 3))


@_on_each_sub_queue
def counts_a_trip_too_few(tested: SubQueueUnderTest) -> Finding | None:
    return tested.shows(
        Cause.TRIP_TOO_FEW, tested.case(_THREE_TRIPS, 2), tested.case(_THREE_TRIPS, 1)
    )


@_on_each_sub_queue
def counts_a_trip_too_many(tested: SubQueueUnderTest) -> Finding | None:
    just, spare = tested.case(_THREE_TRIPS, 3), tested.case(_THREE_TRIPS, 4)
    return tested.shows(Cause.TRIP_TOO_MANY, just, spare)


@_on_each_sub_queue
def mishandles_heavy_student(tested: SubQueueUnderTest) -> Finding | None:
    heavy, twin = tested.case([1, 1, 60, 1, 1], 9), tested.case([1, 1, 40, 1, 1], 9)
    trial = tested.experiments.run(heavy)
    if trial.outcome.verdict is Verdict.SLOW and tested.experiments.run(twin).right:
        return Finding(Cause.ENDLESS_ON_HEAVY, [trial, tested.experiments.run(twin)])
    return tested.shows(Cause.LETS_HEAVY_RIDE, heavy, twin)


@_on_each_sub_queue
def refuses_full_lift(tested: SubQueueUnderTest) -> Finding | None:
    for queue, minutes in ([1, 40, 25, 25, 40, 1], tested.deadline(3)), ([1, 1, 50, 1, 1], 9):
        full = tested.case(queue, minutes, gap=_WIDE_GAP)
        spare = tested.case(queue, minutes, _CAPACITY + 1, gap=_WIDE_GAP)
        if finding := tested.shows(Cause.REFUSES_FULL, full, spare):
            return finding
    return None


@_on_each_sub_queue
def allows_one_kg_over(tested: SubQueueUnderTest) -> Finding | None:
    queue = [1, 40, 25, 26, 40, 1]
    return tested.shows(
        Cause.ONE_KG_OVER, tested.case(queue, 3), tested.case(queue, 3, _CAPACITY - 1)
    )


@_on_each_sub_queue
def neighbours_overlap(tested: SubQueueUnderTest) -> Finding | None:
    setting = tested.setting
    minutes = tested.deadline(3)
    if setting.lifts == 1:
        return None
    queues = setting.alone(_THREE_TRIPS, tested.position)
    twin = setting.level(queues, _CAPACITY, minutes)
    if tested.position == 0:
        queues[1] = [45] if setting.single else [45, 1]
    else:
        queues[tested.position - 1] = [45] if setting.single else [1, 45]
    return tested.shows(Cause.OVERLAP, setting.level(queues, _CAPACITY, minutes), twin)


def skips_heavy_mentor(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Some pair has no capacity at all. In the twin it has a little, which is still too little."""
    queues = setting.everywhere([1, *[5] * 12, 1])
    level = setting.level(queues, 100, 2, mentor=60)

    def with_pairs(lifts: Queue, mentors: Queue) -> Problem:
        return problem(lifts, mentors, queues, 2)

    cases = [[setting.level(queues, capacity, 2, mentor=60) for capacity in (-10, 10)]]
    if setting.lifts_differ:
        cases.append([with_pairs([*level.lifts[:-1], kg], level.mentors) for kg in (50, 70)])
    if setting.mentors_differ:
        cases.append([with_pairs(level.lifts, [*level.mentors[:-1], kg]) for kg in (170, 150)])
    for heavy, twin in cases:
        if experiments.run(heavy).wrong and experiments.run(twin).right:
            yield Finding(Cause.SKIPS_HEAVY_MENTOR, [experiments.run(heavy), experiments.run(twin)])
            return


def miscounts_otherwise(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    inputs = _random_level_inputs(setting, experiments.saw(Kind.IGNORES_STUDENT))
    if wrong := next((trial for trial in experiments.run_each(inputs) if trial.wrong), None):
        yield Finding(Cause.MISCOUNTS, [wrong])


@lru_cache(maxsize=32)  # They take longer to make than to run, and are the same for every program.
def _random_level_inputs(setting: Setting, padded: bool) -> list[Problem]:
    """Random sub-queues, all the same, on either side of their last deadline."""
    rng = SeededRandom("counting")
    all_equal = Setting(setting.lifts, "both")
    deadlines = range(1, 11)
    worst_pair_loses = [setting.lifts_differ, setting.mentors_differ].count(True)
    ends_weigh = 2 if padded else 0
    inputs = []
    for number in range(30):
        capacity = rng.choice([12, 30, 50, 300])
        most = min(capacity - 2, 200) // rng.choice([1, 1, 2])
        queue = [rng.between(1, most) for _ in range(5 + number // 6)]
        queues = setting.everywhere([1, *queue, 1] if padded else queue)
        mentor = rng.choice([1, 7, 150])
        # The verdict must be the same for the worst pair and the best, with or without the ends.
        worst = solve(all_equal.level(queues, capacity - worst_pair_loses, *deadlines))
        best = solve(all_equal.level(queues, capacity + ends_weigh, *deadlines))
        last_failing = best.count(False)
        first_passing = worst.count(False) + 1
        for deadline in (last_failing, first_passing):
            if deadline in deadlines:
                inputs.append(setting.level(queues, capacity, deadline, mentor=mentor))
    return inputs
