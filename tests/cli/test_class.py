"""A folder of programs, as students hand them in."""

import csv
import json
import os
import signal
import subprocess
import time

import pytest
import wrapped
from helpers import MINREQ, ROOT, no_wine, refusal, run

import minreq

HEADER = "/*\nTASK: minreq.c\nLANG: C\nAUTHOR: {}\nCENTER: x\n*/\n"
SILENT = "int main(void) { return 0; }\n"


def fill(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def rows_of(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@no_wine("links and named pipes")
def test_each_program_gets_its_row_whatever_the_others_do(tmp_path, compiler, model):
    room = tmp_path / "ห้อง 1"
    fill(
        room,
        {
            "10 สมชาย/minreq.c": model.read_text(),
            "2 มานี/minreq.c": (HEADER.format("มานี ใจดี") + SILENT).encode("cp874"),
            "3/minreq (1).c": HEADER.format("=1+1 <b>") + "#error\n",
            "4/minreq.c": "int main(void) { for (volatile int i = 0;; i = 1) {} }",
            "5/minreq.c": '#include <stdio.h>\nint main(void) { for (;;) puts("P"); }',
            "6/minreq.c": SILENT,
            "6/minreq.exe": f"#!/bin/sh\ntouch {tmp_path}/ran",
            "6/notes.docx": "",
            "9.zip": "",
            "__MACOSX/6/._minreq.c": b"\0",
        },
    )
    (room / "6/minreq.exe").chmod(0o755)
    (room / "7.c").symlink_to("7.c")
    os.mkfifo(room / "8.c")
    options = "--subtask=5", "--csv=a.csv", "--html=a.html", "--reports=each", "--json"
    done = run("judge", room.name, *options, cwd=tmp_path)
    rows = rows_of(tmp_path / "a.csv")
    assert list(rows[0]) == [
        "file",
        "author",
        "score",
        "subtask5",
        "findings",
        "next_step",
        "same_as",
    ]
    assert [list(row.values())[1:5] for row in rows] == [
        ["มานี ใจดี", "0", "0", "no-output"],
        ["'=1+1 <b>", "0", "0", "compile-error"],
        ["", "0", "0", "never-ends"],
        ["", "0", "0", "output-layout"],
        ["", "0", "0", "no-output"],
        ["", "", "", "not-judged"],
        ["", "", "", "not-judged"],
        ["A", "10", "10", ""],
        ["", "", "", "skipped no-source"],
        ["", "", "", "skipped no-source"],
        ["", "", "", "skipped unreadable"],
    ]
    assert [row["same_as"] for row in rows[::7]] == [f"{room.name}/6/minreq.c", "lesson/model"]
    report = json.loads(done.out)
    assert (done.returncode, report["skipped"], report["partial"]) == (1, 4, False)
    assert [each["file"] for each in report["programs"]] == [row["file"] for row in rows[:8]]
    assert report["programs"][-1]["version"] == minreq.__version__
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.count('<details class="report">') == 8 and "<b>" not in page
    assert "It does not compile: 1 program" in page and "notes.docx" in page
    assert [row["next_step"] for row in rows[:3]] == ["traps", "", "traps"]
    own = [path.read_text("utf-8") for path in sorted((tmp_path / "each").iterdir())]
    assert ["มานี" in each for each in own] == [True] + [False] * 7
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(("other", "code"), [("b.docx", 0), ("b.zip", 1)])
def test_it_exits_with_0_if_every_program_is_right_and_no_zip_is_damaged(
    tmp_path, compiler, model, other, code
):
    fill(tmp_path, {other: "PK"})
    assert run("judge", tmp_path, "--subtask=5", "--time-limit=10").returncode == code


@pytest.mark.windows
def test_wildcards_and_the_table_on_a_terminal(tmp_path, compiler):
    fill(tmp_path, {"b.c": "#error", "z.c": SILENT})
    shown = run("judge", "?.c", "--subtask=5", "--time-limit=10", cwd=tmp_path).out
    assert ["z.c", "0", "0", "no-output"] in [line.split() for line in shown.splitlines()]
    assert "minreq lesson traps" in shown and minreq.__version__ in shown


@pytest.mark.slow
def test_one_program_gets_one_score_however_it_is_wrapped(tmp_path, compiler):
    files, programs = wrapped.every_way()
    fill(tmp_path / "all", files)
    run("judge", "all", "--subtask=1", "--time-limit=10", "--csv=a.csv", cwd=tmp_path)
    assert wrapped.misjudged(rows_of(tmp_path / "a.csv"), programs) == []


@pytest.mark.windows
def test_own_files_in_a_zip_are_used_and_the_coach_hears_of_them(tmp_path, compiler):
    text = wrapped.ONLY_C.replace("long ", "long long ")  # On Windows, a long has only 32 bits.
    apart = wrapped.with_headers(wrapped.Program(".c", text, "10"))
    files = {f"ann/{name}": text for name, text in apart.items()}
    files |= {"bo/a.py": "import silent\nsilent.run()", "bo/silent.py": "def run(): pass"}
    fill(tmp_path, {"all.zip": wrapped.zipped(files)})
    done = run("judge", "all.zip", "--subtask=1", "--time-limit=10", "--json", cwd=tmp_path)
    ann, bo, _ = json.loads(done.out)["programs"]
    assert ann["score"] == 10 and bo["findings"][0]["kind"] == "no-output"
    assert any("a grader takes only one file" in note for note in ann["notes"])
    assert "It uses ../lib/all.h" in done.err and "It uses silent.py" in done.err


def test_names_are_shown_as_they_look_and_a_check_of_one_subtask_is_said(tmp_path, compiler):
    copy = (ROOT / "tests/stored/5/copy.txt").read_text("utf-8").replace("มานี", "Ma\u200bni")
    fill(tmp_path, {"a\u200bnn.txt": copy, "b\u200bo.docx": "", "\x1b[2Jcat.zip": ""})
    shown = run("judge", ".", "--subtask=1", "--time-limit=10", "--csv=a.csv", cwd=tmp_path).out
    assert "ann.txt: The student checked only subtask 3." in shown and "bo.docx" in shown
    assert "u200b" not in shown and "\x1b" not in shown
    assert list(rows_of(tmp_path / "a.csv")[0].values())[:2] == ["./ann.txt", "Mani"]


@no_wine("signals")
@pytest.mark.parametrize("later", [None, "SIGINT", "SIGTERM"])
def test_ctrl_c_writes_the_rows_that_are_done_whatever_signals_follow(tmp_path, later):
    waits = f"import time\nopen({str(tmp_path / 'mark')!r}, 'w')\ntime.sleep(500)"
    fill(tmp_path, {"1.py": "(", "2.py": waits, "3.py": ""})
    with subprocess.Popen(
        [MINREQ, "judge", ".", "--time-limit=200", "--csv=a.csv"],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as judge:
        while not (tmp_path / "mark").exists():
            assert judge.poll() is None
            time.sleep(0.01)
        os.killpg(judge.pid, signal.SIGINT)  # As a terminal does.
        while later and judge.poll() is None:
            os.killpg(judge.pid, signal.Signals[later])
            time.sleep(0.002)
        out, errors = judge.communicate(timeout=60)
    assert b"stopped after 1 of 3" in out and errors == b"minreq: wrote a.csv\n"
    rows = rows_of(tmp_path / "a.csv")
    assert [(row["file"], row["findings"]) for row in rows[:3]] == [
        ("./1.py", "compile-error"),
        ("./2.py", "skipped not-reached"),
        ("./3.py", "skipped not-reached"),
    ]
    assert (judge.returncode, rows[3]["findings"]) == (130, "partial") and b"3.py" in out


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("all.rar", "unpack it"),
        ("zipped", "damaged"),
        ("a.c b.c --reports many", "is not empty"),
        ("a.c b.c --csv /proc/a.csv", "a.csv"),
        ("a.c missing.c", "No such file"),
        ("empty", "holds no .c"),
        ("many", "over 1,000 programs"),
        ("a.c b.c --csv b.c", "never overwritten"),
        ("--html a.c b.c", "never overwritten"),
        ("a.c b.c --csv x --html x", "named by both"),
        ("a.c b.c --std x", "--std"),
    ],
)
def test_it_refuses_before_any_work(tmp_path, line, words):
    names = ["a.c", "b.c", "all.rar", "zipped/a.zip", "empty/a.exe"]
    fill(tmp_path, dict.fromkeys([*names, *(f"many/{at}.c" for at in range(1001))], SILENT))
    assert words in refusal("judge", *line.split(), cwd=tmp_path)
    assert (tmp_path / "a.c").read_text() == (tmp_path / "b.c").read_text() == SILENT
