"""Standard output, in its reader's language."""

import re
import sys
from collections.abc import Sequence

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table as RichTable

from .._model import printable
from .._system.language import for_stream, translated
from .._system.wrapping import wrap
from .phrases import Table

_NARROWEST = 20
_GAP = "    "


def padded(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))


class Screen(Console):
    """Text is never markup on it, and a closed pipe is the caller's matter."""

    def __init__(self) -> None:
        super().__init__(markup=False, emoji=False, highlight=False)
        self.language = for_stream(sys.stdout)

    def on_broken_pipe(self) -> None:
        raise BrokenPipeError

    def fit(self, text: str) -> str:
        """The text in the characters that this console has."""
        if self.encoding.startswith("utf"):
            return text
        plain = text.replace("…", "..").replace("×", "x")
        return plain.encode(self.encoding, "replace").decode(self.encoding)

    def words(self, text: str) -> str:
        return self.fit(translated(text, self.language))

    def say(self, text: str, style: str | None = None, indent: int = 0, label: str = "") -> None:
        """A paragraph. The label stands in the indent of its first line."""
        for line in wrap(printable(self.words(text)), max(self.width - indent, _NARROWEST)):
            self.print(label.rjust(indent) + line, style=style, soft_wrap=True)
            label = ""

    def sentence(self, text: str, style: str | None = None) -> None:
        """As `say`, but plain English keeps Rich's line ends, on which scripts may rely."""
        if self.language == "en" and text.isascii():
            self.print(self.words(text), style=style)
        else:
            self.say(text, style)

    def side_by_side(self, parts: Sequence[str], indent: int) -> None:
        """As many on a line as fit."""
        lines: list[str] = []
        for part in map(self.words, parts):
            if lines and indent + cell_len(lines[-1] + _GAP + part) <= self.width:
                lines[-1] += _GAP + part
            else:
                lines += wrap(part, max(self.width - indent, _NARROWEST))
        for line in lines:
            self.print(" " * indent + line, soft_wrap=True)

    def markdown(self, text: str) -> None:
        """Programs are printed as they are, to be copied."""
        from rich.markdown import Markdown

        for number, piece in enumerate(re.split(r"(?m)^```\w*\n", self.fit(text))):
            is_code = number % 2 == 1
            if is_code:
                self.print(f"\n{piece}", soft_wrap=True)
            elif piece.strip():
                self.print(Markdown(piece, hyperlinks=False))

    def table(self, content: Table) -> None:
        table = RichTable(
            box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0)
        )
        for heading in content.headings:
            table.add_column(self.words(heading), overflow="fold")
        for row in content.rows:
            table.add_row(*map(self.words, row))
        self.print(table)
