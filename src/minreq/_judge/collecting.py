"""Every file in a class's folders and ZIP files. A ZIP is read in memory, and never unpacked."""

import io
import os
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from functools import partial
from pathlib import Path

from .._model import InputError, Text

MOST_FILES = 50_000  # In one ZIP.
MOST_MEGABYTES = 500  # Of one ZIP, packed or unpacked.
MOST_DEPTH = 2  # A class's ZIP, and each student's inside it.
_UTF8_NAMES = 0x800  # A flag of a ZIP's entry.
_WIDELY_READ = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED


class Skip(Enum):
    """Why a file is not judged. The values are public: they stand in the CSV and the JSON."""

    NO_SOURCE = "no-source"
    OTHER_ARCHIVE = "other-archive"
    UNREADABLE = "unreadable"
    TOO_DEEP = "too-deep"
    TOO_LARGE = "too-large"


@dataclass(frozen=True)
class File:
    name: str  # For people.
    parts: tuple[str, ...]  # Of its path, below the folder that the user has named.
    read: Callable[[int], bytes]  # At most so many bytes. Raises OSError or InputError.
    path: str | None = None  # If it is on disk.
    skip: Skip | None = None  # If that is known without reading it.


def on_disk(path: str) -> Iterator[File]:
    """That file, or each in that folder. A link to a folder is named, and not followed."""
    if not os.path.isdir(path):
        outer = ("__MACOSX",) if "__MACOSX" in Path(path).parts else ()
        yield _of_disk(path, (*outer, Path(path).name))
        return
    closed: list[OSError] = []
    top = (Path(path).name,) if Path(path).name in ("__MACOSX", "__pycache__") else ()
    for folder, folders, names in os.walk(path, onerror=closed.append):
        links = [name for name in folders if os.path.islink(os.path.join(folder, name))]
        inner = (*top, *Path(folder).relative_to(path).parts)
        yield from (_of_disk(os.path.join(folder, name), (*inner, name)) for name in names + links)
    for error in closed:
        parts = Path(error.filename).relative_to(path).parts
        yield File(_from_disk(error.filename), parts, lambda _: b"", skip=Skip.UNREADABLE)


def in_memory(name: str, data: bytes) -> File:
    return File(name, tuple(name.split("/")), lambda most: data[:most])


def with_zips_opened(files: Iterable[File], depth: int = 0) -> Iterator[File]:
    """One student's bad ZIP is skipped, with the reason."""
    for file in files:
        if file.skip or not is_zip(file.name):
            yield file
        elif depth == MOST_DEPTH:
            yield File(file.name, file.parts, file.read, skip=Skip.TOO_DEEP)
        else:
            members = _members(file)
            if isinstance(members, Skip):
                yield File(file.name, file.parts, file.read, skip=members)
            else:
                yield from with_zips_opened(members, depth + 1)


def is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _of_disk(path: str, parts: tuple[str, ...]) -> File:
    name = _from_disk(path)

    def read(most: int) -> bytes:
        if os.path.exists(path) and not os.path.isfile(path):  # Reading it may never end.
            raise InputError(Text("{file}: is not an ordinary file", file=name))
        with open(path, "rb") as stream:
            return stream.read(min(most, os.fstat(stream.fileno()).st_size))

    return File(name, parts, read, path)


def _members(file: File) -> list[File] | Skip:
    most = MOST_MEGABYTES << 20
    try:
        if file.path and os.path.getsize(file.path) > most:
            return Skip.TOO_LARGE
        archive = zipfile.ZipFile(io.BytesIO(file.read(most)))
    except Exception:  # A damaged ZIP raises errors of many kinds.
        return Skip.UNREADABLE
    entries = [entry for entry in archive.infolist() if not entry.filename.endswith(("/", "\\"))]
    if len(entries) > MOST_FILES or sum(entry.file_size for entry in entries) > most:
        return Skip.TOO_LARGE
    if not entries:
        return Skip.NO_SOURCE
    members = []
    for entry in entries:
        parts = tuple(part for part in _name_of(entry).split("/") if part not in ("", ".", ".."))
        name = "/".join([file.name, *parts])
        members.append(File(name, (*file.parts, *parts), partial(_read, archive, entry, name)))
    return members


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, name: str, most: int) -> bytes:
    # Python unpacks the other methods in one piece, so their stated size would limit nothing.
    if entry.compress_type in _WIDELY_READ:
        with suppress(Exception), archive.open(entry) as stream:
            return stream.read(most)
    raise InputError(
        Text(
            "{file}: cannot be unpacked; it is damaged, has a password, or is packed in a rare way",
            file=name,
        )
    )


def _name_of(entry: zipfile.ZipInfo) -> str:
    name = entry.filename
    if not entry.flag_bits & _UTF8_NAMES:  # Then Python has read it in the code page of DOS.
        with suppress(UnicodeEncodeError):
            name = _decoded(name.encode("cp437"))
    return name.replace("\\", "/")


def _from_disk(path: str) -> str:
    if os.name == "nt":
        return path
    return "/".join(_decoded(part) for part in os.fsencode(path).split(b"/"))


def _decoded(name: bytes) -> str:
    """Thai Windows writes names in its own code page."""
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode("cp874", "replace")
