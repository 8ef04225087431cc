"""What a table or a drawing of trips calls things, and which trips it shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..._model import Text
from ..._reading.kg import shown
from ..._solving.boarding import Leg, Trip

_LONGEST_NAME = 30


@dataclass(frozen=True)
class Labels:
    """How weights, people and trips are called: the task's way, or a roster's."""

    of_roster: bool = False  # Then weights are in hundredths, and a trip need not take a minute.
    names: Sequence[str] = ()

    @property
    def trip(self) -> Text:
        return Text("trip") if self.of_roster else Text("minute")

    def all_trips_hint(self, trips: int) -> Text:
        if self.of_roster:
            return Text("--all-trips shows all {count:,} trips.", count=trips)
        return Text("--all-trips shows all {count:,} minutes.", count=trips)

    def kg(self, weight: int) -> str:
        return shown(weight) if self.of_roster else str(weight)

    def person(self, number: int) -> str:
        name = self.names[number - 1] if self.names else ""
        name = " ".join("".join(c if c.isprintable() else " " for c in name).split())
        if len(name) > _LONGEST_NAME:
            return f"{name[: _LONGEST_NAME - 3]}..."
        return name or f"S{number}"

    def people(self, first: int, last: int) -> str:
        dots = " … " if self.names else "…"
        return self.person(first) + (dots + self.person(last) if last > first else "")

    def cell(self, trip: Trip) -> str:
        mentor = f"A{trip.mentor} + " if trip.mentor else ""
        return f"{mentor}{self.people(trip.first, trip.last)} = {self.kg(trip.load)}"

    def lift(self, leg: Leg) -> Text:
        return Text("{number} ({weight} kg)", number=leg.lift, weight=self.kg(leg.lift_load))

    def mentor(self, leg: Leg) -> Text:
        if not leg.mentor:
            return Text("none")
        return Text("{number} ({weight} kg)", number=leg.mentor, weight=self.kg(leg.mentor_weight))


def minutes_to_show(legs: Sequence[Leg], deadline: int | None, most: int) -> list[range]:
    """All if at most `most`, else the first, each last, and the deadline."""
    trips = max((leg.trips for leg in legs), default=0)
    if trips <= most:
        return [range(1, trips + 1)]
    shown = {1, 2, 3, trips - 1, *(leg.trips for leg in legs)}
    if deadline and deadline < trips:
        shown |= {deadline, deadline + 1}
    firsts = sorted(minute for minute in shown if minute - 1 not in shown)
    lasts = sorted(minute for minute in shown if minute + 1 not in shown)
    return [range(first, last + 1) for first, last in zip(firsts, lasts, strict=True)]
