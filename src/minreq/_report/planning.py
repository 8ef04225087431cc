"""A planned queue in words, and as a boarding list for a spreadsheet."""

import csv
import io
from dataclasses import dataclass
from typing import IO

from .._model import Text, counted, joined, quote
from .._planning.kg import folded, shown
from .._planning.roster import Roster
from .._solving.boarding import Leg
from .words import Labels, Table, listed

_MOST_ROWS_QUOTED = 12
_MOST_LEFT_OUT = 1000
_MOST_REMARKED = 5
_DAY = 24 * 3600


@dataclass(frozen=True)
class Clock:
    """When trips leave, in seconds: of the day if there is a `ready_by`, else from the start."""

    trips: int
    round_trip: int
    ready_by: int | None

    def moment(self, trip: int) -> int:
        if self.ready_by is None:
            return (trip - 1) * self.round_trip
        return self.ready_by - (self.trips + 1 - trip) * self.round_trip

    def leaves(self, trip: int, with_seconds: bool = True) -> str:
        moment = self.moment(trip)
        if moment >= 0:
            return _time(moment, with_seconds)
        days, seconds = divmod(moment, _DAY)
        time = _time(seconds, with_seconds)
        return counted(
            "{time} ({count:,} day before)", "{time} ({count:,} days before)", -days, time=time
        )


def _time(seconds: int, with_seconds: bool) -> str:
    minutes = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
    return f"{minutes}:{seconds % 60:02}" if with_seconds else minutes


def _duration(seconds: int) -> Text:
    parts = [
        counted("{count:,} hour", "{count:,} hours", seconds // 3600),
        counted("{count:,} minute", "{count:,} minutes", seconds // 60 % 60),
        counted("{count:,} second", "{count:,} seconds", seconds % 60),
    ]
    return joined(" ", *(part for part in parts if part.places["count"]))


def reading(roster: Roster) -> list[str]:
    """What was read, so that the organiser can catch what no rule can."""
    people = len(roster.weights)
    read = counted(
        "Read {count:,} person from {column}.",
        "Read {count:,} people from {column}.",
        people,
        column=roster.source,
    )
    ends = Text(
        "The first is {first} in row {first_row}, and the last {last} in row {last_row}. "
        "They weigh {total} kg in all.",
        first=roster.who(0),
        first_row=roster.rows[0],
        last=roster.who(people - 1),
        last_row=roster.rows[-1],
        total=shown(sum(roster.weights)),
    )
    remarks = [
        Text("{remark}: {rows}.", remark=text, rows=_rows(rows, _MOST_REMARKED)) if rows else text
        for text, rows in roster.remarks.items()
    ]
    return [read, ends, *_left_out(roster), *remarks]


def _left_out(roster: Roster) -> list[Text]:
    """A few rows are quoted, and many only numbered."""
    if len(roster.left_out) <= _MOST_ROWS_QUOTED:
        return [
            Text("Left out row {row} ({text}): {reason}.", row=row, text=quote(text), reason=reason)
            for row, text, reason in roster.left_out
        ]
    by_reason: dict[Text, list[int]] = {}
    for row, _, reason in roster.left_out:
        by_reason.setdefault(reason, []).append(row)
    return [
        Text("Left out {rows}: {reason}.", rows=_rows(rows, _MOST_LEFT_OUT), reason=reason)
        for reason, rows in by_reason.items()
    ]


def _rows(rows: list[int], most: int) -> str:
    parts = [Text("row {row}", row=row) for row in rows[:most]]
    if len(rows) > most:
        parts.append(Text("{count:,} more", count=len(rows) - most))
    return listed(parts)


def sentences(legs: list[Leg], lifts: int, clock: Clock) -> list[str]:
    said: list[str] = [
        counted(
            "Everybody is up in {count:,} trip: {duration}, at {round_trip} s a round trip.",
            "Everybody is up in {count:,} trips: {duration}, at {round_trip} s a round trip.",
            clock.trips,
            duration=_duration(clock.trips * clock.round_trip),
            round_trip=clock.round_trip,
        )
    ]
    if clock.ready_by is not None:
        first, after_last = 1, clock.trips + 1
        with_seconds = any(clock.moment(trip) % 60 for trip in (first, after_last))
        start, end = (clock.leaves(trip, with_seconds) for trip in (first, after_last))
        said.append(
            Text("Boarding must start at {start} to be ready by {end}.", start=start, end=end)
        )
    if idle := sorted(set(range(1, lifts + 1)) - {leg.lift for leg in legs}):
        said.append(
            counted(
                "Lift {lifts} can stay idle.",
                "Lifts {lifts} can stay idle.",
                len(idle),
                lifts=listed(idle),
            )
        )
    return said


def table(legs: list[Leg], labels: Labels) -> Table:
    columns: dict[str, list[str]] = {
        Text("sub-queue"): [str(number) for number in range(1, len(legs) + 1)],
        Text("people"): [f"{leg.queue.start + 1}…{leg.queue.stop}" for leg in legs],
        Text("names"): [labels.people(leg.queue.start + 1, leg.queue.stop) for leg in legs],
        Text("lift"): list(map(labels.lift, legs)),
        Text("mentor"): list(map(labels.mentor, legs)),
        Text("trips"): [str(leg.trips) for leg in legs],
    }
    if not labels.names:
        del columns["names"]
    if legs[0].mentor is None:
        del columns["mentor"]
    return Table(list(columns), [list(row) for row in zip(*columns.values(), strict=True)])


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
