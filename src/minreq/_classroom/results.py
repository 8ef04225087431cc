"""What a class keeps of a judgement."""

from dataclasses import dataclass
from enum import Enum

from .._judge.diagnosis import lesson_parts
from .._judge.diagnosis.findings import Kind
from .._judge.judgement import Judgement
from .._model import Text


class Outcome(Enum):
    SCORED = "scored"
    COMPILE_ERROR = "compile-error"
    REFUSED_BY_THE_PAGE = "refused-by-the-page"  # A grader's compiler may take it.
    CANNOT_TELL = "cannot-tell"
    NOT_JUDGED = "not-judged"


@dataclass(frozen=True)
class Result:
    outcome: Outcome
    scores: dict[int, int]  # Of the subtasks.
    is_right: bool
    kinds: list[Kind]  # Of its findings. The first is its next step.
    part: str | None  # Of the lesson: the one that its student is sent to.
    cause: Text | None  # If it was not judged.

    @property
    def score(self) -> int | None:
        has_score = self.outcome in (Outcome.SCORED, Outcome.COMPILE_ERROR)
        return sum(self.scores.values()) if has_score else None

    @property
    def is_final(self) -> bool:
        """Whether to judge the same program again would give the same."""
        return self.score is not None


def kept_of(judgement: Judgement) -> Result:
    outcome = _outcome(judgement)
    kinds = list(dict.fromkeys(finding.kind for finding in judgement.findings))
    part = None
    if judgement.findings:
        part = lesson_parts.part_for(judgement.findings[0])
    elif outcome is Outcome.SCORED and not judgement.is_right:
        part = lesson_parts.FOR_THE_REST
    cause = judgement.why_not_judged
    return Result(outcome, judgement.scores, judgement.is_right, kinds, part, cause)


def _outcome(judgement: Judgement) -> Outcome:
    if not judgement.was_judged:
        return Outcome.NOT_JUDGED
    if judgement.failure:
        return Outcome.REFUSED_BY_THE_PAGE if judgement.cannot_tell else Outcome.COMPILE_ERROR
    return Outcome.CANNOT_TELL if judgement.cannot_tell else Outcome.SCORED
