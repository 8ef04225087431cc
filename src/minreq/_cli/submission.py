import click

from .._contest.programs import submission
from .._model import template
from .._system.files import check_output
from .shared import out_option, write_out

_HELP = template("Print a model solution as one contest file.")


@click.command("submission", help=_HELP)
@click.option(
    "--lang", type=click.Choice(["c", "cpp"]), required=True, help=template("The language.")
)
@click.option(
    "--author", metavar="NAME", required=True, help=template("For the header: your name.")
)
@click.option(
    "--center", metavar="NAME", required=True, help=template("For the header: your center.")
)
@out_option
def command(lang: str, author: str, center: str, out: str | None) -> None:
    check_output(out)
    write_out(out, [submission(lang, author, center).encode()])
