"""Help and usage errors in the reader's language."""

import gettext
import os
import re
import sys
from collections.abc import Iterable
from functools import cache

import click

from .._model import Text, template, templates
from .._system import language

# Click's own words. It asks gettext for them, and so finds them in our catalogue.
_CLICKS = (
    template("Usage:"),
    template("Options"),
    template("Commands"),
    template("Show this message and exit."),
    template("required"),
    template("default: {default}"),
    template("Missing argument"),
    template("Missing option"),
    template("Choose from:\n\t{choices}"),
    template("No such option {name!r}."),
    template("No such option: {name}"),
    template("Invalid value for {param_hint}: {message}"),
    template("{value!r} is not a valid {number_type}."),
    template("{value} is not in the range {range}."),
    template("Option {name!r} does not take a value."),
    templates(
        "Option {name!r} requires an argument.", "Option {name!r} requires {nargs} arguments."
    ),
    templates("Got unexpected extra argument ({args})", "Got unexpected extra arguments ({args})"),
    templates("{value!r} is not {choice}.", "{value!r} is not one of {choices}."),
    templates("Did you mean {possibility}?", "(Did you mean one of: {possibilities}?)"),
    template("Missing command."),
)
_LANGUAGE_HELP = template("Thai or English. MINREQ_LANGUAGE sets it too.")


def translate_click() -> None:
    if _is_thai():
        os.environ["LANGUAGE"] = "th"
        gettext.bindtextdomain(language.DOMAIN, language.CATALOGUES)
        gettext.textdomain(language.DOMAIN)


def usage_fault(error: click.ClickException) -> str:
    if isinstance(error.message, Text):
        return error.message
    fault = " ".join(error.format_message().split())
    if _is_thai():  # Click adds some full stops of its own, outside the catalogue.
        fault = re.sub(r"(?<=')\.(?= |$)", "", fault)
    return fault


def _is_thai() -> bool:
    """Click has one language for help and errors, so both streams must take Thai."""
    return language.for_stream(sys.stdout) == language.for_stream(sys.stderr) == "th"


@cache
def localised(command: click.Command) -> click.Command:
    """The same command, with its help translated and --language among its options."""
    wanted = language.for_stream(sys.stdout)
    choices = click.Choice(language.LANGUAGES)
    command.params.append(
        click.Option(["--language"], type=choices, expose_value=False, help=_LANGUAGE_HELP)
    )
    if wanted == "en":
        return command
    command.context_class = _ThaiContext
    command.help = command.help and language.translated(Text(command.help), wanted)
    command.short_help = command.help and command.help.partition("\n")[0]
    for option in command.params:
        if isinstance(option, click.Option) and option.help:
            option.help = language.translated(Text(option.help), wanted)
    return command


class _ThaiFormatter(click.HelpFormatter):
    """Click counts Thai marks as letters, and may break a line before one."""

    def write_text(self, text: str) -> None:
        for number, paragraph in enumerate(text.split("\n\n")):
            if number:
                self.write_paragraph()
            is_verbatim = paragraph.startswith("\b")
            lines = paragraph.splitlines()[1:] if is_verbatim else self._wrapped(paragraph, 0)
            for line in lines:
                self.write(f"{'':{self.current_indent}}{line}\n")

    def write_dl(
        self, rows: Iterable[tuple[str, str]], col_max: int = 30, col_spacing: int = 2
    ) -> None:
        rows = list(rows)
        column = min(max(len(term) for term, _ in rows), col_max) + col_spacing
        for term, meaning in rows:
            lines = self._wrapped(meaning, column) or [""]
            if len(term) + col_spacing > column:
                lines.insert(0, "")
            for number, line in enumerate(lines):
                left = "" if number else term
                self.write(f"{'':{self.current_indent}}{left:{column}}{line}".rstrip() + "\n")

    def _wrapped(self, text: str, margin: int) -> list[str]:
        from .._system.wrapping import wrap

        return wrap(text, max(self.width - self.current_indent - margin, 20))


class _ThaiContext(click.Context):
    formatter_class = _ThaiFormatter
