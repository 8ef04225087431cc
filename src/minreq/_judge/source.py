"""A solution's file: its text, its language, and what can be seen in it without running it."""

import codecs
import os
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property, partial
from pathlib import Path

from .._model import InputError, Text, quote
from .._reading.text import wide_encoding
from . import own_headers
from .notes import Note, Topic

_MOST_MEGABYTES = 16
MOST_BYTES = _MOST_MEGABYTES << 20
_HEADER = re.compile(rb"\W*/\*\s*TASK:.*?LANG:.*?AUTHOR:.*?CENTER:.*?\*/", re.DOTALL)
# What the lesson's header has in place of a name, and spaces with no width.
_NO_NAME = re.compile(r"(?i)\byour ?(first|last|sur)? ?name\b|[\u200b\ufeff]")
_CPP_SUFFIXES = ".cpp", ".cc", ".cxx", ".c++", ".cp"
# Of C and C++. A text in quotes may look like a comment, and a comment may hold quotes, so one
# pattern must find both. After a digit, an apostrophe is a part of a number.
COMMENT_OR_TEXT = (
    r"(?P<comment>//[^\r\n]*|/\*[\s\S]*?(?:\*/|\Z))|"
    r"""(?P<text>"(?:\\.|[^"\\\r\n])*"|(?<!\d)'(?:\\.|[^'\\\r\n])+')"""
)


class Language(Enum):
    C = "c"
    CPP = "c++"
    PYTHON = "python"
    EXECUTABLE = "executable"

    @property
    def is_compiled(self) -> bool:
        return self in (Language.C, Language.CPP)


@dataclass(frozen=True)
class Source:
    name: str  # As the user gave it.
    data: bytes  # With no byte-order mark, and converted to UTF-8 if it was in a wide encoding.
    languages: tuple[Language, ...]  # What it may be, the likeliest first.
    standard: str | None = None
    path: Path | None = None  # None if it is no file.
    wide_encoding: str | None = None
    student: str = ""  # The name on the saved report or the copied text that it was taken from.
    headers: own_headers.Headers = ()

    @property
    def language(self) -> Language:
        return self.languages[0]

    @property
    def text(self) -> str:
        """For showing."""
        return decoded(self.data)

    @property
    def lines(self) -> list[str]:
        """As compilers count them."""
        return re.split(r"\r\n|\r|\n", self.text.rstrip())

    @property
    def author(self) -> str:
        """From the contest's header, unless the student has given a name in the page."""
        named = re.findall(
            r"(?im)^[\s/*#]*AUTHOR[ \t]*:(.*?)(?:\*/|$)", self.text[:2000].replace("\r", "\n")
        )
        names = (_NO_NAME.sub("", name).strip() for name in [self.student, *named])
        return next(filter(None, names), "")[:100]

    def is_whole_file(self) -> bool:
        """Not if it was converted from a wide encoding, or taken out of a report or a message."""
        with suppress(OSError):
            if self.path:
                return self.path.read_bytes().removeprefix(codecs.BOM_UTF8) == self.data
        return False

    def only_as(self, language: Language) -> "Source":
        return replace(self, languages=(language,))

    def mentions(self, pattern: str) -> bool:
        """Outside C's comments, in the file or in a header of its own."""
        own = (blanked(data.decode(errors="replace")) for _, data in self.headers)
        return any(re.search(pattern, code) for code in (self._code, *own))

    def line_of(self, pattern: str) -> int | None:
        """The number of the first line that has it outside a comment."""
        found = re.search(pattern, self._code)
        return line_number(found) if found else None

    @cached_property
    def bare_code(self) -> str:
        """Its lines, with spaces in place of C's comments and texts in quotes."""
        return blanked("\n".join(self.lines), texts_too=True)

    @cached_property
    def _code(self) -> str:
        return blanked("\n".join(self.lines))

    def notes(self) -> list[Note]:
        notes = []
        if self.wide_encoding:
            encoding = self.wide_encoding.removesuffix("-le").removesuffix("-be").upper()
            notes.append(Note(Topic.WIDE_ENCODING, {"file": self.name, "encoding": encoding}))
        if self.language.is_compiled and not _HEADER.match(self.data[:4096]):
            notes.append(Note(Topic.NO_HEADER))
        if self.headers:
            notes.append(Note(Topic.OWN_HEADER, {"header": self.headers[0][0]}))
        if self.language.is_compiled and self.mentions(r"\bvoid\s+main\s*\("):
            notes.append(Note(Topic.VOID_MAIN))
        return notes


