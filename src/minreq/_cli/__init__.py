"""The commands. Each module here holds one: options in, a library call, rendering out."""

import io
import signal
import sys
from importlib import import_module
from typing import Any

import click

from .. import __version__
from .._kernel import load
from .._model import InputError, Text, template
from .._system import language
from .._system.console import COMMANDS, INTERRUPTED, guarded, keep_thai
from . import helping

_STOPPING = "SIGINT", "SIGTERM", "SIGHUP"  # Windows lacks the last.
_HELP = template(
    """Decide whether lifts and mentors can bring a queue of students up in time (TOI15 minreq).

`minreq [FILE]` reads FILE, or standard input, and prints P (in time) or F for each scenario.

\b
The input, with an example that answers P, P, F:
  N M X                     2 10 3
  the N lifts' loads        230 300
  the N mentors' weights    56 65
  the M students' weights   160 120 35 80 42 87 72 45 55 63
  the X deadlines           2 2 1
  X lines: the N students   1 4
    who start a sub-queue   1 3
                            1 6

The exit status is 0 when answered, and 2 for bad input or usage."""
)


class _Commands(click.Group):
    """Loads only the command that is asked for. A first word that names none is a FILE."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        return helping.localised(import_module(f".{cmd_name}", __name__).command)

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in COMMANDS:
            if len(args) > 1:
                fault = template("{word!r} is no command; expected one of {commands}.")
                ctx.fail(Text(fault, word=args[0], commands=", ".join(COMMANDS)))
            args = ["solve", "--", *args]
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> int:
        invoke = super().invoke
        return guarded(lambda: invoke(ctx) or 0)


def _print_version(context: click.Context, _: object, asked: bool) -> None:
    if asked and not context.resilient_parsing:
        click.echo(f"minreq {__version__}, {load().name} kernel")
        context.exit()


@click.group(
    cls=_Commands,
    help=_HELP,
    subcommand_metavar="[FILE | COMMAND [ARGS]...]",
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.option(
    "--version",
    is_flag=True,
    expose_value=False,
    callback=_print_version,
    help=template("Show the version."),
)
def _group() -> None:
    pass


def run(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # A Thai name must not stop a Western console.
        keep_thai(sys.stdout)
    _clean_up_on_signals()
    asked, rest = _without_language(arguments)
    language.ask_for(asked)
    helping.translate_click()
    try:
        return int(
            helping.localised(_group).main(rest or ["solve"], "minreq", standalone_mode=False)
        )
    except click.Abort:  # Ctrl-C, while Click itself is at work.
        return INTERRUPTED
    except click.ClickException as error:
        command = getattr(getattr(error, "ctx", None), "command_path", "minreq")
        hint = template("{fault} See '{command} --help'.")
        raise InputError(Text(hint, fault=helping.usage_fault(error), command=command)) from None


def _clean_up_on_signals() -> None:
    """The first signal stops the command. Later ones must not end its cleaning up.

    People press Ctrl-C again if nothing seems to happen, and a closed terminal sends two signals.
    """
    has_stopped = False

    def stop(*_: object) -> None:
        nonlocal has_stopped
        if not has_stopped:
            has_stopped = True
            raise KeyboardInterrupt

    for each in signal.Signals:
        # One that is ignored stays so, as under nohup.
        if each.name in _STOPPING and signal.getsignal(each) != signal.SIG_IGN:
            signal.signal(each, stop)


def _without_language(arguments: list[str]) -> tuple[str | None, list[str]]:
    """--language may stand anywhere, and is needed before Click words any help or error."""
    asked = None
    rest: list[str] = []
    words = iter(arguments)
    for word in words:
        if word == "--":
            rest += [word, *words]
        elif word == "--language":
            asked = next(words, "")
        elif word.startswith("--language="):
            asked = word.partition("=")[2]
        else:
            rest.append(word)
    return asked, rest
