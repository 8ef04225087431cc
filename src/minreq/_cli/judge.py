import click

from .._contest import rules
from .._model import InputError, Text, template
from .._system import language
from .._system.files import check_output
from .shared import html_option, json_option, print_json, subtask_option, write_out

_MOST_SECONDS = 3600
_HELP = template(
    "Score a solution, name its mistakes, and show a small input that it fails.\n\n"
    "SOLUTION is a .c, .cpp or .py file, or an executable. This is no sandbox: it runs with your "
    "rights. Exits 0 for all points and no fault, and else 1."
)


@click.command("judge", help=_HELP)
@click.argument("name", metavar="SOLUTION")
@subtask_option(template("Judge subtask K alone, and show only inputs within it."))
@click.option(
    "--time-limit",
    type=float,
    default=rules.SECONDS,
    metavar="S",
    show_default=True,
    help=template("Seconds of CPU time for each test."),
)
@click.option("--std", metavar="STANDARD", help=template("The language's standard, such as c++20."))
@click.option(
    "--verbose",
    is_flag=True,
    help=template("Run and show every test, and the counterexample's plan."),
)
@json_option
@html_option
def command(
    name: str,
    subtask: int | None,
    time_limit: float,
    std: str | None,
    verbose: bool,
    as_json: bool,
    html: str | None,
) -> int:
    # Here, as any help loads this module.
    from .._judge.judgement import THOROUGH, USUAL, Listener, judge
    from .._judge.running import process_runner
    from .._judge.source import read_source
    from .._report.judging import json, terminal

    if not 0 < time_limit <= _MOST_SECONDS:
        fault = template("--time-limit is {limit:g}; expected seconds above 0, up to {most}")
        raise InputError(Text(fault, limit=time_limit, most=_MOST_SECONDS))
    check_output(html, name)
    source = read_source(name, std)

    effort = THOROUGH if verbose or as_json or html is not None else USUAL
    report = terminal.Report(source, verbose)
    with process_runner() as runner:
        judgement = judge(
            runner, source, subtask, time_limit, effort, Listener() if as_json else report
        )
    terminal.tell_notes(judgement)
    if as_json:
        print_json(**json.as_dict(judgement, language.for_json()))
    elif judgement.results:
        report.finish(judgement)
    if html is not None:
        from .._report.judging.page import judgement_page

        write_out(html, [judgement_page(judgement, language.for_page()).encode(errors="replace")])
    return 0 if judgement.is_right else 1
