"""Reading a whole file within a limit, and writing files so that a failure loses nothing."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from .._model import InputError, Text


def read_bytes(file: str, most: int) -> bytes:
    """The start of the named file, or of standard input for "-"."""
    with open(0 if file == "-" else file, "rb", closefd=file != "-") as stream:
        return stream.read(most)


def expand_wildcards(names: Iterable[str]) -> list[str]:
    """As a Unix shell does, and `cmd` does not. A name that exists or matches nothing stays."""
    from glob import glob  # Few commands need it, and all load this module.

    expanded = []
    for name in names:
        is_pattern = ("*" in name or "?" in name) and not os.path.lexists(name)
        # Brackets are common in names on Windows, and no wildcard there.
        matches = sorted(glob(name.replace("[", "[[]"))) if is_pattern else []
        expanded += matches or [name]
    return expanded


def check_output(out: str | None, source: str | None = None) -> None:
    """Refuse, before any work, an output that cannot be made or is the input ("-": stdin)."""
    if out is None:
        return
    if not out or os.path.isdir(out):
        raise InputError(Text("{file}: is a folder; expected a file name", file=out or "."))
    if not Path(out).parent.is_dir():
        raise InputError(Text("{file}: its folder does not exist", file=out))
    with suppress(OSError):
        if source and os.path.samestat(os.stat(out), os.stat(0 if source == "-" else source)):
            raise InputError(
                Text("{file}: is the input file, which is never overwritten", file=out)
            )


def check_writable(out: str) -> None:
    """Before long work. Excel, for one, locks a file while it shows it."""
    if os.path.isfile(out):
        open(out, "ab").close()
    if os.path.isfile(out) or not os.path.exists(out):
        draft = draft_beside(Path(os.path.realpath(out)))
        try:
            draft.touch()
        except OSError as error:
            raise OSError(error.errno, error.strerror, out) from None
        draft.unlink()


def draft_beside(path: Path) -> Path:
    return path.with_name(f".minreq-{os.urandom(6).hex()}.part")


@contextmanager
def replacing(name: str | Path) -> Iterator[IO[bytes]]:
    """A file that takes the name only once it is complete."""
    if os.path.exists(name) and not os.path.isfile(name):
        with open(name, "wb") as device:
            yield device
        return
    path = Path(name).resolve()
    draft = draft_beside(path)
    try:
        with draft.open("xb") as out:
            yield out
        if path.exists():
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    except OSError as error:
        if error.filename in (None, str(draft)):
            raise OSError(error.errno, error.strerror, str(name)) from None
        raise
    finally:
        draft.unlink(missing_ok=True)
