import os
import re
from contextlib import ExitStack
from dataclasses import asdict
from functools import partial

import click

from .. import _model as model
from .._model import InputError, Text, joined, quote, template
from .._planning import cuts
from .._reading import kg
from .._report.explaining.labels import Labels
from .._report.planning import sentences
from .._report.planning.boarding_list import write_boarding_list
from .._report.planning.clock import Clock
from .._roster import Choices, Spans
from .._roster.from_file import roster_in
from .._system import language
from .._system.console import tell
from .._system.files import check_output, replacing
from .._system.progress import progress
from .shared import all_trips_option, html_option, json_option, print_json

_HELP = template(
    "Find where to cut a real queue, for the fewest trips.\n\n"
    "ROSTER lists the people in queue order, with their weights in kg: a CSV, TSV or .xlsx "
    'file, a bare list of weights, or "-" for standard input.'
)


@click.command("plan", help=_HELP)
@click.argument("file", metavar="ROSTER")
@click.option(
    "--lifts", metavar="KG,...", required=True, help=template("Each lift's load: 630,800,1000.")
)
@click.option(
    "--mentors", metavar="KG,...", help=template("The escorts' weights, one for each lift.")
)
@click.option(
    "--round-trip",
    type=click.IntRange(1, 86_400),
    default=60,
    metavar="SECONDS",
    show_default=True,
    help=template("How long a trip up and back takes."),
)
@click.option("--ready-by", metavar="HH:MM", help=template("When everybody must be up."))
@click.option(
    "--weight-column", metavar="COLUMN", help=template("The weights' heading or column number.")
)
@click.option(
    "--name-column", metavar="COLUMN", help=template("The names' heading or column number.")
)
@click.option(
    "--sheet", metavar="NAME", help=template("The sheet, if a workbook has several rosters.")
)
@click.option(
    "--rows", metavar="ROWS", help=template("The rows that hold the people, such as 2-25,28.")
)
@click.option(
    "--out", metavar="OUT", help=template("Also write a boarding list, as CSV for Excel.")
)
@all_trips_option
@json_option
@html_option
def command(
    file: str,
    lifts: str,
    mentors: str | None,
    round_trip: int,
    ready_by: str | None,
    weight_column: str | None,
    name_column: str | None,
    sheet: str | None,
    rows: str | None,
    out: str | None,
    all_trips: bool,
    as_json: bool,
    html: str | None,
) -> None:
    loads = _weights("--lifts", lifts, model.LIFT)
    escorts = None if mentors is None else _weights("--mentors", mentors, model.MENTOR)
    deadline = None if ready_by is None else _seconds(ready_by)
    _check_outputs(file, out, html)
    choices = Choices(weight_column, name_column, sheet, None if rows is None else Spans(rows))
    model.check_one_a_lift("mentors", escorts or loads, loads)
    roster = roster_in(file, cuts.MOST_PEOPLE, choices, partial(cuts.misfits, loads, escorts))
    with progress(Text("Searching for the best cuts")):
        legs = cuts.best_legs(roster.weights, loads, escorts)
    result = cuts.as_plan(legs)
    labels = Labels(of_roster=True, names=roster.names)
    clock = Clock(result.trips, round_trip, deadline)
    read = sentences.what_was_read(roster)
    said = sentences.timetable(legs, len(loads), clock)
    table = sentences.table(legs, labels)
    with ExitStack() as files:  # Neither file takes its name unless both are written.
        if html is not None:
            from .._report.planning.page import plan_page

            page = plan_page(read, said, table, legs, labels, language.for_page())
            files.enter_context(replacing(html)).write(page.encode())
        if out is not None:
            write_boarding_list(files.enter_context(replacing(out)), roster, legs, clock)
    if as_json:
        print_json(**asdict(result))
        for line in read:
            tell(line)
    else:
        from .._report.planning.terminal import show_plan

        show_plan(read, said, table, legs, labels, all_trips)
    for name in filter(None, (out, html)):
        tell(Text("wrote {file}", file=name))


def _weights(option: str, text: str, field: model.Field) -> list[int]:
    words = re.split(r"\s*[,;]\s*|\s+(?=\d)", text.strip().rstrip(",;"))
    weights = []
    for number, word in enumerate(
        model.sized(option.removeprefix("--"), words, cuts.MOST_LIFTS), 1
    ):
        try:
            if re.match(r"0\d", word):
                raise InputError(Text("a comma splits numbers, so write thousands without one"))
            weights.append(kg.parse(word, field.most))
        except InputError as error:
            fault = Text("{fact}; {cause}", fact=field.fact(number, quote(word)), cause=error)
            raise InputError(joined(": ", option, fault)) from None
    return weights


def _seconds(text: str) -> int:
    time = re.fullmatch(
        r"([01]?\d|2[0-3])[:.]([0-5]\d)(?:[:.]([0-5]\d))?( ?น\.?)?", kg.folded(text)
    )
    if not time:
        raise InputError(
            Text("--ready-by is {time}; expected a 24-hour time such as 09:00", time=quote(text))
        )
    hours, minutes, seconds, _ = time.groups("0")
    return 3600 * int(hours) + 60 * int(minutes) + int(seconds)


def _check_outputs(file: str, out: str | None, html: str | None) -> None:
    check_output(out, file)
    check_output(html, file)
    if out and out.lower().endswith((".xlsx", ".xls", ".ods")):
        raise InputError(
            Text("{file}: the boarding list is CSV for Excel; end its name in .csv", file=out)
        )
    if out and html and len({os.path.normcase(os.path.realpath(each)) for each in (out, html)}) < 2:
        raise InputError(Text("{file}: is named by both --out and --html", file=out))
