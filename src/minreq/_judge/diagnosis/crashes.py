"""Is there a fault, such as a bad index, behind a run that has failed? `faults.py` finds it."""

from collections.abc import Iterator

from ..notes import Note, Topic
from ..solution import Verdict
from ..source import Language
from . import faults, next_step
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Setting

_MOST_CRASHES = 2
_MOST_RANDOM_FAILURES = 4


def on_the_plainest_input(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    plain = experiments.run(setting.plainest())
    if plain.outcome.verdict not in (Verdict.ACCEPTED, Verdict.CANNOT_TELL):
        yield from faults.behind(experiments, plain)


def on_small_inputs(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    trials = experiments.trials.values()
    crashes = [each for each in trials if each.outcome.verdict is Verdict.CRASHED]
    for failure in [*crashes[:_MOST_CRASHES], *experiments.random_failures[:_MOST_RANDOM_FAILURES]]:
        yield from faults.behind(experiments, failure)


def on_failed_tests(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """The sanitizer is slow. The first slow test stands for the rest, as each takes the limit."""
    failures = experiments.tested.failures
    slow = [each for each in failures if each.outcome.verdict is Verdict.SLOW]
    for failure in failures:
        is_known = failure.wrong and next_step.is_explained(failure, experiments.findings)
        is_needless = (is_known and not failure.is_small) or any(failure is s for s in slow[1:])
        if not (is_needless or experiments.budget.is_spent()):
            experiments.budget.charge(failure.outcome.run)  # To look into it takes about as long.
            yield from faults.behind(experiments, failure)


def on_counterexample(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    if experiments.counterexample:
        yield from faults.behind(experiments, experiments.counterexample)


def lacks_return(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """By the compiler's warning, where no sanitizer can tell whether that end is reached."""
    lines = experiments.lines_without_return
    wrong = [each for each in experiments.tested.failures if each.wrong]
    failure = experiments.counterexample or next(iter(wrong), None)
    if not (lines and failure):
        return
    if experiments.source.language is not Language.CPP or not experiments.build_sanitizer():
        yield Finding(Cause.LACKS_RETURN, [failure], line=lines[0])


def may_lack_return(experiments: Experiments, setting: Setting) -> Iterator[Note]:
    if experiments.lines_without_return and not experiments.saw(Cause.LACKS_RETURN):
        yield Note(Topic.MAY_LACK_RETURN, {"line": experiments.lines_without_return[0]})
