"""Overflows, bad indexes, crashes and lack of memory, on the inputs that the program has failed."""

from functools import partial

from ..._contest import rules
from ..comparing import Reason
from ..compiling import functions_without_return
from ..solution import Verdict
from ..source import Language
from .experiments import Experiments
from .findings import Cause, Finding
from .sanitizer import fault, raised
from .settings import Queue, Setting
from .trials import Trial, trial

_STEP = 1000  # Kilograms to either side of the point where 32 bits run out.
_LONGEST_QUEUE = 1_000_000


def fault_in(experiments: Experiments, failure: Trial) -> Finding | None:
    outcome = failure.outcome
    if outcome.verdict is Verdict.OUT_OF_MEMORY:
        too_much = Finding(Cause.OUT_OF_MEMORY, [failure], {"limit": rules.MEGABYTES})
        return experiments.sanitizer.named_fault_in(failure) or too_much
    if outcome.verdict is not Verdict.CRASHED:
        return experiments.sanitizer.named_fault_in(failure)
    if outcome.reason is Reason.EXIT_STATUS and failure.said:
        status = Finding(Cause.EXIT_STATUS, [failure], {"status": outcome.run.status})
        return status if failure.right else experiments.sanitizer.fault_in(failure)
    found = raised(
        failure, experiments.solution.program.file_name
    ) or experiments.sanitizer.fault_in(failure)
    return found or _bare_crash(failure)


def _bare_crash(failure: Trial) -> Finding:
    run = failure.outcome.run
    found = fault(failure, run.killed_by or f"exit status {run.status}")
    if run.unread and found.cause is Cause.CRASH:
        return Finding(Cause.CRASHES_AT_START, [failure], found.figures)
    return found


def lacks_return(experiments: Experiments, failure: Trial) -> Finding | None:
    """By the compiler's warning, where no sanitizer can tell whether that end is ever reached."""
    lines = functions_without_return(experiments.solution.program, experiments.source)
    is_cpp = experiments.source.language is Language.CPP
    if not lines or (is_cpp and experiments.sanitizer.program):
        return None
    return Finding(Cause.LACKS_RETURN, [failure], line=lines[0])


def product_overflows(experiments: Experiments, setting: Setting) -> Finding | None:
    """A capacity times the deadline."""
    queues = setting.alone([1] * 5, 0)
    evidence = _turns_wrong(experiments, setting, queues, minutes=1000, capacity=2**31 // 1000)
    return evidence and Finding(Cause.PRODUCT_OVERFLOWS, evidence)


def total_overflows(experiments: Experiments, setting: Setting) -> Finding | None:
    """The students' running total plus a capacity."""
    task = rules.SUBTASKS[experiments.subtask] if experiments.subtask else rules.NO_SUBTASK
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
    """A P that turns to F just where 32 bits run out, which needs no sanitizer to be seen."""
    level = partial(setting.level, queues)
    over = trial(experiments.solution, level(capacity + _STEP, minutes))
    if (
        over.wrong
        and (under := trial(experiments.solution, level(capacity - _STEP, minutes))).right
    ):
        return over, under
    return None
