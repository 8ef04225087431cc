"""Counts, lists and tables, as every subject words them."""

from collections.abc import Iterable
from typing import NamedTuple

from .._model import Text, counted, joined


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


def kg(weight: int) -> Text:
    return Text("{weight} kg", weight=weight)


def minutes(count: int) -> Text:
    return counted("{count:,} minute", "{count:,} minutes", count)


def trips(count: int) -> Text:
    return counted("{count:,} trip", "{count:,} trips", count)


def lifts(count: int) -> Text:
    return counted("{count:,} lift", "{count:,} lifts", count)


def students(count: int) -> Text:
    return counted("{count:,} student", "{count:,} students", count)


def listed(items: Iterable[object]) -> Text:
    *most, last = items
    if not most:
        return joined("", last)
    return Text("{most} and {last}", most=joined(", ", *most), last=last)
