"""A coach's two jobs. The browser keeps the class, and hands all of it to each job."""

import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from .._classroom import collecting, submissions
from .._classroom.marking import Classroom, Row
from .._judge.in_browser import Machine, PageRunner
from .._judge.judgement import Judgement, Listener, not_judged
from .._judge.source import Language, Source
from .._judge.waiting import Resumable
from .._model import InputError, Text, joined
from .._report.judging import class_report
from .._report.judging.class_table import ClassTable, readable
from .._report.judging.page import report_part
from .._report.teaching.limits import MOST_CHARACTERS
from .._system.language import LANGUAGES
from . import kept_class
from .jobs import Job, Tell, in_each, judged, with_note_on_times

Kept = Mapping[str, Any]  # A `KeptClass` of `web/src/replies.ts`.
Files = Sequence[tuple[str, bytes | None]]  # That a coach has opened at one time.


def mark(tell: Tell, machine: Machine, kept: Kept, openings: list[Files], goes_on: bool) -> Job:
    """Unless it `goes_on`, it marks only if some of the files are taken."""
    room, reports = _opened(kept)

    def on_marked(row: Row, judgement: Judgement) -> None:
        judgement = with_note_on_times(judgement)
        report = {each: report_part(judgement, each, from_site=True) for each in LANGUAGES}
        _tell_of_rows(tell, room, [row], {row.name: report})

    while openings:  # Only the programs among the files are held from here on.
        goes_on |= _add(tell, room, openings.pop(0), reports)
    if goes_on:
        yield from room.marking(partial(_judged, machine), on_marked)


def save(kept: Kept, kind: str, language: str) -> bytes:
    room, reports = _opened(kept)
    table = ClassTable(room)
    if kind == "csv":
        return table.as_csv()
    marked = {row: reports[row.name][language] for row, _ in room.marked}
    if kind == "html":
        folded = (class_report.folded_report(table, *each, language) for each in marked.items())
        return b"".join(class_report.class_page(table, language, folded))
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for row in room.rows:
            page = class_report.own_page(table, row, marked.get(row), language, from_site=True)
            archive.writestr(class_report.name_of_own_page(table, row), page)
    return out.getvalue()


def _opened(kept: Kept) -> tuple[Classroom, dict[str, Any]]:
    """The class, and by each row's name its report in both languages, if it has one."""
    room = kept_class.opened((row["data"] for row in kept["rows"]), kept.get("rest"))
    return room, {row["name"]: row.get("report") for row in kept["rows"]}


def _add(tell: Tell, room: Classroom, files: Files, reports: Mapping[str, object]) -> bool:
    given = [
        collecting.in_memory(name, None if data is None else bytes(data)) for name, data in files
    ]
    try:
        addition = room.add(submissions.among(given, ", ".join(file.name for file in given[:3])))
    except InputError as error:
        words = {language: readable(text) for language, text in in_each(joined("", error)).items()}
        tell({"type": "opened", "words": words, "isRefused": True})
        return False
    rows = [*addition.new, *addition.replaced, *addition.unchanged]
    _tell_of_rows(tell, room, rows, reports, rest=kept_class.of_the_rest(room))
    words = in_each(class_report.what_was_added(addition))
    tell({"type": "opened", "words": words, "isRefused": False})
    return True


def _tell_of_rows(
    tell: Tell, room: Classroom, changed: Iterable[Row], reports: Mapping[str, object], **more: str
) -> None:
    html = {each: class_report.live_overview(ClassTable(room), each) for each in LANGUAGES}
    table = {"html": html, "marked": len(room.marked), "unreached": len(room.unreached)}
    rows = [
        {
            "name": row.name,
            "title": " · ".join(filter(None, map(readable, (row.name, row.hand_in.author)))),
            "data": kept_class.of_row(row),
            "report": reports[row.name] if row.result else None,
        }
        for row in changed
    ]
    tell({"type": "class", "table": table, "rows": rows, **more})


def _judged(machine: Machine, source: Source, _following: object) -> Resumable[Judgement]:
    if source.language is Language.PYTHON:
        return not_judged(source.name, Text("this page judges only C and C++"), source)
    if len(source.text) > MOST_CHARACTERS:
        too_long = Text("this page takes at most {most:,} characters", most=MOST_CHARACTERS)
        return not_judged(source.name, too_long)
    runner = PageRunner(machine)
    try:
        return (yield from judged(runner, source, None, Listener()))
    finally:
        runner.cancel()
