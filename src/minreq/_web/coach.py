"""Marking a class in the page, with the command's own code. The page only hands over the files."""

import io
import zipfile
from collections.abc import Sequence

from .._judge import collecting, submissions
from .._judge.in_browser import Machine, PageRunner
from .._judge.judgement import Judgement, Listener, not_judged
from .._judge.source import Language, Source
from .._judge.submissions import HandIn
from .._judge.waiting import Resumable
from .._model import Text
from .._report.judging.class_report import ClassPage, overview, report_name
from .._report.judging.class_table import ClassTable, row
from .._report.judging.page import judgement_page
from .._report.teaching.limits import MOST_CHARACTERS
from .._system.language import LANGUAGES
from .jobs import Job, Tell, judged, with_note_on_times


class Marking:
    """Its rows stay when its job is stopped."""

    def __init__(self, files: Sequence[tuple[str, bytes]]) -> None:
        """Raises InputError if they hold no program."""
        given = [collecting.in_memory(name, bytes(data)) for name, data in files]
        where = ", ".join(file.name for file in given[:3])
        self._table = ClassTable(submissions.among(given, where), None)
        self._pages = {each: ClassPage(self._table, each, io.BytesIO()) for each in LANGUAGES}
        self._reports: dict[str, dict[str, str]] = {}

    def mark(self, tell: Tell, machine: Machine) -> Job:
        try:
            for hand_in in self._table.found.programs:
                self._show(tell, is_running=True)
                judgement = with_note_on_times((yield from _judged(machine, hand_in)))
                self._table.rows.append(row(judgement))
                for page in self._pages.values():
                    page.add(judgement, from_site=True)
                name = self._table.short(self._table.rows[-1].file)
                own = {each: judgement_page(judgement, each, name, True) for each in LANGUAGES}
                self._reports[report_name(self._table)] = own
        finally:
            self._show(tell, is_running=False)

    def saved(self, kind: str, language: str) -> bytes:
        if kind == "csv":
            return self._table.as_csv()
        if kind == "html":
            return b"".join(self._pages[language].pieces())
        with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, pages in self._reports.items():
                archive.writestr(name, pages[language].encode(errors="replace"))
        return out.getvalue()

    def _show(self, tell: Tell, is_running: bool) -> None:
        template = "judging/class_overview.html"
        html = {
            language: overview(self._table, language, template, live=True, is_running=is_running)
            for language in LANGUAGES
        }
        tell({"type": "table", "html": html, "rows": len(self._table.rows)})


def _judged(machine: Machine, hand_in: HandIn) -> Resumable[Judgement]:
    name, source = hand_in
    if not isinstance(source, Source):
        return not_judged(name, source)
    if source.language is Language.PYTHON:
        return not_judged(name, Text("this page judges only C and C++"), source)
    if len(source.text) > MOST_CHARACTERS:
        too_long = Text("this page takes at most {most:,} characters", most=MOST_CHARACTERS)
        return not_judged(name, too_long)
    runner = PageRunner(machine)
    try:
        return (yield from judged(runner, source, None, Listener()))
    finally:
        runner.cancel()
