"""The entry point. A plain question is answered before any command-line library is imported."""

import os
import sys

from ._reading.source import read_input
from ._solving.verdicts import answers
from ._system.console import COMMANDS, guarded


def _plain_question(arguments: list[str]) -> str | None:
    """The FILE of `minreq [FILE]` or `minreq solve [FILE]`, and None for any other command line."""
    says_solve = arguments[:1] == ["solve"]
    words = arguments[1:] if says_solve else arguments
    if len(words) > 1 or "_MINREQ_COMPLETE" in os.environ:
        return None
    if not words or words == ["-"]:
        return "-"
    (word,) = words
    if word == "lesson" and os.path.isfile(word):
        return word  # A script may have an input of this name, and must keep working.
    is_command = word in COMMANDS and not says_solve
    return None if is_command or word.startswith("-") else word


def _explain_as_json(arguments: list[str]) -> str | None:
    """The FILE of `minreq explain --json [FILE]`, unless a terminal is to see its progress."""
    is_watched = sys.stderr and sys.stderr.isatty()
    if arguments[:1] != ["explain"] or arguments.count("--json") != 1 or is_watched:
        return None
    return _plain_question(["solve", *(word for word in arguments[1:] if word != "--json")])


def _run() -> int:
    arguments = sys.argv[1:]
    if (file := _plain_question(arguments)) is not None:
        print(answers(read_input(file)), end="")
    elif (file := _explain_as_json(arguments)) is not None:
        from ._report.explaining.json import as_json
        from ._solving.explanations import explain_with_legs

        print(as_json(explain_with_legs(read_input(file))))
    else:
        from ._cli import run

        return run(arguments)
    return 0


def main() -> None:
    status = guarded(_run)
    if sys.stderr:
        sys.stderr.flush()
    # Tearing the interpreter down would take a tenth of the whole run.
    os._exit(status)


if __name__ == "__main__":
    main()
