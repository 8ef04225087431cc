"""Keeping the inputs that a report shows, so that a student can run them. It is optional."""

import hashlib
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from .._contest import strict, testset
from .._system.files import replacing
from .diagnosis.trials import Trial

_NAMES = "evidence", "counterexample"
_MOST_FILES = 200
_MOST_BYTES = 100_000_000


def with_file(trial: Trial, name: str) -> Trial:
    """The same trial, with no path if the cache cannot be written."""
    if trial.path:
        return trial
    text = strict.text(trial.problem)
    path = testset.folder() / f"{name}-{hashlib.sha256(text).hexdigest()[:12]}.in"
    try:
        with replacing(path) as out:
            out.write(text)
    except OSError:
        return trial
    return replace(trial, kept=path)


def prune(folder: Path) -> None:
    """Keep the newest. It runs before a report saves any, so those all stay."""
    with suppress(OSError):
        saved = [(path.stat(), path) for name in _NAMES for path in folder.glob(f"{name}-*.in")]
        size = 0
        for count, (status, path) in enumerate(sorted(saved, key=lambda each: -each[0].st_mtime)):
            size += status.st_size
            if count >= _MOST_FILES or size > _MOST_BYTES:
                path.unlink(missing_ok=True)
