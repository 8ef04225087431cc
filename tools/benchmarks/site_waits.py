"""What a student waits for in the built page, and its memory, beside another build's."""

import json
import statistics
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack
from functools import partial
from pathlib import Path
from typing import Any

from ..site import SITE
from ..site.browsers import Tab, chromium_tab, firefox_tab, webkit_tab
from ..site.serve import served

_SCRIPT = Path(__file__).with_suffix(".js").read_text("utf-8").strip()
_WAITS = "score", "end", "finding"
_CHECKS = 10  # In a row, for the memory.


def checked(tab: Tab, path: Path) -> dict[str, Any]:
    text = f"{path.read_text('utf-8')}// {time.time_ns()}\n"  # So that no build is used again.
    return dict(tab.value_of(f"{_SCRIPT}.check({json.dumps(path.name)}, {json.dumps(text)})"))


def wait_until_ready(tab: Tab) -> None:
    tab.value_of(f"{_SCRIPT}.ready()")


def _cells(figures: list[float]) -> str:
    """Ours, and perhaps the other's with the ratio."""
    ours, *other = figures
    return f"{ours:.1f} / {other[0]:.1f} = {ours / other[0]:.2f}" if other else f"{ours:.1f}"


def report(paths: list[Path], other: Path | None, browser: str, runs: int) -> Iterator[str]:
    from playwright.sync_api import sync_playwright

    with ExitStack() as stack:
        new_tab: Callable[[], AbstractContextManager[Tab]] = firefox_tab
        if browser == "webkit":
            new_tab = webkit_tab
        elif browser == "chromium":
            new_tab = partial(chromium_tab, stack.enter_context(sync_playwright()))
        addresses = [stack.enter_context(served(each)) for each in filter(None, (SITE, other))]
        tabs = [stack.enter_context(new_tab()) for _ in addresses]
        for tab, address in zip(tabs, addresses, strict=True):
            tab.open(address)  # The first visit fills the browser's store.
            wait_until_ready(tab)
        yield "| program | points | to the score | to the end | to the first finding | edit |"
        yield "| --- | ---: | ---: | ---: | ---: | ---: |"
        for path in paths:
            # The first round gives the others a check to compare with.
            _, *rounds = ([checked(tab, path) for tab in tabs] for _ in range(1 + runs))
            cells = [*(_medians(rounds, wait) for wait in _WAITS), _word_on_the_edit(rounds)]
            points = " / ".join(str(each.get("points")) for each in rounds[0])
            yield f"| {path.name} | {points} | {' | '.join(cells)} |"
        for _ in range((1 + runs) * len(paths), _CHECKS):
            for tab in tabs:
                checked(tab, paths[0])
        yield f"Peak memory over those checks, in MB: {_cells([t.peak_megabytes() for t in tabs])}"

        def second_visit(tab: Tab, address: str, path: Path) -> dict[str, Any]:
            tab.open("about:blank")
            tab.open(address)
            return checked(tab, path)

        visits = [list(map(partial(second_visit, path=p), tabs, addresses)) for p in paths[::3]]
        yield f"From opening the page to the first score: {_medians(visits, 'sinceOpening')}"


def _word_on_the_edit(rounds: list[list[dict[str, Any]]]) -> str:
    """Against the wait for the first finding: the other build's, or else our own."""
    pairs = [[checks[0], {"edit": checks[-1].get("finding")}] for checks in rounds]
    return _medians(pairs, "edit")


def _medians(rounds: list[list[dict[str, Any]]], wait: str) -> str:
    columns = [[each.get(wait) or 0 for each in column] for column in zip(*rounds, strict=True)]
    return _cells(list(map(statistics.median, columns))) if all(map(all, columns)) else ""
