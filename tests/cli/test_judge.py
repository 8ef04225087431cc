"""How the command ends when it is cut short."""

import os
import signal
import subprocess
import time

import psutil
import pytest
from helpers import MINREQ, no_wine

from minreq import _cli


@no_wine("SIGHUP, as Windows does")
@pytest.mark.parametrize("name", ["SIGHUP", "SIGINT", "SIGTERM"])
def test_a_signal_leaves_no_program_running_and_no_folder(tmp_path, name):
    mark, folder = tmp_path / "pid", tmp_path / "temporary"
    folder.mkdir()
    source = f"import os\nopen({str(mark)!r}, 'w').write(str(os.getpid()))\nwhile True: pass\n"
    (tmp_path / "a.py").write_text(source)
    with subprocess.Popen(
        [MINREQ, "judge", tmp_path / "a.py", "--time-limit=100"],
        env={**os.environ, "TMPDIR": str(folder)},
        preexec_fn=lambda: signal.signal(getattr(signal, name), signal.SIG_DFL),
    ) as judge:
        while not (mark.exists() and mark.read_text()):
            assert judge.poll() is None
            time.sleep(0.05)
        judge.send_signal(getattr(signal, name))
        assert judge.wait(60) == 130
    assert not psutil.pid_exists(int(mark.read_text())) and not list(folder.iterdir())


def test_ctrl_c_during_the_help_is_no_traceback(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("click.Command.get_help", interrupt)
    monkeypatch.setattr(_cli, "_clean_up_on_signals", lambda: None)
    assert _cli.run(["--help"]) == 130
