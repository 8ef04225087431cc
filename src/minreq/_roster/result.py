"""The people of a roster, and what became of every other line."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from .._model import Text, quote


class Fate(Enum):
    """Each line that is not blank ends as one of these, unless it is the header."""

    PERSON = auto()
    LEFT_OUT = auto()  # And listed.
    QUESTION = auto()  # Then there is no roster, but an error that asks it.


class Outcome(NamedTuple):
    fate: Fate
    words: Text | None = None  # What the organiser is told.


class LeftOut(NamedTuple):
    row: int
    text: str
    reason: Text


@dataclass
class Roster:
    source: Text  # Where in the file the weights are.
    weights: list[int] = field(default_factory=list)  # In hundredths of a kilogram.
    names: list[str] = field(default_factory=list)  # Empty if there is no name column.
    rows: list[int] = field(default_factory=list)
    header_rows: list[int] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    remarks: dict[Text, list[int]] = field(default_factory=dict)  # Each with the rows it concerns.

    def who(self, at: int) -> str:
        return called(self.names[at] if self.names else "", at)

    def remark(self, text: Text, *rows: int) -> None:
        self.remarks.setdefault(text, []).extend(rows)


def called(name: str, at: int) -> str:
    return quote(name) if name else Text("person {number}", number=at + 1)
