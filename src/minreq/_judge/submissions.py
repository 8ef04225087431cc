"""The programs of a class, found among the files as students really hand them in."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import NamedTuple

from .._model import InputError, Text, joined
from .._system.language import system_error
from . import collecting, recognising
from .collecting import File, Skip
from .source import (
    MOST_BYTES,
    Source,
    languages_by_suffix,
    lying_at,
    read_source,
    refuse_archive,
    source_from,
)

MOST_PROGRAMS = 1000
_MOST_MEGABYTES = 200  # Of all sources together, as they are held in memory.
# What systems, editors and build tools leave behind. It is counted, and not named.
_OF_TOOLS = re.compile(
    r"(?i)\..*|__MACOSX|__pycache__|CMakeFiles|cmake-build-.*|venv|site-packages|node_modules|"
    r"Thumbs\.db|desktop\.ini|.*(~|\.bak|\.dSYM)"
)
_OTHER_ARCHIVE = re.compile(r"(?i).*\.(rar|7z|tar|gz|tgz)")


class HandIn(NamedTuple):
    name: str
    source: Source | Text  # Or why it cannot be read.


class Skipped(NamedTuple):
    name: str
    why: Skip


@dataclass
class Submissions:
    programs: list[HandIn] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)  # An executable is one, and is never run.
    of_tools: int = 0  # The files that are skipped without a name.
    paths: list[str] = field(default_factory=list)  # Of the programs that are files on disk.


def find(paths: Sequence[str]) -> Submissions:
    for path in paths:
        os.lstat(path)  # A name that is mistyped is an error, and not a program with no points.
        refuse_archive(path)
    files = {
        os.path.normcase(os.path.abspath(file.path or file.name)): file
        for path in paths
        for file in collecting.on_disk(path)
    }
    return among(files.values(), ", ".join(paths[:3]))


def among(files: Iterable[File], where: str) -> Submissions:
    found = Submissions()
    size = 0
    for file, is_of_tools in _with_tools_marked(list(collecting.with_zips_opened(files))):
        source = None if is_of_tools or file.skip else _source_in(file)
        if source:
            found.programs.append(HandIn(file.name, source))
            found.paths += [file.path] if file.path else []
            size += len(source.data) if isinstance(source, Source) else 0
            _check_size(len(found.programs), size)
        elif is_of_tools:
            found.of_tools += 1
        else:
            why = Skip.OTHER_ARCHIVE if _OTHER_ARCHIVE.fullmatch(file.name) else Skip.NO_SOURCE
            found.skipped.append(Skipped(file.name, file.skip or why))
    if not found.programs:
        raise InputError(_why_none(found.skipped, where))
    found.programs.sort(key=_as_people_sort)
    found.skipped.sort(key=_as_people_sort)
    return found


def one(name: str, standard: str | None) -> Source:
    """By its name, or else by what it holds."""
    try:
        return read_source(name, standard)
    except InputError:
        if standard or languages_by_suffix(Path(name).suffix):
            raise
        (file,) = collecting.on_disk(name)
        if source := recognising.recognised(file.name, file.read(recognising.MOST_BYTES + 1)):
            return source
        raise


def _with_tools_marked(files: list[File]) -> Iterator[tuple[File, bool]]:
    """A Python environment may have any name, and is known by a file at its top."""
    tops = [
        file.name.removesuffix("pyvenv.cfg") for file in files if "pyvenv.cfg" in file.parts[1:]
    ]
    for file in files:
        is_in_environment = file.name.startswith(tuple(tops))
        yield file, is_in_environment or any(map(_OF_TOOLS.fullmatch, file.parts))


def _source_in(file: File) -> Source | Text | None:
    """A file whose name says that it is a source has a row, even if it cannot be read."""
    languages = languages_by_suffix(PurePath(file.name).suffix)
    data = None
    try:
        if not languages:
            data = file.read(recognising.MOST_BYTES + 1)
            return recognising.recognised(file.name, data)
        source = source_from(file.name, file.read(MOST_BYTES + 1), languages)
    except (OSError, InputError) as error:
        is_program = languages or data
        cause = system_error(error) if isinstance(error, OSError) else error
        return joined("", cause) if is_program else None
    return lying_at(Path(os.path.realpath(file.path)), source) if file.path else source


def _check_size(count: int, size: int) -> None:
    if count > MOST_PROGRAMS or size > _MOST_MEGABYTES << 20:
        raise InputError(
            Text(
                "there are over {most:,} programs, or over {megabytes} MB of them; judge fewer at "
                "a time",
                most=MOST_PROGRAMS,
                megabytes=_MOST_MEGABYTES,
            )
        )


def _why_none(skipped: list[Skipped], where: str) -> Text:
    for name, why in skipped:
        if why is not Skip.NO_SOURCE:
            return joined(": ", name, SKIPS[why])
    return Text("{file}: holds no .c, .cpp or .py file", file=where)


SKIPS = {
    Skip.NO_SOURCE: Text("it is not a program's source"),
    Skip.OTHER_ARCHIVE: Text("only ZIP archives are read; unpack it first"),
    Skip.UNREADABLE: Text("it cannot be read, or is damaged"),
    Skip.TOO_DEEP: Text("it is a ZIP inside two others; unpack it first"),
    Skip.TOO_LARGE: Text(
        "a ZIP may hold {files:,} files and {megabytes} MB at the most",
        files=collecting.MOST_FILES,
        megabytes=collecting.MOST_MEGABYTES,
    ),
}


def _as_people_sort(file: HandIn | Skipped) -> list[str | int]:
    """Student 2 comes before student 10."""
    pieces = re.split(r"(\d{1,30})", file.name.casefold())
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)]
