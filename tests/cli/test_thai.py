"""Thai names of files, folders and people, with spaces, in pipes and on a Windows console."""

import shutil
import subprocess
import sys

import pytest
from helpers import EXAMPLE, MINREQ, WINDOWS, refusal, run

pytestmark = pytest.mark.windows

ON_A_CONSOLE = """
import ctypes, msvcrt, os, subprocess, sys
kernel, page = ctypes.windll.kernel32, int(sys.argv[1])
kernel.SetConsoleOutputCP(page)
console = os.open("CONOUT$", os.O_RDWR)
subprocess.run(sys.argv[2:], stdout=console, stderr=console, timeout=60)
text, count = ctypes.create_unicode_buffer(4001), ctypes.c_ulong()
handle = ctypes.c_void_p(msvcrt.get_osfhandle(console))
kernel.ReadConsoleOutputCharacterW(handle, text, 4000, 0, ctypes.byref(count))
sys.stdout.buffer.write(f"{kernel.GetConsoleOutputCP()} {text.value}".encode())
"""


@pytest.fixture
def folder(tmp_path):
    (path := tmp_path / "ห้อง ม.5").mkdir()
    shutil.copy(EXAMPLE, path / "ข้อ 1.in")
    (path / "ราย ชื่อ.csv").write_text("ชื่อ,น้ำหนัก\nสมชาย,60\n", encoding="cp874")
    return path


@pytest.mark.parametrize("encoding", ["", "utf-8", "cp874", "cp437"])
def test_every_command_in_a_pipe(folder, encoding):
    def output(*words):
        done = run(*words, cwd=folder, PYTHONIOENCODING=encoding)
        assert done.returncode == 0, done.err
        return done.stdout.decode(encoding or "utf-8")

    assert output("ข้อ 1.in").split() == ["P", "P", "F"]
    assert "Scenario 3" in output("explain", "ข้อ 1.in", "--html", "ทำไม.html")
    assert "valid" in output("validate", folder / "ข้อ 1.in")
    output("generate", "--subtask=3", "--out", "ข้อ 2.in")
    output("submission", "--lang=c", "--author=สมชาย", "--center=ก", "--out", "เฉลย.c")
    shown = output("plan", "ราย ชื่อ.csv", "--lifts=600", "--out", "ขึ้น ลิฟต์.csv")
    assert ("สมชาย" in shown) == (encoding != "cp437")
    for name in ("เฉลย.c", "ขึ้น ลิฟต์.csv"):
        assert "สมชาย" in (folder / name).read_text("utf-8")
    assert "ไม่มี.in" in refusal("ไม่มี.in", PYTHONIOENCODING="")


@pytest.mark.skipif(not WINDOWS, reason="only Windows has consoles with code pages")
@pytest.mark.parametrize("page", ["874", "437"])
def test_on_a_windows_console(folder, page):
    command = [sys.executable, "-c", ON_A_CONSOLE, page, MINREQ, "plan", "ราย ชื่อ.csv", "--lifts=99"]
    screen = subprocess.check_output(
        command,
        cwd=folder,
        stdin=subprocess.PIPE,
        creationflags=subprocess.CREATE_NO_WINDOW,
        timeout=120,
    ).decode()
    assert screen.startswith(page) and "สมชาย" in screen and "Traceback" not in screen
