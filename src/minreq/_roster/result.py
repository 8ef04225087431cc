"""The people of a roster, and what became of every other line."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from .._model import Text, quote
from .spans import spelled

_MOST_SPANS = 200  # In a --rows that is offered.


class Fate(Enum):
    """Each line that is not blank ends as one of these, unless it is the header."""

    PERSON = auto()
    DOUBT = auto()  # Counted as a person, and listed.
    LEFT_OUT = auto()  # And listed.
    QUESTION = auto()  # Then there is no roster, but an error that asks it.


class Divider(Enum):
    """A row that parts one group of people from the next."""

    SUMMARY = auto()
    NOTE = auto()
    HEADER = auto()


class Outcome(NamedTuple):
    fate: Fate
    words: Text | None = None  # What the organiser is told.
    divider: Divider | None = None


class Listed(NamedTuple):
    row: int
    text: str
    reason: Text


@dataclass
class Roster:
    source: Text  # Where in the file the weights are.
    weights: list[int] = field(default_factory=list)  # In hundredths of a kilogram.
    names: list[str] = field(default_factory=list)  # Empty if there is no name column.
    rows: list[int] = field(default_factory=list)
    left_out: list[Listed] = field(default_factory=list)
    doubts: list[Listed] = field(default_factory=list)
    remarks: dict[Text, list[int]] = field(default_factory=dict)  # Each with the rows it concerns.

    def who(self, at: int) -> str:
        return called(self.names[at] if self.names else "", at)

    def remark(self, text: Text, *rows: int) -> None:
        self.remarks.setdefault(text, []).extend(rows)

    def rows_without(self, unwanted: list[int]) -> str | None:
        """The --rows that reads the same people but those. None if no usable one does."""
        people = sorted(set(self.rows).difference(unwanted))
        spans = spelled(people, [*unwanted, *(each.row for each in self.left_out)])
        return ",".join(spans) if 0 < len(spans) <= _MOST_SPANS else None


def called(name: str, at: int) -> str:
    return quote(name) if name else Text("person {number}", number=at + 1)
