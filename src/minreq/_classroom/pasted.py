"""The text that a student has pasted into a web form. Moodle and Canvas hand that on as HTML."""

from html.parser import HTMLParser
from typing import NamedTuple

_UNSEEN = {"title", "style", "script", "h1"}  # Canvas puts its own h1 above the text.
_BLOCKS = {"p", "div", "pre", "li", "tr", "blockquote", "h2", "h3", "h4", "h5", "h6"}
# A form's editor keeps spaces as no-break ones, and may mark its cursor with the second.
_OF_THE_EDITOR = str.maketrans({"\N{NO-BREAK SPACE}": " ", "\N{ZERO WIDTH NO-BREAK SPACE}": None})


class Pasted(NamedTuple):
    whole: str
    code: str  # Only what stands in <pre>.
    beside_code: str


def pasted_in(page: str) -> Pasted:
    reader = _Reader()
    reader.feed(page.replace("\r\n", "\n").replace("\r", "\n"))
    reader.close()
    return Pasted(reader.text(True, False), reader.text(True), reader.text(False))


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._pieces: list[tuple[str, bool]] = []  # Each with whether it is in <pre>.
        self._unseen: str | None = None
        self._is_in_code = False
        self._follows_a_break = True

    def text(self, *kinds: bool) -> str:
        pieces = (piece for piece, is_in_code in self._pieces if is_in_code in kinds)
        return "".join(pieces).translate(_OF_THE_EDITOR)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in _UNSEEN:
            self._unseen = tag
        elif tag == "br":
            self._add("\n")
            self._follows_a_break = True
        elif tag in _BLOCKS:
            self._end_line()
            self._is_in_code |= tag == "pre"

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = None
        elif tag in _BLOCKS:
            self._end_line()
            self._is_in_code &= tag != "pre"

    def handle_data(self, data: str) -> None:
        """A line break beside a tag only lays out the HTML. Any other may end a // comment."""
        if self._follows_a_break:
            is_layout = "\n" in data and not data.strip(" \t\n") and not self._is_in_code
            data = "" if is_layout else data.removeprefix("\n")
        if data and not self._unseen:
            self._add(data)
            self._follows_a_break = False

    def _end_line(self) -> None:
        if self._pieces and not self._pieces[-1][0].endswith("\n"):
            self._add("\n")
        self._follows_a_break = True

    def _add(self, piece: str) -> None:
        self._pieces.append((piece, self._is_in_code))

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        """Older Pythons stop with an error at a <![ that they do not know."""
        return self.parse_bogus_comment(i)
