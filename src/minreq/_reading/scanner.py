"""Numbers out of text, with the line that each came from."""

from .text import LONGEST_WORD, TO_SPACES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .._kernel import Kernel


class Line:
    """A line that is not blank."""

    def __init__(self, number: int) -> None:
        self.number = number
        self.words = 0
        self.commas = False


class Scanner:
    """Hands the text to the kernel piece by piece.

    A piece lies within one line until more than `most_lines` lines are on record. Then the file
    is known not to have the task's layout, and a piece is a whole chunk.
    """

    def __init__(self, chunks: "Iterator[tuple[bytes, int, int]]", kernel: "Kernel") -> None:
        self.lines: list[Line] = []
        self.most_lines = 3
        self.bytes_read = 0
        self._chunks = chunks
        self._parse = kernel.parse
        self._chunk = b""
        self._at = self._stop = 0  # The part of the chunk that is still to come.
        self._piece = self._rest = memoryview(b"")
        self._spaced = False  # Whether every separator in `_rest` is a space.
        self._line = self._next_line = 1

    def line(self) -> int:
        """The number of the line on which the last number read, or the word refused, stands."""
        done = bytes(self._piece[: len(self._piece) - len(self._rest)])
        return self._line + done.count(b"\n")

    def fill(self, out: memoryview, most: int) -> int:
        """Store numbers from 1 to `most` until `out` is full or another word or the end comes."""
        count = 0
        while count < len(out) and (self._rest or self._advance()):
            used, stored = self._parse(self._rest, out[count:], most)
            self._rest = self._rest[used:]
            self._record(stored)
            count += stored
            if self._rest and count < len(out) and not self._respace():
                break
        return count

    def word(self, this_line_only: bool = False) -> bytes:
        """The next word, which stays unread. Empty at the end."""
        while self._rest or (not this_line_only and self._advance()):
            self._respace()
            rest = bytes(self._rest).lstrip(b" ")
            self._rest = self._rest[len(self._rest) - len(rest) :]
            if rest:
                return rest[: LONGEST_WORD + 1].partition(b" ")[0]
        return b""

    def skip_rest(self, most_bytes: int) -> bool:
        """Put the remaining words on record. False if the text is too long to tell its layout."""
        most_bytes += self.bytes_read
        while len(self.lines) <= self.most_lines and self.bytes_read <= most_bytes:
            self._respace()
            self._record(len(bytes(self._rest).split()))
            if not self._advance():
                return True
        return False

    def _record(self, words: int) -> None:
        if words and len(self.lines) <= self.most_lines:
            if not self.lines or self.lines[-1].number != self._line:
                self.lines.append(Line(self._line))
            self.lines[-1].words += words
            self.lines[-1].commas |= self._spaced and b"," in bytes(self._piece)

    def _respace(self) -> bool:
        """Turn the piece's other separators into spaces. False if that was done already."""
        if self._spaced:
            return False
        self._rest = memoryview(bytes(self._rest).translate(TO_SPACES))
        self._spaced = True
        return True

    def _advance(self) -> bool:
        """Move to the next piece that is not empty, if there is one."""
        while True:
            while self._at >= self._stop:
                if (following := next(self._chunks, None)) is None:
                    return False
                self._chunk, self._at, self._stop = following
                self.bytes_read += self._stop - self._at
            start = self._at
            line = self._next_line
            if len(self.lines) > self.most_lines:
                stop = self._at = self._stop
                self._next_line += self._chunk.count(b"\n", start, stop)
            elif (stop := self._chunk.find(b"\n", start, self._stop)) < 0:
                stop = self._at = self._stop
            else:
                self._at = stop + 1
                self._next_line += 1
            if stop > start:
                self._piece = self._rest = memoryview(self._chunk)[start:stop]
                self._line = line
                self._spaced = False
                return True
