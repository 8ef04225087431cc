"""`minreq judge --exercise`, on the lesson's programs."""

import json

import pytest
from helpers import refusal, run

from minreq import _lesson as lesson
from minreq._contest import strict


def tried(tmp_path, text, exercise, *options, name="a.cpp"):
    (tmp_path / name).write_text(text)
    return run("judge", name, "--exercise", exercise, *options, cwd=tmp_path)


@pytest.mark.parametrize(("exercise", "subtask"), [("trips", 1), ("needs", 4)])
def test_a_right_program_is_told_its_next_task(tmp_path, compiler, exercise, subtask):
    done = tried(tmp_path, lesson.program(f"{exercise}.cpp").partition("*/")[2], exercise)
    assert done.returncode == 0 and "1. Print P and F again" in done.out
    assert f"minreq judge a.cpp --subtask {subtask}\n" in done.out and "header" not in done.err


def test_a_wrong_program_gets_its_trips_drawn(tmp_path, compiler):
    text = lesson.program("trips.cpp").replace("weight[j] > room", "weight[j] >= room")
    done = tried(tmp_path, text, "trips")
    assert done.returncode == 1 and "Sub-queue 1 takes 3 trips; you printed 5." in done.out
    assert "3 | A1 + S5 = 2" in done.out and "Score" not in done.out


def test_json_has_the_counterexample_and_the_line_of_a_crash(tmp_path):
    done = tried(tmp_path, "input()\nprint(1 // 0)\n", "needs", "--json", name="a.py")
    report = json.loads(done.out)
    assert report["exercise"] == {"name": "needs", "passed": False, "next_step": None}
    assert (done.returncode, report["score"], report["subtasks"]) == (1, 0, [])
    assert [(each["kind"], each["line"]) for each in report["findings"]] == [
        ("division-by-zero", 2)
    ]
    found = report["counterexample"]
    assert len(strict.validate(found["input"].encode()).lifts) == len(found["expected"].split())


def test_a_program_that_does_not_compile_hears_of_no_score(tmp_path, compiler):
    done = tried(tmp_path, "#error", "trips")
    assert done.returncode == 1 and done.err.endswith("a.cpp does not compile\n")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("a.cpp --exercise trips --subtask 1", "give --exercise or --subtask"),
        ("a.cpp b.cpp --exercise trips", "for one program"),
        ("a.cpp --exercise pairs", "'trips', 'needs'"),
    ],
)
def test_what_goes_with_no_exercise_is_refused(words, cause):
    assert cause in refusal("judge", *words.split())
