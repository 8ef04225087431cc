"""Why is it slow? Each experiment times inputs that grow in one way only."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ..._contest import rules, strict
from ..._contest.seeded_random import SeededRandom
from ..._kernel import load as kernel
from ..._model import Problem, Scenario
from ..comparing import Reason
from ..readers import Reader, readers_of, reads_by_plain_cin
from ..runner import Limits, Stop
from ..source import Language
from .experiments import Experiments
from .findings import AllEqual, Cause, Finding, Kind
from .pairing import planted
from .settings import Queue, Setting, problem, setting_of, settings, with_scenarios
from .trials import Trial

_SHORT = 5000  # Students. With no more, no way to count them is slow by itself.
_MUCH_TO_READ = 500_000
_FEW_LIFTS = 4
_FEW_TRIPS = 10
_MEASURABLE = 0.1  # Seconds.
_LONG_TRIP = 200  # Students. From about here on, hopping beats walking by far.
# From 2 lifts to 10, a binary search takes about 3 times as long, and a count for each pair 25.
_GROWS_WITH_PAIRS = 7


def why_it_is_slow(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Of the slow tests that no fault explains."""
    slow = [
        test
        for test in experiments.tested.failures
        if test.outcome.reason is Reason.OVER_TIME
        if not any(test is each for each in experiments.explained_by_faults)
    ]
    if slow:
        yield from filter(None, _causes(experiments, slow))


def _causes(experiments: Experiments, slow: list[Trial]) -> Iterator[Finding | None]:
    """`slow` are tests, the shortest first."""
    longest = slow[-1]
    reading: list[float] = []
    if _students(longest) >= _MUCH_TO_READ:
        reading = _seconds_to_read(experiments, longest)
        yield _slow_reading(experiments, longest, min(reading))
    # If it is slow only where there is much to read, and reads slowly, pairing has cost it nothing.
    is_explained = experiments.saw(Kind.SLOW_READING) and _students(slow[0]) >= _MUCH_TO_READ
    if not is_explained and any(len(test.problem.lifts) > 2 for test in slow):
        search = _slow_search(experiments, slow)
        if search and (among_equals := next(filter(_sorting_suffices, slow), None)):
            are_lifts_equal = len(set(among_equals.problem.lifts)) == 1
            equal = AllEqual.LIFTS if are_lifts_equal else AllEqual.MENTORS
            figures = {**search.figures, "equal": equal}
            search = replace(search, cause=Cause.SLOW_SEARCH_AMONG_EQUALS, figures=figures)
        yield search
    for test in slow:
        # A slow search multiplies whatever counting costs, so then only few lifts tell.
        is_searching = experiments.saw(Kind.SLOW_SEARCH) and len(test.problem.lifts) > _FEW_LIFTS
        if (
            _students(test) > _SHORT
            and not is_searching
            and not experiments.saw(Kind.SLOW_COUNTING)
        ):
            own = reading if reading and test is longest else _seconds_to_read(experiments, test)
            yield _slow_counting(experiments, test, max(own))
    if _students(slow[0]) <= _SHORT and len(slow[0].problem.lifts) <= _FEW_LIFTS:
        yield _slow_on_each_scenario(experiments, slow[0])


def _sorting_suffices(test: Trial) -> bool:
    """A short test of many lifts, where they or the mentors are all equal."""
    given = test.problem
    is_a_search = len(given.lifts) > _FEW_LIFTS and _students(test) <= _MUCH_TO_READ
    return is_a_search and rules.equality(given) != "neither"


def _students(test: Trial) -> int:
    return len(test.problem.students)


def _is_quick(experiments: Experiments, attempt: Trial) -> bool:
    return attempt.said is not None and attempt.seconds < experiments.seconds / 2


