"""Do its arrays hold the most that the task allows? The scored tests alone cannot show that.

An index one too large often does no harm, and only the last test has ten million students.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace

from ..._contest import rules, strict
from ..._model import Problem, Scenario
from ..solution import Verdict
from .experiments import Experiments
from .faults import harmless_finding
from .findings import Cause
from .sanitizer import GLANCE, Fault
from .settings import settings
from .trials import Trial, trial

_TIMES_AT_FULL_SIZE = 10  # The time limit. Who earns a subtask manages a fifth of it in one.
_TRIPS = 10


def check_most_lifts_and_scenarios(experiments: Experiments) -> None:
    """By the sanitizer, on tiny inputs."""
    task = rules.SUBTASKS[experiments.subtask] if experiments.subtask else rules.NO_SUBTASK
    kinds = dict.fromkeys(replace(s, lifts=task.lifts[-1]) for s in settings(experiments.subtask))
    inputs = [setting.easiest(rules.MOST_SCENARIOS) for setting in kinds]
    experiments.faults.sanitizer.run_ahead(list(map(strict.text, inputs)), GLANCE)
    for given in inputs:
        if fault := _bad_index(experiments, strict.text(given), GLANCE):
            shown = trial(experiments.solution, given)
            if shown.outcome.verdict is Verdict.ACCEPTED:
                experiments.add(harmless_finding(fault, shown))
                experiments.faults.harmless.append(fault)
            else:
                experiments.add(fault.shown_by(shown))
            return


def failures_at_full_size(experiments: Experiments, earned: Collection[int]) -> Iterator[Trial]:
    """It also reports a bad index that does no harm there. Being slow there is no failure."""
    solution, sanitizer = experiments.solution, experiments.faults.sanitizer
    seconds = _TIMES_AT_FULL_SIZE * solution.seconds
    inputs = {strict.text(each): each for each in map(full_size, _standing_for(earned))}
    sanitizer.run_ahead(list(inputs), seconds)
    for text, given in inputs.items():
        fault = _bad_index(experiments, text, seconds)
        if sanitizer.program and not fault:
            verdict = solution.outcome(sanitizer.run(text, seconds), "P\n").verdict
            if not verdict.is_fault:
                continue
        # With no time limit of its own, so that a late crash or wrong answer is seen as such.
        shown = Trial(given, "P\n", replace(solution, seconds=seconds).run(text, "P\n"))
        if fault:
            experiments.add(experiments.faults.finding(fault, shown))
        if shown.outcome.verdict.is_fault:
            yield shown
        if fault or shown.outcome.verdict.is_fault:
            return


def full_size(subtask: int) -> Problem:
    """As long a text as the subtask allows, and as little work. Any pairing passes."""
    task = rules.SUBTASKS[subtask]
    count = task.most_students
    is_bounded = task.longest < count
    setting = settings(subtask)[0]
    if is_bounded:
        setting = replace(setting, lifts=rules.MOST_LIFTS)
    step = count // setting.lifts if is_bounded else 1  # Otherwise the last holds nearly all.
    capacity = count * rules.MOST_WEIGHT // (_TRIPS - 1)
    short = setting.level(setting.alone([1] * 5, 0), capacity, 1)
    scenario = Scenario(_TRIPS, range(1, step * setting.lifts + 1, step))
    return Problem(short.lifts, short.mentors, bytes([rules.MOST_WEIGHT]) * count, [scenario])


def _standing_for(earned: Collection[int]) -> list[int]:
    """Subtask 1's input is in subtask 2 too. A scored test has subtask 6 at full size already."""
    covered = {2} if 1 in earned else set()
    if min(earned, default=6) < 5:
        covered.add(6)
    return [subtask for subtask in earned if subtask not in covered]


def _bad_index(experiments: Experiments, text: bytes, seconds: float) -> Fault | None:
    def is_news(fault: Fault) -> bool:
        return fault.cause is Cause.OUT_OF_BOUNDS and not fault.is_among(
            experiments.faults.harmless
        )

    return experiments.faults.sanitizer.first_fault(text, seconds, is_news)
