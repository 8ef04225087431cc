"""A progress bar on standard error, for a terminal only. It vanishes at the end."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from .language import for_stream, translated

Item = TypeVar("Item")
_showing: list[Any] = []  # The bars on the screen.


@contextmanager
def progress(label: str, total: int | None = None) -> Iterator[Callable[[], None]]:
    """Yields the function to call after each step. Within another bar, it shows nothing."""
    if _showing or not (sys.stderr and sys.stderr.isatty()):
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    words = translated(label, for_stream(sys.stderr))
    counter = [MofNCompleteColumn()] if total else []
    columns = words, BarColumn(), *counter, TimeElapsedColumn()
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(label, total=total)
        _showing.append(bar)
        try:
            yield lambda: bar.advance(task)
        finally:
            _showing.remove(bar)


@contextmanager
def paused() -> Iterator[None]:
    """Takes the bar off the screen while something else is printed."""
    for bar in _showing:
        bar.stop()
    try:
        yield
    finally:
        for bar in _showing:
            bar.start()


def tracked(label: str, items: Iterable[Item], total: int) -> list[Item]:
    done = []
    with progress(label, total) as step:
        for item in items:
            done.append(item)
            step()
    return done
