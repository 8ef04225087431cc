"""Does every sub-queue count, and do the students at each end of it?"""

from .findings import Cause, Finding, Where
from .lab import Lab
from .settings import Setting
from .trials import Trial

_HOPELESS = 1, *[45] * 9, 1  # Nine trips at a capacity of 50.
# Two trips at a capacity of 50, and three if any of the light students weighs 47.
_QUEUE = 1, 1, 1, 40, 40, 1, 1, 1
_FROM_THE_FRONT = 0, 1, 2
_FROM_THE_BACK = -1, -2, -3


def skips_a_sub_queue(lab: Lab, setting: Setting) -> Finding | None:
    trials = {
        place: lab.run(setting.level(setting.alone(_HOPELESS, place), 50, 2))
        for place in range(setting.lifts)
    }
    skipped = [place for place, trial in trials.items() if trial.wrong]
    seen = [place for place, trial in trials.items() if trial.right]
    if not skipped:
        return None
    if seen:
        place = skipped[-1] if skipped[-1] == setting.lifts - 1 else skipped[0]
        evidence = [trials[place], trials[seen[0]]]
        return Finding(Cause.SKIPS_SUB_QUEUE, evidence, {"where": _where(setting, [place])})
    all_late = lab.run(setting.level(setting.everywhere(_HOPELESS), 50, 2))
    if all_late.right:
        return Finding(Cause.ONE_SUB_QUEUE_SUFFICES, [trials[skipped[0]], all_late])
    return None


def drops_the_last(lab: Lab, setting: Setting) -> Finding | None:
    return _drops(lab, setting, _FROM_THE_BACK, Cause.DROPS_LAST, Cause.DROPS_SEVERAL_LAST)


def drops_the_first(lab: Lab, setting: Setting) -> Finding | None:
    return _drops(lab, setting, _FROM_THE_FRONT, Cause.DROPS_FIRST, Cause.DROPS_SEVERAL_FIRST)


def _drops(
    lab: Lab, setting: Setting, positions: tuple[int, ...], one: Cause, several: Cause
) -> Finding | None:
    dropped = {place: _ignored(lab, setting, place, positions) for place in setting.places}
    count = max(dropped.values())
    if not count:
        return None
    places = [place for place in setting.places if dropped[place] == count]
    evidence = _pair(lab, setting, places[0], positions[count - 1], minutes=2)
    figures = {"where": _where(setting, places), "count": count}
    return Finding(one if count == 1 else several, evidence, figures)


def _ignored(lab: Lab, setting: Setting, place: int, positions: tuple[int, ...]) -> int:
    """How many students, from that end on, do not move the answer, while another one does."""
    for count, position in enumerate(positions):
        if _moves(lab, setting, place, position):
            return count
    others = (each for each in (*_FROM_THE_FRONT, *_FROM_THE_BACK) if each not in positions)
    return len(positions) if any(_moves(lab, setting, place, each) for each in others) else 0


def _moves(lab: Lab, setting: Setting, place: int, position: int) -> bool:
    """At any deadline, as a program that is some trips out turns at another."""
    pairs = (_pair(lab, setting, place, position, minutes) for minutes in (2, 1, 3, 4))
    return any(heavy.said != light.said or heavy.said is None for heavy, light in pairs)


def _pair(lab: Lab, setting: Setting, place: int, position: int, minutes: int) -> list[Trial]:
    heavier = list(_QUEUE)
    heavier[position] = 47
    queues = (setting.alone(queue, place) for queue in (heavier, _QUEUE))
    return [lab.run(setting.level(each, 50, minutes)) for each in queues]


def _where(setting: Setting, places: list[int]) -> Where:
    if len(places) > 1:
        return Where.EVERY
    return {setting.lifts - 1: Where.LAST, 0: Where.FIRST}.get(places[0], Where.MIDDLE)
