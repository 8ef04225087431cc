"""Where a problem comes from: a path, an open file, a pipe or the keyboard."""

import os
import stat
import sys

from .._kernel import how_to_speed_up, load
from .._model import InputError, Problem, Text
from .._system.console import tell
from .clean_file import read_clean

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

_SLOW_IN_PYTHON = 200_000  # Students.


def read(source: "str | os.PathLike[str] | IO[bytes] | IO[str]") -> Problem:
    """Read a problem in the task's format from a path or an open file.

    Raises InputError for bad content and OSError for a file that cannot be read. Takes time
    linear in the text, and memory for the weights alone.
    """
    if isinstance(source, str | bytes | os.PathLike):
        with open(source, "rb") as stream:
            return read(stream)
    name = getattr(source, "name", None)
    return read_stream(source, name if isinstance(name, str) else "input")


def read_stream(stream: "IO[Any]", name: str) -> Problem:
    try:
        if problem := read_clean(stream):
            return problem
        from .task_format import Reader  # A clean file is answered sooner without it.

        return Reader(stream).problem()
    except InputError as error:
        if str(error).startswith("line "):
            raise InputError(Text("{file}, {fault}", file=name, fault=error)) from None
        raise


def _widen_pipe(descriptor: int) -> None:
    """Through a pipe's usual 64 KiB, writer and reader spend most of their time taking turns."""
    if sys.platform == "linux":
        try:
            if stat.S_ISFIFO(os.fstat(descriptor).st_mode):
                import fcntl

                fcntl.fcntl(descriptor, fcntl.F_SETPIPE_SZ, 1 << 20)
        except OSError:
            pass  # The system's limit is lower, which costs only time.


def read_input(file: str) -> Problem:
    """The problem in the named file, or on standard input for "-"."""
    if file != "-":
        if file.isalpha() and not os.path.exists(file):
            raise InputError(
                Text("{file}: no such file, and no such command; see 'minreq --help'", file=file)
            )
        with open(file, "rb") as stream:
            _widen_pipe(stream.fileno())
            problem = read_stream(stream, file)
    elif sys.stdin is None:
        raise InputError(Text("standard input is closed; name a FILE"))
    else:
        if sys.stdin.isatty():
            tell(
                Text("type the input, starting with N M X (Ctrl-C quits; --help shows the format)")
            )
        _widen_pipe(0)
        problem = read_stream(sys.stdin.buffer, Text("standard input"))
    if len(problem.students) >= _SLOW_IN_PYTHON and load().name == "python":
        tell(
            Text(
                "the pure Python kernel is slow on an input this large; {cure}",
                cure=how_to_speed_up(),
            )
        )
    return problem
