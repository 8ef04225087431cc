"""The programs of a class, found among the files as students really hand them in."""

import os
import posixpath
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from .._judge import own_headers
from .._judge import source as sources
from .._judge.source import Source, is_source, languages_by_suffix
from .._model import InputError, Text, joined
from . import collecting, leftovers, recognising, unpacking
from .collecting import File, Place, folder_of_all, place_of
from .recognising import Unwrapped, Wrapping
from .skipping import Skip, Skipped, Unusable

MOST_PROGRAMS = 1000
_MOST_MEGABYTES = 200  # Of all sources together, as they are held in memory.
# How Moodle and Canvas begin the names of all that one student has handed in.
_STUDENT_IN_NAME = re.compile(r".*?_\d+_(?=assignsubmission_|\d{3,}_|text\.html)")
_NAME_OF_ANYBODYS = re.compile(r"(?i)(minreq|main|solution|[a-z])\.")
_NO_SOURCE = Text("it is not a program's source")


@dataclass(frozen=True)
class HandIn:
    name: str
    source: Source | Text  # Or why it cannot be read.
    wrapping: Wrapping = Wrapping.NONE
    checked_on: int | str | None = None  # As in `Unwrapped`.
    home: Place = ()  # Where all that its student has handed in lies, if that is known.

    @property
    def author(self) -> str:
        return self.source.author if isinstance(self.source, Source) else ""

    @property
    def size(self) -> int:
        if not isinstance(self.source, Source):
            return 0
        return len(self.source.data) + sum(len(data) for _, data in self.source.headers)


@dataclass
class Submissions:
    where: str  # The first of the names that were given.
    programs: list[HandIn] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)  # An executable is one, and is never run.
    of_tools: int = 0  # The files that are skipped without a name.
    paths: list[str] = field(default_factory=list)  # Of the programs that are files on disk.


def holds_many(path: str) -> bool:
    return os.path.isdir(path) or unpacking.is_zip(next(collecting.on_disk(path)))


def find(paths: Sequence[str]) -> Submissions:
    for path in paths:
        os.lstat(path)  # A name that is mistyped is an error, and not a program with no points.
        sources.refuse_archive(path)
    files = {
        os.path.normcase(os.path.abspath(file.path or file.name)): file
        for path in paths
        for file in collecting.on_disk(path)
    }
    return among(files.values(), ", ".join(paths[:3]))


def among(given: Iterable[File], where: str) -> Submissions:
    """Raises InputError if they hold no program, or too much."""
    every_file = unpacking.with_zips_opened(given)
    by_name = {posixpath.normpath("/".join(file.place)): file for file in every_file}
    files, left = leftovers.parted(every_file)
    found = Submissions(where)
    size = 0
    for file in files:
        sorted_out = _sorted_out(file, by_name)
        if isinstance(sorted_out, Skipped):
            found.skipped.append(sorted_out)
            continue
        found.programs.append(sorted_out)
        found.paths += [file.path] if file.path else []
        size += sorted_out.size
        check_size(len(found.programs), size)

    rows = {place_of(each.name) for each in found.programs}
    others = {place_of(each.name) for each in found.skipped}
    named = list(leftovers.to_name(left, rows, others))
    found.skipped += named
    counted = {each.file.name for each in left if not each.file.is_empty_folder}
    found.of_tools = len(counted - {each.name for each in named})
    if not found.programs:
        raise InputError(_why_none(found.skipped, where))
    found.programs = _with_names_apart(_with_homes(found.programs))
    return found


def one(name: str, standard: str | None) -> Source:
    """By its name, or else by what it holds."""
    try:
        source = sources.read_source(name, standard)
    except InputError:
        if standard or is_source(name):
            raise
        (file,) = collecting.on_disk(name)
        try:
            found = _program_in(file, {})
        except Unusable as error:
            raise InputError(joined(": ", name, error.cause)) from None
        if not found:
            raise
        return found.source
    return recognising.by_name(source).source


