"""What a class has in common: its copies, and its next steps."""

import pytest
import wrapped
from mistakes import PROGRAMS
from pretend import as_runner

from minreq import InputError
from minreq._classroom import collecting, submissions
from minreq._classroom.marking import Classroom
from minreq._classroom.results import kept_of
from minreq._judge.diagnosis.findings import Cause
from minreq._judge.judgement import Effort, judge
from minreq._report.judging.class_table import ClassTable
from minreq._report.judging.page import report_part

MINE = wrapped.PROGRAMS["c"]
REPORT, COPY = wrapped.as_report(MINE), wrapped.as_copy(MINE)


def found(files):
    given = [collecting.in_memory(name, text.encode()) for name, text in files.items()]
    return submissions.among(given, ", ".join(files))


def room_of(*openings):
    room = Classroom()
    for files in openings:
        room.add(found(files))
    return room


def signed(name):
    return COPY.replace("AUTHOR: ", f"AUTHOR: {name}")


@pytest.mark.parametrize(
    "files",
    [
        {"ann/a.c": MINE.text, "ann/a report.html": REPORT},
        {"ann/src/a.c": MINE.text, "ann/message.txt": COPY, "bo/a.c": "other"},
        {"ann.c": MINE.text, "ann.html": REPORT, "bo.c": "other"},
        {"ann.c": MINE.text, "message.txt": signed("Ann"), "bo.c": "other"},
        {"leeann_7_801_a.c": MINE.text, "leeann_7_802_b.html": REPORT, "bo_8_803_a.c": "other"},
        {
            "Ann_7_assignsubmission_file/a.c": MINE.text,
            "Ann_7_assignsubmission_onlinetext/onlinetext.html": wrapped.in_moodle(
                wrapped.as_lines(MINE.text)
            ),
        },
    ],
)
def test_one_students_source_and_report_are_no_copies(files):
    room = room_of(files)
    assert not room.same_programs() and not any(room.same_as().values())


@pytest.mark.parametrize(
    "files",
    [
        {"ann/a.c": MINE.text, "bo/a.html": REPORT},
        {"ann.c": MINE.text, "bo.html": REPORT},
        {"minreq.c": MINE.text, "bo.html": REPORT, "cat.c": "other"},
        {"ann.c": f"// AUTHOR: Ann\n{MINE.text}", "bo.txt": signed("Bo"), "cat.c": "other"},
        {"room1/ann.c": MINE.text, "room1/bo.c": MINE.text, "room2/cat.c": "other"},
        {"leeann_7_801_a.c": MINE.text, "bo_8_802_a.html": REPORT},
    ],
)
def test_two_students_are_listed_however_they_wrap_it(files):
    ((rows, _),) = room_of(files).same_programs()
    assert {row.name for row in rows} == set(list(files)[:2])


def test_a_copy_names_each_student_once():
    room = room_of({"ann/a.c": MINE.text, "ann/b.html": REPORT, "bo/a.c": MINE.text})
    assert ClassTable(room).copies() == ["ann/a.c = bo/a.c"]
    assert list(room.same_as().values()) == [["bo/a.c"], ["bo/a.c"], ["ann/a.c", "ann/b.html"]]


def test_indentation_and_own_headers_are_a_part_of_a_program():
    inside = "for a in b:\n    c()\n    d()\n"
    room = room_of(
        {
            "1.py": inside,
            "2.py": "# Mine.\r\nfor a in b :  # Each.\r\n\r\n    c( )\r\n  # Then.\r\n    d()",
            "3.py": inside.replace("    d", "d"),
            **{f"{each}/a.c": '#include "a.h"' for each in "xy"},
            **{f"{each}/a.h": f"int {each};" for each in "xy"},
        }
    )
    assert ClassTable(room).copies() == ["1.py = 2.py"]


def test_too_many_programs_leave_the_class_as_it_was(monkeypatch):
    monkeypatch.setattr(submissions, "MOST_PROGRAMS", 2)
    room = room_of({"a.c": "a", "b.c": "b"}, {"b.c": "mended"})
    with pytest.raises(InputError, match="over 2 programs"):
        room.add(found({"a.c": "mended", "c.c": "c"}))
    assert [row.source.text for row in room.rows] == ["a", "mended"]


def test_a_file_that_is_mended_is_no_longer_named_as_skipped():
    room = room_of({"ann.zip": "damaged", "bo.c": "b"})
    assert [each.name for each in room.skipped] == ["ann.zip"]
    mended = collecting.in_memory("ann.zip", wrapped.zipped({"a.c": "a"}))
    room.add(submissions.among([mended], "ann.zip"))
    assert not room.skipped and len(room.rows) == 2


@pytest.mark.parametrize(
    ("cause", "part"),
    [(Cause.PRINTS_NOTHING, "traps"), (Cause.DROPS_LAST, "1"), (Cause.MENTOR_ORDER, "2")],
)
def test_the_next_step_is_the_part_that_the_report_sends_its_student_to(short_tests, cause, part):
    runner = as_runner(PROGRAMS[cause])
    judgement = judge(runner, runner.source, 3, effort=Effort(saves_inputs=False))
    first = report_part(judgement, "en").partition("minreq lesson ")[2].partition("<")[0]
    assert kept_of(judgement).part == first == part
