"""Running a command under limits, in a folder of which no file or process is left."""

import json
import os
import re
import signal
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import psutil

from ..runner import MOST_OUTPUT, Input, Limits, Run, Stop
from .reading import Allowance

_ERRORS_KEPT = 1 << 16  # Bytes, from each end: a compiler's first words matter, a program's last.
_COLOUR = re.compile(rb"\x1b\[[\d;]*[mK]")  # FORCE_COLOR and its like put these in tracebacks.
_WINDOWS_ENDINGS = {
    0xC0000005: "access violation",
    0xC000001D: "illegal instruction",
    0xC0000094: "division by zero",
    0xC00000FD: "stack overflow",
    0xC0000135: "DLL not found",
    0xC0000374: "heap corruption",
    0xC0000409: "abort, or stack buffer overrun",
}


def python() -> tuple[str, dict[str, str]]:
    """This Python, and what to add to its environment.

    On Windows a venv's python.exe only starts the real one, which is the one to measure and to end.
    """
    if sys.platform != "win32":
        return sys.executable, {}
    return getattr(sys, "_base_executable", sys.executable), {"__PYVENV_LAUNCHER__": sys.executable}


def killed_by(status: int) -> str | None:
    """The name of the signal, or of Windows's exception, that an exit status stands for."""
    if status < 0:
        with suppress(ValueError):
            return signal.Signals(-status).name
        return f"signal {-status}"
    return _WINDOWS_ENDINGS.get(status)


class Supervisor:
    """A process of `supervisor.py`, which runs one command at a time."""

    def __init__(self, folder: Path) -> None:
        self._files = [str(folder / name) for name in ("input", "out", "err")]
        self._work = folder / "work"
        self._work.mkdir(parents=True)
        program, environment = python()
        self._process = subprocess.Popen(
            [program, str(Path(__file__).with_name("supervisor.py"))],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=folder,
            env=os.environ | environment,
            # Ctrl-C and a closed terminal must reach only the judge, which then calls `stop`.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def run(
        self,
        command: list[str],
        given: Input,
        limits: Limits,
        environment: Mapping[str, str],
        folder: Path | None = None,
        allowance: Allowance | None = None,
    ) -> Run:
        """Raises OSError if the command cannot be started."""
        own_input, out, err = self._files
        if not isinstance(given, Path):
            with suppress(OSError):
                os.unlink(own_input)  # A new file is quicker than one that is emptied.
            with open(own_input, "wb") as file:
                file.writelines([given] if isinstance(given, bytes) else given.parts().pieces())
        path = str(given.resolve()) if isinstance(given, Path) else own_input
        size = os.path.getsize(path) if allowance else 0
        request = {
            "command": command,
            "environment": dict(environment),
            "folder": str(folder or self._work),
            "input": path,
            "out": out,
            "err": err,
            "seconds": limits.seconds + (allowance.most(size) if allowance else 0),
            "megabytes": limits.megabytes,
            "address_space": limits.address_space,
            "output": MOST_OUTPUT,
        }
        assert self._process.stdin and self._process.stdout
        self._process.stdin.write(json.dumps(request).encode() + b"\n")
        self._process.stdin.flush()
        line = self._process.stdout.readline()
        if not line:
            raise OSError("the process that watches it has ended")
        figures = json.loads(line)
        if "error" in figures:
            raise OSError(figures["error"])
        stopped = figures.pop("stopped")
        run = Run(
            *self._what_it_wrote(),
            killed_by=killed_by(figures["status"]),
            stopped=Stop(stopped) if stopped else None,
            **figures,
        )
        return allowance.applied(run, size) if allowance else run

    def _what_it_wrote(self) -> tuple[str, str]:
        with open(self._files[1], "rb") as out, open(self._files[2], "rb") as err:
            output = out.read(min(os.fstat(out.fileno()).st_size, 4 * MOST_OUTPUT))
            errors = err.read(_ERRORS_KEPT)
            err.seek(max(err.tell(), os.fstat(err.fileno()).st_size - _ERRORS_KEPT))
            errors += err.read()
        return output.decode(errors="replace"), _COLOUR.sub(b"", errors).decode(errors="replace")

    def stop(self) -> None:
        """Ends it, and whatever it is running. A thread that waits in `run` gets an OSError."""
        if sys.platform == "win32":  # There the supervisor gets no chance to clean up.
            with suppress(psutil.Error):
                for process in psutil.Process(self._process.pid).children(recursive=True):
                    process.kill()
        self._process.terminate()

    def close(self) -> None:
        """After `stop`, once no thread uses it."""
        with suppress(OSError):
            self._process.communicate()
