"""Writing a format's files as a folder or a zip: out of sight, and into place once whole."""

import io
import os
import shutil
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from .._contest import testset
from .._contest.testset import BuiltTest
from .._model import InputError, Text
from .._system.files import draft_beside
from .._system.progress import progress
from . import cafe_grader, cms, kattis, otog, programming_in_th, statement
from .task import Task

FORMATS = {
    "kattis": kattis,
    "cms": cms,
    "programming-in-th": programming_in_th,
    "otog": otog,
    "cafe-grader": cafe_grader,
}
_MADE_ON_UNIX = 3  # Only then are an entry's permissions read.
Opener = Callable[[str], IO[bytes]]


def export(
    path: Path,
    format_name: str,
    tests: list[BuiltTest] | None = None,
    pdf: str | None = None,
    language: str = "en",
) -> tuple[int, list[str]]:
    """Returns the number of tests, and the steps that load the package."""
    zipped = path.suffix.lower() == ".zip"
    chosen = FORMATS[format_name]
    if zipped and os.path.lexists(path):
        raise InputError(Text("{file}: exists already; name a new file", file=path))
    if path.exists() and not path.is_dir():
        raise InputError(Text("{file}: is a file; name a new or empty folder", file=path))
    if path.exists() and any(path.iterdir()):
        raise InputError(Text("{file}: is not empty; name a new or empty folder", file=path))
    document = statement.as_pdf(language) if pdf is None else statement.read_pdf(pdf)
    task = Task(tests or testset.fetch_all(testset.scored()), document)
    target = path.resolve()
    files = list(chosen.files(task))
    missing = [folder for folder in target.parents if not folder.exists()]
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with (
            (_zip if zipped else _folder)(target) as create,
            progress(Text("Writing"), len(files)) as step,
        ):
            for name, content in files:
                data = content.encode() if isinstance(content, str) else content
                source = data.open("rb") if isinstance(data, Path) else io.BytesIO(data)
                with source, create(name) as out:
                    shutil.copyfileobj(source, out, 1 << 20)
                step()
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        for folder in missing:
            with suppress(OSError):
                folder.rmdir()  # It goes only if it is empty, so after a failure.
    return len(task.tests), chosen.steps(task, zipped)


@contextmanager
def _zip(path: Path) -> Iterator[Opener]:
    draft = draft_beside(path)

    def create(name: str) -> IO[bytes]:
        entry = zipfile.ZipInfo(name)
        entry.compress_type = zipfile.ZIP_DEFLATED
        entry.create_system = _MADE_ON_UNIX
        entry.external_attr = 0o100644 << 16  # A grader runs as another user, who must read it.
        return archive.open(entry, "w")

    try:
        with zipfile.ZipFile(draft, "x") as archive:
            yield create
        path.touch(exist_ok=False)  # Somebody may have taken the name since it was checked.
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _folder(path: Path) -> Iterator[Opener]:
    # An existing folder may be in use or a mount point, so it is filled and not replaced.
    existed = path.exists()
    draft = draft_beside(path / "package" if existed else path)

    def create(name: str) -> IO[bytes]:
        (draft / name).parent.mkdir(parents=True, exist_ok=True)
        return (draft / name).open("xb")

    try:
        yield create
        if existed:
            for part in list(draft.iterdir()):
                part.rename(path / part.name)
        else:
            draft.rename(path)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
