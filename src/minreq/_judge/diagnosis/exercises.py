"""What is wrong with the output of a program that fails an exercise?"""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..._contest.exercises import NONE, Exercise
from ..comparing import Reason, difference_in_numbers
from ..runner import Run
from ..solution import Verdict
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Setting
from .trials import Trial


def prints_letters(run: Run) -> bool:
    return bool(re.search(r"\b[PF]+\b", run.output))


def what_it_prints(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """A crash is left to `crashes.py`."""
    trial = experiments.counterexample
    assert trial
    outcome = trial.outcome
    # On so few students, only a recursion that never ends can meet the browser's limit.
    if outcome.verdict in (Verdict.SLOW, Verdict.CANNOT_TELL):
        yield Finding(Cause.EXERCISE_NEVER_ENDS, [trial])
    elif outcome.verdict is Verdict.FLOODED:
        yield Finding(Cause.PRINTS_NO_NUMBERS, [trial], {"why": outcome.why})
    elif trial.said is None or not (why := difference_in_numbers(trial.said, trial.expected)):
        return
    elif prints_letters(outcome.run):
        yield Finding(Cause.STILL_PRINTS_LETTERS, [trial])
    elif why.reason is not Reason.OTHER_NUMBER:
        yield Finding(Cause.PRINTS_NO_NUMBERS, [trial], {"why": why})
    else:
        yield _wrong_number(trial, **{name: int(str(n)) for name, n in why.figures.items()})


def _wrong_number(trial: Trial, number: int, queue: int, expected: int, got: int) -> Finding:
    """In scenario `number`."""
    given = trial.problem
    if trial.exercise is Exercise.TRIPS:
        cause = Cause.TRIPS_OF_WHO_CANNOT_RIDE if expected == NONE else Cause.OTHER_TRIPS
    elif expected == NONE:
        cause = Cause.NEED_WHERE_NONE_IS
    elif got == NONE:
        cause = Cause.NEED_NOT_FOUND
    elif not any(got + mentor in given.lifts for mentor in given.mentors):
        cause = Cause.NEED_IS_NO_CAPACITY
    else:
        cause = Cause.NEED_TOO_SMALL if got < expected else Cause.NEED_TOO_LARGE
    shown = replace(trial, blamed=number - 1, blamed_queue=queue - 1)
    return Finding(cause, [shown], {"queue": queue, "expected": expected, "got": got})
