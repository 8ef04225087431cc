"""CSV files that Excel opens rightly."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import IO

from .._reading.kg import folded


def write_csv(out: IO[bytes], header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Excel needs the byte-order mark to read UTF-8."""
    stream = io.TextIOWrapper(out, "utf-8-sig", "replace", newline="")
    stream.write(",".join(header) + "\r\n")
    # Quotes keep a text whole where Excel splits at semicolons.
    csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    stream.detach()  # It writes what is left, and leaves the file open.


def csv_bytes(header: Sequence[str], rows: Iterable[Iterable[object]]) -> bytes:
    write_csv(out := io.BytesIO(), header, rows)
    return out.getvalue()


def as_text(cell: str) -> str:
    """So that a spreadsheet takes it as text, even if it starts as a formula does."""
    is_formula = not cell[:1].isalnum() and folded(cell).startswith(tuple("=+-@"))
    return f"'{cell}" if is_formula else cell
