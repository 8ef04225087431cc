"""Does it turn wrong just where 32 bits run out? That needs no sanitizer to be seen."""

from functools import partial

from ..._contest import rules
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Queue, Setting
from .trials import Trial, trial

_STEP = 1000  # Kilograms to either side of the point where 32 bits run out.
_LONGEST_QUEUE = 1_000_000


def product_overflows(experiments: Experiments, setting: Setting) -> Finding | None:
    """A capacity times the deadline."""
    queues = setting.alone([1] * 5, 0)
    evidence = _turns_wrong(experiments, setting, queues, minutes=1000, capacity=2**31 // 1000)
    return evidence and Finding(Cause.PRODUCT_OVERFLOWS, evidence)


def total_overflows(experiments: Experiments, setting: Setting) -> Finding | None:
    """The students' running total plus a capacity."""
    task = rules.limits_of(experiments.subtask)
    queue = [rules.MOST_WEIGHT] * min(task.longest, _LONGEST_QUEUE)
    capacity = 2**31 - sum(queue)
    if capacity + _STEP > rules.MOST_LOAD:
        return None
    for position in setting.positions:
        if evidence := _turns_wrong(
            experiments, setting, setting.alone(queue, position), 1, capacity
        ):
            return Finding(Cause.TOTAL_OVERFLOWS, evidence)
    return None


def _turns_wrong(
    experiments: Experiments, setting: Setting, queues: list[Queue], minutes: int, capacity: int
) -> tuple[Trial, Trial] | None:
    level = partial(setting.level, queues)
    over = trial(experiments.solution, level(capacity + _STEP, minutes))
    if (
        over.wrong
        and (under := trial(experiments.solution, level(capacity - _STEP, minutes))).right
    ):
        return over, under
    return None
