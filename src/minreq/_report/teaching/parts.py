"""The lesson's Markdown, in parts, and the paragraphs in it that stand for something else."""

import re

from ..._lesson import FOLDER, markdown
from ..._reading.source import read
from ..._solving.explanations import ExplanationWithLegs, explain_with_legs

PROGRAM = re.compile(r"(?m)^\[.*\]\((\w+\.cpp)\)$")
FIGURE = re.compile(r"(?m)^\[(.*)\]\((\w+\.in)\)$")
CHECK = re.compile(r"(?m)^`minreq judge --(?:subtask|exercise) (\w+) .*`$")
_ANCHOR = re.compile(r'<a id="part-(\w+)"></a>\n')


def split(language: str) -> tuple[str, dict[str, str]]:
    """The introduction, and each part by its name."""
    introduction, *pieces = _ANCHOR.split(markdown(language))
    return introduction, dict(zip(pieces[::2], pieces[1::2], strict=True))


def plan(input_name: str) -> ExplanationWithLegs:
    return explain_with_legs(read(FOLDER / input_name))[0]
