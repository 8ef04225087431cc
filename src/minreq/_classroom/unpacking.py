"""The files in a class's ZIPs. They are read in memory, and never written to a disk."""

import io
import os
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from .._judge.source import decoded, is_source
from .._model import InputError, Text
from .collecting import EMPTY, File, empty_folder, failing, folders_around
from .skipping import Skip, Unusable

# Of all ZIPs together.
MOST_FILES = 50_000
MOST_MEGABYTES = 500
MOST_DEPTH = 2  # A class's ZIP, and each student's inside it.

_NAME = re.compile(r"(?i).*\.zip[^.a-z]*")  # As in hw.zip (1).
_UNCLEAR_NAME = re.compile(r"(?i)[^.]*|.*\.zip\b.*")  # Word's files are ZIPs too, but say so.
_START, _ENTRY, _END, _LARGE_END = b"PK\3\4", b"PK\1\2", b"PK\5\6", b"PK\6\6"
_SIZE_OF_LARGE_END = 76  # It stands between the list of entries and the usual end, if at all.
_PASSWORD, _UTF8_NAMES = 0x1, 0x800  # Flags of an entry.
_WIDELY_READ = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED
_DAMAGED = Text("it cannot be unpacked, as the ZIP is damaged")


@dataclass
class _Totals:
    files: int = 0
    size: int = 0

    def add(self, name: str, files: int = 0, size: int = 0) -> None:
        """A ZIP that is too large by itself costs only its own student."""
        limits = {"files": MOST_FILES, "megabytes": MOST_MEGABYTES}
        if files > MOST_FILES or size > MOST_MEGABYTES << 20:
            alone = Text("a ZIP may hold {files:,} files and {megabytes} MB at the most", **limits)
            raise Unusable(Skip.TOO_LARGE, alone)
        self.files += files
        self.size += size
        if self.files > MOST_FILES or self.size > MOST_MEGABYTES << 20:
            raise InputError(
                Text(
                    "{file}: with this one, the ZIPs hold over {files:,} files or {megabytes} MB "
                    "together; judge fewer at a time",
                    file=name,
                    **limits,
                )
            )


def with_zips_opened(files: Iterable[File]) -> list[File]:
    """One that cannot be opened stays as a file, which says why when it is read."""
    return list(_opened(files, _Totals(), 0))


def is_zip(file: File) -> bool:
    name = file.place[-1]
    if _NAME.fullmatch(name):
        return True
    if _UNCLEAR_NAME.fullmatch(name) and not is_source(name):
        with suppress(Unusable):
            return file.read(len(_START)) == _START
    return False


def _opened(files: Iterable[File], totals: _Totals, depth: int) -> Iterator[File]:
    for file in files:
        if not is_zip(file):
            yield file
            continue
        try:
            if depth == MOST_DEPTH:
                raise Unusable(
                    Skip.TOO_DEEP, Text("it is a ZIP inside two others; unpack it first")
                )
            members = _members(file, totals)
        except Unusable as error:
            yield replace(file, read=failing(error.why, error.cause))
        else:
            yield from _opened(members, totals, depth + 1)


def _members(file: File, totals: _Totals) -> list[File]:
    packed = os.path.getsize(file.path) if file.path and os.path.isfile(file.path) else 0
    totals.add(file.name, size=packed)
    data = file.read(MOST_MEGABYTES << 20)
    totals.add(file.name, files=_count_of_entries(data))
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except Exception:  # A damaged ZIP raises errors of many kinds.
        raise Unusable(Skip.UNREADABLE, _DAMAGED) from None
    totals.size -= packed  # It counts as packed or as unpacked, whichever is more.
    totals.add(file.name, size=max(packed, sum(entry.file_size for entry in archive.infolist())))

    entries = [(_parts_of(entry), entry) for entry in archive.infolist()]
    filled = folders_around(parts for parts, _ in entries)
    members = []
    for parts, entry in entries:
        name, inner = "/".join([file.name, *parts]), (*file.parts, *parts)
        if not entry.filename.endswith(("/", "\\")):
            members.append(File(name, inner, partial(_read, archive, entry)))
        elif parts not in filled:
            members.append(empty_folder(name, inner))
    if not members:
        raise Unusable(Skip.NO_SOURCE, EMPTY)
    return members


def _count_of_entries(data: bytes) -> int:
    """Without `zipfile`, which takes much time and memory to list them."""
    end = max(data.rfind(_END), 0)
    size_of_list = data[end + 12 : end + 16]
    if end >= _SIZE_OF_LARGE_END and data.startswith(_LARGE_END, end - _SIZE_OF_LARGE_END):
        end -= _SIZE_OF_LARGE_END
        size_of_list = data[end + 40 : end + 48]
    return data.count(_ENTRY, max(end - int.from_bytes(size_of_list, "little"), 0), end)


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, most: int) -> bytes:
    if entry.flag_bits & _PASSWORD:
        raise Unusable(Skip.UNREADABLE, Text("it cannot be unpacked, as it has a password"))
    # Python unpacks the other methods in one piece, so their stated size would limit nothing.
    if entry.compress_type not in _WIDELY_READ:
        raise Unusable(Skip.UNREADABLE, Text("it is packed in a rare way; unpack it first"))
    try:
        with archive.open(entry) as stream:
            return stream.read(most)
    except Exception:
        raise Unusable(Skip.UNREADABLE, _DAMAGED) from None


def _parts_of(entry: zipfile.ZipInfo) -> tuple[str, ...]:
    name = entry.filename
    # Without that flag, Python has read it in the code page of DOS.
    if not (entry.flag_bits & _UTF8_NAMES or name.isascii()):
        with suppress(UnicodeEncodeError):
            name = decoded(name.encode("cp437"))
    return tuple(part for part in name.replace("\\", "/").split("/") if part not in ("", ".", ".."))
