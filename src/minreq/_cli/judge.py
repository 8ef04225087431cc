import os
from collections.abc import Iterable
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import click

from .._contest import rules
from .._model import InputError, Text, template
from .._system import language
from .._system.console import INTERRUPTED, tell
from .._system.files import check_output, check_writable, expand_wildcards, replacing
from .._system.progress import progress
from .shared import html_option, json_option, print_json, subtask_option, write_out

_MOST_SECONDS = 3600
_CANNOT_WRITE = 2
_HELP = template(
    "Score a solution or a whole class, and name the mistakes.\n\n"
    "PATH is a .c, .cpp or .py file, or an executable. With several files, a folder or a ZIP, "
    "every source in them is judged, and you get one table. This is no sandbox: all these programs "
    "run with your rights. Exits 0 if every program is right and every ZIP and folder can be read, "
    "and else 1."
)


@dataclass(frozen=True)
class _Options:
    subtask: int | None
    exercise: str | None
    time_limit: float
    std: str | None
    verbose: bool
    as_json: bool
    html: str | None
    csv: str | None
    reports: str | None


@click.command("judge", help=_HELP)
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@subtask_option(template("Judge subtask K alone, and show only inputs within it."))
@click.option(
    "--exercise",
    type=click.Choice(["trips", "needs"]),  # To import `Exercise` would slow the help down.
    help=template("Check each sub-queue's trips or need, printed in place of P or F."),
)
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
@click.option("--csv", metavar="OUT", help=template("Also write the table, as CSV for Excel."))
@click.option(
    "--reports",
    metavar="FOLDER",
    help=template("Also write a page for each program, to hand back."),
)
def command(paths: tuple[str, ...], **given: Any) -> int:
    from .._classroom.submissions import holds_many  # Here, as any help loads this module.

    options = _Options(**given)
    if not 0 < options.time_limit <= _MOST_SECONDS:
        fault = template("--time-limit is {limit:g}; expected seconds above 0, up to {most}")
        raise InputError(Text(fault, limit=options.time_limit, most=_MOST_SECONDS))
    if options.exercise and options.subtask:
        raise InputError(Text("an exercise has its own inputs; give --exercise or --subtask"))
    names = expand_wildcards(paths)
    is_one = len(names) == 1 and not holds_many(names[0])
    if is_one and options.csv is None and options.reports is None:
        return _judge_one(names[0], options)
    if options.exercise:
        raise InputError(Text("--exercise is for one program, and gives no table"))
    return _judge_class(names, options)


def _judge_one(name: str, options: _Options) -> int:
    from .._classroom.submissions import one
    from .._contest.exercises import Exercise
    from .._judge.judgement import THOROUGH, USUAL, Listener, judge
    from .._judge.running import process_runner
    from .._report.judging import json, terminal

    _check_output(options.html, [name])
    source = one(name, options.std)
    effort = THOROUGH if options.verbose or options.as_json or options.html is not None else USUAL
    listener = Listener() if options.as_json else terminal.Report(source, options.verbose)
    subtask, seconds = options.subtask, options.time_limit
    exercise = Exercise(options.exercise) if options.exercise else None
    with process_runner() as runner:
        judgement = judge(runner, source, subtask, seconds, effort, listener, exercise)
    if options.as_json or judgement.failure:
        terminal.tell_notes(judgement)
    if options.as_json:
        print_json(**json.as_dict(judgement, language.for_json()))
    if options.html is not None:
        from .._report.judging.page import judgement_page

        page = judgement_page(judgement, language.for_page())
        write_out(options.html, [page.encode(errors="replace")])
    return 0 if judgement.is_right else 1


