"""The options that several commands have, spelled once."""

import json
import sys
from collections.abc import Callable, Iterable
from typing import Any

import click

from .._model import Text, template
from .._system.console import JSON_FORMAT, tell
from .._system.files import replacing

json_option = click.option(
    "--json", "as_json", is_flag=True, help=template("Print JSON instead of tables.")
)
html_option = click.option(
    "--html", metavar="OUT", help=template("Also write a self-contained web page.")
)
out_option = click.option(
    "--out", metavar="FILE", help=template("Write to FILE, not to standard output.")
)
all_trips_option = click.option(
    "--all-trips",
    is_flag=True,
    help=template("Show every trip of a long plan, not the first and last."),
)


def subtask_option(text: str, required: bool = False) -> Callable[[Any], Any]:
    from .._contest.rules import SUBTASKS

    kind = click.IntRange(min(SUBTASKS), max(SUBTASKS))
    return click.option("--subtask", type=kind, metavar="K", required=required, help=text)


def print_json(**content: object) -> None:
    print(json.dumps({"format": JSON_FORMAT, **content}))


def write_out(out: str | None, pieces: Iterable[bytes]) -> None:
    if out is None:
        sys.stdout.buffer.writelines(pieces)
        return
    with replacing(out) as file:
        file.writelines(pieces)
    tell(Text("wrote {file}", file=out))
