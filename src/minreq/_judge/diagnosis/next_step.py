"""Which finding stands between a program and its next points, and whether any does."""

from collections.abc import Sequence

from ..._contest import rules
from ..solution import Verdict
from .findings import CHOOSING, Cause, Finding, Kind
from .trials import Trial

# These end a run or spoil its form. They turn no P into an F.
_CHANGE_NO_LETTER = {
    Cause.RIGHT_LETTERS_IN_WRONG_FORM,
    Cause.WAITS_FOR_A_KEY,
    Cause.NEVER_ENDS,
    Cause.ENDLESS_ON_HEAVY,
    Cause.OUT_OF_MEMORY,
    Cause.EXIT_STATUS,
}
_NEED_LARGE_VALUES = {Cause.OVERFLOW, Cause.PRODUCT_OVERFLOWS, Cause.TOTAL_OVERFLOWS}


def accounts_for(finding: Finding, failure: Trial) -> bool:
    """Whether that mistake can be why the program fails this input."""
    given, cause = failure.problem, finding.cause
    if finding.is_harmless or cause.kind.is_about_time:
        return False
    if cause in _CHANGE_NO_LETTER:
        return not failure.wrong
    if cause.kind in CHOOSING:
        return failure.wrong and rules.equality(given) != "both"
    if cause.kind is Kind.CARRIES_STATE:
        return len(given.scenarios) > 1
    if cause in _NEED_LARGE_VALUES:
        return failure.has_large_values
    if cause is Cause.SKIPS_HEAVY_MENTOR:
        return max(given.mentors) >= min(given.lifts)
    if cause is Cause.ARRAY_TOO_SHORT:
        return not failure.is_small or finding.evidence[0].is_small
    return True


def is_explained(failure: Trial, findings: Sequence[Finding]) -> bool:
    return any(accounts_for(finding, failure) for finding in findings)


def early(findings: Sequence[Finding], failures: Sequence[Trial]) -> Finding | None:
    """The next step, if the findings so far account for every test that has failed so far."""
    is_settled = failures and all(is_explained(failure, findings) for failure in failures)
    return in_order(findings)[0] if is_settled else None


def unnamed(
    findings: Sequence[Finding], unexplained: Trial | None, failed_tests: Sequence[Trial]
) -> Finding | None:
    """So that no program loses points, and is told nothing that would win them back."""
    if unexplained:
        return Finding(Cause.UNKNOWN_MISTAKE, [unexplained])
    if failed_tests and all(finding.is_harmless for finding in findings):
        is_slow = failed_tests[0].outcome.verdict is Verdict.SLOW
        cause = Cause.UNKNOWN_SLOWNESS if is_slow else Cause.UNKNOWN_MISTAKE
        return Finding(cause, failed_tests[:1])
    return None


def in_order(findings: Sequence[Finding]) -> list[Finding]:
    """Wrong answers, the most basic first. Then slowness. Then what has cost no points yet."""

    def place(finding: Finding) -> tuple[bool, bool, tuple[bool, int], int]:
        is_about_time = finding.kind.is_about_time
        given = finding.evidence[0].problem
        # What is slow with two lifts, or on a short queue, loses the earlier subtasks.
        size = (len(given.lifts) > 2, len(given.students)) if is_about_time else (False, 0)
        return finding.is_harmless, is_about_time, size, finding.cause.rank

    return sorted(findings, key=place)
