"""The words for each small task, and for its check."""

import os
import shlex
from collections.abc import Sequence

from ..._contest import rules
from ..._contest.exercises import Exercise
from ..._judge.diagnosis.findings import CHOOSING, Finding
from ..._judge.small_tasks import Change, SmallTask
from ..._judge.source import Source
from ..._model import Text, joined, printable

_CHANGES = {
    Change.COUNT_TRIPS: Text(
        "Print each sub-queue's trips, in place of P or F. That is one line for each scenario, "
        "with N numbers. Print -1 for a sub-queue in which somebody can never ride. In this "
        "exercise all lifts are equal, and so are all mentors, so use the first of each."
    ),
    Change.COMPARE_WITH_DEADLINE: Text(
        "Print P and F again, in place of the numbers. A sub-queue is in time if its trips are not "
        "-1 and are at most T. The answer is P if every sub-queue is in time, and else F."
    ),
    Change.TRY_EVERY_PAIRING: Text(
        "Try every choice: every order of the lifts, with every order of the mentors. No sorting "
        "or greedy rule is enough when both differ."
    ),
    Change.TRY_EVERY_PAIRING_WHERE_BOTH_DIFFER: Text(
        "Keep your code for inputs where the lifts are all equal or the mentors are. It was right "
        "on those that we tried, and to try every choice is too slow for subtask 4. Only for the "
        "other inputs, try every order of the lifts with every order of the mentors."
    ),
    Change.FIND_NEEDS: Text(
        "Find each sub-queue's need, by a plain loop over all the capacities. Use -1 if none is "
        "enough. For this exercise, print the needs in place of P or F: one line for each "
        "scenario, with N numbers. Do not run your old search for now, but keep its code."
    ),
    Change.PAIR_BY_SORTING: Text(
        "Print P and F again. If a need is -1, the answer is F. Where the lifts are all equal or "
        "the mentors are, do not search. Give lift i mentor i, sort those N capacities, and sort "
        "the N needs. The answer is P if each capacity is at least the need in the same place, and "
        "else F. For the other inputs, keep your old code."
    ),
    Change.BACKTRACK: Text(
        "Pair by backtracking: a function serves one sub-queue, and calls itself for the next. "
        "Serve the largest need first. Try each free mentor, with only the weakest free lift that "
        "is enough. If the rest cannot be served, free both, and try the next mentor. Print P or "
        "F, and keep any code that wins subtask 4."
    ),
    Change.REMEMBER_FAILURES: Text(
        "Your search seems to be backtracking already, so let it remember what failed. Keep the "
        "used lifts in one int, with bit i for lift i, and the used mentors in another. When a "
        "call fails, set failed[lifts][mentors] in a bool array of 1024 × 1024. If that is set at "
        "the start of a call, return at once. Clear the array for each scenario."
    ),
    Change.FIND_NEEDS_BY_BINARY_SEARCH: Text(
        "Find each need by binary search. Sort the capacities, and try the middle one. If it is "
        "enough, remember it and go on with the smaller ones. If not, go on with the larger ones. "
        "With ten lifts that takes 7 counts, not 100. If none is enough, the answer is F."
    ),
    Change.SPEED_UP_CIN: Text(
        "Put ios::sync_with_stdio(false); at the start of main, and then use only cin and cout. "
        "Without that line, cin can take the whole second for 10,000,000 weights."
    ),
    Change.READ_DIGITS: Text(
        "Read the digits yourself, with fread or getchar_unlocked, and read the whole input in "
        "that one way. If you also build tables as you read, keep only one number for each student."
    ),
}
_USE_NEEDS = {Change.PAIR_BY_SORTING, Change.BACKTRACK, Change.FIND_NEEDS_BY_BINARY_SEARCH}
IF_IT_HAD_THE_POINTS = Text(
    "If your program had that subtask before, just print P and F as it did, and check all subtasks."
)
_IF_IT_SORTS = Text(
    "If your program pairs by sorting already, check that it sorts the capacities themselves, and "
    "the needs too, all N of each."
)
_IF_IT_SEARCHES = Text(
    "If your program searches already, keep that search, and check it. Sort all N lifts and "
    "mentors first, and clear your flags for each order. In a recursion, mark both the lift and "
    "the mentor as used. When a choice fails, free both and try the next. If it finds the needs "
    'first, test those with the exercise "needs".'
)


def words(task: SmallTask) -> Text:
    return _CHANGES[task.change]


def introduction(tasks: Sequence[SmallTask]) -> Text | None:
    """It defines the words that they use."""
    changes = {task.change for task in tasks}
    said = []
    if changes & {Change.FIND_NEEDS, *_USE_NEEDS}:
        said.append(
            Text(
                "A capacity is a lift's load minus a mentor's weight, so there are N × N of them. "
                "A sub-queue's need is the least of these that brings it up in time."
            )
        )
    if changes & _USE_NEEDS and Change.FIND_NEEDS not in changes:
        said.append(Text("If you do not have the needs yet, step 3 of the lesson finds them."))
    if len(tasks) > 1:
        said.append(Text("Do one of these at a time, and skip one that you have done."))
    return joined(" ", *said) if said else None


def if_done(finding: Finding) -> Text | None:
    """A wrong pairing may also be a slip in the very method that its tasks ask for."""
    if not finding.tasks or finding.kind not in CHOOSING:
        return None
    return _IF_IT_SORTS if finding.tasks[-1].change is Change.PAIR_BY_SORTING else _IF_IT_SEARCHES


def check_name(task: SmallTask) -> Text:
    """For a button."""
    if isinstance(task.check, Exercise):
        return Text('Check the exercise "{name}"', name=task.check.value)
    points = rules.SUBTASKS[task.check].points
    return Text("Check subtask {subtask} ({points} points)", subtask=task.check, points=points)


def check_command(task: SmallTask, source: Source | None = None) -> str:
    """With no source, it is for a report that is read elsewhere."""
    check = task.check
    option = f"--exercise {check.value}" if isinstance(check, Exercise) else f"--subtask {check}"
    if source is None:
        return f"minreq judge FILE {option}"
    name = os.path.join(os.curdir, source.name) if source.name.startswith("-") else source.name
    standard = f" --std {source.standard}" if source.standard else ""
    return f"minreq judge {quoted_path(name)} {option}{standard}"


def quoted_path(path: object) -> str:
    """For this system's shell."""
    shown = printable(str(path))
    return shlex.quote(shown) if os.name != "nt" else f'"{shown}"'


def as_text(tasks: Sequence[SmallTask]) -> Text:
    """In one paragraph."""
    numbered = (
        joined(" ", f"{number}.", words(task), checked_by(f"`{check_command(task)}`"))
        for number, task in enumerate(tasks, 1)
    )
    return joined(" ", *numbered)


def checked_by(command: str) -> Text:
    return Text("Check it: {command}", command=command)
