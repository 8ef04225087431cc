"""What has happened to a program on its way here: in a chat, a word processor, or by pasting.

No compiler takes such a text, and its errors do not say why. These signs are looked for only in a
source that does not compile.
"""

import re

from .notes import Note, Topic
from .source import Source, line_number

# RTF, PDF, HTML, and Word's two forms.
_DOCUMENT = rb"(?i)\s*(\{\\rtf|%PDF|<(!doctype|html|head|meta|\?xml)\b|PK\x03\x04|\xd0\xcf\x11\xe0)"
_FENCE = r"(?m)```|^[ \t]*~~~[~\w+]*[ \t]*$"
_INCLUDE = r"#[ \t]*include[ \t]*<[\w/.+]+>"
_MAIN = r"\bmain\s*\([^(){};]*\)\s*\{"
_OWN_MAIN = r"(::|\.|->)\s*main\b"  # Of a namespace or a class, as for one subtask.


def damage_to(source: Source) -> Note | None:
    if re.match(_DOCUMENT, source.data):
        return Note(Topic.RICH_TEXT)
    return _fence(source) or _lost_line_breaks(source) or _second_program(source)


def _fence(source: Source) -> Note | None:
    fence = re.search(_FENCE, source.bare_code)
    if fence and not source.mentions(r'\bR"'):  # A raw string may hold one.
        return Note(Topic.CHAT_FENCE, {"line": line_number(fence), "fence": fence[0].strip()[:3]})
    return None


def _lost_line_breaks(source: Source) -> Note | None:
    """An #include or a comment takes the rest of its line, and so the code that has run into it."""
    if joined := re.search(rf"{_INCLUDE}[ \t]*(\\n|[#\w])", source.bare_code):
        return Note(Topic.LINE_BREAKS_LOST, {"line": line_number(joined)})
    if not re.search(r"#\s*include|\bmain\b", source.bare_code):
        for number, line in enumerate(source.lines, 1):
            if re.search(_INCLUDE, line) and re.search(_MAIN, line):
                return Note(Topic.LINE_BREAKS_LOST, {"line": number})
    return None


def _second_program(source: Source) -> Note | None:
    """A main between #if and #endif does not count, as the compiler may skip it."""
    lines: list[int] = []
    depth = 0
    for found in re.finditer(rf"(#[ \t]*if)|(#[ \t]*endif)|{_MAIN}", source.bare_code):
        depth += 1 if found[1] else -1 if found[2] else 0
        if not (found[1] or found[2] or depth) and len(lines) < 2:
            lines.append(line_number(found))
    if len(lines) == 2 and not source.mentions(_OWN_MAIN):
        return Note(Topic.TWO_PROGRAMS, {"first": lines[0], "second": lines[1]})
    return None
