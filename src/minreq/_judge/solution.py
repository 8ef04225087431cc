"""A built solution: running it on an input, and naming what came of that."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import islice

from .._contest import rules
from .._contest.exercises import Exercise
from .comparing import Reason, Why, difference, difference_in_numbers
from .runner import MOST_OUTPUT, Input, Limits, Program, Run, Stop

_NO_MEMORY = re.compile(r"(?m)^\W*(what\(\)|terminate|libc\+\+abi).*bad_alloc|^[\w.]*MemoryError")
_OUTPUT_KEPT = 4096


class Verdict(Enum):
    ACCEPTED = "accepted"
    WRONG = "wrong"
    SLOW = "slow"
    CRASHED = "crashed"
    OUT_OF_MEMORY = "out-of-memory"
    FLOODED = "too-much-output"
    SKIPPED = "skipped"
    CANNOT_TELL = "cannot-tell"  # Only in the web page: it met a limit that no grader has.

    @property
    def is_fault(self) -> bool:
        """Whether more time would not have helped."""
        return self not in (Verdict.ACCEPTED, Verdict.SLOW, Verdict.SKIPPED, Verdict.CANNOT_TELL)


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    why: Why | None = None
    run: Run = field(default_factory=Run)

    @property
    def output(self) -> str:
        return self.run.output[:_OUTPUT_KEPT]

    @property
    def reason(self) -> Reason | None:
        return self.why.reason if self.why else None

    @property
    def failed(self) -> bool:
        """A run that was skipped, or could not be made, has neither passed nor failed."""
        return self.verdict is Verdict.SLOW or self.verdict.is_fault

    @property
    def ended_by_itself(self) -> bool:
        """Then its output is all that it has to say, even if its exit status is not 0."""
        answered = self.verdict in (Verdict.ACCEPTED, Verdict.WRONG)
        return answered or self.reason is Reason.EXIT_STATUS


@dataclass(frozen=True)
class Solution:
    program: Program
    seconds: float  # The time limit.
    exercise: Exercise | None = None  # It prints that one's numbers, in place of P or F.

    def run(self, given: Input, answers: str, times: float = 1, timed: bool = False) -> Outcome:
        """It may run on to `times` the time limit."""
        limits = Limits(times * self.seconds, timed=timed)
        return self.outcome(self.program.run(given, limits), answers)

    def run_each(self, cases: Sequence[tuple[Input, str]], limits: Limits) -> Iterator[Outcome]:
        """For each input and its answers. Several run at once, so their times can be too long."""
        starting = (self.program.start(given, limits) for given, _ in cases)
        started: deque[Callable[[], Run]] = deque()
        for _, answers in cases:
            started += islice(starting, self.program.at_once - len(started))
            yield self.outcome(started.popleft()(), answers)

    def outcome(self, run: Run, answers: str) -> Outcome:
        if failure := self._limit_passed(run) or _crash(run):
            return Outcome(*failure, run)
        why = (difference_in_numbers if self.exercise else difference)(run.output, answers)
        return Outcome(Verdict.WRONG if why else Verdict.ACCEPTED, why, run)

    def _limit_passed(self, run: Run) -> tuple[Verdict, Why] | None:
        if run.stopped is Stop.UNSUPPORTED:
            return Verdict.CANNOT_TELL, Why(Reason.UNSUPPORTED)
        was_refused = run.status != 0 and _NO_MEMORY.search(run.errors)
        if run.megabytes > rules.MEGABYTES or run.stopped is Stop.MEMORY or was_refused:
            return Verdict.OUT_OF_MEMORY, Why(Reason.OVER_MEMORY, {"limit": rules.MEGABYTES})
        if len(run.output) >= MOST_OUTPUT or run.stopped is Stop.OUTPUT:
            return Verdict.FLOODED, Why(Reason.FLOOD)
        if run.seconds > self.seconds or run.stopped is Stop.TIME:
            return Verdict.SLOW, Why(Reason.OVER_TIME, {"limit": self.seconds})
        if run.stopped:
            return Verdict.SLOW, Why(
                Reason.STARVED if run.stopped is Stop.STARVED else Reason.WAITS
            )
        return None


def _crash(run: Run) -> tuple[Verdict, Why] | None:
    if run.status == 0:
        return None
    if "Traceback (most" in run.errors:
        exception = run.errors.strip().splitlines()[-1]
        return Verdict.CRASHED, Why(Reason.KILLED, {"words": exception[:100]})
    if run.killed_by:
        return Verdict.CRASHED, Why(Reason.KILLED, {"words": run.killed_by})
    return Verdict.CRASHED, Why(Reason.EXIT_STATUS, {"status": run.status})
