"""Does it fail to end on an input so small that no way to solve it is slow?"""

from collections.abc import Iterator
from dataclasses import replace

from ..._contest import strict
from ..comparing import letters
from ..runner import Stop
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Setting, with_scenarios
from .trials import Trial

_KEYS = b"\n\n q\n x\n n\n 0\n\x1b\n"
_SHARE_OF_LIMIT = 0.1
_QUICK = 0.02  # Of the limit. Ten such scenarios cannot add up to it.
FEW_LIFTS = 3  # With more, a time-out may be a search that is merely slow.


def waits_for_a_key(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """It sleeps, or has printed its answer and goes on, or ends once it is given more to read."""
    plain = experiments.run(setting.plainest())
    run = plain.outcome.run
    wants_more = any(fault.words.startswith("EOFError") for fault in run.faults)
    if run.stopped is Stop.WAITING or (run.stopped is Stop.TIME and letters(run.output, 1)):
        yield Finding(Cause.WAITS_FOR_A_KEY, [plain])
    elif run.stopped is Stop.TIME or wants_more:
        again = experiments.run_changed(strict.text(plain.problem) + _KEYS, _SHARE_OF_LIMIT)
        if not (again.stopped or again.status) and letters(again.output, 1):
            yield Finding(Cause.WAITS_FOR_A_KEY, [plain])


def never_ends_at_all(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """With many lifts it may only be slow. So it must hang with two as well."""
    plain = experiments.run(setting.plainest())
    if plain.outcome.run.stopped is not Stop.TIME:
        return
    with_two = strict.text(replace(setting, lifts=2).plainest())
    if _has_hung(plain) or experiments.run_changed(with_two, _SHARE_OF_LIMIT).stopped:
        yield Finding(Cause.NEVER_ENDS, [plain])


def never_ends(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Among the inputs that it has met so far."""
    met = [*experiments.trials.values(), *experiments.random_failures, *experiments.tested.failures]
    hung = min(filter(_has_hung, met), key=_size, default=None)
    if hung and (shown := _fewest_scenarios(experiments, hung)):
        yield Finding(Cause.NEVER_ENDS, [shown])


def _has_hung(trial: Trial) -> bool:
    is_stopped = trial.outcome.run.stopped in (Stop.TIME, Stop.WAITING)
    return is_stopped and trial.is_small and len(trial.problem.lifts) <= FEW_LIFTS


def _size(trial: Trial) -> tuple[int, int]:
    return len(trial.problem.scenarios), len(trial.problem.students)


def _fewest_scenarios(experiments: Experiments, hung: Trial) -> Trial | None:
    """None if each scenario ends but takes long. Then it is slow, and does not hang."""
    for scenario in hung.problem.scenarios:
        alone = experiments.run(with_scenarios(hung.problem, scenario))
        if _has_hung(alone):
            return alone
        if alone.seconds > _QUICK * experiments.seconds:
            return None
    return hung
