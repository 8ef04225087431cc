"""An input in the task's words.

[Brackets] mark only what decides an answer: the one thing in which the twin differs, or the
students who fit no lift, where nothing else makes the answer F.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..._contest.exercises import Exercise
from ..._judge.comparing import Reason
from ..._judge.diagnosis.findings import Finding, Pair
from ..._judge.diagnosis.trials import Trial
from ..._judge.solution import Verdict
from ..._judge.source import Source
from ..._model import Problem, Scenario, Text, counted, joined, printable, quote, template
from ..._solving.boarding import Leg
from ..._solving.verdicts import solve
from .. import phrases
from ..explaining.sentences import fastest, why_it_fails
from . import sentences
from .small_tasks import quoted_path

_MOST_EXPLAINED = 50_000  # Students. More would keep a browser busy for seconds.
_MOST_IN_A_SUB_QUEUE = 16
_MOST_SCENARIOS_SHOWN = 3
_MOST_PAIRS_SHOWN = 4
_NEIGHBOURS = 2  # Lines of the source, to either side.
_MOST_NUMBERS_SHOWN = 20
_SUB_QUEUE = template("Sub-queue {number}: {weights}")


@dataclass(frozen=True)
class Exhibit:
    trial: Trial
    lines: list[list[Text]]  # Each line has parts that may stand side by side.
    decides: Text | None  # Why the answer is what it is.
    result: Text


def exhibits(trials: Sequence[Trial]) -> list[Exhibit]:
    """Of an input, and perhaps its twin, which leaves out the lines that are the same.

    A twin is shown only if it has other sub-queues to show.
    """
    first, *twins = trials
    lines = _lines(first, twins[0].problem if twins else None)
    shown = [Exhibit(first, lines, _decides(first), result(first))]
    for twin in twins:
        unmarked = [_without_marks(line) for line in lines]
        own = _lines(twin, first.problem)
        differing = [line for line in own if _without_marks(line) not in unmarked]
        if any(line[0].template == _SUB_QUEUE for line in differing):
            shown.append(Exhibit(twin, differing, None, result(twin)))
    return shown


def exhibits_of(finding: Finding) -> list[Exhibit]:
    """Of slowness, the weights tell nothing. So it shows only the input's size."""
    if not finding.is_about_time:
        return exhibits(finding.evidence)
    slow = finding.evidence[0]
    return [Exhibit(slow, [[_sizes(slow.problem)]], None, result(slow))]


def blamed_leg(trial: Trial) -> Leg | None:
    """In an exercise, the trips of the sub-queue whose number is wrong, if it can ride."""
    if not trial.exercise or trial.blamed is None or trial.blamed_queue is None:
        return None
    scenario = trial.problem.scenarios[trial.blamed]
    return trial.exercise.legs(trial.problem, scenario)[trial.blamed_queue]


def deadline_drawn(trial: Trial) -> int | None:
    """It does not matter to the exercise `trips`."""
    return None if trial.exercise is Exercise.TRIPS else trial.deciding.minutes


def result(trial: Trial) -> Text:
    outcome = trial.outcome
    if outcome.verdict in (Verdict.ACCEPTED, Verdict.WRONG):
        return Text("Expected {expected}, got {got}.", expected=_expected(trial), got=_got(trial))
    verdict = sentences.VERDICTS[outcome.verdict]
    return Text("Result: {verdict} ({reason}).", verdict=verdict, reason=sentences.reason(outcome))


def explain_command(trial: Trial) -> str:
    quoted = quoted_path(trial.path)
    is_one_of_many = len(trial.problem.scenarios) > 1 and trial.wrong
    return f"minreq explain {quoted}" + (
        f" --scenario {trial.deciding.scenario}" if is_one_of_many else ""
    )


def excerpt(source: Source, line: int) -> list[tuple[int, str]]:
    """That line and its neighbours, each with its number."""
    numbered = list(enumerate(source.lines, 1))
    near = numbered[max(line - 1 - _NEIGHBOURS, 0) : line + _NEIGHBOURS]
    return [(number, printable(text.expandtabs(4))) for number, text in near]


def _expected(trial: Trial) -> str:
    return " ".join(trial.expected.split())


def _got(trial: Trial) -> str:
    lines = trial.outcome.output.replace("\r\n", "\n").rstrip().split("\n")
    if not any(lines):
        return Text("nothing")
    if trial.exercise and trial.outcome.reason in (Reason.OTHER_NUMBER, Reason.NUMBER_COUNT):
        numbers = trial.outcome.output.split()
        most = max(len(trial.expected.split()), _MOST_NUMBERS_SHOWN)
        return " ".join([*numbers[:most], "…"] if len(numbers) > most else numbers)
    return " ".join(lines[:20]) if set(lines) <= {"P", "F"} else quote(trial.outcome.output)


def _without_marks(line: list[Text]) -> str:
    return " ".join(line).replace("[", "").replace("]", "")


