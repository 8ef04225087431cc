"""The programs of a class, found among the files as students really hand them in."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from .._model import InputError, Text
from .source import is_archive, is_source, refuse_archive

MOST_PROGRAMS = 1000
_SYSTEM_FOLDERS = "__MACOSX", "__pycache__"


@dataclass
class Submissions:
    programs: list[str] = field(default_factory=list)
    skipped: int = 0  # Files that are no source. An executable is one of them, and is never run.
    archives: list[str] = field(default_factory=list)  # Those of them that may hold sources.
    closed: list[str] = field(default_factory=list)  # Folders that cannot be read.


def find(paths: Sequence[str]) -> Submissions:
    found = Submissions()
    seen = set()
    for path in paths:
        os.lstat(path)  # A name that is mistyped is an error, and not a program with no points.
        refuse_archive(path)
        for name, is_hidden in _files(path, found.closed):
            if (whole := os.path.normcase(os.path.abspath(name))) in seen:
                continue
            seen.add(whole)
            if is_source(name) and not is_hidden:
                found.programs.append(name)
            else:
                found.skipped += 1
                found.archives += [name] if is_archive(name) and not is_hidden else []
            if len(found.programs) > MOST_PROGRAMS:
                raise InputError(
                    Text(
                        "there are over {most:,} programs; judge fewer folders at a time",
                        most=MOST_PROGRAMS,
                    )
                )
    if not found.programs:
        for name in found.archives:
            refuse_archive(name)
        raise InputError(Text("{file}: holds no .c, .cpp or .py file", file=", ".join(paths[:3])))
    found.programs.sort(key=_as_people_sort)
    return found


def _files(path: str, closed: list[str]) -> Iterator[tuple[str, bool]]:
    """Each file, and whether it is one that a system or an editor keeps for itself."""
    if not os.path.isdir(path):
        yield path, _is_hidden(Path(path).name) or "__MACOSX" in Path(path).parts
        return
    for folder, _, names in os.walk(path, onerror=lambda error: closed.append(error.filename)):
        inner = (Path(path).name, *Path(folder).relative_to(path).parts)
        is_hidden = inner[0] in _SYSTEM_FOLDERS or any(map(_is_hidden, inner[1:]))
        for name in names:
            yield os.path.join(folder, name), is_hidden or _is_hidden(name)


def _is_hidden(name: str) -> bool:
    return name.startswith(".") or name in _SYSTEM_FOLDERS


def _as_people_sort(name: str) -> list[str | int]:
    """Student 2 comes before student 10."""
    pieces = re.split(r"(\d+)", name.casefold())
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)]
