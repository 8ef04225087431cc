"""A program's own headers. They travel with its source, so that it builds the same anywhere."""

import posixpath
import re
from collections.abc import Callable, Mapping

MOST = 100
MOST_BYTES = 1 << 20  # Of one.
_INCLUDE = re.compile(rb'(?m)^[ \t]*#[ \t]*include[ \t]*"([^"/\\:\n\0][^"\\:\n\0]{0,200})"')

# Each with its path from the program's folder, which has .. only at its start.
Headers = tuple[tuple[str, bytes], ...]


def included_by(code: bytes, read: Callable[[str], bytes | None]) -> Headers:
    """Also those that they include. `read` takes such a path, and gives None if no file has it."""
    found: dict[str, bytes] = {}
    due = [("", code)]
    while due:
        folder, text = due.pop(0)
        for name in _INCLUDE.findall(text.replace(b"\r", b"\n"))[:MOST]:
            for start in (folder, ""):  # As a compiler looks: beside the includer first.
                path = posixpath.normpath(posixpath.join(start, name.decode(errors="replace")))
                if path not in found and len(found) < MOST and (data := read(path)) is not None:
                    found[path] = data
                    due.append((posixpath.dirname(path), data))
                if path in found:
                    break
    return tuple(found.items())


def laid_out(headers: Mapping[str, bytes]) -> tuple[str, dict[str, bytes]]:
    """For a build: a folder that stands for the program's, and the files in it and around it.

    The folder is so deep that no .. leads out of the build's own. An empty file makes it exist.
    """
    depth = max(name.split("/").count("..") for name in headers)
    folder = "own" + "/in" * depth
    files = {".empty": b"", **headers}
    return folder, {posixpath.normpath(f"{folder}/{name}"): data for name, data in files.items()}
