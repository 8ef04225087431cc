"""A class's results on a terminal, as JSON and as pages."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import IO

from ... import __version__
from ..._judge.judgement import Judgement
from ..._lesson import title
from ..._model import Text, counted, joined
from ..._system.console import JSON_FORMAT
from ..phrases import Table
from ..templating import render
from .class_table import ClassTable
from .json import as_dict
from .page import folded_report

_REPORTS = "<!-- reports -->"
_STEPS = Text("What each program needs next")
_COPIES = Text("The same program, apart from comments and spacing")
_SKIPPED = Text("Files that were not judged")


def show_class(table: ClassTable) -> None:
    from ..screen import Screen  # The web page has no terminal, nor the library for one.

    screen = Screen()
    screen.table(_cells(table))
    screen.line()
    if steps := _steps(table, screen.language):
        screen.say(_STEPS, style="bold")
        for part, heading, names in steps:
            screen.say(heading, indent=2)
            screen.say(names, indent=4)
            screen.say(f"minreq lesson {part}", "dim", 4)
        screen.line()
    for heading, lines in _lists(table):
        screen.say(heading, style="bold")
        for line in lines:
            screen.say(line, indent=2)
        screen.line()
    for sentence in table.summary():
        screen.say(sentence)


def _cells(table: ClassTable) -> Table:
    headings: list[str] = [
        Text("file"),
        Text("score"),
        *map(str, table.subtasks),
        Text("first finding"),
    ]
    rows = [[table.short(row.file), *map(str, table.points(row)), row.first] for row in table.rows]
    return Table(headings, rows)


def _steps(table: ClassTable, language: str) -> list[tuple[str, Text, str]]:
    """Each part of the lesson that somebody needs: its name, a heading, and who does."""
    steps = []
    for part, rows in table.by_step().items():
        count = counted("{count} program", "{count} programs", len(rows))
        names = (f"{table.short(r.file)} ({r.author})".removesuffix(" ()") for r in rows)
        steps.append((part, joined(": ", title(language, part), count), ", ".join(names)))
    return steps


def _lists(table: ClassTable) -> list[tuple[Text, list[Text]]]:
    return [each for each in [(_COPIES, table.copies()), (_SKIPPED, table.skipped())] if each[1]]


def overview(table: ClassTable, language: str, template: str, **more: object) -> str:
    return render(
        template,
        language,
        **more,
        table=table,
        cells=_cells(table),
        steps_heading=_STEPS,
        steps=_steps(table, language),
        lists=_lists(table),
    )


def report_name(table: ClassTable) -> str:
    """For the last row's own page. Its number keeps it apart, and any system takes its name."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*\s]+', "-", table.short(table.rows[-1].file))
    cut = name.encode(errors="replace")[:180].decode(errors="ignore")
    return f"{len(table.rows):02}-{cut}.html"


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
        table, found = self._table, self._table.found
        head = {
            "format": JSON_FORMAT,
            "version": __version__,
            "partial": table.is_partial,
            "skipped": len(found.skipped) + found.of_tools,
        }
        tail = {
            "skipped_files": [{"file": name, "why": why.value} for name, why in found.skipped],
            "rows": [
                {"file": row.file, "next_step": row.step or None, "same_as": table.same_as(row)}
                for row in table.rows
            ],
        }
        yield f'{{{_members(head)}, "programs": ['.encode()
        yield from self._parts()
        yield f"], {_members(tail)}}}\n".encode()


def _members(values: Mapping[str, object]) -> str:
    return ", ".join(f"{json.dumps(key)}: {json.dumps(value)}" for key, value in values.items())


class ClassPage(_Spooled):
    def add(self, judgement: Judgement, from_site: bool = False) -> None:
        report = folded_report(judgement, len(self._table.rows), self._language, from_site)
        self._file.write(report.encode(errors="replace"))

    def pieces(self) -> Iterator[bytes]:
        page = overview(self._table, self._language, "judging/class.html")
        before, _, after = page.encode(errors="replace").partition(_REPORTS.encode())
        yield before
        yield from self._parts()
        yield after
