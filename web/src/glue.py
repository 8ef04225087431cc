"""Between `worker.ts` and `minreq._web`: it only turns values from one language into the other."""

import os
from typing import Any

import worker
from pyodide.ffi import create_proxy, to_js

from minreq import _web

os.environ["MINREQ_CACHE"] = "cache"  # The site's build has put the small cases there.


class Machine:
    def compile(self, arguments: list[str], files: dict[str, bytes]) -> dict[str, Any]:
        result = worker.build(to_js(arguments), to_js(files))
        return {"messages": result.messages, "made": getattr(result, "made", None)}

    def run(self, module: object, given: bytes, job: dict[str, Any]) -> dict[str, Any]:
        lent = create_proxy(given)  # Not copied, as it may have 40 MB.
        try:
            return dict(worker.run(module, lent, to_js(job)).to_py())
        finally:
            lent.destroy()


page = _web.Page(Machine(), lambda reply: worker.reply(to_js(reply)))
page.warm_up()
