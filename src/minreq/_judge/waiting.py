"""Work that pauses while it waits for a runner, as Python in a browser cannot block.

The page's runner raises `Waiting` in place of an answer that has not come. So the judge is a
generator. It pauses there, and later repeats one build, one batch of tests or one probe.
"""

from collections.abc import Callable, Generator
from typing import TypeVar

Value = TypeVar("Value")
Resumable = Generator[None, None, Value]


class Waiting(Exception):
    """Ask again later. The runner remembers its answers, so a second try gets further."""


def patiently(
    attempt: Callable[[], Value], meanwhile: Callable[[], None] = lambda: None
) -> Resumable[Value]:
    """Tries until it need not wait. An attempt that has to wait must leave nothing half done."""
    while True:
        try:
            return attempt()
        except Waiting:
            pass
        meanwhile()
        yield


def result_of(work: Resumable[Value]) -> Value:
    """Goes on with it. If it pauses, this raises `Waiting`, and can be called again later."""
    try:
        next(work)
    except StopIteration as end:
        result: Value = end.value
        return result
    raise Waiting
