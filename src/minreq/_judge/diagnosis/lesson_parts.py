"""The part of the lesson to which a finding or a small task sends a student, and the coach."""

from ..small_tasks import Change, SmallTask
from .findings import Cause, Finding, Kind

# A finding goes by its last small task, or else by its cause, or else by its kind.
_BY_CHANGE = {
    Change.COUNT_TRIPS: "1",
    Change.COMPARE_WITH_DEADLINE: "1",
    Change.TRY_EVERY_PAIRING: "2",
    Change.TRY_EVERY_PAIRING_WHERE_BOTH_DIFFER: "2",
    Change.FIND_NEEDS: "3",
    Change.PAIR_BY_SORTING: "3",
    Change.BACKTRACK: "4",
    Change.REMEMBER_FAILURES: "safe",
    Change.FIND_NEEDS_BY_BINARY_SEARCH: "5",
    Change.SPEED_UP_CIN: "5",
    Change.READ_DIGITS: "safe",
}
_BY_CAUSE = {
    Cause.ONE_SUB_QUEUE_SUFFICES: "2",
    Cause.TAKES_LARGEST_CAPACITY: "3",
    Cause.SKIPS_HEAVY_MENTOR: "traps",
    Cause.SLOW_SEARCH_AMONG_EQUALS: "3",
    Cause.SLOW_READING: "safe",
    Cause.SLOW_PREPARING: "safe",
    Cause.UNKNOWN_SLOWNESS: "5",
}
_BY_KIND = {
    Kind.IGNORES_STUDENT: "1",
    Kind.TRIP_COUNT: "1",
    Kind.WRONG_NEED: "3",
    Kind.LIFT_ORDER: "2",
    Kind.MENTOR_ORDER: "2",
    Kind.PAIRING: "2",
    Kind.SLOW_READING: "5",
    Kind.SLOW_SEARCH: "4",
    Kind.SLOW_COUNTING: "5",
}
FOR_THE_REST = "traps"


def part_for(finding: Finding) -> str:
    if finding.tasks:
        return part_for_task(finding.tasks[-1])
    return _BY_CAUSE.get(finding.cause) or _BY_KIND.get(finding.kind, FOR_THE_REST)


def part_for_task(task: SmallTask) -> str:
    return _BY_CHANGE[task.change]
