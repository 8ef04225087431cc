"""A plan as terminal text."""

from ..._solving.boarding import Leg
from ..explaining.labels import Labels
from ..explaining.trip_table import show_trips
from ..phrases import Table
from ..screen import Screen


def show_plan(
    read: list[str], said: list[str], table: Table, legs: list[Leg], labels: Labels, all_trips: bool
) -> None:
    screen = Screen()
    for sentence in read:
        screen.sentence(sentence)
    for sentence in said:
        screen.sentence(sentence, "bold")
    screen.line()
    screen.table(table)
    show_trips(screen, legs, labels, None, all_trips)
