"""Marking a class, on a pretend machine."""

import csv
import io
import zipfile

import pytest
from mistakes import PROGRAMS
from pretend_page import FAILED, Visit

from minreq._judge.diagnosis.findings import Cause

FILES = {"1.cpp": "hangs", "2.cpp": "{", "3.py": "print()", "4.cpp": "hangs\n", "5.docx": "\0"}


@pytest.fixture
def visit(short_tests):
    return Visit(hangs=PROGRAMS[Cause.NEVER_ENDS])


def mark(visit, files=FILES):
    return visit.ask("mark", [(name, text.encode()) for name, text in files.items()])


def saved(visit, kind):
    return visit.told(visit.ask("save", kind, "en"), "file")[0]["bytes"]


def rows(visit):
    table = csv.DictReader(saved(visit, "csv").decode("utf-8-sig").splitlines())
    return [(row["score"], row["findings"]) for row in table]


def test_each_file_gets_a_row_and_each_program_a_report(visit):
    job = mark(visit)
    visit.let_helpers_answer()
    assert [table["rows"] for table in visit.told(job, "table")] == [0, 1, 2, 3, 4]
    assert rows(visit) == [
        ("0", "never-ends"),
        ("0", "compile-error"),
        ("", "not-judged"),
        ("0", "never-ends"),
        ("", "skipped no-source"),
    ]
    assert len(zipfile.ZipFile(io.BytesIO(saved(visit, "zip"))).namelist()) == 4
    assert saved(visit, "html").count(b'<details class="report">') == 4


def test_stop_keeps_the_rows_that_are_done(visit):
    job = mark(visit)
    visit.let_helpers_answer(until=lambda: visit.told(job, "table")[-1]["rows"])
    visit.page.stop(job)
    assert not visit.machine.busy
    assert rows(visit)[0] == ("0", "never-ends") and rows(visit)[-1] == ("", "partial")


def test_a_helper_that_fails_costs_only_one_row(visit):
    mark(visit)
    visit.let_helpers_answer(instead=FAILED, until=lambda: visit.started("compile") > 1)
    visit.let_helpers_answer()
    assert (rows(visit)[0], rows(visit)[3]) == (("", "cannot-tell"), ("0", "never-ends"))


def test_files_with_no_program_are_refused(visit):
    job = mark(visit, {"notes.docx": "\0"})
    assert "holds no" in visit.told(job, "refusal")[0]["words"]["en"]
