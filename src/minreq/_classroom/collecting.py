"""The files that a coach has given: on disk, or in memory. `unpacking.py` adds those in ZIPs."""

import os
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import takewhile
from pathlib import Path
from typing import NoReturn

from .._judge.source import decoded
from .._model import Text, joined
from .._system.language import system_error
from .skipping import Skip, Unusable

Place = tuple[str, ...]  # The parts of a name: its folders and ZIPs, and then its own.
Read = Callable[[int], bytes]  # Gives at most so many bytes. Raises Unusable.

EMPTY = Text("it is empty")
_NAMED_BY_A_WILDCARD = "__MACOSX", "__pycache__"


@dataclass(frozen=True)
class File:
    name: str  # For people.
    parts: Place  # The end of its place, below the folder that the user has chosen.
    read: Read
    path: str | None = None  # If it is on disk.
    is_empty_folder: bool = False

    @cached_property
    def place(self) -> Place:
        return place_of(self.name)


def place_of(name: str) -> Place:
    return tuple(name.replace(os.sep, "/").split("/"))


def folders_around(places: Iterable[Place]) -> set[Place]:
    return {place[:depth] for place in places for depth in range(len(place))}


def folder_of_all(folders: Collection[Place]) -> Place:
    """The innermost one that holds them all."""
    shared = takewhile(lambda parts: len(set(parts)) == 1, zip(*folders, strict=False))
    return tuple(parts[0] for parts in shared)


def failing(why: Skip, cause: Text) -> Read:
    def read(_: int) -> NoReturn:
        raise Unusable(why, cause)

    return read


def empty_folder(name: str, parts: Place) -> File:
    return File(name, parts, failing(Skip.NO_SOURCE, EMPTY), is_empty_folder=True)


def on_disk(path: str) -> Iterator[File]:
    """That file, or each in that folder. A link to a folder is named, and not followed."""
    if not os.path.isdir(path):
        given = Path(path).parts
        yield _of_disk(path, given[given.index("__MACOSX") if "__MACOSX" in given else -1 :])
        return
    closed: list[OSError] = []
    top = (Path(path).name,) if Path(path).name in _NAMED_BY_A_WILDCARD else ()
    for folder, folders, names in os.walk(path, onerror=closed.append):
        links = [name for name in folders if os.path.islink(os.path.join(folder, name))]
        inner = (*top, *Path(folder).relative_to(path).parts)
        yield from (_of_disk(os.path.join(folder, name), (*inner, name)) for name in names + links)
        if not (folders or names):
            yield empty_folder(_from_disk(folder.rstrip("/" + os.sep)), inner)
    for error in closed:
        parts = Path(error.filename).relative_to(path).parts
        yield File(_from_disk(error.filename), parts, failing(Skip.UNREADABLE, _cause_of(error)))


def in_memory(name: str, data: bytes | None) -> File:
    """From a browser, which starts a name with the chosen folder. With no data, it has failed."""
    parts = place_of(name)[1:] or (name,)
    if data is None:
        cause = Text("the browser could not read it; open it again")
        return File(name, parts, failing(Skip.UNREADABLE, cause))
    return File(name, parts, lambda most: data[:most])


def _of_disk(path: str, parts: Place) -> File:
    return File(_from_disk(path), parts, partial(_read, path), path)


def _read(path: str, most: int) -> bytes:
    if os.path.isdir(path):
        raise Unusable(Skip.NO_SOURCE, Text("it is a link to a folder; name that folder too"))
    if os.path.exists(path) and not os.path.isfile(path):  # Reading it may never end.
        raise Unusable(Skip.NO_SOURCE, Text("it is not an ordinary file"))
    try:
        with open(path, "rb") as stream:
            return stream.read(min(most, os.fstat(stream.fileno()).st_size))
    except OSError as error:
        raise Unusable(Skip.UNREADABLE, _cause_of(error)) from None


def _cause_of(error: OSError) -> Text:
    return joined(": ", Text("it cannot be read"), system_error(error))


def _from_disk(path: str) -> str:
    if os.name == "nt":
        return path
    return "/".join(decoded(part) for part in os.fsencode(path).split(b"/"))
