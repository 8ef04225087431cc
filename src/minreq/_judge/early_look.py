"""The look for the first finding while the tests still run: the judge's only interleaving."""

from collections import deque
from collections.abc import Callable
from contextlib import suppress

from .diagnosis.findings import Finding
from .diagnosis.procedure import Diagnosis
from .diagnosis.trials import Trial
from .scoring import Result
from .solution import Verdict
from .waiting import Waiting, result_of


class EarlyLook:
    """Its experiments, and their order, are the same with every runner. Only their moment differs.

    Where a real clock times the tests, nothing may run beside them, so it works between them.
    In the page it works beside them, while the judge waits for its helpers.
    """

    def __init__(self, diagnosis: Diagnosis, announce: Callable[[Finding], None]) -> None:
        self._diagnosis = diagnosis
        self._announce = announce
        self._due = deque([diagnosis.start()])
        self._is_a_subtask_lost = False

    def hear_of(self, results: list[Result]) -> None:
        self._is_a_subtask_lost |= any(each.failed for each in results)
        # After a long test, the score is nearer than a finding.
        failures = [each for each in results if each.shows_a_mistake and each.is_small]
        if failures and not self._diagnosis.next_step:
            self._due.append(self._diagnosis.find_next_step(as_trials(failures)))

    def between_tests(self) -> None:
        if not self._diagnosis.experiments.clock.is_steady:
            self.catch_up()

    def beside_tests(self) -> None:
        """A right program's score must not wait for it, nor a score that is about to come.

        So it begins only once a subtask is lost, and then with the sanitizer's build, which nearly
        every finding needs.
        """
        if self._is_a_subtask_lost:
            with suppress(Waiting):
                self._diagnosis.experiments.build_sanitizer()  # It waits until that is built.
                self.catch_up()

    def catch_up(self) -> None:
        """With the tests so far. After `Waiting`, the next call goes on from the same place."""
        while self._due and not self._diagnosis.next_step:
            result_of(self._due[0])
            self._due.popleft()
            if self._diagnosis.next_step:
                self._announce(self._diagnosis.next_step)


def as_trials(failures: list[Result]) -> list[Trial]:
    """One test of each kind and verdict, smallest first. Other subtasks only repeat it."""
    kinds: dict[tuple[str, Verdict], Result] = {}
    for result in sorted(failures, key=lambda result: result.test.students):
        kinds.setdefault((result.test.kind, result.outcome.verdict), result)
    return [Trial(test.problem(), test.answers, out, test.input) for test, out in kinds.values()]
