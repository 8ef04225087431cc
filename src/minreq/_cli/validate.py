import sys

import click

from .._contest import rules, strict
from .._model import InputError, Text, counted, printable, template
from .._system.console import BAD_INPUT, tell, tell_system_error
from .._system.files import expand_wildcards, read_bytes
from .._system.language import for_stream, translated
from .shared import subtask_option

_HELP = template(
    "Check the contest's exact format and limits.\n\n"
    'Lists the subtasks of each FILE ("-" is standard input). Exits 0 if all are valid, 1 if '
    "one is not, and 2 if one cannot be read."
)


@click.command("validate", help=_HELP)
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@subtask_option(template("Also require each file to be in subtask K."))
def command(files: tuple[str, ...], subtask: int | None) -> int:
    return max(_check(file, subtask) for file in expand_wildcards(files))


def _check(file: str, subtask: int | None) -> int:
    """Says what there is to say of one file, and returns its exit status."""
    try:
        problem = strict.validate(read_bytes(file, strict.MOST_BYTES + 1), subtask)
    except OSError as error:
        tell_system_error(error, file)
        return BAD_INPUT
    except InputError as error:
        tell(Text("{file}, {fault}", file=file, fault=error))
        return 1
    within = [str(number) for number, task in rules.SUBTASKS.items() if not task.breach(problem)]
    verdict = Text("{file}: valid; no subtask", file=printable(file))
    if within:
        verdict = counted(
            "{file}: valid; subtask {subtasks}",
            "{file}: valid; subtasks {subtasks}",
            len(within),
            file=printable(file),
            subtasks=", ".join(within),
        )
    print(translated(verdict, for_stream(sys.stdout)), flush=True)
    return 0
