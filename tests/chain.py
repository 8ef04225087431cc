"""The versions of a program in `chains/`, whose README has the format."""

import re
from typing import NamedTuple

from helpers import ROOT

CHAINS = sorted(
    path for path in ROOT.glob("tests/chains/*") if path.suffix not in (".md", ".steps")
)


class Version(NamedTuple):
    text: str
    kind: str  # Of the finding that the next version answers, or "passed", or "score" for the last.
    subtask: int | None  # One that shows it, to save time.
    exercise: str | None
    words: str


def versions(path):
    text = path.read_text()
    steps = re.findall(
        r"=== ([\w-]+)(?: in (?:(\d)|(\w+)))?: (.*)\n((?:[-+@].*\n)*)",
        path.with_suffix(".steps").read_text(),
    )
    for kind, subtask, exercise, words, edits in steps:
        yield Version(text, kind, int(subtask) if subtask else None, exercise or None, words)
        for edit in filter(None, edits.split("@@\n")):
            old, new = ("".join(re.findall(rf"(?m)^\{sign}(.*\n)", edit)) for sign in "-+")
            assert f"\n{text}".count(f"\n{old}") == 1, old
            text = f"\n{text}".replace(f"\n{old}", f"\n{new}")[1:]
