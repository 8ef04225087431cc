"""Overflows, bad indexes, crashes and lack of memory, on the inputs that the program has failed."""

from functools import partial

from ..._contest import rules
from ..comparing import Reason
from ..compiling import functions_without_return
from ..solution import Verdict
from ..source import Language
from .findings import Cause, Finding
from .lab import Lab
from .sanitizer import fault, raised
from .settings import Queue, Setting
from .trials import Trial, trial

_STEP = 1000  # Kilograms to either side of the place where 32 bits run out.
_LONGEST_QUEUE = 1_000_000


def fault_in(lab: Lab, failure: Trial) -> Finding | None:
    outcome = failure.outcome
    if outcome.verdict is Verdict.OUT_OF_MEMORY:
        too_much = Finding(Cause.OUT_OF_MEMORY, [failure], {"limit": rules.MEGABYTES})
        return lab.sanitizer.named_fault_in(failure) or too_much
    if outcome.verdict is not Verdict.CRASHED:
        return lab.sanitizer.named_fault_in(failure)
    if outcome.reason is Reason.EXIT_STATUS and failure.said:
        status = Finding(Cause.EXIT_STATUS, [failure], {"status": outcome.run.status})
        return status if failure.right else lab.sanitizer.fault_in(failure)
    found = raised(failure, lab.solution.program.file_name) or lab.sanitizer.fault_in(failure)
    return found or _bare_crash(failure)


def _bare_crash(failure: Trial) -> Finding:
    run = failure.outcome.run
    found = fault(failure, run.killed_by or f"exit status {run.status}")
    if run.unread and found.cause is Cause.CRASH:
        return Finding(Cause.CRASHES_AT_START, [failure], found.figures)
    return found


def lacks_return(lab: Lab, failure: Trial) -> Finding | None:
    """By the compiler's warning, where no sanitizer can tell whether that end is ever reached."""
    lines = functions_without_return(lab.solution.program, lab.source)
    is_cpp = lab.source.language is Language.CPP
    if not lines or (is_cpp and lab.sanitizer.program):
        return None
    return Finding(Cause.LACKS_RETURN, [failure], line=lines[0])


def product_overflows(lab: Lab, setting: Setting) -> Finding | None:
    """A capacity times the deadline."""
    queues = setting.alone([1] * 5, 0)
    evidence = _turns_wrong(lab, setting, queues, minutes=1000, capacity=2**31 // 1000)
    return evidence and Finding(Cause.PRODUCT_OVERFLOWS, evidence)


def total_overflows(lab: Lab, setting: Setting) -> Finding | None:
    """The students' running total plus a capacity."""
    task = rules.SUBTASKS[lab.subtask] if lab.subtask else rules.NO_SUBTASK
    queue = [rules.MOST_WEIGHT] * min(task.longest, _LONGEST_QUEUE)
    capacity = 2**31 - sum(queue)
    if capacity + _STEP > rules.MOST_LOAD:
        return None
    for place in setting.places:
        if evidence := _turns_wrong(lab, setting, setting.alone(queue, place), 1, capacity):
            return Finding(Cause.TOTAL_OVERFLOWS, evidence)
    return None


def _turns_wrong(
    lab: Lab, setting: Setting, queues: list[Queue], minutes: int, capacity: int
) -> tuple[Trial, Trial] | None:
    """A P that turns to F just where 32 bits run out, which needs no sanitizer to be seen."""
    level = partial(setting.level, queues)
    over = trial(lab.solution, level(capacity + _STEP, minutes))
    if over.wrong and (under := trial(lab.solution, level(capacity - _STEP, minutes))).right:
        return over, under
    return None
