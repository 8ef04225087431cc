"""More threads, for work that the kernel does without the GIL."""

import _thread  # `threading` would take longer to import than a sweep takes to run.
import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import TypeVar

    Item = TypeVar("Item")
    Result = TypeVar("Result")

_MOST_THREADS = 4  # Each item needs the GIL at its ends, so more would mostly wait for it.


def _allowed() -> list[int]:
    """The processors that this thread may run on, where the system tells."""
    affinity = getattr(os, "sched_getaffinity", None)
    return sorted(affinity(0)) if affinity else []


def _keep_to(processors: list[int]) -> None:
    """For this thread, and those that it starts. It is only for speed, so it may fail."""
    if processors and (confine := getattr(os, "sched_setaffinity", None)):
        try:  # noqa: SIM105 (contextlib is slow to import)
            confine(0, processors)
        except OSError:
            pass


def cores() -> int:
    """How many threads are worth running, by the process's affinity and its container's quota."""
    count = len(_allowed()) or os.cpu_count() or 1
    try:
        with open("/sys/fs/cgroup/cpu.max", "rb", buffering=0) as limits:
            quota, period = map(int, limits.read(64).split())
        count = min(count, -(-quota // period))
    except (OSError, ValueError):
        pass  # There is no quota.
    return min(count, _MOST_THREADS)


def map_shared(
    work: "Callable[[Item], Result]", items: "Sequence[Item]", threads: int
) -> "list[Result]":
    """The result of each item, in order. The threads, this one among them, take items in turn."""
    results: dict[int, Result] = {}
    errors: list[BaseException] = []
    indexes = iter(range(len(items)))
    taking = _thread.allocate_lock()  # With no GIL, two threads could take the same index.
    helpers = [_thread.allocate_lock() for _ in range(min(threads, len(items)) - 1)]

    def next_index() -> int | None:
        with taking:
            return next(indexes, None)

    def take_items() -> None:
        try:
            while not errors and (at := next_index()) is not None:
                results[at] = work(items[at])
        except BaseException as error:
            errors.append(error)

    def help_out(helping: _thread.LockType) -> None:
        with helping:
            take_items()

    # In a virtual machine, Linux leaves a new thread beside its parent for longer than this work
    # takes, with other cores idle. So each thread gets a share of the processors to itself.
    allowed = _allowed() if helpers else []
    shares = len(helpers) + 1
    try:
        for share, helping in enumerate(helpers, 1):
            _keep_to(allowed[share::shares])
            try:
                _thread.start_new_thread(help_out, (helping,))
            except RuntimeError:
                break  # No more threads are to be had, so the others do it all.
        _keep_to(allowed[::shares])
        take_items()
    finally:
        _keep_to(allowed)
    for helping in helpers:
        with helping:  # A helper that has not begun by now will find nothing to do.
            pass
    if errors:
        raise errors[0]
    return [results[at] for at in range(len(items))]