def decoded(data: bytes) -> str:
    """Thai Windows still writes sources and the names of files in its own code page."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("cp874", "replace")


def line_number(found: re.Match[str]) -> int:
    return found.string.count("\n", 0, found.start()) + 1


def blanked(code: str, texts_too: bool = False) -> str:
    """With spaces in place of its comments, so that all else keeps its line and column."""

    def blank(found: re.Match[str]) -> str:
        return re.sub(".", " ", found[0]) if found["comment"] or texts_too else found[0]

    return re.sub(COMMENT_OR_TEXT, blank, code)


def read_source(name: str, standard: str | None = None) -> Source:
    path = Path(os.path.realpath(name))
    refuse_archive(name)
    with open(name, "rb") as stream:
        data = stream.read(MOST_BYTES + 1)
    languages = _languages(name, standard)
    if not languages:
        can_run = path.suffix.lower() == ".exe" if os.name == "nt" else os.access(path, os.X_OK)
        if not can_run:
            raise InputError(
                Text("{file}: expected a .c, .cpp or .py file, or an executable", file=name)
            )
        return Source(name, b"", (Language.EXECUTABLE,), path=path)
    return lying_at(path, replace(source_from(name, data, languages), standard=standard))


def lying_at(path: Path, source: Source) -> Source:
    """As a file on disk, with the headers that it finds there."""
    return with_headers(replace(source, path=path), partial(_header_in, path.parent))


def with_headers(source: Source, read: Callable[[str], bytes | None]) -> Source:
    is_python = source.language is Language.PYTHON
    code = source.text if is_python else blanked(source.text)
    return replace(source, headers=own_headers.included_by(code.encode(), is_python, read))


def _header_in(folder: Path, name: str) -> bytes | None:
    with suppress(OSError, ValueError):  # The system may not take such a name.
        if (folder / name).is_file():
            with open(folder / name, "rb") as stream:
                return stream.read(own_headers.MOST_BYTES)
    return None


def source_from(name: str, data: bytes, languages: tuple[Language, ...]) -> Source:
    if len(data) > MOST_BYTES:
        raise InputError(
            Text(
                "{file}: is over {most} MB; expected a program's source",
                file=name,
                most=_MOST_MEGABYTES,
            )
        )
    if encoding := wide_encoding(data):
        data = data.decode(encoding, "replace").encode()
    return Source(name, data.removeprefix(codecs.BOM_UTF8), languages, wide_encoding=encoding)


def is_source(name: str) -> bool:
    return bool(languages_by_suffix(Path(name).suffix))


def refuse_archive(name: str) -> None:
    if name.lower().endswith((".rar", ".7z", ".tar", ".tar.gz", ".tgz")) and not os.path.isdir(
        name
    ):
        raise InputError(Text("{file}: is an archive; unpack it, and name the folder", file=name))


def with_standard(source: Source, standard: str | None) -> Source:
    """In a class, --std is for the programs in its own language."""
    if standard and (language := language_of(standard)) in source.languages:
        return replace(source, languages=(language,), standard=standard)
    return source


def language_of(standard: str) -> Language:
    if not re.fullmatch(r"(c|gnu)(\+\+)?\d[\da-z]", standard):
        raise InputError(
            Text("--std is {standard}; expected one such as c++20 or c11", standard=quote(standard))
        )
    return Language.CPP if "++" in standard else Language.C


def _languages(name: str, standard: str | None) -> tuple[Language, ...]:
    by_suffix = languages_by_suffix(Path(name).suffix)
    if not standard:
        return by_suffix
    language = language_of(standard)
    if language not in by_suffix:
        raise InputError(
            Text(
                "--std is {standard}, but {file} is not in that language",
                standard=standard,
                file=name,
            )
        )
    return (language,)


def languages_by_suffix(suffix: str) -> tuple[Language, ...]:
    if suffix.lower() in _CPP_SUFFIXES:
        return (Language.CPP,)
    if suffix == ".C":  # That is C++ by custom, but on Windows it is often C.
        return Language.CPP, Language.C
    if suffix == ".c":
        return (Language.C,)
    return (Language.PYTHON,) if suffix.lower() == ".py" else ()
