"""Finding a small input on which a solution fails, valid and within its subtask."""

from ..._contest import strict, testset
from ..._model import InputError, Problem
from ..solution import Verdict
from .experiments import Experiments
from .hangs import FEW_LIFTS
from .settings import Setting
from .shrink import shrink
from .trials import Trial

_INPUTS_AFTER_A_CRASH = 30  # Crashes are cheap, and a wrong answer would tell more.
_LONGEST_SHRUNK = 20_000  # Students. On more, the budget ends long before the input is short.


def search_random_inputs(experiments: Experiments, setting: Setting) -> None:
    """For a wrong answer if there is one, or else for an input on which it crashes or hangs."""
    cases = testset.small_cases(experiments.subtask)
    failures = experiments.random_failures
    last = len(cases)  # The number of the last case that is worth a run.
    for number, outcome in enumerate(experiments.run_cases(cases)):
        text, expected = cases[number]
        if outcome.verdict not in (Verdict.CANNOT_TELL, Verdict.SLOW):
            experiments.scenarios_tried += len(expected.split())
        if outcome.verdict not in (Verdict.ACCEPTED, Verdict.CANNOT_TELL):
            attempt = Trial(strict.validate(text), expected, outcome)
            if outcome.verdict is not Verdict.SLOW or len(attempt.problem.lifts) <= FEW_LIFTS:
                failures.append(attempt)
                more = _INPUTS_AFTER_A_CRASH if outcome.verdict is Verdict.CRASHED else 0
                last = min(last, number + more)
            if attempt.wrong or outcome.verdict is Verdict.WRONG:
                experiments.counterexample = attempt
                return
        if number >= last:
            break
    experiments.counterexample = failures[0] if failures else None


def make_it_small(experiments: Experiments, setting: Setting) -> None:
    found = experiments.counterexample
    # Each step of a program that hangs or fills the memory takes all of the time limit.
    if not found or found.outcome.verdict in (Verdict.SLOW, Verdict.OUT_OF_MEMORY):
        return
    exercise = experiments.exercise

    def symptom(trial: Trial) -> tuple[object, ...]:
        """In an exercise, a wrong number must not turn into a wrong count of numbers."""
        return trial.outcome.verdict, trial.wrong, exercise and trial.outcome.reason

    def fails(problem: Problem) -> bool:
        if exercise and not exercise.allows(problem):
            return False
        try:
            strict.validate(text := strict.text(problem), experiments.subtask)
        except InputError:
            return False
        attempt = experiments.run_and_forget(problem)
        experiments.budget.charge_for_input(len(text))
        if symptom(attempt) == symptom(found):
            experiments.counterexample = attempt
        return experiments.counterexample is attempt

    if len(found.problem.students) <= _LONGEST_SHRUNK:
        shrink(found.problem, fails, experiments.budget.is_spent)
