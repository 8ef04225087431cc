import click

from .._lesson import PARTS
from .._model import template
from .._system import language
from .._system.files import check_output
from .shared import write_out

_HELP = template(
    "Learn the task, from the statement to 100 points.\n\n"
    "PART is task, a step from 1 to 5, safe, traps or stretch. Without it, all are shown."
)


@click.command("lesson", help=_HELP)
@click.argument("part", metavar="[PART]", type=click.Choice(PARTS), required=False)
@click.option("--answers", is_flag=True, help=template("Show the answers and their programs too."))
@click.option(
    "--html", metavar="OUT", help=template("Write it as a web page, with the answers folded.")
)
def command(part: str | None, answers: bool, html: str | None) -> None:
    check_output(html)
    if html is not None:
        from .._report.teaching.page import lesson_page  # Here, as any help loads this module.

        write_out(html, [lesson_page(language.for_page(), part).encode()])
    else:
        from .._report.teaching.terminal import show_lesson

        show_lesson(part, answers)