def _judge_class(paths: list[str], options: _Options) -> int:
    from tempfile import TemporaryFile

    from .._classroom import submissions
    from .._classroom.in_processes import InProcesses
    from .._classroom.marking import Classroom, Row
    from .._judge.judgement import Effort, Judgement, judge
    from .._judge.waiting import result_of
    from .._report.judging import class_report
    from .._report.judging.class_table import ClassTable
    from .._report.judging.page import report_part

    found = submissions.find(paths)
    _check_class_outputs([*paths, *found.paths], options)
    room = Classroom(options.subtask)
    room.add(found)
    has_pages = (options.html, options.reports) != (None, None)
    effort = Effort(
        saves_inputs=options.as_json,  # JSON names the file of a long input.
        shows_counterexample=options.as_json or has_pages,
    )
    one = partial(judge, subtask=options.subtask, seconds=options.time_limit, effort=effort)
    table, outputs, of_pages = ClassTable(room), _Outputs(), language.for_page()

    def write_own_page(row: Row, report: str | None) -> None:
        if options.reports is not None:
            out = os.path.join(options.reports, class_report.name_of_own_page(table, row))
            outputs.write(out, [class_report.own_page(table, row, report, of_pages)], is_quiet=True)

    def on_marked(row: Row, judgement: Judgement) -> None:
        if options.as_json:
            json.add(judgement)
        if has_pages:
            report = report_part(judgement, of_pages)
            if options.html is not None:
                folded.write(class_report.folded_report(table, row, report, of_pages))
            write_own_page(row, report)
        advance()

    with TemporaryFile() as objects, TemporaryFile() as folded:
        json = class_report.ClassJson(table, language.for_json(), objects)
        with (
            suppress(KeyboardInterrupt),
            closing(InProcesses(one, options.std)) as processes,
            progress(Text("Judging the class"), len(room.rows)) as advance,
        ):
            result_of(room.marking(processes.judge, on_marked))
        for row in room.unreached:
            write_own_page(row, None)
        if options.reports is not None and not outputs.has_failed:
            tell(Text("wrote {file}", file=options.reports))
        if options.csv is not None:
            outputs.write(options.csv, [table.as_csv()])
        if options.html is not None:
            folded.seek(0)
            outputs.write(options.html, class_report.class_page(table, of_pages, folded))
        if options.as_json:
            write_out(None, json.pieces())
            for sentence in table.beside_json():
                tell(sentence)
        else:
            class_report.show_class(table)
    if outputs.has_failed:
        return _CANNOT_WRITE
    if room.unreached:
        return INTERRUPTED
    return 0 if room.is_right else 1


class _Outputs:
    """One that cannot be written is named, and takes no other with it."""

    has_failed = False

    def write(self, out: str, pieces: Iterable[bytes], is_quiet: bool = False) -> None:
        try:
            with replacing(out) as file:
                file.writelines(pieces)
        except OSError as error:
            self.has_failed = True
            tell(language.system_error(error))
        else:
            if not is_quiet:
                tell(Text("wrote {file}", file=out))


def _check_class_outputs(names: list[str], options: _Options) -> None:
    from .._judge.source import language_of

    if options.verbose:
        raise InputError(Text("--verbose is for one program; for a class, use --html"))
    if options.std:
        language_of(options.std)
    outputs = [out for out in (options.csv, options.html) if out is not None]
    if len({os.path.realpath(out) for out in outputs}) < len(outputs):
        raise InputError(Text("{file}: is named by both --csv and --html", file=outputs[0]))
    if options.reports is not None:
        if os.path.exists(options.reports) and os.listdir(options.reports):
            raise InputError(Text("{file}: is not empty; name a new folder", file=options.reports))
        os.makedirs(options.reports, exist_ok=True)
        check_writable(os.path.join(options.reports, "01.html"))
    for out in outputs:
        _check_output(out, names)
        check_writable(out)


def _check_output(out: str | None, names: list[str]) -> None:
    from .._judge.source import is_source

    for name in names:
        check_output(out, name)
    # After `--html *.cpp`, the first program would be taken for the output.
    if out and os.path.exists(out) and (is_source(out) or out.lower().endswith((".h", ".hpp"))):
        raise InputError(
            Text("{file}: is a program's source, which is never overwritten", file=out)
        )
