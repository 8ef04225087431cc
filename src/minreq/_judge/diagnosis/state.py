"""Is a scenario right alone, and wrong beside others? Then is something kept, or left unread?"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice, pairwise

from ..._contest import rules, strict
from ..._contest.seeded_random import SeededRandom
from ..._contest.testset import small_cases
from ..._model import Problem, Scenario
from ..._solving.verdicts import answers
from ..comparing import letters
from ..notes import Note, Topic
from ..solution import Verdict
from .experiments import Experiments
from .findings import Cause, Finding, Kind
from .settings import Setting, setting_of, with_scenarios
from .trials import Trial

_THREE_LIFTS = Setting(3, "both")
_SHARE_OF_LIMIT = 0.3  # For an input that is shifted on purpose, and may make a program hang.


def on_level_inputs(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """Where pairing cannot matter."""
    rng = SeededRandom("state")
    queues = setting.everywhere([1, 45, 45, 45, 1])
    inputs = [setting.level(queues, 50, *minutes) for minutes in ((9, 1, 9), (1, 4, 4, 4, 1))]
    for _ in range(4):
        scenarios = [_any_scenario(rng, setting, inputs[0], rng.between(1, 6)) for _ in range(10)]
        inputs.append(with_scenarios(inputs[0], *scenarios))
    return _in_any_of(experiments, experiments.run_each(inputs))


def with_three_lifts(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """With two lifts, a loop that stops early has still read both starts."""
    if experiments.subtask is None and (experiments.counterexample or experiments.findings):
        yield from on_level_inputs(experiments, _THREE_LIFTS)


def unread_with_more_lifts(experiments: Experiments, setting: Setting) -> Iterator[Note]:
    """A subtask with two lifts cannot show it, so it is no finding there."""
    has_two_lifts = max(rules.limits_of(experiments.subtask).lifts) == 2
    is_wrong = experiments.gives_answers and experiments.findings
    if has_two_lifts and is_wrong and not experiments.saw(Kind.CARRIES_STATE):
        found = on_level_inputs(experiments, _THREE_LIFTS)
        if any(each.cause is Cause.LEAVES_UNREAD for each in found):
            yield Note(Topic.UNREAD_WITH_MORE_LIFTS)


def on_any_inputs(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    """A permutation that is never sorted shows here too, but has its own finding."""
    found = experiments.counterexample
    if not found or found.outcome.run.stopped:
        return
    if not experiments.saw(Kind.LIFT_ORDER, Kind.MENTOR_ORDER):
        inputs = (strict.validate(text) for text, _ in small_cases(experiments.subtask)[:30])
        yield from _in_any_of(experiments, experiments.run_each(inputs))


def in_counterexample(experiments: Experiments, setting: Setting) -> Iterator[Finding]:
    return _in_any_of(experiments, filter(None, [experiments.counterexample]))


def _in_any_of(experiments: Experiments, trials: Iterable[Trial]) -> Iterator[Finding]:
    found = (_depends_on_others(experiments, trial) for trial in trials)
    return islice(filter(None, found), 1)


def _depends_on_others(experiments: Experiments, trial: Trial) -> Finding | None:
    given = trial.problem
    if len(given.scenarios) == 1:
        return None
    if trial.outcome.verdict in (Verdict.CRASHED, Verdict.SLOW) and trial.said is None:
        return _misreads_and_breaks(experiments, given)
    verdicts = zip(trial.said or "", trial.expected.split(), strict=False)
    for at, (said, right) in enumerate(verdicts):
        if said == right:
            continue
        alone = experiments.run(with_scenarios(given, given.scenarios[at]))
        if not alone.right:
            continue
        if finding := _wrong_before_another(experiments, alone, given) or _wrong_after(
            experiments, alone, given, at
        ):
            return finding
    return None


def _misreads_and_breaks(experiments: Experiments, given: Problem) -> Finding | None:
    """Starts that are out of place can make it crash or hang. Other crashes are the sanitizer's."""
    for first, second in pairwise(given.scenarios):
        if experiments.run(with_scenarios(given, first)).said is None:
            return None
        alone = experiments.run(with_scenarios(given, second))
        both = experiments.run(with_scenarios(given, first, second))
        if alone.right and both.said is None:
            cause = _kept_or_unread(experiments, both)
            return None if cause.is_symptom else Finding(cause, [replace(both, blamed=1), alone])
    return None


