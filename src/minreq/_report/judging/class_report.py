"""A class's results on a terminal, as JSON and as pages."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import IO

from ... import __version__
from ..._classroom.marking import NOT_REACHED, Addition, Row
from ..._judge.judgement import Judgement, not_judged
from ..._model import Text, joined
from ..._system.console import JSON_FORMAT
from ..phrases import Table
from ..templating import render
from .class_table import ClassTable, readable
from .json import as_dict
from .page import report_part, whole_page

_REPORTS = "<!-- reports -->"
_STEPS = Text("What each program needs next")
_COPIES = Text("The same program, apart from comments and spacing")
_SKIPPED = Text("Files that were not judged")


def show_class(table: ClassTable) -> None:
    from ..screen import Screen  # The web page has no terminal, nor the library for one.

    screen = Screen()
    headings = [Text("file"), Text("score"), *map(str, table.subtasks), Text("first finding")]
    cells = [
        [
            table.short(row.name),
            *map(str, table.points(row.result)),
            readable(screen.words(table.first_finding(row.result, as_headline=False))),
        ]
        for row in table.room.rows
    ]
    screen.table(Table(headings, cells))
    screen.line()
    if steps := table.steps(screen.language):
        screen.say(_STEPS, style="bold")
        for part, heading, names in steps:
            screen.say(heading, indent=2)
            screen.say(names, indent=4)
            if part:
                screen.say(f"minreq lesson {part}", "dim", 4)
        screen.line()
    lists = {Text("Notes"): table.all_remarks(), _COPIES: table.copies(), _SKIPPED: table.skipped()}
    for heading, lines in lists.items():
        if lines:
            screen.say(heading, style="bold")
            for line in lines:
                screen.say(readable(screen.words(line)), indent=2)
            screen.line()
    for sentence in table.summary():
        screen.say(sentence)


def what_was_added(addition: Addition) -> Text:
    """The replaced are named, as two students' files may have the same name."""
    said = [Text("New programs: {count}.", count=len(addition.new))]
    if addition.unchanged:
        said.append(Text("The same as before: {count}.", count=len(addition.unchanged)))
    if addition.replaced:
        names = ", ".join(readable(row.name) for row in addition.replaced)
        said.append(Text("Replaced by a file of the same name: {files}.", files=names))
    return joined(" ", *said)


def live_overview(table: ClassTable, language: str) -> str:
    """For the site. It says both what holds while the marking runs, and what holds after it."""
    return _overview("judging/class_overview.html", table, language, live=True)


def class_page(table: ClassTable, language: str, folded: Iterable[bytes]) -> Iterator[bytes]:
    """`folded` has what `folded_report` gave for each row."""
    page = _overview("judging/class.html", table, language, live=False)
    before, _, after = page.encode(errors="replace").partition(_REPORTS.encode())
    yield before
    yield from folded
    yield after


def folded_report(table: ClassTable, row: Row, report: str, language: str) -> bytes:
    values = {"file": readable(row.name), "row": row, "number": _number(table, row)}
    return render("judging/folded.html", language, report=report, **values).encode(errors="replace")


def own_page(
    table: ClassTable, row: Row, report: str | None, language: str, from_site: bool = False
) -> bytes:
    """To hand back. It names no other student. With no report, it says that it was not reached."""
    report = report or report_part(not_judged(row.name, NOT_REACHED), language)
    student = readable(row.source.student) if row.source else ""
    page = whole_page(report, language, table.short(row.name), student, from_site)
    return page.encode(errors="replace")


def name_of_own_page(table: ClassTable, row: Row) -> str:
    """Its number keeps it apart, and any system takes its name."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*\s]+', "-", table.short(row.name))
    cut = name.encode(errors="replace")[:180].decode(errors="ignore")
    return f"{_number(table, row):02}-{cut}.html"


def _number(table: ClassTable, row: Row) -> int:
    return table.room.rows.index(row) + 1


def _overview(template: str, table: ClassTable, language: str, live: bool) -> str:
    lists = {_COPIES: table.copies(), _SKIPPED: table.skipped()}
    return render(template, language, live=live, table=table, steps_heading=_STEPS, lists=lists)


class ClassJson:
    """Each program's part waits in a file, so that memory does not grow with the class."""

    def __init__(self, table: ClassTable, language: str, file: IO[bytes]) -> None:
        self._table = table
        self._language = language
        self._file = file

    def add(self, judgement: Judgement) -> None:
        own = {"file": judgement.source.name, "format": JSON_FORMAT}
        text = json.dumps(own | as_dict(judgement, self._language))
        self._file.write(f"{',' if self._file.tell() else ''}{text}\n".encode())

    def pieces(self) -> Iterator[bytes]:
        room = self._table.room
        skipped, same_as = room.without_a_result, room.same_as()
        head = {
            "format": JSON_FORMAT,
            "version": __version__,
            "partial": bool(room.unreached),
            "skipped": len(skipped) + sum(room.of_tools.values()),
        }
        tail = {
            "skipped_files": [{"file": name, "why": why.value} for name, why, _ in skipped],
            "rows": [
                {
                    "file": readable(row.name),
                    "next_step": result.part,
                    "same_as": list(map(readable, same_as[row])),
                }
                for row, result in room.marked
            ],
        }
        yield f'{{{_members(head)}, "programs": ['.encode()
        self._file.seek(0)
        yield from self._file
        yield f"], {_members(tail)}}}\n".encode()


def _members(values: Mapping[str, object]) -> str:
    return ", ".join(f"{json.dumps(key)}: {json.dumps(value)}" for key, value in values.items())
