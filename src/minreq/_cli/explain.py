import click

from .._model import InputError, Text, template
from .._reading.source import read_input
from .._report.explaining import json
from .._solving.explanations import explain_each
from .._system import language
from .._system.console import tell
from .._system.files import check_output, replacing
from .._system.progress import tracked
from .shared import all_trips_option, html_option, json_option

_HELP = template(
    "Show why each scenario passes or fails.\n\n"
    "Gives each sub-queue's need, the fastest plan, the margin in kg and, for an F, the "
    'sub-queues that conflict. Reads standard input if FILE is absent or "-".'
)


@click.command("explain", help=_HELP)
@click.argument("file", default="-")
@click.option(
    "--scenario", type=int, metavar="Z", help=template("Only scenario Z, numbered from 1.")
)
@all_trips_option
@json_option
@html_option
def command(
    file: str, scenario: int | None, all_trips: bool, as_json: bool, html: str | None
) -> None:
    check_output(html, file)
    problem = read_input(file)
    numbers = range(1, len(problem.scenarios) + 1)
    if scenario is not None:
        if scenario not in numbers:
            fault = template("--scenario is {number}; the input has 1 to {count}")
            raise InputError(Text(fault, number=scenario, count=len(numbers)))
        numbers = range(scenario, scenario + 1)
    explanations = tracked(
        Text("Explaining scenarios"), explain_each(problem, numbers), len(numbers)
    )
    if html is not None:
        from .._report.explaining.page import explanation_page

        with replacing(html) as out:
            out.write(explanation_page(problem, explanations, language.for_page()).encode())
    if as_json:
        print(json.as_json(explanations))
    else:
        from .._report.explaining.terminal import show_explanations

        show_explanations(problem, explanations, all_trips)
    if html is not None:
        tell(Text("wrote {file}", file=html))
