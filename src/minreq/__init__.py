"""The exact solver for Minimum Load Requirement (TOI15). Only the names in `__all__` are public."""

from ._model import InputError, Problem, Scenario
from ._reader import read
from ._solver import solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._boarding import Trip
    from ._explain import Explanation, QueueReport, explain
    from ._split import Plan, PlannedQueue, plan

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

# These load on first use, to keep their imports off the path of `minreq FILE`.
_LAZY = {
    "Explanation": "_explain",
    "Plan": "_split",
    "PlannedQueue": "_split",
    "QueueReport": "_explain",
    "Trip": "_boarding",
    "explain": "_explain",
    "plan": "_split",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from importlib import import_module

        return getattr(import_module(f".{_LAZY[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
