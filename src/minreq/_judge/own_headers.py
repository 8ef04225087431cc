"""A program's own headers, or in Python its own modules.

They travel with its source, so that it builds the same from a folder, a ZIP or the page.
"""

import posixpath
import re
from collections.abc import Callable, Iterator
from functools import partial

MOST = 100
MOST_BYTES = 1 << 20  # Of one.
_INCLUDE = re.compile(rb'(#[ \t]*include[ \t]*")([^"/\\:\r\n\0][^"\\:\r\n\0]{0,200})(?=")')
_IMPORT = re.compile(rb"(?m)(^[ \t]*(?:import|from)[ \t]+)(\w{1,200})")

Headers = tuple[tuple[str, bytes], ...]  # Each with its path from the program's folder.


def included_by(code: bytes, is_python: bool, read: Callable[[str], bytes | None]) -> Headers:
    """Also those that they include. `read` takes such a path, and gives None if no file has it."""
    found: dict[str, bytes] = {}
    due = [("", code)]
    while due:
        includer, text = due.pop(0)
        for _, name in (_IMPORT if is_python else _INCLUDE).findall(text)[:MOST]:
            for path in _places_of(name + b".py" if is_python else name, includer):
                if path not in found and len(found) < MOST and (data := read(path)) is not None:
                    found[path] = data
                    due.append((path, data))
                if path in found:
                    break
    return tuple(found.items())


def in_one_folder(code: bytes, headers: Headers) -> tuple[bytes, dict[str, bytes]]:
    """A program in C and its headers, under new names that any system takes. Lines stay in place.

    A build may write only to its own folder, and the page's compiler does not know "..".
    """
    names = {
        path: f"own{number}-" + re.sub(r"[^A-Za-z0-9._]", "_", posixpath.basename(path))
        for number, (path, _) in enumerate(headers, 1)
    }

    def renamed(includer: str, include: re.Match[bytes]) -> bytes:
        known = (names[path] for path in _places_of(include[2], includer) if path in names)
        return include[1] + next(map(str.encode, known), include[2])

    files = {names[path]: _INCLUDE.sub(partial(renamed, path), data) for path, data in headers}
    return _INCLUDE.sub(partial(renamed, ""), code), files


def _places_of(name: bytes, includer: str) -> Iterator[str]:
    """As a compiler looks: beside the includer, and then beside the program."""
    for folder in (posixpath.dirname(includer), ""):
        yield posixpath.normpath(posixpath.join(folder, name.decode(errors="replace")))
