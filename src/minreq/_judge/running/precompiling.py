"""A precompiled <bits/stdc++.h> for GCC, which saves over half of the time of a build.

GCC itself decides whether to use it: only where the header comes first, and was precompiled by the
same compiler with the same flags and macros. Otherwise it reads the header as usual. So what
compiles stays the same.

Making one takes as long as three builds, so this file also runs as a script, after the report.
It imports nothing from minreq.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

HEADER = "bits/stdc++.h"
_MOST_KEPT = 4  # Each takes 100 to 150 MB. A compiler needs two: one for its sanitizer build.
_LEAST_FREE = 2 << 30  # Bytes on the disk.
_MOST_SECONDS = 300
_RETRY_AFTER = 24 * 3600  # Seconds, if it could not be made or was refused.


def cache_key(command: list[str]) -> str:
    """Of a compiler with its flags. It changes when that compiler is replaced."""
    compiler = os.stat(command[0])
    identity = repr((command, compiler.st_size, compiler.st_mtime_ns)).encode()
    return hashlib.sha256(identity).hexdigest()[:16]


class Precompiled:
    """For one compiler and set of flags. Its folder is made as soon as a try begins."""

    def __init__(self, cache: Path, command: list[str], environment: dict[str, str]) -> None:
        self._recipe = command, environment
        self.folder = cache / "headers" / cache_key(command)
        self._file = self.folder / f"{HEADER}.gch"

    def is_ready(self) -> bool:
        with suppress(OSError):
            os.utime(self._file)  # Those that were used last are kept.
        return self._file.is_file()

    def allow_second_include(self) -> None:
        """GCC then looks for the header's own text beside the precompiled one, and nowhere else."""
        with suppress(OSError), open(self.folder / HEADER, "x") as beside:
            beside.write(f"#include_next <{HEADER}>\n")

    def discard(self) -> None:
        with suppress(OSError):
            self._file.unlink()

    def claim(self) -> list[object] | None:
        """The recipe for `start`, unless it was tried lately or the cache has no room."""
        with suppress(OSError):
            if self.folder.exists() and self.folder.stat().st_mtime < time.time() - _RETRY_AFTER:
                shutil.rmtree(self.folder)
            if not self.is_ready() and shutil.disk_usage(self.folder.parents[1]).free > _LEAST_FREE:
                self.folder.mkdir(parents=True)
                return [str(self.folder), *self._recipe]
        return None


def start(wanted: list[Precompiled], python: str) -> "subprocess.Popen[bytes] | None":
    """In a process that outlives this one, and gives way to all others."""
    recipes = list(filter(None, (each.claim() for each in wanted)))
    if not recipes:
        return None
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW | subprocess.IDLE_PRIORITY_CLASS
    return subprocess.Popen(
        [python, "-I", __file__, json.dumps(recipes)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        cwd=wanted[0].folder.parents[1],
        start_new_session=True,
        creationflags=flags,
    )


def _make(folder: Path, command: list[str], environment: dict[str, str]) -> None:
    def output(*arguments: str) -> bytes:
        return subprocess.check_output(
            [*command, *arguments], cwd=folder, env=os.environ | environment, timeout=_MOST_SECONDS
        )

    (folder / "empty.h").touch()
    if b"__clang__" in output("-x", "c++", "-E", "-dM", "empty.h"):  # It would never look for it.
        return
    (folder / "all.h").write_text(f"#include <{HEADER}>\n")
    output("-x", "c++-header", "all.h", "-o", "draft")
    (folder / HEADER).parent.mkdir()
    (folder / "draft").replace(folder / f"{HEADER}.gch")


def _prune(headers: Path) -> None:
    def last_use(folder: Path) -> float:
        return max(path.stat().st_mtime for path in (folder, *folder.glob(f"{HEADER}.gch")))

    for folder in sorted(headers.iterdir(), key=last_use)[:-_MOST_KEPT]:
        shutil.rmtree(folder, ignore_errors=True)


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(19)
    for name, words, variables in json.loads(sys.argv[1]):
        with suppress(OSError, subprocess.SubprocessError):
            _prune(Path(name).parent)
            _make(Path(name), words, variables)
