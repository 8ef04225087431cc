"""From a roster's file to the best plan for its people."""

import gc

from .._model import InputError, Text, check_one_a_lift, joined
from .._solving.boarding import Leg
from .._system.files import read_bytes
from .._system.progress import progress
from .cuts import MOST_PEOPLE, best_legs, misfits
from .roster import MOST_BYTES, Choices, Roster, read_roster

_MISFITS_SHOWN = 5


def plan_roster(
    file: str, lifts: list[int], mentors: list[int] | None, choices: Choices
) -> tuple[Roster, list[Leg]]:
    """Weights are in hundredths."""
    check_one_a_lift("mentors", mentors or lifts, lifts)
    gc.disable()  # Rows form no cycles, and looking for some takes a fifth of the reading.
    try:
        with progress(Text("Reading the roster")):
            roster = read_roster(read_bytes(file, MOST_BYTES + 1), MOST_PEOPLE, choices)
        _check_all_fit(roster, lifts, mentors)
    except InputError as error:
        name = Text("standard input") if file == "-" else file
        joint = ", " if str(error).startswith("row ") else ": "
        raise InputError(joined(joint, name, error)) from None
    finally:
        gc.enable()
    with progress(Text("Searching for the best cuts")):
        return roster, best_legs(roster.weights, lifts, mentors)


def _check_all_fit(roster: Roster, lifts: list[int], mentors: list[int] | None) -> None:
    faults = [
        Text(
            "row {row}: {who} fits no lift: {cause}",
            row=roster.rows[at],
            who=roster.who(at),
            cause=cause,
        )
        for at, cause in misfits(roster.weights, lifts, mentors, _MISFITS_SHOWN + 1).items()
    ]
    if len(faults) > _MISFITS_SHOWN:
        faults[_MISFITS_SHOWN] = Text("and there are more")
    if faults:
        raise InputError(joined("; ", *faults))
