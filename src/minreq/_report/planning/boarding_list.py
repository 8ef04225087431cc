"""A plan as a list for a spreadsheet."""

import csv
import io
from typing import IO

from ..._reading.kg import folded
from ..._roster import Roster
from ..._solving.boarding import Leg
from .clock import Clock


def write_boarding_list(out: IO[bytes], roster: Roster, legs: list[Leg], clock: Clock) -> None:
    """A row for each person, in queue order. Excel needs the byte-order mark to read UTF-8."""
    with io.TextIOWrapper(out, "utf-8-sig", newline="") as stream:
        stream.write("name,lift,mentor,trip,time\r\n")
        # Quotes keep a name whole where Excel splits at semicolons.
        writer = csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC)
        for leg in legs:
            for trip in leg.ride():
                ride = leg.lift, leg.mentor, trip.minute, clock.leaves(trip.minute)
                writer.writerows(
                    (_cell(roster, at), *ride) for at in range(trip.first - 1, trip.last)
                )


def _cell(roster: Roster, at: int) -> str:
    """A name that a spreadsheet takes as text, even if it starts as a formula does."""
    name = roster.names[at] if roster.names else ""
    if not name[:1].isalnum() and folded(name).startswith(tuple("=+-@")):
        return f"'{name}"
    return name or roster.who(at)
