"""Which small tasks lead from a finding to the program's next points."""

from collections.abc import Sequence
from itertools import takewhile

from ..._contest import rules
from ..._model import Problem
from ..readers import reads_by_plain_cin
from ..small_tasks import (
    BACKTRACK,
    COUNT_TRIPS,
    FIND_NEEDS,
    IN_EXERCISE,
    PAIR_BY_SORTING,
    Change,
    SmallTask,
)
from .experiments import Experiments
from .findings import Cause, Finding, Kind

_NOT_NAMED = {Cause.UNKNOWN_MISTAKE, Cause.FAILS_PLAIN_PASS, Cause.MISCOUNTS}
_WRONG_PAIRING = {
    Cause.LIFT_ORDER,
    Cause.MENTOR_ORDER,
    Cause.MENTOR_TIED_TO_LIFT,
    Cause.USES_TWICE,
    Cause.MISSES_PAIRING,
}
_FOR_SPEED = {
    Cause.GROWS_WITH_CAPACITIES: Change.FIND_NEEDS_BY_BINARY_SEARCH,
    Cause.GROWS_WITH_TRIPS: Change.FIND_NEEDS_BY_BINARY_SEARCH,
    Cause.GROWS_WITH_STUDENTS: Change.FIND_NEEDS_BY_BINARY_SEARCH,
    Cause.SLOW_ON_LONG_QUEUES: Change.FIND_NEEDS_BY_BINARY_SEARCH,
    Cause.SLOW_READING_BY_PLAIN_CIN: Change.SPEED_UP_CIN,
    Cause.SLOW_READING: Change.READ_DIGITS,
}
_UP_TO_45_POINTS = {
    Change.COUNT_TRIPS,
    Change.TRY_EVERY_PAIRING,
    Change.TRY_EVERY_PAIRING_WHERE_BOTH_DIFFER,
}


def tasks_for(
    finding: Finding, findings: Sequence[Finding], experiments: Experiments
) -> list[SmallTask]:
    """The first of `findings` has those up to the next points. No later one leads past 45."""
    if experiments.exercise:  # One who prints the numbers knows what is asked.
        return [IN_EXERCISE[experiments.exercise]] if finding.kind is Kind.OUTPUT_LAYOUT else []
    own = _own_tasks(finding, experiments)
    if finding is not findings[0]:
        earlier = takewhile(lambda each: each is not finding, findings)
        given = [task for each in earlier for task in _own_tasks(each, experiments)]
        return [task for task in own if task.change in _UP_TO_45_POINTS and task not in given]
    if own and finding.is_about_time:  # Other slowness may stand before the same points.
        others = (_own_tasks(each, experiments) for each in findings[1:])
        own += [task for tasks in others for task in tasks if task.check == own[-1].check]
    return list(dict.fromkeys(own))


def _own_tasks(finding: Finding, experiments: Experiments) -> list[SmallTask]:
    cause, given = finding.cause, finding.evidence[0].problem
    needs = [] if experiments.seems_to_have_needs else [FIND_NEEDS]
    if cause in _NOT_NAMED:
        return [COUNT_TRIPS]
    if cause in _WRONG_PAIRING:
        return _for_wrong_pairing(given, experiments)
    if cause is Cause.SLOW_SEARCH_AMONG_EQUALS:
        return [*needs, PAIR_BY_SORTING]
    if cause is Cause.SLOW_SEARCH:
        backtracks = experiments.seems_to_backtrack or BACKTRACK.check in experiments.tested.earned
        remember = SmallTask(Change.REMEMBER_FAILURES, _lost_by(given, experiments))
        return [*needs, remember if backtracks else BACKTRACK]
    if cause not in _FOR_SPEED:
        return []
    subtask = _lost_by(given, experiments)
    tasks = [SmallTask(_FOR_SPEED[cause], subtask)]
    # Its tests stop at the first that is slow, so the ten million weights may not have been read.
    if subtask == 6 and reads_by_plain_cin(experiments.source):
        tasks.append(SmallTask(Change.SPEED_UP_CIN, subtask))
    return tasks


def _for_wrong_pairing(given: Problem, experiments: Experiments) -> list[SmallTask]:
    """To try every pairing is the way only with two lifts, and must not replace what wins more."""
    subtask = experiments.subtask
    do_both_differ = rules.equality(given) == "neither"
    has_more = do_both_differ and experiments.is_right_among_equals
    if subtask == 2 or (do_both_differ and len(given.lifts) == 2):
        change = (
            Change.TRY_EVERY_PAIRING_WHERE_BOTH_DIFFER if has_more else Change.TRY_EVERY_PAIRING
        )
        return [SmallTask(change, subtask or 3)]
    return [BACKTRACK] if has_more or subtask in (5, 6) else [FIND_NEEDS, PAIR_BY_SORTING]


def _lost_by(slow: Problem, experiments: Experiments) -> int:
    """The subtask that is judged, or else the first that it has lost and that has such inputs."""
    lost = (number for number in rules.SUBTASKS if number not in experiments.tested.earned)
    with_such = (number for number in lost if not rules.SUBTASKS[number].breach(slow))
    return experiments.subtask or next(with_such, max(rules.SUBTASKS))
