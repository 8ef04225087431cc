"""Finding a threshold when each test is dear and a good guess is at hand."""

from collections.abc import Callable


def least(holds: Callable[[int], bool], guess: int, low: int, high: int) -> int:
    """The least value in [low, high) from which on `holds` is true, or else `high`.

    Steps away from the guess in growing strides, then bisects: O(log of the guess's error) tests.
    """
    at = guess
    stride = 1
    while low < high:
        at = min(max(at, low), high - 1)
        if holds(at):
            high = at
            at = at - stride
        else:
            low = at + 1
            at = at + stride
        stride *= 4
        if not low <= at < high:
            at = (low + high) // 2
    return high
