"""Between `worker.ts` and `minreq._web`: it only turns values from one language into the other."""

import os
from itertools import count
from typing import Any

import worker
from pyodide.ffi import create_proxy, to_js

from minreq import _web

os.environ["MINREQ_CACHE"] = "cache"  # The site's build has put the small cases there.


class Machine:
    def __init__(self) -> None:
        self._tickets = count(1)
        self._answers: dict[int, dict[str, Any] | None] = {}

    def start(self, task: dict[str, Any]) -> int:
        ticket = next(self._tickets)
        self._answers[ticket] = None
        worker.tell(to_js({"type": "task", "ticket": ticket, "task": task}))
        return ticket

    def receive(self, ticket: int, answer: Any) -> None:
        if ticket in self._answers:
            built = getattr(answer, "made", None)  # It stays as JavaScript has made it.
            self._answers[ticket] = {**answer.to_py(), "made": built}

    def take_answer(self, ticket: int) -> dict[str, Any] | None:
        return self._answers[ticket] and self._answers.pop(ticket)

    def cancel(self, ticket: int) -> None:
        del self._answers[ticket]
        worker.tell(to_js({"type": "cancel", "ticket": ticket}))

    def run(self, built: object, given: bytes, terms: dict[str, Any]) -> dict[str, Any] | None:
        lent = create_proxy(given)  # Not copied, as it may be long.
        try:
            ending = worker.run(built, lent, to_js(terms))
        finally:
            lent.destroy()
        return dict(ending.to_py()) if ending else None


def tell(number: int, reply: dict[str, Any]) -> None:
    worker.tell(to_js({"type": "reply", "number": number, "reply": reply}))


def ask(number: int, request: Any) -> None:
    page.ask(number, *request.to_py())


machine = Machine()
page = _web.Page(machine, tell, worker.isInterrupted)
