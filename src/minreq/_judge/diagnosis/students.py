"""Does every sub-queue count, and do the students at each end of it?"""

from collections.abc import Iterator
from dataclasses import replace

from .experiments import Experiments
from .findings import Cause, Finding, Where
from .settings import Setting
from .trials import Trial

_HOPELESS = 1, *[45] * 9, 1  # Nine trips at a capacity of 50.
# Two trips at a capacity of 50, and three if any of the light students weighs 47.
_QUEUE = 1, 1, 1, 40, 40, 1, 1, 1
_FROM_THE_FRONT = 0, 1, 2
_FROM_THE_BACK = -1, -2, -3


def skips_a_sub_queue(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    trials = {
        position: experiments.run(setting.level(setting.alone(_HOPELESS, position), 50, 2))
        for position in range(setting.lifts)
    }
    skipped = [position for position, trial in trials.items() if trial.wrong]
    seen = [position for position, trial in trials.items() if trial.right]
    if not skipped:
        return
    if seen:
        position = skipped[-1] if skipped[-1] == setting.lifts - 1 else skipped[0]
        evidence = [trials[position], trials[seen[0]]]
        yield Finding(Cause.SKIPS_SUB_QUEUE, evidence, {"where": _where(setting, [position])})
        return
    all_late = experiments.run(setting.level(setting.everywhere(_HOPELESS), 50, 2))
    if not all_late.right:
        return
    # Here each sub-queue is in time with the best pair alone. A program for which one is enough
    # says P. One that gives a hopeless sub-queue the best pair finds too few such pairs.
    rivals = experiments.run(setting.level(setting.everywhere([40] * 8), 100, 6, gap=25))
    finds_too_few = rivals.right and rivals.said == "F"
    cause = Cause.TAKES_LARGEST_CAPACITY if finds_too_few else Cause.ONE_SUB_QUEUE_SUFFICES
    yield Finding(cause, [trials[skipped[0]], all_late])


def drops_the_last(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    causes = Cause.DROPS_LAST, Cause.DROPS_SEVERAL_LAST
    for found in _drops(experiments, setting, _FROM_THE_BACK, *causes):
        is_seen = found.cause is Cause.DROPS_LAST and _sees_the_last(experiments, setting)
        yield replace(found, cause=Cause.LAST_TRIP_UNCHECKED) if is_seen else found


def _sees_the_last(experiments: Experiments, setting: Setting) -> bool:
    """Whether it notices a last student who fits no lift. Then its loops do reach that far."""
    queues = (setting.alone([*_QUEUE[:-1], 60], position) for position in setting.positions)
    return all(experiments.run(setting.level(each, 50, 9)).right for each in queues)


def drops_the_first(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    return _drops(
        experiments, setting, _FROM_THE_FRONT, Cause.DROPS_FIRST, Cause.DROPS_SEVERAL_FIRST
    )


def _drops(
    experiments: Experiments,
    setting: Setting,
    students: tuple[int, ...],
    one: Cause,
    several: Cause,
) -> Iterator[Finding]:
    dropped = {
        position: _ignored(experiments, setting, position, students)
        for position in setting.positions
    }
    count = max(dropped.values())
    if not count:
        return
    positions = [position for position in setting.positions if dropped[position] == count]
    evidence = _pair(experiments, setting, positions[0], students[count - 1], minutes=2)
    figures = {"where": _where(setting, positions), "count": count}
    yield Finding(one if count == 1 else several, evidence, figures)


def _ignored(
    experiments: Experiments, setting: Setting, position: int, students: tuple[int, ...]
) -> int:
    """How many students, from that end on, do not move the answer, while another one does."""
    for count, student in enumerate(students):
        if _moves(experiments, setting, position, student):
            return count
    others = (each for each in (*_FROM_THE_FRONT, *_FROM_THE_BACK) if each not in students)
    return (
        len(students) if any(_moves(experiments, setting, position, each) for each in others) else 0
    )


def _moves(experiments: Experiments, setting: Setting, position: int, student: int) -> bool:
    """At any deadline, as a program that is some trips out turns at another."""
    pairs = (_pair(experiments, setting, position, student, minutes) for minutes in (2, 1, 3, 4))
    return any(heavy.said != light.said or heavy.said is None for heavy, light in pairs)


def _pair(
    experiments: Experiments, setting: Setting, position: int, student: int, minutes: int
) -> list[Trial]:
    heavier = list(_QUEUE)
    heavier[student] = 47
    queues = (setting.alone(queue, position) for queue in (heavier, _QUEUE))
    return [experiments.run(setting.level(each, 50, minutes)) for each in queues]


def _where(setting: Setting, positions: list[int]) -> Where:
    if len(positions) > 1:
        return Where.EVERY
    return {setting.lifts - 1: Where.LAST, 0: Where.FIRST}.get(positions[0], Where.MIDDLE)
