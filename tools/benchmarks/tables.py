"""Print every table of docs/performance.md, in its order. It takes about a quarter of an hour.

Needs Linux, g++, Chromium, Firefox and a built site.
"""

import platform
import re
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from minreq._kernel import available

from . import recipes, site_waits, solver, waits

_SOLVER_RUNS = 31
_OTHER_RUNS = 3
_PROGRAMS = "step5", "first_try", "three_mistakes", "factorial"


def lines() -> Iterator[str]:
    about = dict(re.findall(r"(?m)^(\w[\w ]*?)\s*: (.*)", Path("/proc/cpuinfo").read_text()))
    yield f"{about['model name']}, family {about.get('cpu family')}, model {about.get('model')}"
    yield f"Python {platform.python_version()}, {date.today()}\n"
    recipes.CACHE.mkdir(exist_ok=True)
    kernels = [name for name in available() if name not in ("portable", "python")]
    workloads = recipes.load("workloads.json")
    programs = [path for path in waits.usual_programs() if path.stem.endswith(_PROGRAMS)]
    for table in (
        solver.workloads(recipes.load("workloads.json", "hard.json"), kernels, _SOLVER_RUNS, False),
        solver.variations([each for each in workloads if each["name"] == "two-a-trip"], 11),
        waits.judge(programs, None, _OTHER_RUNS),
        waits.textbook(_OTHER_RUNS),
        site_waits.report(programs, None, "chromium", _OTHER_RUNS),
        site_waits.report(programs, None, "firefox", _OTHER_RUNS),
        waits.roster(None, 1),
        solver.plans(_OTHER_RUNS),
    ):
        yield from table
        yield ""


if __name__ == "__main__":
    for line in lines():
        print(line, flush=True)
