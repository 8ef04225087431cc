"""The sentences and labels that the terminal and the page share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .._model import Problem, Text, counted, joined, template
from .._planning.kg import shown
from .._solving.boarding import Leg, Trip
from .._solving.explanations import Explanation

_LONGEST_NAME = 30


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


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


def kg(weight: int) -> Text:
    return Text("{weight} kg", weight=weight)


def minutes(count: int) -> Text:
    return counted("{count:,} minute", "{count:,} minutes", count)


def lifts(count: int) -> Text:
    return counted("{count:,} lift", "{count:,} lifts", count)


def students(count: int) -> Text:
    return counted("{count:,} student", "{count:,} students", count)


def listed(items: Iterable[object]) -> Text:
    *most, last = items
    if not most:
        return joined("", last)
    return Text("{most} and {last}", most=joined(", ", *most), last=last)


def scenario_heading(explanation: Explanation) -> Text:
    deadline = minutes(explanation.minutes)
    return Text(
        "Scenario {number}, deadline {minutes}", number=explanation.scenario, minutes=deadline
    )


def fastest(least_minutes: int) -> Text:
    return Text("The fastest plan takes {minutes}.", minutes=minutes(least_minutes))


def verdict_sentence(problem: Problem, explanation: Explanation) -> Text:
    if explanation.conflict:
        verdict = Text("F: {cause}.", cause=why_it_fails(problem, explanation))
    else:
        deadline = minutes(explanation.minutes)
        verdict = Text("P: everybody can be up within {minutes}.", minutes=deadline)
    if explanation.least_minutes is None:
        never = Text("No deadline would help: every pairing leaves a student who does not fit.")
        return joined(" ", verdict, never)
    return joined(" ", verdict, fastest(explanation.least_minutes))


def why_it_fails(problem: Problem, explanation: Explanation) -> Text:
    conflict = explanation.conflict
    best = max(problem.lifts) - min(problem.mentors)
    if len(conflict) == 1 and best > 0:
        cause = template(
            "sub-queue {queues} needs {needs} kg a trip, but the best lift and mentor leave {best}"
        )
    elif len(conflict) == 1:
        cause = template(
            "sub-queue {queues} needs {needs} kg a trip, but the best lift and mentor leave no room"
        )
    elif len(conflict) == 2:
        cause = template(
            "sub-queues {queues} need {needs} kg a trip, and no choice of lifts and mentors serves "
            "both at once"
        )
    else:
        cause = template(
            "sub-queues {queues} need {needs} kg a trip, and no choice of lifts and mentors serves "
            "them all at once"
        )
    needs = listed(explanation.queues[number - 1].need for number in conflict)
    return Text(cause, queues=listed(conflict), needs=needs, best=best)


def margin_sentences(explanation: Explanation) -> list[Text]:
    margin = explanation.margin
    if margin > 0:
        change = template(
            "Margin {margin} kg: it would still pass with every lift {size} kg weaker."
        )
    elif margin < 0:
        change = template("Margin {margin} kg: it would pass with every lift {size} kg stronger.")
    else:
        change = template("Margin {margin} kg: it would fail with every lift 1 kg weaker.")
    least = template("Least load {load} kg: enough if every lift carried that.")
    return [Text(change, margin=margin, size=abs(margin)), Text(least, load=explanation.least_load)]


def assignment(explanation: Explanation) -> Table:
    labels = Labels()
    headings: list[str] = [Text("sub-queue"), Text("students"), Text("need")]
    rows = [
        [str(queue.queue), labels.people(queue.first, queue.last), str(queue.need)]
        for queue in explanation.queues
    ]
    if explanation._legs:
        headings += [Text("lift"), Text("mentor"), Text("trips")]
    for row, leg in zip(rows, explanation._legs, strict=False):
        is_late = leg.trips > explanation.minutes
        trips = Text("{trips} (late)", trips=leg.trips) if is_late else str(leg.trips)
        row += [labels.lift(leg), labels.mentor(leg), trips]
    return Table(headings, rows)


def excerpt(legs: Sequence[Leg], deadline: int | None, most: int) -> list[range]:
    """The minutes to show: all if at most `most`, else the first, each last, and the deadline."""
    trips = max((leg.trips for leg in legs), default=0)
    if trips <= most:
        return [range(1, trips + 1)]
    shown = {1, 2, 3, trips - 1, *(leg.trips for leg in legs)}
    if deadline and deadline < trips:
        shown |= {deadline, deadline + 1}
    firsts = sorted(minute for minute in shown if minute - 1 not in shown)
    lasts = sorted(minute for minute in shown if minute + 1 not in shown)
    return [range(first, last + 1) for first, last in zip(firsts, lasts, strict=True)]
