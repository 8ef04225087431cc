import click

from .._contest import strict
from .._contest.generate import generate
from .._model import template
from .._system.files import check_output
from .shared import out_option, subtask_option, write_out

_HELP = template(
    "Print one valid input, with deadlines on the P/F edge.\n\n"
    "The same options give the same bytes everywhere."
)


@click.command("generate", help=_HELP)
@subtask_option(template("The subtask that the input belongs to."), required=True)
@click.option(
    "--seed", type=int, default=1, metavar="S", show_default=True, help=template("Any integer.")
)
@click.option(
    "--students", type=int, metavar="M", help=template("How many students.  [default: 20 to 200]")
)
@out_option
def command(subtask: int, seed: int, students: int | None, out: str | None) -> None:
    check_output(out)
    write_out(out, strict.pieces(generate(subtask, seed, students)))
