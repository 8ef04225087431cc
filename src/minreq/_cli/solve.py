import click

from .._model import template
from .._reading.source import read_input
from .._solving.verdicts import answers

_HELP = template(
    "Print P or F for each scenario, as `minreq [FILE]` does.\n\n"
    'Reads standard input if FILE is absent or "-". `minreq --help` shows the input format.'
)


@click.command("solve", help=_HELP)
@click.argument("file", default="-")
def command(file: str) -> None:
    print(answers(read_input(file)), end="")
