import os
import signal
import subprocess
import sys
from functools import partial
from importlib.metadata import version

import pytest
from helpers import CASES, EXAMPLE, MINREQ, no_wine, refusal, run

import minreq
from minreq import _kernel
from minreq._system.console import COMMANDS

pytestmark = pytest.mark.windows
unix = no_wine("pseudo-terminals and signals, as Windows does")


@pytest.mark.parametrize("words", [[], ["-"], ["solve"], [EXAMPLE], ["solve", "--", EXAMPLE]])
def test_only_the_verdicts_are_printed(words):
    done = run(*words, text=b"" if EXAMPLE in words else EXAMPLE.read_bytes())
    assert (done.returncode, done.out, done.err) == (0, "P\nP\nF\n", "")


def test_as_a_module_with_a_file_for_standard_input():
    with (CASES / "forms/utf16.in").open("rb") as stream:
        output = subprocess.check_output([sys.executable, "-m", "minreq"], stdin=stream)
    assert output.split() == [b"P", b"P", b"F"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([CASES / "refusals/start-past-end.in"], "line 8: in scenario 3"),
        (["missing.in"], "missing.in: No such file"),
        (["explian"], "no such command"),
        (["explian", EXAMPLE], "is no command"),
        (["--fast"], "No such option"),
        ([CASES], "cases: "),
        ([], "standard input, line 1: the input is empty"),
    ],
)
def test_refusals(words, message):
    assert message in refusal(*words)


def test_the_fastest_kernel_is_chosen_by_itself(monkeypatch):
    monkeypatch.setattr(_kernel, "available", lambda: ["avx512", "python"])
    monkeypatch.setattr(_kernel, "Kernel", str)
    monkeypatch.setenv("MINREQ_KERNEL", "")
    assert _kernel.load() == "avx512"


def test_the_version_names_the_kernel(kernel):
    assert run("--version").out == f"minreq {minreq.__version__}, {kernel.name} kernel\n"
    assert version("toi-minreq") == minreq.__version__
    assert "MINREQ_KERNEL is 'z80'" in refusal(EXAMPLE, MINREQ_KERNEL="z80")


def test_the_help_shows_the_format_and_every_command():
    text = run("--help").out
    assert all(f"  {line}\n" in text for line in EXAMPLE.read_text().splitlines())
    assert all(f"\n  {command} " in text for command in COMMANDS)


@pytest.fixture
def terminal():
    ours, theirs = os.openpty()
    yield ours, theirs
    os.close(ours)
    os.close(theirs)


@unix
@pytest.mark.parametrize("interrupted", [False, True])
def test_at_a_keyboard(terminal, interrupted):
    # A shell starts background jobs with Ctrl-C ignored, and children inherit that.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    child = subprocess.Popen([MINREQ], stdin=terminal[1], stdout=-1, stderr=-1, preexec_fn=heed)
    try:
        assert b"type the input" in child.stderr.readline()
        if interrupted:
            child.send_signal(signal.SIGINT)
        else:
            os.write(terminal[0], EXAMPLE.read_bytes())
        ending = *child.communicate(timeout=60), child.returncode
    finally:
        child.kill()
    assert ending == ((b"", b"", 130) if interrupted else (b"P\nP\nF\n", b"", 0))


@pytest.mark.skipif(sys.platform != "linux", reason="Wine and macOS lack pipes that grow")
def test_a_pipe_is_widened():
    import fcntl

    read_end, write_end = os.pipe()
    with open(read_end, "rb") as pipe:
        os.write(write_end, EXAMPLE.read_bytes())
        os.close(write_end)
        assert subprocess.check_output(MINREQ, stdin=pipe) == b"P\nP\nF\n"
        assert fcntl.fcntl(pipe, fcntl.F_GETPIPE_SZ) == 1 << 20


def test_the_slow_kernel_says_so_on_a_large_input():
    done = run(text=b"1 300000 1 9 1 " + b"1 " * 300_002, MINREQ_KERNEL="python")
    assert done.out == "F\n" and done.err.count("\n") == done.err.count("for the fast one") == 1
    assert run(EXAMPLE, MINREQ_KERNEL="python").err == ""


@unix
@pytest.mark.parametrize("words", [[EXAMPLE], ["explain", EXAMPLE], ["generate", "--subtask=3"]])
def test_a_closed_pipe_ends_it_quietly(words):
    read_end, write_end = os.pipe()
    os.close(read_end)
    done = subprocess.run([MINREQ, *words], stdout=write_end, stderr=-1)
    os.close(write_end)
    assert (done.returncode, done.stderr) == (141, b"")