def _wrong_before_another(experiments: Experiments, alone: Trial, given: Problem) -> Finding | None:
    """Nothing can be kept from a scenario that comes later, so this is the order of reading."""
    for other in given.scenarios:
        both = experiments.run(with_scenarios(given, *alone.problem.scenarios, other))
        if both.said and alone.said and not both.said.startswith(alone.said):
            return Finding(Cause.MISREADS_SCENARIOS, [replace(both, blamed=0), alone])
    return None


def _wrong_after(experiments: Experiments, alone: Trial, given: Problem, at: int) -> Finding | None:
    earlier = given.scenarios[:at]
    for before in [*([each] for each in earlier), earlier]:
        after = experiments.run(with_scenarios(given, *before, *alone.problem.scenarios))
        if after.said and alone.said and not after.said.endswith(alone.said):
            cause = (
                _kept_or_unread(experiments, after) if len(before) == 1 else Cause.STATE_OR_UNREAD
            )
            return Finding(cause, [replace(after, blamed=len(before)), alone])
    return None


def _kept_or_unread(experiments: Experiments, after: Trial) -> Cause:
    """If it leaves the first scenario's last starts unread, it is right once those are taken out.

    If it reads one too many, it is right once one is put in. To a program that reads just N, such
    inputs are nonsense, and so are its answers.
    """
    given = after.problem
    first, last = given.scenarios
    followers = [last, *_right_alone(experiments, given)]
    for missing in (*range(1, len(given.lifts) + 1), -1):
        if all(_is_right_without(experiments, given, first, each, missing) for each in followers):
            if not _cuts_decide(given, followers):
                return Cause.STATE_OR_UNREAD
            return Cause.LEAVES_UNREAD if missing > 0 else Cause.READS_A_START_TOO_MANY
    return Cause.KEEPS_STATE


def _right_alone(experiments: Experiments, given: Problem) -> Iterator[Scenario]:
    rng = SeededRandom("unread")
    setting = setting_of(given, experiments.subtask)
    for minutes in range(1, 7):
        for _ in range(5):
            scenario = _any_scenario(rng, setting, given, minutes)
            if experiments.run(with_scenarios(given, scenario)).right:
                yield scenario


def _is_right_without(
    experiments: Experiments, given: Problem, first: Scenario, second: Scenario, missing: int
) -> bool:
    both = with_scenarios(given, first, second)
    *head, starts, following = strict.text(both).splitlines()
    kept = [*starts.split(), b"1"][: len(first.starts) - missing]
    spare = b" ".join([b"1"] * abs(missing))  # A program that reads it all must not run out.
    text = b"\n".join([*head, b" ".join(kept), following, spare, b""])
    expected = answers(both)
    said = letters(experiments.run_changed(text, _SHARE_OF_LIMIT).output, 2)
    return said is not None and said[-1] == expected.split()[-1]


def _cuts_decide(given: Problem, scenarios: list[Scenario]) -> bool:
    """Whether two have one deadline and both verdicts, so that reading the cuts wrongly shows."""
    verdicts = answers(with_scenarios(given, *scenarios)).split()
    cases = {(each.minutes, verdict) for each, verdict in zip(scenarios, verdicts, strict=True)}
    return any((minutes, "F") in cases for minutes, verdict in cases if verdict == "P")


def _any_scenario(rng: SeededRandom, setting: Setting, given: Problem, minutes: int) -> Scenario:
    students = len(given.students)
    if setting.single:
        return Scenario(minutes, [1, rng.choice([2, students])])
    return Scenario(minutes, [1, *sorted(rng.distinct(setting.lifts - 1, 2, students))])