def check_size(count: int, size: int) -> None:
    if count > MOST_PROGRAMS or size > _MOST_MEGABYTES << 20:
        raise InputError(
            Text(
                "there are over {most:,} programs, or over {megabytes} MB of them; judge fewer at "
                "a time",
                most=MOST_PROGRAMS,
                megabytes=_MOST_MEGABYTES,
            )
        )


def _sorted_out(file: File, by_name: Mapping[str, File]) -> HandIn | Skipped:
    """A file whose name says that it is a source has a row, even if it cannot be read."""
    try:
        found = _program_in(file, by_name)
    except Unusable as error:
        has_a_row = is_source(file.name) or error.cause is recognising.CUT_REPORT
        return HandIn(file.name, error.cause) if has_a_row else error.of(file.name)
    if found:
        return HandIn(file.name, found.source, found.wrapping, found.checked_on)
    if recognising.OTHER_ARCHIVE.search(file.name):
        cause = Text("only ZIP archives are read; unpack it first")
        return Skipped(file.name, Skip.OTHER_ARCHIVE, cause)
    header = Text("it is a header, which is used only together with a program that includes it")
    return Skipped(
        file.name, Skip.NO_SOURCE, header if recognising.HEADER.search(file.name) else _NO_SOURCE
    )


def _program_in(file: File, by_name: Mapping[str, File]) -> Unwrapped | None:
    """Raises Unusable."""
    languages = languages_by_suffix(PurePath(file.name).suffix)
    data = file.read((sources.MOST_BYTES if languages else recognising.MOST_BYTES) + 1)
    if len(data) > sources.MOST_BYTES:
        too_large = Text("it is over {most} MB", most=sources.MOST_BYTES >> 20)
        raise Unusable(Skip.TOO_LARGE, too_large)
    as_read = sources.source_from(file.name, data, languages)
    found = recognising.by_name(as_read) if languages else recognising.by_content(as_read)
    return found and replace(found, source=_with_headers(found.source, file, by_name))


def _with_headers(source: Source, file: File, by_name: Mapping[str, File]) -> Source:
    def header(path: str) -> bytes | None:
        beside = by_name.get(posixpath.normpath("/".join([*file.place[:-1], path])))
        with suppress(Unusable):
            return beside.read(own_headers.MOST_BYTES) if beside else None
        return None

    if file.path:
        return sources.lying_at(Path(os.path.realpath(file.path)), source)
    return sources.with_headers(source, header)


def _with_homes(programs: list[HandIn]) -> list[HandIn]:
    """The folder that holds them all is the class's, unless they look like one student's."""
    top = folder_of_all({place_of(each.name)[:-1] for each in programs})
    are_wrapped_apart = len({each.wrapping for each in programs}) == len(programs) > 1
    name_nobody = (_NAME_OF_ANYBODYS.match(place_of(each.name)[-1]) for each in programs)
    is_one_students = are_wrapped_apart and any(name_nobody)

    def home(place: Place) -> Place:
        for at, part in enumerate(place):
            if student := _STUDENT_IN_NAME.match(part):
                return (*place[:at], student[0])
        return place[:-1] if is_one_students or place[:-1] != top else ()

    return [replace(each, home=home(place_of(each.name))) for each in programs]


def _with_names_apart(programs: list[HandIn]) -> list[HandIn]:
    """A ZIP may hold two files of one name, and a class has one row for each name."""
    taken = {each.name for each in programs}
    seen: Counter[str] = Counter()
    apart = []
    for each in programs:
        seen[each.name] += 1
        name = each.name
        while seen[each.name] > 1 and name in taken:
            name += f" ({seen[each.name]})"
        taken.add(name)
        source = replace(each.source, name=name) if isinstance(each.source, Source) else each.source
        apart.append(replace(each, name=name, source=source))
    return apart


def _why_none(skipped: list[Skipped], where: str) -> Text:
    """A file that could not be read says most."""
    for name, _, cause in sorted(skipped, key=lambda each: each.why is Skip.NO_SOURCE):
        if cause is not _NO_SOURCE:
            return joined(": ", name, cause)
    return Text("{file}: holds no .c, .cpp or .py file", file=where)
