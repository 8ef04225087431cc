"""How many runs an experiment may make. They are counted, so a busy machine changes nothing.

A quick run costs 1, and a slower one more, by the processor time of the program itself. The steps
are wide, so that the noise in that time seldom changes a cost. The clock is an emergency stop.
"""

import time

from ..runner import Run, Stop

PROBE = 1200  # For one probe on one kind of input.
SEARCH = 800  # For the random inputs.
SHRINK = 800
FIRST_FINDING = 3000  # For other kinds of input, while there is no finding.
MORE_FINDINGS = 400  # The same, once there is one.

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
        self._quickest = float("inf")
        self._most = 0
        self._until = 0.0

    def allow(self, cost: int) -> None:
        """From now on."""
        self._most = self.spent + cost
        self._until = time.monotonic() + _EMERGENCY_SECONDS

    def is_spent(self) -> bool:
        if self.spent >= self._most:
            return True
        is_late = time.monotonic() > self._until
        self.clock_was_used |= is_late
        return is_late

    def charge(self, run: Run, input_size: int = 0) -> None:
        self.clock_was_used |= run.stopped is Stop.STARVED
        self.spent += self._cost(run) + input_size // _BYTES_FOR_ONE

    def _cost(self, run: Run) -> int:
        if run.stopped in (Stop.TIME, Stop.WAITING, Stop.STARVED):
            return _COST_OF_TIME_OUT
        self._quickest = min(self._quickest, run.seconds)
        least = _COST_OF_SLOW_START if self._quickest > _SLOW_START else 1
        by_time = _COST_OF_STEP * int(run.seconds / _STEP)
        return max(least, by_time, min(int(run.megabytes / _MEGABYTES_FOR_ONE), _COST_OF_STEP))
