"""validate, generate, submission, judge and export, as a coach would chain them."""

import json
import re
import shlex

import pytest
from helpers import CASES, EXAMPLE, ROOT, refusal, run


@pytest.mark.windows
def test_validate_reports_on_each_file():
    done = run("validate", CASES / "forms/crlf.in", EXAMPLE)
    assert (done.returncode, done.out) == (1, f"{EXAMPLE}: valid; subtask 3\n")
    assert "crlf.in, line 1: has a carriage return" in done.err
    assert run("validate", EXAMPLE).returncode == 0
    assert "line 2: not in subtask 1" in run("validate", EXAMPLE, "--subtask", 1).err


@pytest.mark.windows
def test_validate_expands_a_wildcard_as_cmd_does_not():
    done = run("validate", "statement-*.in", cwd=EXAMPLE.parent)
    assert (done.returncode, done.out.count(": valid;")) == (0, 2)
    assert "none-*.in" in run("validate", "none-*.in", cwd=EXAMPLE.parent).err


@pytest.mark.windows
def test_generate_makes_what_validate_accepts():
    text = run("generate", "--subtask", 5, "--students", 77).stdout
    assert text.split()[1] == b"77"
    assert run("validate", "-", "--subtask", 5, text=text).returncode == 0
    assert "110,000" in refusal("generate", "--subtask", 5, "--students", 110_001)


@pytest.mark.slow
def test_the_submission_passes_every_test(tmp_path, compiler):
    path = tmp_path / "minreq.c"
    path.write_bytes(run("submission", "--lang=c", "--author=A", "--center=B").stdout)
    done = run("judge", path, "--json", "--time-limit", 10)
    result = json.loads(done.out)
    assert (done.returncode, result["findings"]) == (0, [])
    assert "note" not in done.err
    assert (result["format"], result["score"], result["counterexample"]) == (1, 100, None)
    assert [each["score"] for each in result["subtasks"]] == [10, 25, 10, 25, 10, 20]
    keys = ["name", "verdict", "seconds", "megabytes", "reason"]
    assert list(result["subtasks"][0]["tests"][0]) == keys
    assert result["stretch"]["passed"] == result["stretch"]["total"] > 0


@pytest.mark.slow
def test_full_points_with_a_counterexample_is_no_pass(model, compiler):
    wrong = 'puts(serve(lift_count, 0, 0) && student_count != 7 ? "P"'
    model.write_text(model.read_text().replace('puts(serve(lift_count, 0, 0) ? "P"', wrong))
    done = run("judge", model, "--subtask", 5, "--time-limit", 10)
    assert done.returncode == 1
    assert "Score: 10 of 10. It passes every test, yet it fails the input" in done.out


def test_a_counterexample_in_json(compiler):
    done = run("judge", ROOT / "tests/solutions/one_kg_over.cpp", "--subtask", 5, "--json")
    (finding,) = json.loads(done.out)["findings"]
    assert list(finding) == ["kind", "message", "line", "evidence"]
    assert list(finding["evidence"][0]) == ["input", "expected", "got"]
    found = json.loads(done.out)["counterexample"]
    assert done.returncode == 1 and "header" in done.err
    assert run(text=found["input"]).out == found["expected"] != found["got"]
    assert run("validate", "-", "--subtask", 5, text=found["input"]).returncode == 0


@pytest.mark.slow
def test_the_report_is_short_unless_verbose(compiler):
    words = "judge", ROOT / "tests/solutions/three_mistakes.cpp", "--subtask", 5
    short, long = run(*words).out, run(*words, "--verbose").out
    assert short.startswith("Your next step\nFinding: carries-state")
    for part in re.split("Finding: |Counterexample: ", short):
        assert part.count("\n") <= 24
    assert "5-01-tiny" in long and "5-01-tiny" not in short and "skipped" not in long
    command = re.search(r"minreq (explain .*)", short)[1]
    assert run(*shlex.split(command)).returncode == 0


def test_export(tmp_path, test_set):
    assert run("export", tmp_path, "--format", "programming-in-th").returncode == 0
    assert "is not empty" in refusal("export", tmp_path, "--format", "cms")
    files = list(tmp_path.glob("testcases/*"))
    assert len(files) == 2 * len(test_set)
    for path in files:
        path.unlink()


@pytest.mark.windows
def test_judge_refusals(tmp_path):
    assert "No such file" in refusal("judge", tmp_path / "a.cpp")
    assert "expected a .c, .cpp or .py" in refusal("judge", EXAMPLE)
    assert "--time-limit" in refusal("judge", EXAMPLE, "--time-limit", "nan")
    (tmp_path / "a.py").write_text("def")
    done = run("judge", tmp_path / "a.py", "--json")
    assert (done.returncode, json.loads(done.out)["score"]) == (1, 0)
    assert "SyntaxError" in done.err and "SyntaxError" in json.loads(done.out)["compile_error"]


@pytest.mark.parametrize(
    "words", ["generate --subtask 3", "submission --lang c --author สมชาย --center B"]
)
def test_out_holds_the_bytes_that_would_be_printed(tmp_path, words):
    assert run(*words.split(), "--out", tmp_path / "a").stdout == b""
    assert (tmp_path / "a").read_bytes() == run(*words.split()).stdout
    assert "folder does not exist" in refusal(*words.split(), "--out", tmp_path / "no/a")
