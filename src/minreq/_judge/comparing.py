"""A program's output against the answers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from .._model import quote

_WORDS = {
    **dict.fromkeys(["p", "pass", "yes", "true"], "P"),
    **dict.fromkeys(["f", "fail", "no", "false"], "F"),
}


class Reason(Enum):
    """Why a run has its verdict. The first few are ways for an output to differ."""

    NO_OUTPUT = auto()
    OTHER_LETTER = auto()
    BLANK_LINE = auto()
    BYTE_ORDER_MARK = auto()
    OTHER_LINE = auto()
    LINE_COUNT = auto()
    NOT_A_NUMBER = auto()
    NUMBER_COUNT = auto()
    OTHER_NUMBER = auto()
    OVER_MEMORY = auto()
    FLOOD = auto()
    OVER_TIME = auto()
    WAITS = auto()
    STARVED = auto()
    UNSUPPORTED = auto()
    EXIT_STATUS = auto()
    KILLED = auto()
    SUBTASK_LOST = auto()


@dataclass(frozen=True)
class Why:
    reason: Reason
    figures: Mapping[str, object] = field(default_factory=dict)


def difference(output: str, answers: str) -> Why | None:
    """Compare by line, as graders do, forgiving CRLF, trailing spaces and trailing blank lines."""
    got = [line.rstrip(" \t\r") for line in output.rstrip(" \t\r\n").split("\n")]
    expected = answers.split()
    if got == [""]:
        return Why(Reason.NO_OUTPUT)
    for number, (line, right) in enumerate(zip(got, expected, strict=False), 1):
        if line == right:
            continue
        figures = {"number": number, "expected": right}
        if line in ("P", "F"):
            return Why(Reason.OTHER_LETTER, {**figures, "got": line})
        if line.startswith("\ufeff"):
            return Why(Reason.BYTE_ORDER_MARK, figures)
        if not line:
            return Why(Reason.BLANK_LINE, figures)
        return Why(Reason.OTHER_LINE, {**figures, "got": quote(line)})
    if len(got) != len(expected):
        return Why(Reason.LINE_COUNT, {"count": len(expected), "got": len(got)})
    return None


def difference_in_numbers(output: str, answers: str) -> Why | None:
    """For an exercise, whose answers have a line for each scenario. Any white space is forgiven."""
    got = output.split()
    expected = [
        {"number": scenario, "queue": queue, "expected": int(word)}
        for scenario, line in enumerate(answers.splitlines(), 1)
        for queue, word in enumerate(line.split(), 1)
    ]
    if not got:
        return Why(Reason.NO_OUTPUT)
    for word in got:
        if not re.fullmatch(r"-?[0-9]{1,20}", word):
            return Why(Reason.NOT_A_NUMBER, {"got": quote(word)})
    if len(got) != len(expected):
        return Why(Reason.NUMBER_COUNT, {"count": len(expected), "got": len(got)})
    for word, figures in zip(got, expected, strict=True):
        if int(word) != figures["expected"]:
            return Why(Reason.OTHER_NUMBER, {**figures, "got": int(word)})
    return None


def letters(output: str, count: int) -> str | None:
    """The `count` verdicts that an output means, whatever its form. None if that is unclear."""
    for words in (
        re.findall(r"[^\s\ufeff]", output),
        re.findall(r"(?m)^([PF])\s*$", output),
        re.findall(r"(?i)(?<![a-z])(?:pass|fail|yes|no|true|false|p|f)(?![a-z])", output),
    ):
        if len(words) == count and all(word.lower() in _WORDS for word in words):
            return "".join(_WORDS[word.lower()] for word in words)
    return None
