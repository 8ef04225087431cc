"""Why a file is not judged."""

from enum import Enum
from typing import NamedTuple

from .._model import Text


class Skip(Enum):
    """The values are public: they stand in the CSV and the JSON."""

    NO_SOURCE = "no-source"
    OTHER_ARCHIVE = "other-archive"
    UNREADABLE = "unreadable"
    TOO_DEEP = "too-deep"
    TOO_LARGE = "too-large"
    NOT_REACHED = "not-reached"


class Skipped(NamedTuple):
    name: str
    why: Skip
    cause: Text


class Unusable(Exception):
    """Of one file. The rest of the class goes on without it."""

    def __init__(self, why: Skip, cause: Text) -> None:
        super().__init__(cause)
        self.why = why
        self.cause = cause

    def of(self, name: str) -> Skipped:
        return Skipped(name, self.why, self.cause)
