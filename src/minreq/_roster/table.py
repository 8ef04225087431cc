"""A file's rows, whatever its format, and the marks that only a workbook has."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from .._model import InputError, Text

Row = tuple[int, list[str]]  # Its number in the file, and its cells.
Cell = tuple[int, int]  # A row's number, and a column from 0.


@dataclass
class Marks:
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Cell] = field(default_factory=set)
    sums: set[Cell] = field(default_factory=set)  # Formulas over other rows of their own column.


@dataclass
class Table:
    rows: Iterator[Row]  # Some may be empty.
    sheet: str | None = None  # Its name, if there are several.
    other_sheets: dict[str, int] = field(default_factory=dict)  # Each with its rows, if any.
    code_page: Text | None = None  # If one was guessed.
    marks: Marks = field(default_factory=Marks)


def in_row(number: int, cause: object) -> InputError:
    return InputError(Text("row {row}: {cause}", row=number, cause=cause))


def too_many_people(most: int) -> InputError:
    return InputError(Text("too many people; the limit is {most:,}", most=most))
