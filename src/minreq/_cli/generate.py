import sys

import click

from .._contest import strict
from .._contest.generate import generate
from .shared import subtask_option


@click.command("generate")
@subtask_option("The subtask that the input belongs to.", required=True)
@click.option("--seed", type=int, default=1, metavar="S", show_default=True, help="Any integer.")
@click.option("--students", type=int, metavar="M", help="How many students.  [default: 20 to 200]")
def command(subtask: int, seed: int, students: int | None) -> None:
    """Print one valid input, with deadlines on the P/F edge.

    The same options give the same bytes everywhere.
    """
    sys.stdout.buffer.writelines(strict.pieces(generate(subtask, seed, students)))
