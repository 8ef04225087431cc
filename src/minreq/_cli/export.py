from pathlib import Path

import click

from .._export.package import FORMATS, export
from .._model import Text, joined, template
from .._system import language
from .._system.console import tell

_HELP = template(
    "Write the task as a package for another judge.\n\n"
    "DIR must be new or empty, and FILE.zip new. Kattis takes the name for the problem's, so "
    "use only a-z and 0-9."
)


@click.command("export", help=_HELP)
@click.argument("path", metavar="DIR|FILE.zip", type=click.Path(path_type=Path))
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(FORMATS)),
    required=True,
    help=template("The judge."),
)
@click.option(
    "--statement", metavar="FILE.pdf", help=template("Your own statement, in place of ours.")
)
def command(path: Path, format_name: str, statement: str | None) -> None:
    tests, steps = export(path, format_name, pdf=statement, language=language.for_page())
    tell(Text("wrote {tests} tests to {path}", tests=tests, path=path))
    for number, step in enumerate(steps, 1):
        tell(joined(". ", number, step))
