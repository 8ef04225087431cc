"""Which of Clang's errors a grader's GCC would give too. Only those are worth a score of 0."""

import re

from ..notes import Note, Topic
from ..runner import COPY, CompileError

INITIALISED_VLA = r":(\d+):\d+: error: variable-sized object may not be initialized"
_FAILS_TO_LINK = r"wasm-ld: error|LLVM ERROR"
# What the page is known to lack.
_CAUSES = {
    Topic.ARRAYS_TOO_LARGE: r"LLVM ERROR: out of memory",
    Topic.USES_EXCEPTIONS: r"with exceptions disabled",
    Topic.ONLY_FOR_GCC: r"'(bits|sys)/.*' file not found|error: .*(__gnu_|'_mm\d*_|'__m\d)",
    Topic.INITIALISED_VLA: INITIALISED_VLA,
}
# The sure errors: Clang's words, and what the line must hold from the marked place on. Clang also
# expects a semicolon in the middle of a line that only GCC can read, so the place matters.
_SURE = (
    (r"expected ';'", r"\s*($|//|/\*|\})"),
    (r"expected ('\)'|expression)", r"[;{]"),
    (r"expected '\}'|extraneous closing brace|extraneous '\)'", r""),
    (r"use of undeclared identifier", r"[a-z][a-zA-Z0-9]*\b(?!\s*(\(|::|<\s*\w+\s*[,>]))"),
    (r".* file not found", r'"'),
    (r"", r"error\b"),  # The directive.
)


def is_final(messages: str, text: str) -> bool:
    """Whether to build it in another way would be in vain."""
    return bool(re.search(_FAILS_TO_LINK, messages)) or _is_sure(messages, text)


def as_error(messages: str, text: str) -> CompileError:
    notes = [Note(topic) for topic, sign in _CAUSES.items() if re.search(sign, messages)]
    return CompileError(messages, *notes, is_sure=not notes and _is_sure(messages, text))


def _is_sure(messages: str, text: str) -> bool:
    """By the first error, as the others may only follow from it."""
    first = re.search(r"(?m)^(.*):(\d+):(\d+): (?:fatal )?error: (.*)", messages)
    if not first or not first[1].startswith(COPY):
        return False
    line = text.encode().splitlines()[int(first[2]) - 1 : int(first[2])]
    rest = b"".join(line)[int(first[3]) - 1 :].decode(errors="replace")
    return any(re.match(words, first[4]) and re.match(place, rest) for words, place in _SURE)
