"""Does it print its answers, and in the task's form? The other probes read past the form."""

from collections.abc import Iterator

from ..comparing import Reason, difference
from ..solution import Verdict
from .experiments import Experiments
from .findings import Cause, Finding
from .settings import Setting
from .trials import Trial


def tries_the_plainest_input(experiments: Experiments, setting: Setting) -> None:
    outcome = experiments.run(setting.plainest()).outcome
    runs_away = outcome.run.stopped or outcome.verdict in (Verdict.OUT_OF_MEMORY, Verdict.FLOODED)
    experiments.gives_answers = not runs_away


def prints_without_end(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    plain = experiments.run(setting.plainest())
    if plain.outcome.verdict is Verdict.FLOODED:
        yield Finding(Cause.PRINTS_WITHOUT_END, [plain])


def wrong_form(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    queues = setting.everywhere([1, 45, 45, 45, 1])
    deadlines = (9, 1, 9), (9, 9), (1, 1), (9,), (1,)
    trials = [experiments.run(setting.level(queues, 50, *minutes)) for minutes in deadlines]
    right_first = sorted(trials, key=lambda trial: not trial.right)
    if found := next(filter(None, map(_wrong_form_in, right_first)), None):
        yield found


def wrong_form_in_counterexample(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    if experiments.counterexample and (found := _wrong_form_in(experiments.counterexample)):
        yield found


def _wrong_form_in(trial: Trial) -> Finding | None:
    run = trial.outcome.run
    if trial.outcome.verdict is Verdict.FLOODED:
        return Finding(Cause.PRINTS_WITHOUT_END, [trial])
    if trial.outcome.verdict is not Verdict.WRONG:
        return None
    if not run.output.strip():
        return Finding(_why_nothing(trial), [trial], {"lifts": len(trial.problem.lifts)})
    if why := difference(run.output, " ".join(trial.said or _own_letters(trial))):
        cause = Cause.RIGHT_LETTERS_IN_WRONG_FORM if trial.right else Cause.WRONG_FORM
        if why.reason is Reason.LINE_COUNT and not trial.right:
            cause = Cause.WRONG_LINE_COUNT
        return Finding(cause, [trial], {"why": why})
    return None


def _why_nothing(trial: Trial) -> Cause:
    if trial.outcome.run.unread:
        return Cause.READS_NOTHING
    return Cause.PRINTS_TO_ERRORS if trial.outcome.run.errors.strip() else Cause.PRINTS_NOTHING


def _own_letters(trial: Trial) -> list[str]:
    """The answers, but with the program's own letters, so that only the form can differ."""
    expected = trial.expected.split()
    words = [*trial.outcome.run.output.split(), *expected]
    return [w if w in ("P", "F") else right for w, right in zip(words, expected, strict=False)]
