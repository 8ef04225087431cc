"""A roster from a named file, with errors that name the file."""

import gc
from collections.abc import Callable

from .._model import InputError, Text, joined
from .._system.files import read_bytes
from .._system.progress import progress
from . import MOST_BYTES, Choices, Roster, read_roster

_MISFITS_SHOWN = 5

# Takes the weights and a count. Gives up to that many who fit no lift: each index with the cause.
Misfits = Callable[[list[int], int], dict[int, str]]


def roster_in(file: str, most_people: int, choices: Choices, misfits: Misfits) -> Roster:
    gc.disable()  # Rows form no cycles, and looking for some takes a fifth of the reading.
    try:
        with progress(Text("Reading the roster")):
            roster = read_roster(read_bytes(file, MOST_BYTES + 1), most_people, choices)
        _check_all_fit(roster, misfits)
    except InputError as error:
        name = Text("standard input") if file == "-" else file
        if str(error).startswith("row "):
            raise InputError(Text("{file}, {fault}", file=name, fault=error)) from None
        raise InputError(joined(": ", name, error)) from None
    finally:
        gc.enable()
    return roster


def _check_all_fit(roster: Roster, misfits: Misfits) -> None:
    faults = [
        Text(
            "row {row}: {who} fits no lift: {cause}",
            row=roster.rows[at],
            who=roster.who(at),
            cause=cause,
        )
        for at, cause in misfits(roster.weights, _MISFITS_SHOWN + 1).items()
    ]
    if len(faults) > _MISFITS_SHOWN:
        faults[_MISFITS_SHOWN] = Text("and there are more")
    if faults:
        raise InputError(joined("; ", *faults))
