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
    """On standard error, in its reader's language.

    English in a pipe stays on one line, as a script may be reading it. All else is wrapped.
    """
    from .language import for_stream, translated

    if sys.stderr:
        keep_thai(sys.stderr)
        language = for_stream(sys.stderr)
        words = f"minreq: {printable(translated(message, language))}"
        if language != "en" or sys.stderr.isatty():
            words = _wrapped(words, message._text if isinstance(message, InputError) else message)
        print(words, file=sys.stderr)


def _wrapped(words: str, text: object) -> str:
    """A command in it is kept whole, to be copied."""
    from shutil import get_terminal_size

    from .wrapping import wrap

    command = text.values.get("command", "") if isinstance(text, Text) else ""
    whole = words.replace(command, command.replace(" ", "\0"))
    return "\n  ".join(wrap(whole, max(get_terminal_size().columns - 2, 20))).replace("\0", " ")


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
