"""How a C or C++ source reads its input, as far as its text shows."""

from enum import Enum

from .source import Source

SYNC_OFF = r"sync_with_stdio\s*\(\s*(?:false|0|NULL|nullptr|!1)\s*\)"
OWN_DIGITS = r"'0'|\bisdigit\b|\b(48|0x30)\b|&\s*15\b"  # It may turn text into numbers itself.


class Reader(Enum):
    """Each value is the pattern that shows it."""

    # Many programs have a `read` of their own. The system's takes a file's number first.
    BLOCKS = (
        r"\b(fread|fgets)(_unlocked)?\b|\bcin\s*\.\s*read\b|"
        r"\b_?read\s*\(\s*(0|STDIN_FILENO|_?fileno\s*\(\s*stdin\s*\)|fd)\s*,"
    )
    UNLOCKED = r"\bf?getc(har)?_unlocked\b"
    GETCHAR = r"\bf?getc(har)?\b"
    SCANF = r"\bf?scanf\b"
    CIN = r"\bcin\s*>>"
    TEXT_STREAMS = r"getline|stringstream|\bsscanf\b|\bcin\s*\.\s*get"


def readers_of(source: Source) -> set[Reader]:
    return {reader for reader in Reader if source.mentions(reader.value)}


def reads_by_plain_cin(source: Source) -> bool:
    """Whether one line would speed it up. Beside C's own streams, that line would do harm."""
    readers = readers_of(source)
    uses_c_streams = readers & {Reader.SCANF, Reader.GETCHAR, Reader.UNLOCKED}
    return Reader.CIN in readers and not (uses_c_streams or source.mentions(SYNC_OFF))
