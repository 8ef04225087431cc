"""Which programs are the same, apart from comments and spacing. It says no more than that."""

import hashlib
import re
from functools import cache
from pathlib import PurePath

from .._contest import programs
from .._judge.source import COMMENT_OR_TEXT, Language, Source
from .._lesson import FOLDER, program
from .submissions import HandIn

_IN_C = re.compile(rf"{COMMENT_OR_TEXT}|\s+")
# In Python, the spaces that begin a line of code are a part of the program.
_IN_PYTHON = re.compile(
    r"""(?P<text>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\n[ \t]*(?=[^\s#]))|#[^\n]*|\s"""
)

# The fingerprints of older versions of the lesson's programs, which students may still have.
_RELEASED = {
    "lesson/safe.cpp": "15b7d4d09513fb10ea321bccb5718f951f202e6bc0a48326865efb320425a691",
    "lesson/step1.cpp": "7ae35cae21f0843e426bda96570bf71bec1894af1b14e1aa672701f0c76c0290",
    "lesson/step2.cpp": "89909a9e8a5cccba8cc55f8c74819fb8df814f09bef0fa0db316c057ce34a26a",
    "lesson/step3.cpp": "6cb2a9c7ba6080c632db4994ccbef42ca4465bebb9ee6f30d3b1ccaa1ad75b63",
    "lesson/step4.cpp": "39b8aeae1129dc45c3348d84e45d2ddb611b722afedbf8a4f6a2ceb5dbdb7b14",
    "lesson/step5.cpp": "4072ac488af5249cc72cdc002c5bb39d5c7429356c371e7432029be4b5a5f533",
}


def fingerprint(source: Source) -> bytes | None:
    """None if nothing is left of it."""
    pattern = _IN_PYTHON if source.language is Language.PYTHON else _IN_C
    texts = [source.text, *(data.decode(errors="replace") for _, data in source.headers)]
    whole = "".join(f"\n{text}" for text in texts).replace("\r", "\n")
    bare = pattern.sub(lambda found: found["text"] or "", whole)
    return hashlib.sha256(bare.encode()).digest() if bare else None


def are_one_students(one: HandIn, other: HandIn) -> bool:
    """Whether they seem to be one hand-in in two wrappings, such as a source and its report."""
    if one.wrapping is other.wrapping:
        return False
    if one.home and other.home:
        return all(a == b for a, b in zip(one.home, other.home, strict=False))
    has_same_stem = PurePath(one.name).with_suffix("") == PurePath(other.name).with_suffix("")
    return has_same_stem or _is_signed_as(one, other) or _is_signed_as(other, one)


def _is_signed_as(one: HandIn, other: HandIn) -> bool:
    """Only a name that was typed into the page counts, as AUTHOR is copied with a program."""
    typed = one.source.student if isinstance(one.source, Source) else ""
    names = other.author, PurePath(other.name).stem
    return bool(typed) and typed.casefold() in map(str.casefold, names)


@cache
def our_own() -> dict[bytes | None, str]:
    """The lesson's programs and the model solution, by their fingerprints."""
    texts = {f"lesson/{path.name}": program(path.name) for path in sorted(FOLDER.glob("*.cpp"))}
    texts["lesson/model"] = programs.submission("c", "A", "B")
    sources = (Source(name, text.encode(), (Language.CPP,)) for name, text in texts.items())
    released = {bytes.fromhex(digest): name for name, digest in _RELEASED.items()}
    return {fingerprint(source): source.name for source in sources} | released
