"""How many runs an experiment may make. They are counted, so a busy machine changes nothing.

A quick run costs 1, and a slower one more, by the processor time of the program itself. The steps
are wide, so that the noise in that time seldom changes a cost. The clock is an emergency stop.

Extra runs, such as those that are timed, are slow on purpose. So they are only counted, apart.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from ..runner import Run, Stop

PROBE = 1200  # For one probe on one kind of input.
SEARCH = 800  # For the random inputs.
SHRINK = 800
FIRST_FINDING = 3000  # For other kinds of input, while there is no finding.
MORE_FINDINGS = 400  # The same, once there is one.
EXTRA_RUNS = 200  # For one probe.

_SLOW_START = 0.005  # Seconds. A program whose quickest run takes longer starts slowly.
_COST_OF_SLOW_START = 4
_STEP = 0.04  # Seconds.
_COST_OF_STEP = 10
_COST_OF_TIME_OUT = PROBE // 2
_MEGABYTES_FOR_ONE = 10  # Of memory that it fills. In the web page that is dear by the clock.
_BYTES_FOR_ONE = 2000  # Of input. A long one takes time to make and to solve.
_EMERGENCY_SECONDS = 60


class Spent(Exception):
    """Ends a probe that has used up its runs. The report then says that some were left out."""


class Budget:
    def __init__(self) -> None:
        self.spent = 0
        self.clock_was_used = False
        self.has_cut_short = False
        self._extra_runs_left = 0
        self._quickest = float("inf")
        self._most = 0
        self._until = 0.0

    @contextmanager
    def allowing(self, cost: int) -> Iterator[None]:
        """Before and after, no run is allowed."""
        self._most, self._extra_runs_left = self.spent + cost, EXTRA_RUNS
        self._until = time.monotonic() + _EMERGENCY_SECONDS
        try:
            yield
        except Spent:
            self.has_cut_short = True
        finally:
            self._most = self._extra_runs_left = 0

    def is_spent(self) -> bool:
        if self.spent >= self._most:
            return True
        is_late = time.monotonic() > self._until
        self.clock_was_used |= is_late
        return is_late

    def charge(self, run: Run) -> None:
        self.clock_was_used |= run.stopped is Stop.STARVED
        self.spent += self._cost(run)

    def charge_for_input(self, size: int) -> None:
        self.spent += size // _BYTES_FOR_ONE

    def charge_extra(self) -> None:
        """Before the run."""
        if not self._extra_runs_left:
            raise Spent
        self._extra_runs_left -= 1

    def _cost(self, run: Run) -> int:
        if run.stopped in (Stop.TIME, Stop.WAITING, Stop.STARVED):
            return _COST_OF_TIME_OUT
        self._quickest = min(self._quickest, run.seconds)
        least = _COST_OF_SLOW_START if self._quickest > _SLOW_START else 1
        by_time = _COST_OF_STEP * int(run.seconds / _STEP)
        return max(least, by_time, min(int(run.megabytes / _MEGABYTES_FOR_ONE), _COST_OF_STEP))
