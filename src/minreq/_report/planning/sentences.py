"""A roster and its plan, in words."""

from ..._model import Text, counted, joined, quote
from ..._reading.kg import shown
from ..._roster import Listed, Roster
from ..._solving.boarding import Leg
from ..explaining.labels import Labels
from ..phrases import Table, listed
from .clock import Clock

_MOST_ROWS_QUOTED = 12
_MOST_LEFT_OUT = 1000
_MOST_DOUBTS = 30
_MOST_REMARKED = 5


def _duration(seconds: int) -> Text:
    parts = [
        counted("{count:,} hour", "{count:,} hours", seconds // 3600),
        counted("{count:,} minute", "{count:,} minutes", seconds // 60 % 60),
        counted("{count:,} second", "{count:,} seconds", seconds % 60),
    ]
    return joined(" ", *(part for part in parts if part.values["count"]))


def what_was_read(roster: Roster) -> list[str]:
    """So that the organiser can catch what no rule can."""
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
    return [read, ends, *_left_out(roster), *_doubts(roster), *remarks]


def _left_out(roster: Roster) -> list[Text]:
    """A few rows are quoted, and many only numbered."""
    if len(roster.left_out) <= _MOST_ROWS_QUOTED:
        return [
            Text("Left out row {row} ({text}): {reason}.", row=row, text=quote(text), reason=reason)
            for row, text, reason in roster.left_out
        ]
    return [
        Text("Left out {rows}: {reason}.", rows=_rows(rows, _MOST_LEFT_OUT), reason=reason)
        for reason, rows in _by_reason(roster.left_out).items()
    ]


def _doubts(roster: Roster) -> list[Text]:
    """Each says how to leave its row out. Many are only numbered."""
    deleting = Text("Delete from the file any row that is not a person.")
    if len(roster.doubts) > _MOST_ROWS_QUOTED:
        return [
            Text(
                "Counted {rows} as people, each though {reason}. {advice}",
                rows=_rows(rows, _MOST_DOUBTS),
                reason=reason,
                advice=deleting,
            )
            for reason, rows in _by_reason(roster.doubts).items()
        ]
    said = []
    for row, text, reason in roster.doubts:
        advice = deleting
        if offer := roster.rows_without([row]):
            advice = Text("To leave it out, give --rows {rows}.", rows=offer)
        said.append(
            Text(
                "Counted row {row} ({text}) as a person, though {reason}. {advice}",
                row=row,
                text=quote(text),
                reason=reason,
                advice=advice,
            )
        )
    return said


def _by_reason(rows: list[Listed]) -> dict[Text, list[int]]:
    by_reason: dict[Text, list[int]] = {}
    for row, _, reason in rows:
        by_reason.setdefault(reason, []).append(row)
    return by_reason


def _rows(rows: list[int], most: int) -> str:
    parts = [Text("row {row}", row=row) for row in rows[:most]]
    if len(rows) > most:
        parts.append(Text("{count:,} more", count=len(rows) - most))
    return listed(parts)


def timetable(legs: list[Leg], lifts: int, clock: Clock) -> list[str]:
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
