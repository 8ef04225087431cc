"""Who gets Thai, and that the catalogue is whole."""

import json
import os
import pickle
import re
import subprocess
import sys
import unicodedata

import pytest
from babel.messages import Catalog
from helpers import CASES, EXAMPLE, MINREQ, ROOT, refusal, run
from rich.cells import cell_len

import minreq
from minreq._system import language
from minreq._system.console import COMMANDS
from minreq._system.wrapping import wrap

THAI = re.compile("[ก-๛]")


@pytest.fixture
def messages():
    return pytest.importorskip("tools.data.messages")


def test_no_message_is_missing_stale_or_has_other_places(messages):
    wanted = messages.in_sources()
    assert len(wanted) > 500 and messages.CATALOGUES
    for path in messages.CATALOGUES:
        assert not list(messages.faults(messages.read(path), wanted))


def test_the_check_sees_each_kind_of_fault(messages):
    wanted, catalogue = Catalog(), Catalog(locale="th")
    for english in ("new", "{a} kg", "fine {a}"):
        wanted.add(english)
    for english, thai in {"{a} kg": "{b} กก.", "fine {a}": "ดี {a}", "gone": "ไป"}.items():
        catalogue.add(english, thai)
    faults = [fault.split()[0] for fault in messages.faults(catalogue, wanted)]
    assert faults == ["missing:", "other", "stale:"]


@pytest.mark.windows
@pytest.mark.parametrize(
    ("words", "environment", "is_thai"),
    [
        (["--language", "th"], {}, True),
        ([], {"MINREQ_LANGUAGE": "th"}, True),
        (["--language=en"], {"MINREQ_LANGUAGE": "th"}, False),
        ([], {"LANG": "th_TH.UTF-8", "LC_ALL": "", "LANGUAGE": ""}, False),
        (["--language", "th"], {"PYTHONIOENCODING": "cp437"}, False),
    ],
)
def test_a_pipe_gets_thai_only_if_it_asks_and_can_take_it(words, environment, is_thai):
    shown = run("explain", EXAMPLE, *words, **environment).out
    error = refusal("refusals/zero-weight.in", *words, cwd=CASES, **environment)
    assert bool(THAI.search(shown)) == bool(THAI.search(error)) == is_thai
    assert "??" not in shown + error


@pytest.mark.parametrize(
    ("terminal", "wanted", "is_thai"),
    [
        ("xterm", "th", True),
        ("xterm", "lo:th", True),
        ("xterm", "en:th", False),
        ("linux", "th", False),
    ],
)
def test_a_thai_locale_chooses_thai_on_a_terminal_that_shows_it(terminal, wanted, is_thai):
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    environment = {**os.environ, "LANGUAGE": wanted, "TERM": terminal, "PYTHONIOENCODING": "utf-8"}
    subprocess.run([MINREQ, "no.in"], stdout=theirs, stderr=theirs, env=environment, timeout=60)
    assert bool(THAI.search(os.read(ours, 999).decode())) == is_thai
    os.close(ours)
    os.close(theirs)


@pytest.mark.parametrize(
    "line",
    [
        "judge",
        "explain a.in b.in",
        "explain a.in b.in c.in",
        "lesson 7",
        "export x --format foo",
        "export x",
        "judge x.cpp --html",
        "judge --subtsk 1 x.cpp",
        "judge --subtask a x.cpp",
        "judge --subtask 9 x.cpp",
        "judge --time-limit a x.cpp",
        "judge --json=1 x.cpp",
        "plan x.csv --lifts abc",
        "--",
    ],
)
def test_a_usage_error_is_all_thai_and_wrapped(line):
    said = refusal("--language=th", *line.split(), COLUMNS="50")
    assert max(map(cell_len, said.splitlines())) <= 50
    ours = re.sub(r"'.*?'|\(.*?\)|\".*?\"|--[\w-]+|minreq|เลือกจาก.*", "", " ".join(said.split()))
    assert not re.search("[a-z]{2}|[.;]( |$)", ours.replace("กก.", "")), said


def test_an_unknown_language_is_refused():
    assert "expected th or en" in refusal("explain", EXAMPLE, "--language", "xx")


def test_json_keeps_its_keys_and_kinds(tmp_path):
    (tmp_path / "a.py").write_text("print('x')")
    report = json.loads(
        run("judge", tmp_path / "a.py", "--json", "--subtask=5", "--language=th").out
    )
    (finding,) = report["findings"]
    assert finding["kind"] == "output-layout" and THAI.search(finding["message"])
    assert report["subtasks"][0]["tests"][0]["verdict"] == "wrong"


def test_the_librarys_errors_stay_english(monkeypatch):
    monkeypatch.setenv("MINREQ_LANGUAGE", "th")
    with pytest.raises(minreq.InputError, match="expected at least 1") as error:
        minreq.read(CASES / "refusals/zero-weight.in")
    assert type(pickle.loads(pickle.dumps(error.value)).args[0]) is str
    assert THAI.search(language.translated(error.value, "th"))


@pytest.mark.parametrize("path", sorted(CASES.glob("refusals/*.in")), ids=lambda path: path.stem)
def test_an_error_in_input_is_all_thai(path):
    with pytest.raises(minreq.InputError) as error:
        minreq.read(path)
    words = language.translated(error.value, "th").replace(str(path), "")
    assert not re.search("[a-z]{3}", re.sub('".*"', "", words)), words


@pytest.mark.parametrize("command", [[], *([each] for each in COMMANDS)], ids=str)
def test_help_is_thai_and_fits(command):
    shown = run(*command, "--help", "--language", "th").out
    assert shown.startswith("วิธีใช้") and not re.search(r"\b(the|and|Show)\b", shown)
    assert max(map(cell_len, shown.splitlines())) <= 80


def test_thai_tables_line_up():
    shown = run("plan", ROOT / "examples/roster.csv", "--lifts=2000", "--language=th").out
    bars = {cell_len(line.partition("|")[0]) for line in shown.splitlines() if "|" in line}
    assert len(bars) == 1 and max(map(cell_len, shown.splitlines())) <= 80


@pytest.mark.parametrize("width", range(5, 40, 3))
def test_a_line_never_starts_with_a_mark(width):
    text = "พี่เลี้ยงน้ำหนักเท่านี้ขึ้นลิฟต์ตัวที่หนึ่งได้ แต่ผู้อื่นไม่ได้"
    lines = wrap(text, width)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    for line in lines:
        assert cell_len(line) <= width and unicodedata.category(line[0]) != "Mn" and line[0] != "ำ"


def test_a_plain_question_imports_no_translation():
    command = [sys.executable, "-X", "importtime", "-m", "minreq", EXAMPLE]
    environment = {**os.environ, "MINREQ_LANGUAGE": "th"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=60)
    assert done.stdout.split() == ["P", "P", "F"] and "minreq._model" in done.stderr
    assert "gettext" not in done.stderr and "language" not in done.stderr
