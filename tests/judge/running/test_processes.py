import json
import os
import re
import subprocess
import sys

import psutil
import pytest
from helpers import WINDOWS, no_wine, only_linux

from minreq._judge.runner import Build
from minreq._judge.running import process_runner
from minreq._judge.running.processes import killed_by
from minreq._judge.solution import Solution, Verdict
from minreq._judge.source import read_source
from minreq._report.judging import sentences

pytestmark = pytest.mark.windows


def outcome(folder, source, name="solution.py", seconds=10):
    (folder / name).write_text(source)
    (folder / name).chmod(0o755)
    with process_runner() as runner:
        program = runner.build(read_source(str(folder / name)), Build.PLAIN)
        return Solution(program, seconds).run(b"1 " * 500_000, "P\nF\n")


@pytest.mark.parametrize(
    ("source", "verdict", "reason"),
    [
        (r"import sys; sys.stderr.write('F' * 10**8); print('P\nF')", "accepted", None),
        (r"input(); print('P\nP')", "wrong", "scenario 2: expected F, got P"),
        ("", "wrong", "it prints nothing; it read no input"),
        ("while True: pass", "slow", "over 0.5 s"),
        pytest.param(
            "import time; time.sleep(99)",
            "slow",
            "it sleeps or waits",
            marks=no_wine("other processes' CPU times"),
        ),
        ("while True: print('P' * 999)", "too-much-output", "it does not stop printing"),
        ("print('P F'); 1 / 0", "crashed", "ZeroDivisionError: division by zero"),
        ("x = [b'x' * 10**7 for _ in range(300)]", "out-of-memory", "the limit is 1024 MB"),
        ("x = b'x' * 10**15", "out-of-memory", "the limit is 1024 MB"),
    ],
)
def test_each_way_to_fail_has_its_name(tmp_path, source, verdict, reason):
    result = outcome(tmp_path, source, seconds=0.5 if verdict == "slow" else 10)
    assert (result.verdict.value, sentences.reason(result)) == (verdict, reason)


def test_abort_is_a_crash(tmp_path):
    """Wine gives it the status 3, and Windows one that has a name."""
    result = outcome(tmp_path, "import os; os.write(2, b'F'); os.abort()", seconds=10)
    assert result.verdict is Verdict.CRASHED
    assert re.search("^exit status 3$|abort" if WINDOWS else "^SIGABRT$", sentences.reason(result))


@pytest.mark.parametrize(
    ("status", "name"),
    [(0xC0000409, "abort"), (0xC0000135, "DLL not found"), (0xC0000374, "heap corruption")],
)
def test_windows_endings_have_names(status, name):
    assert name in killed_by(status)


@only_linux("can follow a process into a session of its own")
def test_children_are_ended_even_in_a_session_of_their_own(tmp_path):
    source = f"""
import subprocess
child = subprocess.Popen(["sleep", "99"], start_new_session=True)
open({str(tmp_path / "pid")!r}, "w").write(str(child.pid))
print("P\\nF")
"""
    result = outcome(tmp_path, source, seconds=5)
    assert (result.verdict, result.run.strays) == (Verdict.ACCEPTED, 1)
    assert not psutil.pid_exists(int((tmp_path / "pid").read_text()))


def test_colours_are_taken_out_of_a_traceback(tmp_path):
    source = r"import sys; sys.exit('Traceback (most recent)\n\x1b[1;35mIndexError\x1b[0m: 5')"
    assert sentences.reason(outcome(tmp_path, source)) == "IndexError: 5"


@no_wine("sh")
def test_an_executable(tmp_path):
    assert outcome(tmp_path, "#!/bin/sh\necho P; echo F", "a.out").verdict is Verdict.ACCEPTED


def test_memory_is_the_programs_own_or_nothing(tmp_path, compiler):
    assert outcome(tmp_path, "int main(void) {}", "a.c").run.megabytes < (30 if WINDOWS else 3)
    source = "import time; x = b'x' * (200 << 20); time.sleep(0.2)"
    assert 200 < outcome(tmp_path, source).run.megabytes < 260


@only_linux("tells a program that waits for the processor from one that sleeps")
def test_a_starved_program_is_not_called_waiting(tmp_path):
    core = {min(os.sched_getaffinity(0))}
    hog = [sys.executable, "-c", f"import os\nos.sched_setaffinity(0, {core})\nwhile True: pass"]
    source = f"""import os, time
os.sched_setaffinity(0, {core}), os.nice(19)
end = time.monotonic() + 2.5
while time.monotonic() < end and time.process_time() < 0.2: pass
print("P\\nF")"""
    with subprocess.Popen(hog) as other:
        try:
            assert outcome(tmp_path, source, seconds=0.4).verdict is Verdict.ACCEPTED
        finally:
            other.kill()


@only_linux("is tried with this signal")
def test_a_supervisor_that_is_ended_just_after_a_run_prints_no_traceback(tmp_path):
    ends_itself = """import os, subprocess
from minreq._judge.running import supervisor
subprocess.Popen.__del__ = lambda _: (os.kill(os.getpid(), 15), sum(range(9)))
supervisor.main()"""
    request = {"command": ["true"], "environment": {}, "folder": ".", "input": os.devnull}
    request |= {"out": "out", "err": "err", "seconds": 9, "megabytes": 999}
    request |= {"address_space": False, "output": 9}
    done = subprocess.run(
        [sys.executable, "-c", ends_itself],
        input=json.dumps(request).encode(),
        cwd=tmp_path,
        capture_output=True,
        timeout=60,
    )
    assert (done.returncode, done.stderr) == (-15, b"")
