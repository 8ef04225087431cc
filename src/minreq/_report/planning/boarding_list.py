"""A plan as a list for a spreadsheet."""

from collections.abc import Iterator
from typing import IO

from ..._roster import Roster
from ..._solving.boarding import Leg
from ..spreadsheets import as_text, write_csv
from .clock import Clock


def write_boarding_list(out: IO[bytes], roster: Roster, legs: list[Leg], clock: Clock) -> None:
    """A row for each person, in queue order."""
    write_csv(out, ["name", "lift", "mentor", "trip", "time"], _rows(roster, legs, clock))


def _rows(roster: Roster, legs: list[Leg], clock: Clock) -> Iterator[tuple[object, ...]]:
    for leg in legs:
        for trip in leg.ride():
            ride = leg.lift, leg.mentor, trip.minute, clock.leaves(trip.minute)
            for at in range(trip.first - 1, trip.last):
                name = roster.names[at] if roster.names else ""
                yield as_text(name) or roster.who(at), *ride
