"""The exact solver for Minimum Load Requirement (TOI15). Only the names in `__all__` are public."""

import sys

from ._model import InputError, Problem, Scenario
from ._reading.source import read
from ._solving.verdicts import solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._planning.cuts import Plan, PlannedQueue, plan
    from ._solving.boarding import Trip
    from ._solving.explanations import Explanation, QueueReport, explain

__version__ = "1.4.0"
__all__ = [
    "Explanation",
    "InputError",
    "Plan",
    "PlannedQueue",
    "Problem",
    "QueueReport",
    "Scenario",
    "Trip",
    "explain",
    "plan",
    "read",
    "solve",
]

# The other public names load from these on first use, to stay off the path of `minreq FILE`.
_LAZY = "_solving.boarding", "_solving.explanations", "_planning.cuts"

# Pickles of format 1 look for the public classes under these names.
for _former in ("_boarding", "_explain", "_split"):
    sys.modules[f"{__name__}.{_former}"] = sys.modules[__name__]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name in __all__:
            for path in _LAZY:
                module = __import__(f"{__name__}.{path}", fromlist=[name])
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
