"""Marking a class, on a pretend machine."""

import csv
import io
import zipfile

import pytest
import wrapped
from mistakes import PROGRAMS
from pretend_page import FAILED, Visit

from minreq._classroom import collecting, submissions
from minreq._classroom.marking import Classroom
from minreq._judge.diagnosis.findings import Cause
from minreq._web import kept_class

FILES = {"1.cpp": "hangs", "2.cpp": "{", "3.py": "print()", "4.cpp": "hangs\n", "5.docx": ""}


class Coach:
    """Does what `marking.ts` does. Each job runs in a new Python, as after a reload."""

    def __init__(self):
        self.visit, self.job = None, None
        self._rows, self._rest = {}, None

    def mark(self, files=None, goes_on=False):
        kept = self._kept()
        opening = [
            (name, None if text is None else memoryview(text.encode()))
            for name, text in (files or {}).items()
        ]
        self.visit = Visit(hangs=PROGRAMS[Cause.NEVER_ENDS])
        self.job = self.visit.ask("mark", kept, [opening] if files else [], goes_on)
        return self.visit

    def told(self, kind):
        return self.visit.told(self.job, kind)

    def shown(self):
        return self.told("class")[-1]["table"]["html"]["en"]

    def saved(self, kind):
        visit = Visit()
        return visit.told(visit.ask("save", self._kept(), kind, "en"), "file")[0]["bytes"]

    def rows(self):
        table = csv.DictReader(self.saved("csv").decode("utf-8-sig").splitlines())
        return [(row["file"], row["score"], row["findings"]) for row in table]

    def _kept(self):
        for change in self.told("class") if self.visit else []:
            self._rows |= {row["name"]: row for row in change["rows"]}
            self._rest = change.get("rest", self._rest)
        return {"rows": list(self._rows.values()), "rest": self._rest}


@pytest.fixture
def coach(short_tests):
    return Coach()


def test_each_file_gets_a_row_and_each_program_a_report(coach):
    coach.mark(FILES).let_helpers_answer()
    assert [change["table"]["marked"] for change in coach.told("class")] == [0, 1, 2, 3, 4]
    assert coach.rows() == [
        ("1.cpp", "0", "never-ends"),
        ("2.cpp", "0", "compile-error"),
        ("3.py", "", "not-judged"),
        ("4.cpp", "0", "never-ends"),
        ("5.docx", "", "skipped no-source"),
    ]
    assert "It does not compile: 1 program</strong><br>2.cpp<" in coach.shown()
    assert len(zipfile.ZipFile(io.BytesIO(coach.saved("zip"))).namelist()) == 4
    assert coach.saved("html").count(b'<details class="report">') == 4


def test_more_files_add_rows_and_only_what_is_new_is_judged(coach):
    coach.mark({"1.cpp": "hangs", "2.cpp": "hangs", "5.docx": "\0"}).let_helpers_answer()
    visit = coach.mark({"0.cpp": "{", "1.cpp": "hangs", "2.cpp": "{"})
    visit.let_helpers_answer()
    assert coach.told("opened")[0]["words"]["en"] == (
        "New programs: 1. The same as before: 1. Replaced by a file of the same name: 2.cpp."
    )
    assert all("hangs" not in task["files"].values() for task in visit.machine.started)
    codes = ["compile-error", "never-ends", "compile-error", "skipped no-source"]
    assert [findings for _, _, findings in coach.rows()] == codes
    assert coach.saved("html").count(b"It does not end</h2>") == 1


def test_after_stop_every_output_names_who_was_not_reached_and_it_can_go_on(coach):
    visit = coach.mark({"1.cpp": "hangs", "late.cpp": "hangs"})
    visit.let_helpers_answer(until=lambda: coach.told("class")[-1]["table"]["marked"])
    visit.page.stop(coach.job)
    assert not visit.machine.busy
    assert coach.rows()[:2] == [
        ("1.cpp", "0", "never-ends"),
        ("late.cpp", "", "skipped not-reached"),
    ]
    assert coach.rows()[-1][2] == "partial"
    own = zipfile.ZipFile(io.BytesIO(coach.saved("zip"))).read("02-late.cpp.html")
    for page in (coach.shown(), coach.saved("html").decode(), own.decode()):
        assert "has not reached it" in page.partition("late.cpp")[2]
    coach.mark(goes_on=True).let_helpers_answer()
    assert [change["rows"][0]["name"] for change in coach.told("class")] == ["late.cpp"]
    assert coach.rows()[1:] == [("late.cpp", "0", "never-ends")]


def test_a_helper_that_fails_costs_only_one_row_until_that_is_opened_again(coach):
    visit = coach.mark(FILES)
    visit.let_helpers_answer(instead=FAILED, until=lambda: visit.started("compile") > 1)
    visit.let_helpers_answer()
    assert [coach.rows()[at][1:] for at in (0, 3)] == [("", "cannot-tell"), ("0", "never-ends")]
    coach.mark(FILES).let_helpers_answer()
    assert coach.rows()[0] == ("1.cpp", "0", "never-ends")


def test_files_with_no_program_are_refused_and_change_nothing(coach):
    coach.mark({"1.cpp": "hangs"}).page.stop(coach.job)
    visit = coach.mark({"notes.docx": "\0"})
    (refusal,) = coach.told("opened")
    assert refusal["isRefused"] and "notes.docx: holds no" in refusal["words"]["en"]
    assert not coach.told("class") and not visit.machine.started


def test_a_file_that_the_browser_cannot_read_says_so_and_replaces_no_program(coach):
    coach.mark({"1.cpp": "{"}).let_helpers_answer()
    coach.mark({"1.cpp": None, "2.cpp": None, "3.zip": None}).let_helpers_answer()
    assert coach.rows() == [
        ("1.cpp", "0", "compile-error"),
        ("2.cpp", "", "not-judged"),
        ("1.cpp", "", "skipped unreadable"),
        ("3.zip", "", "skipped unreadable"),
    ]
    assert coach.shown().count("the browser could not read it") == 3


def test_all_that_was_handed_in_comes_back_from_the_browser():
    files, _ = wrapped.every_way()
    files |= {"a.c": "// ก".encode("cp874"), "b.c": "int".encode("utf-16"), "c.zip": "", "a.c~": ""}
    room = Classroom()
    room.add(submissions.among([collecting.in_memory("all.zip", wrapped.zipped(files))], "all.zip"))
    back = kept_class.opened(map(kept_class.of_row, room.rows), kept_class.of_the_rest(room))
    assert [row.hand_in for row in back.rows] == [row.hand_in for row in room.rows]
    assert (back.skipped, back.of_tools) == (room.skipped, {"all.zip": 1})