def _lines(trial: Trial, twin: Problem | None) -> list[list[Text]]:
    given = trial.problem
    if not trial.is_small:
        return [[_sizes(given)]]
    if twin and not _differs_in_one_respect(given, twin):
        twin = None
    lifts = phrases.listed(_marked(given.lifts, twin.lifts if twin else None))
    mentors = phrases.listed(_marked(given.mentors, twin.mentors if twin else None))
    weights = _marked(given.students, twin.students if twin else None)
    for heavy in _too_heavy(trial):
        weights[heavy] = f"[{given.students[heavy]}]"
    if len(given.scenarios) == 1:
        (scenario,) = given.scenarios
        deadline = phrases.minutes(scenario.minutes)
        if twin and len(twin.scenarios) == 1 and twin.scenarios[0].minutes != scenario.minutes:
            deadline = joined("", "[", deadline, "]")
        head = counted(
            "Lift {lifts} kg; mentor {mentors} kg; {minutes}.",
            "Lifts {lifts} kg; mentors {mentors} kg; {minutes}.",
            len(given.lifts),
            lifts=lifts,
            mentors=mentors,
            minutes=deadline,
        )
        return [[head], list(_sub_queues(scenario, weights))]
    crew = counted(
        "Lift {lifts} kg; mentor {mentors} kg.",
        "Lifts {lifts} kg; mentors {mentors} kg.",
        len(given.lifts),
        lifts=lifts,
        mentors=mentors,
    )
    lines = [[crew]]
    numbers: Sequence[int] = range(1, len(given.scenarios) + 1)
    if len(numbers) > _MOST_SCENARIOS_SHOWN:
        numbers = [trial.deciding.scenario]
    for number in numbers:
        scenario = given.scenarios[number - 1]
        head = Text(
            "Scenario {number} of {count}; {minutes}.",
            number=number,
            count=len(given.scenarios),
            minutes=phrases.minutes(scenario.minutes),
        )
        lines += [[head], list(_sub_queues(scenario, weights))]
    return lines


def _sizes(given: Problem) -> Text:
    return Text(
        "{lifts}, {students} and {scenarios}.",
        lifts=phrases.lifts(len(given.lifts)),
        students=phrases.students(len(given.students)),
        scenarios=counted("{count} scenario", "{count} scenarios", len(given.scenarios)),
    )


def _differs_in_one_respect(given: Problem, twin: Problem) -> bool:
    """In the lifts and mentors, in the deadline, or in one student."""
    cuts, other_cuts = ([each.starts for each in p.scenarios] for p in (given, twin))
    if cuts != other_cuts or len(given.students) != len(twin.students):
        return False
    differences = [
        f"student {number}"
        for number, (weight, other) in enumerate(zip(given.students, twin.students, strict=True))
        if weight != other
    ]
    if (given.lifts, given.mentors) != (twin.lifts, twin.mentors):
        differences.append("pairs")
    if given.scenarios != twin.scenarios:
        differences.append("deadlines")
    return len(differences) == 1


def _marked(values: Sequence[int], others: Sequence[int] | None) -> list[str]:
    pairs = zip(values, others or values, strict=True)
    return [str(value) if value == other else f"[{value}]" for value, other in pairs]


def _sub_queues(scenario: Scenario, weights: list[str]) -> Iterator[Text]:
    ends = pairwise([*scenario.starts, len(weights) + 1])
    for number, (first, following) in enumerate(ends, 1):
        own = weights[first - 1 : following - 1]
        if len(own) > _MOST_IN_A_SUB_QUEUE and "[" not in "".join(own):
            own = [*own[: _MOST_IN_A_SUB_QUEUE - 4], "…", *own[-3:]]
        yield Text(_SUB_QUEUE, number=number, weights=" ".join(own))


def _too_heavy(trial: Trial) -> list[int]:
    """The students who fit no lift, if it says P, and would be right with them lighter.

    In an exercise, those of the sub-queue whose number is wrong.
    """
    given = trial.problem
    if not trial.is_small or not trial.wrong:
        return []
    best = max(given.lifts) - min(given.mentors)
    heavy = [at for at, weight in enumerate(given.students) if weight > best]
    if trial.exercise:
        if trial.blamed_queue is None:
            return []
        queue = trial.deciding.queues[trial.blamed_queue]
        return [at for at in heavy if queue.first <= at + 1 <= queue.last]
    lighter = [1 if weight > best else weight for weight in given.students]
    scenario = given.scenarios[trial.deciding.scenario - 1]
    return heavy if solve(Problem(given.lifts, given.mentors, lighter, [scenario]))[0] else []


def _decides(trial: Trial) -> Text | None:
    given = trial.problem
    if heavy := _too_heavy(trial):
        return Text(
            "Student {number} weighs {weight} kg, and the largest capacity is {capacity} kg.",
            number=heavy[0] + 1,
            weight=given.students[heavy[0]],
            capacity=max(max(given.lifts) - min(given.mentors), 0),
        )
    if not trial.wrong or len(given.students) > _MOST_EXPLAINED:
        return None
    explanation = trial.deciding
    if trial.exercise:
        if not (leg := blamed_leg(trial)):
            return None
        why = Text(
            "The {lift} kg lift with the {mentor} kg mentor has a capacity of {capacity} kg, and "
            "takes {trips}.",
            lift=leg.lift_load,
            mentor=leg.mentor_weight,
            capacity=leg.lift_load - leg.mentor_weight,
            trips=phrases.trips(leg.trips),
        )
    elif explanation.verdict == "F":
        why = Text("It cannot be done: {cause}.", cause=why_it_fails(given, explanation))
    elif len(given.lifts) > _MOST_PAIRS_SHOWN:
        why = fastest(explanation.least_minutes or 0)
    else:
        legs = enumerate(explanation.legs, 1)
        pairs = [Pair(number, leg.lift_load, leg.mentor_weight) for number, leg in legs]
        why = Text(
            "It can be done in {minutes}: {pairs}.",
            minutes=phrases.minutes(explanation.least_minutes or 0),
            pairs=sentences.pairing(pairs),
        )
    if len(given.scenarios) == 1:
        return why
    return joined(" ", Text("See scenario {number}.", number=explanation.scenario), why)
