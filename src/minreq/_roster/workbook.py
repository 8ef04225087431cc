"""The table on a workbook's sheet."""

import io
import json
import subprocess
import sys
import zipfile
from typing import Any
from xml.etree import ElementTree

from .._model import InputError, Text, quote
from .._reading.kg import folded
from . import loader, marks
from .header import find, head_of
from .table import Marks, Table

_FAULTS = {
    "cells": Text(
        "a sheet has too many cells: the limit is {most:,}, empty ones too, up to its last row and "
        "column; delete any that lie far from the rest, or use CSV",
        most=loader.MOST_CELLS,
    ),
    "unpacked": Text(
        "the workbook unpacks to over the limit of {most} MB; save the roster alone, or as CSV",
        most=loader.MOST_UNPACKED // 10**6,
    ),
    "zip": Text(
        "this is a zip or a document, and no workbook; unpack it, or copy its list into a sheet"
    ),
    "library": Text("the reader of workbooks does not load; reinstall minreq, or use CSV"),
    "date": Text("a date or duration is out of range; delete it, or save the sheet as CSV"),
    "damage": Text(
        "this workbook is damaged, has a password or has a cell too far out; save it again as "
        ".xlsx or CSV"
    ),
}


def table(data: bytes, wanted: str | None) -> Table:
    sheets = _load(data)
    name = _choose(sheets, wanted)
    cells = dict(sheets[name]["rows"])
    try:
        found = _marks(data, name, sheets[name], cells)
    except (LookupError, StopIteration, ValueError, ElementTree.ParseError, zipfile.BadZipFile):
        raise InputError(_FAULTS["damage"]) from None
    rows = iter(sorted(cells.items()))
    others = {each: len(sheet["rows"]) for each, sheet in sheets.items() if sheet["rows"]}
    others.pop(name, None)
    return Table(rows, quote(name) if len(sheets) > 1 else None, others, marks=found)


def _load(data: bytes) -> loader.Sheets:
    command = [sys.executable, loader.__file__]
    try:
        answer = subprocess.check_output(command, input=data, stderr=subprocess.PIPE, timeout=600)
    except subprocess.SubprocessError:  # The library aborts when it gets no more memory.
        raise InputError(_FAULTS["cells"]) from None
    sheets: loader.Sheets | str = json.loads(answer)
    if isinstance(sheets, str):
        raise InputError(_FAULTS[sheets])
    return sheets


def _choose(sheets: loader.Sheets, wanted: str | None) -> str:
    """The named sheet, or the only likely one."""
    likely = visible = [name for name in sheets if sheets[name]["visible"]]
    if wanted is not None:
        likely = [name for name in sheets if folded(name) == folded(wanted)]
    elif len(visible) > 1:
        heads = {name: head_of(sheets[name]["rows"]) for name in visible}
        likely = [name for name in visible if find(heads[name]) is not None]
        likely = likely or [name for name in visible if heads[name]] or visible[:1]
    if len(likely) == 1:
        return likely[0]
    cause = Text("which sheet is the roster?")
    if wanted:
        cause = Text("no sheet is called {sheet}.", sheet=quote(wanted))
    names = ", ".join(map(quote, likely or visible))
    raise InputError(Text("{cause} Name one with --sheet: {sheets}", cause=cause, sheets=names))


def _marks(data: bytes, name: str, sheet: dict[str, Any], cells: marks.Cells) -> Marks:
    if data.startswith(b"PK"):
        return marks.read(zipfile.ZipFile(io.BytesIO(data)), name, sheet["index"], cells)
    for number, column, shown in sheet["formats"]:
        marks.add_unit(cells, (number, column), shown)
    struck = {(number, column) for number, column in sheet["struck"]}
    return Marks(set(sheet["hidden_rows"]), set(sheet["hidden_columns"]), struck)
