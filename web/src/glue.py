"""Between `worker.ts` and `minreq._web`: it only turns values from one language into the other."""

import os
from typing import Any

import page
from pyodide.ffi import to_js

from minreq import _web

os.environ["MINREQ_CACHE"] = "cache"  # The site's build has filled it.


class Machine:
    def compile(self, arguments: list[str], files: dict[str, bytes]) -> dict[str, Any]:
        result = page.compile(to_js(arguments), to_js(files))
        made = getattr(result, "made", None)
        return {"messages": result.messages, "made": made and made.to_bytes()}

    def load(self, program: bytes) -> object:
        return page.load(to_js(program))

    def run(self, module: object, job: dict[str, Any]) -> dict[str, Any]:
        return dict(page.run(module, to_js(job)).to_py())


def check(text: str, kind: str, subtask: int | None) -> None:
    _web.check(machine, text, kind, subtask, lambda part: page.report(to_js(part)))


def explain(text: str, language: str) -> object:
    return to_js(_web.explain_input(text, language))


machine = Machine()
_web.warm_up(machine)
