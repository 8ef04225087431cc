"""What each kind of work costs. In the page, a run's time is its work at these prices.

So a program gets the same score on every device. `dev.py calibrate` fits the prices to the times
of many programs under GCC, and docs/web.md says how close they come.
"""

from enum import Enum, auto

# On a long input the processor often waits for memory, or guesses a branch wrongly.
LONG_INPUT = 100_000  # Bytes.
BLOCK_ON_LONG_INPUT = 0.72  # Nanoseconds.


class Work(Enum):
    """In the order of `runtime/work.h`."""

    BLOCK = auto()  # A piece of the program with no branch in it.
    BYTE_FILLED = auto()  # By memset, memcpy or memmove.
    BYTE_READ = auto()  # However it is read. The next four come on top.
    GETCHAR = auto()
    SCANF_NUMBER = auto()
    CIN_NUMBER = auto()
    SYNCHRONISED_CIN_BYTE = auto()
    ALLOCATION = auto()
    SORTING_STEP = auto()
    WRITE = auto()


NANOSECONDS = {
    Work.BLOCK: 0.45,
    Work.BYTE_FILLED: 0.015,
    Work.BYTE_READ: 2,
    Work.GETCHAR: 0.5,
    Work.SCANF_NUMBER: 45,
    Work.CIN_NUMBER: 28,
    Work.SYNCHRONISED_CIN_BYTE: 19,
    Work.ALLOCATION: 10,
    Work.SORTING_STEP: 3,
    Work.WRITE: 400,
}


def in_seconds(input_size: int) -> list[float]:
    own = {Work.BLOCK: BLOCK_ON_LONG_INPUT} if input_size > LONG_INPUT else {}
    return [(NANOSECONDS | own)[kind] / 1e9 for kind in Work]
