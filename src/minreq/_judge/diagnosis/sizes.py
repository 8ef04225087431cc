"""Do its arrays hold the most that the task allows? The scored tests alone cannot show that.

An index one too large often does no harm, and only the last test has ten million students.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace

from ..._contest import rules, strict
from ..._model import Problem, Scenario
from ..runner import Fault, Input, Limits
from ..solution import Outcome, Verdict
from .experiments import Experiments, Tested
from .faults import harmless_finding
from .findings import Cause, Finding
from .sanitizer import GLANCE, cause_of, is_among, shown_by
from .settings import Setting, settings
from .trials import Trial, trial

_TIMES_AT_FULL_SIZE = 10  # The time limit. Who earns a subtask manages a fifth of it in one.
_TRIPS = 10


def with_most_lifts_and_scenarios(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """By the sanitizer, on tiny inputs."""
    if experiments.saw(Cause.LEAVES_UNREAD, Cause.READS_A_START_TOO_MANY):
        return
    task = rules.limits_of(experiments.subtask)
    kinds = dict.fromkeys(replace(s, lifts=task.lifts[-1]) for s in settings(experiments.subtask))
    inputs = [kind.easiest(rules.MOST_SCENARIOS) for kind in kinds]
    texts = [strict.text(given) for given in inputs]
    for text in texts:
        experiments.faults.sanitizer.start(text, GLANCE)
    for given, text in zip(inputs, texts, strict=True):
        if fault := _bad_index(experiments, text, GLANCE):
            shown = trial(experiments.solution, given)
            if shown.outcome.verdict is Verdict.ACCEPTED:
                experiments.faults.harmless.append(fault)
                yield harmless_finding(fault, shown)
            else:
                yield shown_by(fault, shown)
            return


def start_at_full_size(experiments: Experiments, tested: Tested) -> None:
    """The plain runs of `at_full_size` can go on beside the other experiments."""
    seconds = _TIMES_AT_FULL_SIZE * experiments.solution.seconds
    subtasks = _standing_for(tested.earned)
    experiments.at_full_size = {
        subtask: experiments.solution.program.start(_unwritten(subtask), Limits(seconds))
        for subtask in subtasks[1:]
        if subtask not in tested.met
    }


def start_sanitizer_at_full_size(experiments: Experiments, tested: Tested) -> None:
    seconds = _TIMES_AT_FULL_SIZE * experiments.solution.seconds
    for subtask in _standing_for(tested.earned)[:1]:
        experiments.faults.sanitizer.start(_unwritten(subtask), seconds)


def at_full_size(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Of the subtasks whose points it has. Being slow there is no failure.

    The sanitizer is slow, so it runs on one input only. It finds a bad index that does no harm.
    """
    solution, sanitizer = experiments.solution, experiments.faults.sanitizer
    patient = replace(solution, seconds=_TIMES_AT_FULL_SIZE * solution.seconds)
    subtasks = _standing_for(experiments.tested.earned)
    if not subtasks:
        return
    longest = subtasks[0]
    failure = None
    for subtask, run in experiments.at_full_size.items():
        outcome = patient.outcome(run(), "P\n")
        if outcome.verdict.is_fault and not failure:
            failure = _as_trial(subtask, outcome)
    given = _unwritten(longest)
    fault = _bad_index(experiments, given, patient.seconds)
    verdict = patient.outcome(sanitizer.run(given, patient.seconds), "P\n").verdict
    if fault or verdict.is_fault:  # With no sanitizer, there is no output.
        shown = _as_trial(longest, patient.run(given, "P\n"))
        if fault:
            yield experiments.faults.finding(fault, shown)
        if shown.outcome.verdict.is_fault:
            failure = shown
    if failure:
        experiments.counterexample = experiments.counterexample or failure
        yield from experiments.faults_behind(failure)


def _unwritten(subtask: int) -> strict.Unwritten:
    return strict.Unwritten(f"full size of {subtask}", lambda: strict.parts(full_size(subtask)))


def _as_trial(subtask: int, outcome: Outcome) -> Trial:
    return Trial(full_size(subtask), "P\n", outcome, _unwritten(subtask))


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
    """The longest sub-queues first. Subtask 1's input is in subtask 2 too."""
    covered = {2} if 1 in earned else set()
    # With any of the first four, 6 is not the longest, and a scored test has its full size.
    if min(earned, default=6) < 5:
        covered.add(6)
    return [subtask for subtask in (4, 3, 2, 1, 6, 5) if subtask in set(earned) - covered]


def _bad_index(experiments: Experiments, text: Input, seconds: float) -> Fault | None:
    def is_news(fault: Fault) -> bool:
        harmless = experiments.faults.harmless
        return cause_of(fault) is Cause.OUT_OF_BOUNDS and not is_among(fault, harmless)

    return experiments.faults.sanitizer.first_fault(text, seconds, is_news)
