"""Do its arrays hold the most that the task allows? The scored tests alone cannot show that.

An index one too large often does no harm, and only the last test has ten million students.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

from ..._contest import rules, strict
from ..._model import Problem, Scenario
from ..notes import Note, Topic
from ..runner import Fault, Input, Limits
from ..solution import Outcome, Verdict
from ..waiting import Waiting
from . import faults, sanitizer
from .experiments import Experiments
from .findings import Cause, Finding
from .sanitizer import GLANCE, cause_of, is_among, shown_by
from .settings import Setting, settings
from .trials import Trial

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
        sanitizer.start(experiments, text, GLANCE)
    for given, text in zip(inputs, texts, strict=True):
        if fault := _bad_index(experiments, text, GLANCE):
            shown = experiments.run_extra(given)
            if shown.outcome.verdict is Verdict.ACCEPTED:
                experiments.harmless_faults.append(fault)
                yield faults.harmless_finding(experiments, fault, shown)
            else:
                yield shown_by(experiments, fault, shown)
            return


def start_at_full_size(experiments: Experiments, setting: Setting) -> None:
    """The runs of `at_full_size` go on beside the other experiments."""
    limits = Limits(_TIMES_AT_FULL_SIZE * experiments.seconds)
    subtasks = _standing_for(experiments.tested.earned)
    for subtask in subtasks[1:]:
        if subtask not in experiments.tested.met:
            experiments.start(_unwritten(subtask), limits)
    if subtasks:
        with suppress(Waiting):  # For its build. This probe is listed again, after that has come.
            sanitizer.start(experiments, _unwritten(subtasks[0]), limits.seconds)


def at_full_size(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Of the subtasks whose points it has. Being slow there is no failure.

    The sanitizer is slow, so it runs on one input only. It finds a bad index that does no harm.
    """
    limits = Limits(_TIMES_AT_FULL_SIZE * experiments.seconds)
    subtasks = _standing_for(experiments.tested.earned)
    if not subtasks:
        return

    def plain(subtask: int) -> Outcome:
        run = experiments.measure(_unwritten(subtask), limits)
        return experiments.outcome(run, "P\n", _TIMES_AT_FULL_SIZE)

    longest, *others = subtasks
    outcomes = {each: plain(each) for each in others if each not in experiments.tested.met}
    failures = (_as_trial(each, out) for each, out in outcomes.items() if out.verdict.is_fault)
    failure = next(failures, None)
    fault = _bad_index(experiments, _unwritten(longest), limits.seconds)
    run = sanitizer.run(experiments, _unwritten(longest), limits.seconds)
    if fault or experiments.outcome(run, "P\n", _TIMES_AT_FULL_SIZE).verdict.is_fault:
        shown = _as_trial(longest, plain(longest))
        if fault:
            yield faults.as_finding(experiments, fault, shown)
        if shown.outcome.verdict.is_fault:
            failure = shown
    if failure:
        experiments.counterexample = experiments.counterexample or failure
        yield from faults.behind(experiments, failure)


def reserves_memory(experiments: Experiments, setting: Setting) -> Iterator[Note]:
    """Some graders count memory that is never used. Global arrays reserve it on any input."""
    ended = (each for each in experiments.trials.values() if each.outcome.ended_by_itself)
    if sound := next((each for each in ended if not each.outcome.run.status), None):
        limited = experiments.measure(sound.input, Limits(experiments.seconds, address_space=True))
        if limited.status and not limited.stopped:
            yield Note(Topic.RESERVES_MEMORY)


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
    """A run stops at its first fault. Only if that is no news is it made to go on."""

    def is_news(fault: Fault) -> bool:
        is_index = cause_of(fault) is Cause.OUT_OF_BOUNDS
        return is_index and not is_among(fault, experiments.harmless_faults)

    found = sanitizer.run(experiments, text, seconds).faults
    if found and not is_news(found[0]):
        found = sanitizer.run(experiments, text, seconds, past_faults=True).faults
    return next(filter(is_news, found), None)
