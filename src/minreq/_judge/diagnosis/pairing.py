"""Does the order of lifts or mentors change the answer? Does it find just the pairings that exist?

Capacities are multiples of 10 and needs lie well between them, so that a program that is a little
out in its counting still sees the same pairs as sufficient.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import permutations, product

from ..._contest import strict
from ..._contest.seeded_random import SeededRandom
from ..._model import Problem
from ..comparing import letters
from .experiments import Experiments
from .findings import CHOOSING, Cause, Finding, Pair
from .settings import Queue, Setting, problem, setting_of
from .trials import Trial, known_answers

_STEP = 10
_MOST_FAILURES = 10  # That are looked into, for each deadline.
_MOST_TO_PERMUTE = 3
_SORTED_INPUTS = 40
_INPUTS_AMONG_EQUALS = 8  # Of each kind.
_SHARE_OF_LIMIT = 0.3  # A program that is written for two lifts may hang on three.


@dataclass(frozen=True)
class Planted:
    problem: Problem
    queues: list[Queue]
    capacities: list[int]  # The least multiple of 10 that carries each sub-queue.


def planted(setting: Setting, rng: SeededRandom, minutes: int) -> Planted:
    """Students come in twos that just fit a hidden pair's lift. Half the time one two does not."""
    count = setting.lifts

    def values(differ: bool, low: int) -> list[int]:
        high = low + min(count + 1, 9)
        steps = rng.distinct(count, low, high) if differ else rng.distinct(1, low, high) * count
        return [_STEP * step for step in steps]

    mentors = values(setting.mentors_differ, 1)
    lifts = values(setting.lifts_differ, 30)
    capacities = [lift - mentor for lift, mentor in zip(lifts, mentors, strict=True)]
    unlucky = rng.between(0, count - 1)
    if rng.flip():
        capacities[unlucky] += _STEP
    queues: list[Queue] = []
    for capacity in capacities:
        twos = rng.between(3, 4) if minutes > 2 else minutes
        queues.append([1, *[capacity // 2 - 3] * 2 * twos, 1])
    given = problem(rng.shuffled(lifts), rng.shuffled(mentors), queues, minutes)
    return Planted(given, queues, capacities)


@lru_cache(maxsize=32)
def _planted_cases(setting: Setting) -> list[Planted]:
    rng = SeededRandom("pairing")
    numbers = range(30 * min(setting.lifts, 4))
    deadlines = [(1, 1, 5, 2)[number % 4] if number > 10 else 1 for number in numbers]
    return [planted(setting, rng, minutes) for minutes in deadlines]


def on_planted_inputs(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    if setting.equal == "both" or setting.lifts == 1:
        return
    for_ties = SeededRandom("ties")
    failures = Counter[int]()
    cases = _planted_cases(setting)
    trials = experiments.run_each(case.problem for case in cases)
    for case, trial in zip(cases, trials, strict=True):
        minutes = case.problem.scenarios[0].minutes
        if not trial.wrong or failures[minutes] == _MOST_FAILURES:
            continue
        failures[minutes] += 1
        if by_order := _depends_on_order(experiments, trial, for_ties):
            yield from by_order
        elif not _any_order_helps(experiments, trial) and _counts_right(experiments, setting, case):
            yield _wrong_pairing(trial)
            return


def order_in_counterexample(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    found = experiments.counterexample
    if found and found.wrong and len(found.problem.scenarios) == 1:
        yield from _depends_on_order(experiments, found)


def tries_equal_lifts_or_mentors(experiments: Experiments, setting: Setting) -> None:
    """A program that is right there may have subtask 4, and advice must not cost it that.

    The first finding comes before the score, so it cannot wait for that subtask's tests.
    """
    if experiments.is_right_among_equals is None and experiments.saw(*CHOOSING):
        experiments.is_right_among_equals = all(
            letters(experiments.run_changed(strict.text(given), _SHARE_OF_LIMIT).output, 1)
            == known_answers(given).strip()
            for given in _inputs_among_equals()
        )


@cache
def _inputs_among_equals() -> list[Problem]:
    rng = SeededRandom("equals")
    kinds = Setting(3, "lifts"), Setting(3, "mentors")
    return [planted(kind, rng, 5).problem for kind in kinds * _INPUTS_AMONG_EQUALS]


def _depends_on_order(
    experiments: Experiments, trial: Trial, rng: SeededRandom | None = None
) -> list[Finding]:
    """Reorder one line of an input that it gets wrong, and see whether the answer changes.

    A greedy pairing breaks ties by order, which is no second mistake. So given `rng`, the change
    must also hold with the lifts a few kg apart from where they were.
    """
    given = trial.problem
    lift_orders, mentor_orders = _orders(trial)

    def first_change(cause: Cause, inputs: Iterable[Problem]) -> Trial | None:
        others = map(experiments.run, inputs)
        other = next((each for each in others if each.said not in (None, trial.said)), None)
        is_tie = (
            other
            and rng
            and not experiments.hides(cause)
            and _is_tie(experiments, rng, trial, other)
        )
        return None if is_tie else other

    by_lifts = first_change(Cause.LIFT_ORDER, (_with(given, o, given.mentors) for o in lift_orders))
    by_mentors = first_change(
        Cause.MENTOR_ORDER, (_with(given, given.lifts, o) for o in mentor_orders)
    )
    is_news = not (experiments.hides(Cause.LIFT_ORDER) or experiments.hides(Cause.MENTOR_ORDER))
    if (
        by_lifts
        and by_mentors
        and is_news
        and _rides_its_own_lift(experiments, trial, by_lifts, by_mentors)
    ):
        return [Finding(Cause.MENTOR_TIED_TO_LIFT, [trial, by_mentors])]
    findings = []
    if by_lifts:
        rows = given.lifts, by_lifts.problem.lifts
        is_cured = _sorting_cures(experiments, given)
        cause = Cause.LIFTS_UNSORTED if is_cured else Cause.LIFT_ORDER
        findings.append(_by_order(cause, trial, by_lifts, *rows))
    if by_mentors:
        rows = given.mentors, by_mentors.problem.mentors
        is_cured = _sorting_cures(experiments, given)
        cause = Cause.MENTORS_UNSORTED if is_cured else Cause.MENTOR_ORDER
        findings.append(_by_order(cause, trial, by_mentors, *rows))
    return findings


def _sorting_cures(experiments: Experiments, like: Problem) -> bool:
    """Is it always right when both lines come sorted? If not, to sort would be advice in vain."""
    setting = setting_of(like, experiments.subtask)
    rng = SeededRandom("sorted")
    cases = (planted(setting, rng, 1).problem for _ in range(_SORTED_INPUTS))
    inputs = (_with(given, sorted(given.lifts), sorted(given.mentors)) for given in cases)
    return all(trial.right for trial in experiments.run_each(inputs))


def _by_order(cause: Cause, trial: Trial, other: Trial, row: Queue, other_row: Queue) -> Finding:
    figures = {
        "said": trial.said,
        "order": " ".join(map(str, row)),
        "other_said": other.said,
        "other_order": " ".join(map(str, other_row)),
    }
    return Finding(cause, [trial, other], figures)


def _is_tie(experiments: Experiments, rng: SeededRandom, *trials: Trial) -> bool:
    for _ in range(6):
        more = {lift: rng.between(0, 4) for lift in trials[0].problem.lifts}
        for trial in trials:
            lifts = [lift + more[lift] for lift in trial.problem.lifts]
            if (
                experiments.run(_with(trial.problem, lifts, trial.problem.mentors)).said
                != trial.said
            ):
                return True
    return False


def _with(given: Problem, lifts: Queue, mentors: Queue) -> Problem:
    return Problem(lifts, mentors, given.students, given.scenarios)


def _orders(trial: Trial) -> tuple[list[Queue], list[Queue]]:
    """For lifts and for mentors: every order of a few, or else the likeliest to be tried."""

    def orders(row: Queue, working: Queue) -> list[Queue]:
        if len(row) <= _MOST_TO_PERMUTE:
            return list(dict.fromkeys(permutations(row)))
        return [working or row, sorted(row), sorted(row, reverse=True), row[::-1]]

    pairs = _fastest_pairing(trial)
    lifts = orders(trial.problem.lifts, [pair.lift for pair in pairs])
    return lifts, orders(trial.problem.mentors, [pair.mentor for pair in pairs])


def _fastest_pairing(trial: Trial) -> list[Pair]:
    given = trial.problem
    return [
        Pair(queue.queue, given.lifts[queue.lift - 1], given.mentors[queue.mentor - 1])
        for queue in trial.deciding.queues
        if queue.lift and queue.mentor
    ]


def _any_order_helps(experiments: Experiments, trial: Trial) -> bool:
    """Both lines at once: it may take the two in the right order to get the right answer."""
    inputs = (_with(trial.problem, *rows) for rows in product(*_orders(trial)))
    return not all(trial.wrong for trial in experiments.run_each(inputs))


def _rides_its_own_lift(experiments: Experiments, *trials: Trial) -> bool:
    for trial in trials:
        lifts, mentors = trial.problem.lifts, trial.problem.mentors
        for turn in range(1, len(lifts)):
            turned = lifts[turn:] + lifts[:turn], mentors[turn:] + mentors[:turn]
            if experiments.run(_with(trial.problem, *turned)).said != trial.said:
                return False
    return True


def _counts_right(experiments: Experiments, setting: Setting, case: Planted) -> bool:
    """All the sub-queues together, and each in every position, where pairing cannot matter."""
    minutes = case.problem.scenarios[0].minutes

    def turns_at(queues: list[Queue], capacity: int) -> bool:
        levels = (setting.level(queues, each, minutes) for each in (capacity, capacity - _STEP))
        return all(experiments.run(given).right for given in levels)

    return turns_at(case.queues, max(case.capacities)) and all(
        turns_at(setting.alone(queue, position), capacity)
        for queue, capacity in zip(case.queues, case.capacities, strict=True)
        for position in range(setting.lifts)
    )


def _wrong_pairing(trial: Trial) -> Finding:
    if trial.said == "P":
        return Finding(Cause.USES_TWICE, [trial])
    return Finding(Cause.MISSES_PAIRING, [trial], {"pairs": _fastest_pairing(trial)})