@dataclass(frozen=True)
class _Load:
    """The figures of an input that time can grow with."""

    setting: Setting
    students: int
    a_trip: int  # Students.
    scenarios: int = rules.MOST_SCENARIOS
    times: float = 1  # The time limit that a run may take.

    def problem(self) -> Problem:
        """Even sub-queues, and deadlines to either side of the edge.

        Only the first is on that edge. The others are lighter, so that pairing takes no time.
        """
        setting = self.setting
        count = self.setting.lifts
        capacity = max(100 * self.a_trip, 2 * rules.MOST_WEIGHT)
        lift_step = 23 if setting.lifts_differ else 0
        mentor_step = 19 if setting.mentors_differ else 0
        lifts = [capacity + 200 + lift_step * at for at in range(count)]
        mentors = [10 + mentor_step * at for at in range(count)]
        length = 1 if setting.single else self.students // count
        heavy = self.students if setting.single else length
        rng = SeededRandom("timing")
        weights = bytes(rng.weights(heavy, 1, rules.MOST_WEIGHT))
        weights += bytes(rng.weights(self.students - heavy, 1, rules.MOST_WEIGHT // 2))

        def starts(shift: int) -> list[int]:
            shift = shift if length > self.scenarios else 0
            return [1, *(1 + at * length + shift for at in range(1, count))]

        best = max(lifts) - min(mentors)
        edge, _ = kernel().queue(memoryview(weights)[:heavy]).ride(0, heavy, best, heavy)
        cases = [Scenario(max(edge - at % 2, 1), starts(at)) for at in range(self.scenarios)]
        return Problem(lifts, mentors, weights, cases)

    def seconds(self, experiments: Experiments) -> float | None:
        """The better of two runs, as a busy machine only adds time. None if it does not end."""
        text = strict.text(self.problem())
        times = []
        for _ in range(min(experiments.clock.tries, 2)):
            run = experiments.measure(text, Limits(self.times * experiments.seconds, timed=True))
            if run.stopped or run.killed_by:
                return None
            times.append(run.seconds)
        return min(times)

    def seconds_a_scenario(self, experiments: Experiments) -> float | None:
        """What nine more scenarios add tells the cost of one."""
        ten = replace(self, scenarios=10).seconds(experiments)
        if ten is None:
            return None
        one = replace(self, scenarios=1).seconds(experiments)
        return None if one is None else max(ten - one, 0) / 9


def _seconds_to_read(experiments: Experiments, test: Trial) -> list[float]:
    """What the test's weights cost before any scenario, by one run or two.

    So that noise makes no finding, reading is blamed by the least, and counting by the rest after
    the most.
    """
    seen = test.outcome.run.reading
    enough = experiments.seconds / 2
    if seen > enough:
        return [seen]
    # It may take the text in at once and work on it after, and only Linux tells how far it has
    # read. So time the same weights with no scenario. To subtract the scenarios' cost instead
    # would not do: where that is large, its noise alone passes for slow reading.
    setting = setting_of(test.problem, experiments.subtask)
    short = _without_scenarios(setting.level(setting.everywhere([1, 1, 1, 1]), 50, 1))
    control = experiments.measure(b"".join(short.pieces()), Limits(experiments.seconds))
    if control.stopped or control.output.strip():
        return [seen]  # It works on a scenario even when there is none.
    name = f"{test.kept!r} without scenarios"
    text = strict.Unwritten(name, lambda: _without_scenarios(test.problem))

    def seconds() -> float:
        """It gets as long as the test took. If it needs that, reading explains it all."""
        run = experiments.measure(text, Limits(test.seconds, timed=True))
        return test.seconds if run.stopped else max(seen, run.seconds - control.seconds)

    first = seconds()
    is_noisy = not experiments.clock.is_steady
    return [first, seconds()] if is_noisy and enough < first < test.seconds else [first]


def _without_scenarios(given: Problem) -> strict.Parts:
    """With X = 0. The task has no such input, so it is timed and never shown."""
    head, weights, _ = strict.parts(given)
    _, pairs = head.split(b"\n", 1)
    return strict.Parts(b"%d %d 0\n%b" % (len(given.lifts), len(weights), pairs), weights, b"\n")


def _slow_reading(experiments: Experiments, test: Trial, seconds: float) -> Finding | None:
    limit = experiments.seconds
    if seconds <= limit / 2:
        return None
    source, readers = experiments.source, readers_of(experiments.source)
    if source.language is Language.PYTHON:
        cause = Cause.SLOW_READING_IN_PYTHON
    elif reads_by_plain_cin(source):
        cause = Cause.SLOW_READING_BY_PLAIN_CIN
    elif source.language is Language.EXECUTABLE or readers - {Reader.BLOCKS, Reader.UNLOCKED}:
        cause = Cause.SLOW_READING
    else:
        cause = Cause.SLOW_PREPARING
    return Finding(cause, [test], {"students": _students(test), "seconds": seconds, "limit": limit})


def _slow_search(experiments: Experiments, slow: list[Trial]) -> Finding | None:
    # A short test may be slow for another reason only if the program can hang.
    many = [
        test
        for test in slow
        if len(test.problem.lifts) > _FEW_LIFTS and not experiments.saw(Cause.ENDLESS_ON_HEAVY)
    ]
    if many and (_students(many[0]) <= _SHORT or _is_quick_with_no_choice(experiments, many[0])):
        setting = setting_of(many[0].problem, experiments.subtask)
        return _with_quick_twin(experiments, many[0], setting)
    for setting in reversed([each for each in settings(experiments.subtask) if each.lifts > 2]):
        for given in _hard_searches(replace(setting, lifts=rules.MOST_LIFTS)):
            attempt = experiments.run_extra(given)
            if attempt.outcome.run.stopped is Stop.TIME:
                return _with_quick_twin(experiments, attempt, setting)
    return None


def _is_quick_with_no_choice(experiments: Experiments, test: Trial) -> bool:
    """With lifts so strong that any pairing works, it has as many students to count, and no search.

    That holds only while the trips were few before, as a program may hop from one to the next.
    """
    given = test.problem
    minutes = max(scenario.minutes for scenario in given.scenarios)
    lifts = [lift + rules.MOST_WEIGHT * (_students(test) + 1) for lift in given.lifts]
    if minutes > _FEW_TRIPS or max(lifts) > rules.MOST_LOAD:
        return False
    twin = Problem(lifts, given.mentors, given.students, given.scenarios)
    return _is_quick(experiments, experiments.run_extra(twin))


def _with_quick_twin(experiments: Experiments, slow: Trial, setting: Setting) -> Finding | None:
    fewest = rules.SUBTASKS[experiments.subtask].lifts[0] if experiments.subtask else 3
    few = next(_hard_searches(replace(setting, lifts=fewest)))
    many = replace(setting, lifts=len(slow.problem.lifts))
    easy = many.level(many.everywhere([1, 1]), 50, *[1] * rules.MOST_SCENARIOS)
    for twin in (few, easy):  # With as many scenarios, or their own cost would pass for a search.
        if _is_quick(experiments, quick := experiments.run_extra(twin)):
            figures = {"lifts": many.lifts, "students": _students(slow)}
            return Finding(Cause.SLOW_SEARCH, [slow, quick], figures)
    return None


def _hard_searches(setting: Setting) -> Iterator[Problem]:
    """Short inputs that leave a search much to try. Every student fits every lift."""
    count = setting.lifts
    lift_step = 10 if setting.lifts_differ else 0
    mentor_step = 10 if setting.mentors_differ else 0
    lifts = [400 + lift_step * at for at in range(count)]
    mentors = [10 + mentor_step * at for at in range(count)]
    deadlines = [1] * rules.MOST_SCENARIOS
    best = max(lifts) - min(mentors)
    served_by_none = [1, *[200] * 5, 1]
    served_by_the_best = [1, *[best // 3 - 2] * 3, 1]
    for hard in ([served_by_none], [served_by_the_best] * 2):
        queues: list[Queue] = [*[[1, 1]] * (count - len(hard)), *hard]
        yield problem(lifts, mentors, queues, *deadlines)
    rng = SeededRandom("search")
    for _ in range(3):
        case = planted(setting, rng, 1)
        yield problem(case.problem.lifts, case.problem.mentors, case.queues, *deadlines)


def _slow_counting(experiments: Experiments, test: Trial, reading: float) -> Finding | None:
    given = test.problem
    spent = test.seconds - reading
    if spent < experiments.seconds / 2:
        return None
    ends = pairwise([*given.scenarios[0].starts, len(given.students) + 1])
    queues = [given.students[first - 1 : following - 1][:10] for first, following in ends]
    minutes = [scenario.minutes for scenario in given.scenarios]
    short = experiments.run_extra(problem(given.lifts, given.mentors, queues, *minutes))
    figures = {"students": _students(test), "seconds": spent, "lifts": len(given.lifts)}
    if _is_quick(experiments, short):
        return Finding(_what_time_grows_with(experiments, test), [test, short], figures)
    return _slow_on_each_scenario(experiments, short)


def _slow_on_each_scenario(experiments: Experiments, short: Trial) -> Finding | None:
    """One scenario is quick, but takes its share. If it takes none, another one may hang."""
    scenarios = short.problem.scenarios
    once = experiments.run_extra(with_scenarios(short.problem, scenarios[0]))
    if _is_quick(experiments, once) and once.seconds * len(scenarios) > short.seconds / 4:
        return Finding(Cause.GROWS_WITH_SCENARIOS, [short, once], {"students": _students(short)})
    return None


def _what_time_grows_with(experiments: Experiments, test: Trial) -> Cause:
    given = test.problem
    setting = setting_of(given, experiments.subtask)
    lifts_at_work = 1 if setting.single else setting.lifts
    minutes = min(scenario.minutes for scenario in given.scenarios)
    a_trip = max(len(given.students) // (lifts_at_work * minutes), 1)
    measured = _measurable(experiments, _Load(setting, len(given.students), a_trip))
    if measured is None:
        return Cause.SLOW_ON_LONG_QUEUES
    load, seconds = measured

    def times_quicker(other: _Load) -> float:
        quicker = other.seconds_a_scenario(experiments)
        return 0 if quicker is None else seconds / max(quicker, 1e-6)

    growth = times_quicker(replace(load, students=load.students // 4))  # 4 if linear, else 16.
    if growth > 9 or (
        growth > 5 and _is_square_further_on(experiments, load, seconds, len(given.students))
    ):
        return Cause.GROWS_WITH_SQUARE
    two_lifts = replace(load, setting=replace(setting, lifts=2))
    if setting.lifts > _FEW_LIFTS and times_quicker(two_lifts) > _GROWS_WITH_PAIRS:
        return Cause.GROWS_WITH_CAPACITIES
    if a_trip >= _LONG_TRIP:
        return Cause.GROWS_WITH_STUDENTS_ON_LONG_TRIPS
    # Walking is a few times quicker on long trips, as it turns less often. Hopping is far quicker.
    hops = times_quicker(replace(load, a_trip=100 * a_trip)) > 8
    return Cause.GROWS_WITH_TRIPS if hops else Cause.GROWS_WITH_STUDENTS


def _is_square_further_on(
    experiments: Experiments, load: _Load, seconds: float, most_students: int
) -> bool:
    """On a short queue, a linear part may hide the square."""
    if 3 * load.students > most_students:
        return False
    longer = replace(load, students=3 * load.students, times=4).seconds_a_scenario(experiments)
    return longer is not None and longer > 6 * seconds  # 3 if linear, else 9.


def _measurable(experiments: Experiments, whole: _Load) -> tuple[_Load, float] | None:
    """A share of the load whose ten scenarios end, and take long enough to time; and one's cost."""
    load = replace(whole, students=min(whole.students, 2000))
    while (seconds := load.seconds_a_scenario(experiments)) is not None:
        if 10 * seconds >= _MEASURABLE * min(experiments.seconds, 1):
            return load, seconds
        if load.students == whole.students:
            break
        load = replace(load, students=min(whole.students, 3 * load.students))
    return None
