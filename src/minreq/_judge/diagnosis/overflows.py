"""Does it turn wrong just where 32 bits run out? That needs no sanitizer to be seen."""

from collections.abc import Iterator
from functools import partial

from ..._contest import rules
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Queue, Setting
from .trials import Trial

_STEP = 1000  # Kilograms to either side of the point where 32 bits run out.
_LONGEST_QUEUE = 1_000_000
_LONG = 500_000  # Students. No running total overflows on fewer.


def product_overflows(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """A capacity times the deadline."""
    if not (experiments.tested.failures or experiments.counterexample):
        return
    queues = setting.alone([1] * 5, 0)
    if evidence := _turns_wrong(experiments, setting, queues, minutes=1000, capacity=2**31 // 1000):
        yield Finding(Cause.PRODUCT_OVERFLOWS, evidence)


def total_overflows(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """The students' running total plus a capacity."""
    failures = experiments.tested.failures
    if not any(each.wrong and len(each.problem.students) >= _LONG for each in failures):
        return
    task = rules.limits_of(experiments.subtask)
    queue = [rules.MOST_WEIGHT] * min(task.longest, _LONGEST_QUEUE)
    capacity = 2**31 - sum(queue)
    if capacity + _STEP > rules.MOST_LOAD:
        return
    for position in setting.positions:
        queues = setting.alone(queue, position)
        if evidence := _turns_wrong(experiments, setting, queues, 1, capacity):
            yield Finding(Cause.TOTAL_OVERFLOWS, evidence)
            return


def _turns_wrong(
    experiments: Experiments, setting: Setting, queues: list[Queue], minutes: int, capacity: int
) -> tuple[Trial, Trial] | None:
    level = partial(setting.level, queues)
    over = experiments.run_extra(level(capacity + _STEP, minutes))
    if over.wrong and (under := experiments.run_extra(level(capacity - _STEP, minutes))).right:
        return over, under
    return None
