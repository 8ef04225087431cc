"""CSV files that Excel opens rightly."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import IO

from .._reading.kg import folded


def write_csv(out: IO[bytes], header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Excel needs the byte-order mark to read UTF-8."""
    with io.TextIOWrapper(out, "utf-8-sig", "replace", newline="") as stream:
        stream.write(",".join(header) + "\r\n")
        # Quotes keep a text whole where Excel splits at semicolons.
        csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)


def as_text(cell: str) -> str:
    """So that a spreadsheet takes it as text, even if it starts as a formula does."""
    is_formula = not cell[:1].isalnum() and folded(cell).startswith(tuple("=+-@"))
    return f"'{cell}" if is_formula else cell
