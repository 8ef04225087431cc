"""How far has a program come whose search for a pairing is slow?

So that it is not told to do what it has done. This is a guess from its times, and the words of the
small tasks allow for a wrong one.
"""

from ..._contest import rules, strict
from ..._model import Problem
from ..comparing import letters
from ..runner import Limits
from .experiments import Experiments
from .findings import Cause, Kind
from .settings import Queue, Setting, problem, setting_of

_AT_ONCE = 0.03  # Of the time limit. Each slow way below takes several times that.
_LIFTS_TO_BACKTRACK = 7  # The mentors have 5,040 orders, and there are 25 million pairings.
_SCENARIOS_TO_BACKTRACK = 3


def how_far_it_has_come(experiments: Experiments, setting: Setting) -> None:
    search = next((each for each in experiments.findings if each.kind is Kind.SLOW_SEARCH), None)
    if not search:
        return
    slow, quick = search.evidence
    setting = setting_of(slow.problem, experiments.subtask)
    seconds = 2 * quick.seconds + _AT_ONCE * experiments.seconds

    def says_f_at_once(given: Problem) -> bool:
        run = experiments.measure(strict.text(given), Limits(seconds))
        count = len(given.scenarios)
        return run.seconds < seconds and letters(run.output, count) == "F" * count

    # With no needs, it first pairs the sub-queues before the late one, from one end or the other.
    experiments.seems_to_have_needs = all(
        says_f_at_once(_with_a_late_one(setting, position)) for position in (-1, 0)
    )
    if search.cause is Cause.SLOW_SEARCH:
        experiments.seems_to_backtrack = says_f_at_once(_with_a_useless_lift())


def _with_a_late_one(setting: Setting, position: int) -> Problem:
    """It takes three trips with any pair. Only a count shows that: its weight alone allows two."""
    places = range(rules.MOST_LIFTS)
    lifts = [380 + at * setting.lifts_differ for at in places]
    mentors = [10 + at * setting.mentors_differ for at in places]
    queues: list[Queue] = [[1, 1] for _ in places]
    queues[position] = [200, 200, 200]
    return problem(lifts, mentors, queues, *[2] * rules.MOST_SCENARIOS)


def _with_a_useless_lift() -> Problem:
    """Every pairing fails at its end. That is quick only if a mentor tries just one lift."""
    places = range(_LIFTS_TO_BACKTRACK)
    lifts = [400 + at if at else 60 for at in places]
    mentors = [10 + at for at in places]
    return problem(lifts, mentors, [[40, 40] for _ in places], *[1] * _SCENARIOS_TO_BACKTRACK)
