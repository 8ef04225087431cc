"""A class's results on a terminal, as JSON and as a page."""

import json
import os
from collections.abc import Iterator
from typing import IO

from ... import __version__
from ..._judge.judgement import Judgement
from ..._lesson import title
from ..._model import Text, counted
from ..._system.console import JSON_FORMAT
from ..phrases import Table
from ..screen import Screen
from ..templating import render
from . import sentences
from .class_table import ClassTable, Row
from .json import as_dict
from .page import folded_report

_REPORTS = "<!-- reports -->"


def show_class(table: ClassTable) -> None:
    screen = Screen()
    screen.table(_cells(table))
    screen.line()
    if common := _common(table, screen.language):
        screen.say(Text("The most common mistakes"), style="bold")
        for count, name, part, heading in common:
            screen.say(Text("{count}: {kind}", count=count, kind=name), indent=2)
            screen.say(f"minreq lesson {part}: {heading}", "dim", 4)
        screen.line()
    for sentence in table.summary():
        screen.say(sentence)


def _cells(table: ClassTable) -> Table:
    names = _short_names(table.rows)
    headings: list[str] = [
        Text("file"),
        Text("score"),
        *map(str, table.subtasks),
        Text("first finding"),
    ]
    rows = [
        [name, *map(str, table.points(row)), row.first]
        for name, row in zip(names, table.rows, strict=True)
    ]
    return Table(headings, rows)


def _short_names(rows: list[Row]) -> list[str]:
    """Without the folder that they all lie in."""
    shared = os.path.commonprefix([row.file for row in rows])  # noqa: RUF071 (It is cut below.)
    start = max(shared.rfind("/"), shared.rfind(os.sep)) + 1 if len(rows) > 1 else 0
    return [row.file[start:] for row in rows]


def _common(table: ClassTable, language: str) -> list[tuple[Text, Text, str, str]]:
    return [
        (
            counted("{count} program", "{count} programs", count),
            sentences.kind_name(kind),
            part,
            title(language, part),
        )
        for (kind, part), count in table.common_mistakes()
    ]


class _Spooled:
    """Each program's part waits in a file, so that memory does not grow with the class."""

    def __init__(self, table: ClassTable, language: str, file: IO[bytes]) -> None:
        self._table = table
        self._language = language
        self._file = file

    def _parts(self) -> Iterator[bytes]:
        self._file.seek(0)
        return iter(self._file)


class ClassJson(_Spooled):
    def add(self, judgement: Judgement) -> None:
        own = {"file": judgement.source.name, "format": JSON_FORMAT}
        text = json.dumps(own | as_dict(judgement, self._language))
        self._file.write(f"{',' if self._file.tell() else ''}{text}\n".encode())

    def pieces(self) -> Iterator[bytes]:
        head = {
            "format": JSON_FORMAT,
            "version": __version__,
            "partial": self._table.is_partial,
            "skipped": self._table.found.skipped,
            "programs": [],
        }
        yield json.dumps(head).removesuffix("]}").encode()
        yield from self._parts()
        yield b"]}\n"


class ClassPage(_Spooled):
    def add(self, judgement: Judgement) -> None:
        number = len(self._table.rows)
        self._file.write(folded_report(judgement, number, self._language).encode(errors="replace"))

    def pieces(self) -> Iterator[bytes]:
        table, language = self._table, self._language
        page = render(
            "judging/class.html",
            language,
            table=table,
            cells=_cells(table),
            common=_common(table, language),
        )
        before, _, after = page.encode(errors="replace").partition(_REPORTS.encode())
        yield before
        yield from self._parts()
        yield after
