"""What every command does at its edges: report an error, and end with a status."""

import io
import os
import sys

from .._model import InputError, Text, joined, printable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

COMMANDS = (
    "solve",
    "explain",
    "validate",
    "generate",
    "judge",
    "submission",
    "export",
    "plan",
    "lesson",
)
BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 2, 130, 141  # Exit codes.
JSON_FORMAT = 1  # The key "format" of all that a command prints as JSON.
_EINVAL = 22


def keep_thai(stream: object) -> None:
    """Windows writes to a pipe or a file in its code page. If that has no Thai, take UTF-8."""
    if sys.platform == "win32" and isinstance(stream, io.TextIOWrapper):
        has_thai = "ก".encode(stream.encoding, "ignore")
        if not has_thai and not os.environ.get("PYTHONIOENCODING"):
            stream.reconfigure(encoding="utf-8", errors=stream.errors)


def tell(message: "str | InputError") -> None:
    """A line on standard error, in its reader's language."""
    from .language import for_stream, translated

    if sys.stderr:
        keep_thai(sys.stderr)
        words = translated(message, for_stream(sys.stderr))
        print(f"minreq: {printable(words)}", file=sys.stderr)


def tell_system_error(error: OSError, file: object) -> None:
    from .language import system_error

    tell(joined(": ", file, system_error(error)) if file else system_error(error))


def guarded(command: "Callable[[], int]") -> int:
    """Run a command, and turn whatever a user can cause into a message and an exit status."""
    try:
        status = command()
        if sys.stdout:
            sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return INTERRUPTED
    except InputError as error:
        tell(error)
    except MemoryError:
        tell(Text("there is not enough memory for this input"))
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(error, BrokenPipeError) or (error.errno == _EINVAL and not error.filename):
            return PIPE_CLOSED
        tell_system_error(error, error.filename)
    return BAD_INPUT
