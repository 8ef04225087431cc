"""What systems, editors and build tools leave behind. It is never judged, and mostly only counted.

But a student may have handed in nothing else. So it is named wherever it may stand for somebody
who has no row.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from .._judge.source import is_source
from .._model import Text
from .collecting import EMPTY, File, Place, folder_of_all, folders_around
from .skipping import Skip, Skipped

# No student saves a program in these.
_GENERATED = re.compile(
    r"(?i)__MACOSX|__pycache__|CMakeFiles|cmake-build-.*|venv|site-packages|node_modules|.*\.dSYM|"
    r"Thumbs\.db|desktop\.ini|\._.*|\.(git|venv|vs|[\w-]*cache)"
)
_OF_AN_EDITOR = re.compile(r"(?i)\.(vscode|idea|history|cph|ipynb_checkpoints|github|settings)")
_BACKUP = re.compile(r"(?i)(~|\.bak)$")
# A Python environment has pyvenv.cfg at its top. That may also be a student's own folder.
_ENVIRONMENT = re.compile(r"(?i)(my|py|virtual)?[-_.]?v?env\d*")
_IN_AN_ENVIRONMENT = re.compile(
    r"(?i)pyvenv\.cfg|cachedir\.tag|bin|etc|include|lib(64)?|scripts|share"
)


@dataclass(frozen=True)
class Leftover:
    """A file or an empty folder."""

    file: File
    owner: Place  # The folder or ZIP that it has been left in. An empty folder is its own.
    part: str  # What in that folder is a tool's: the file itself, or a folder around it.
    is_generated: bool

    @property
    def may_be_a_program(self) -> bool:
        return not self.is_generated and is_source(_BACKUP.sub("", self.file.place[-1]))


def parted(files: Sequence[File]) -> tuple[list[File], list[Leftover]]:
    """The files to look into, and the others."""
    environments = {file.place[:-1] for file in files if file.place[-1] == "pyvenv.cfg"}
    found = [(file, _as_leftover(file, environments)) for file in files]
    return [file for file, left in found if not left], [left for _, left in found if left]


def to_name(left: list[Leftover], rows: set[Place], others: set[Place]) -> Iterator[Skipped]:
    """`rows` are the places of the programs, and `others` of the files that are named already."""
    with_a_row = folders_around(rows)
    folders = {place[:-1] for place in rows}
    without_a_row = {each.owner for each in left} - with_a_row
    of_students = folders - {folder_of_all(folders | without_a_row)}
    heard_of = folders_around(rows | others)
    named = set()

    def is_in_a_students_folder(each: Leftover) -> bool:
        return not of_students.isdisjoint(folders_around([(*each.owner, each.part)]))

    def may_be_somebodys_work(each: Leftover) -> bool:
        if each.is_generated:
            return False
        if _OF_AN_EDITOR.fullmatch(each.part):
            return each.may_be_a_program and each.owner in without_a_row
        if each.may_be_a_program:  # Unless it is the backup of one that has a row.
            return (*each.owner, _BACKUP.sub("", each.part)) not in rows
        is_in_a_folder = len(each.file.place) > len(each.owner) + 1
        return is_in_a_folder and not is_in_a_students_folder(each)

    # One file stands for all in its hidden folder.
    for each in sorted(left, key=lambda each: (not each.may_be_a_program, each.file.name)):
        if (*each.owner, each.part) not in named and may_be_somebodys_work(each):
            named.add((*each.owner, each.part))
            yield Skipped(each.file.name, Skip.NO_SOURCE, _why_left_out(each))
    heard_of |= folders_around(named)

    # Then each folder of which nothing has been said, the innermost first.
    for each in sorted(left, key=lambda each: -len(each.owner)):
        if each.owner and each.owner not in heard_of and not is_in_a_students_folder(each):
            heard_of |= folders_around([(*each.owner, each.part)])
            cause = Text("it holds only files that a system or a tool has left")
            yield Skipped("/".join(each.owner), Skip.NO_SOURCE, cause if each.part else EMPTY)


def _as_leftover(file: File, environments: set[Place]) -> Leftover | None:
    place = file.place
    for at in range(len(place) - len(file.parts), len(place)):
        owner, part = place[:at], place[at]
        is_generated = bool(
            _is_generated(part)
            or (owner in environments and _IN_AN_ENVIRONMENT.fullmatch(part))
            or ((*owner, part) in environments and _ENVIRONMENT.fullmatch(part))
        )
        if is_generated or part.startswith(".") or _BACKUP.search(part):
            return Leftover(file, owner, part, is_generated)
    return Leftover(file, place, "", is_generated=True) if file.is_empty_folder else None


@lru_cache(maxsize=1000)  # The same folders come up for each file in them.
def _is_generated(part: str) -> bool:
    return bool(_GENERATED.fullmatch(part))


def _why_left_out(each: Leftover) -> Text:
    if _BACKUP.search(each.part):
        return Text("{name} is named as a backup; rename it to have it judged", name=each.part)
    return Text(
        "{name} is hidden, as its name begins with a dot; rename it to have it judged",
        name=each.part,
    )
