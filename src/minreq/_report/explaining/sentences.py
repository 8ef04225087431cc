"""Why a scenario passes or fails, in words."""

from ..._model import Problem, Text, joined, template
from ..._solving.explanations import Explanation, ExplanationWithLegs
from ..phrases import Table, listed, minutes
from .labels import Labels


def scenario_heading(explanation: Explanation) -> Text:
    deadline = minutes(explanation.minutes)
    return Text(
        "Scenario {number}, deadline {minutes}", number=explanation.scenario, minutes=deadline
    )


def fastest(least_minutes: int) -> Text:
    return Text("The fastest plan takes {minutes}.", minutes=minutes(least_minutes))


def verdict_sentence(problem: Problem, explanation: Explanation) -> Text:
    if explanation.conflict:
        verdict = Text("F: {cause}.", cause=why_it_fails(problem, explanation))
    else:
        deadline = minutes(explanation.minutes)
        verdict = Text("P: everybody can be up within {minutes}.", minutes=deadline)
    if explanation.least_minutes is None:
        never = Text("No deadline would help: every pairing leaves a student who does not fit.")
        return joined(" ", verdict, never)
    return joined(" ", verdict, fastest(explanation.least_minutes))


def why_it_fails(problem: Problem, explanation: Explanation) -> Text:
    conflict = explanation.conflict
    best = max(problem.lifts) - min(problem.mentors)
    if len(conflict) == 1 and best > 0:
        cause = template(
            "sub-queue {queues} needs {needs} kg a trip, but the best lift and mentor leave {best}"
        )
    elif len(conflict) == 1:
        cause = template(
            "sub-queue {queues} needs {needs} kg a trip, but the best lift and mentor leave no room"
        )
    elif len(conflict) == 2:
        cause = template(
            "sub-queues {queues} need {needs} kg a trip, and no choice of lifts and mentors serves "
            "both at once"
        )
    else:
        cause = template(
            "sub-queues {queues} need {needs} kg a trip, and no choice of lifts and mentors serves "
            "them all at once"
        )
    needs = listed(explanation.queues[number - 1].need for number in conflict)
    return Text(cause, queues=listed(conflict), needs=needs, best=best)


def margin_sentences(explanation: Explanation) -> list[Text]:
    margin = explanation.margin
    if margin > 0:
        change = template(
            "Margin {margin} kg: it would still pass with every lift {size} kg weaker."
        )
    elif margin < 0:
        change = template("Margin {margin} kg: it would pass with every lift {size} kg stronger.")
    else:
        change = template("Margin {margin} kg: it would fail with every lift 1 kg weaker.")
    least = template("Least load {load} kg: enough if every lift carried that.")
    return [Text(change, margin=margin, size=abs(margin)), Text(least, load=explanation.least_load)]


def assignment(explanation: ExplanationWithLegs) -> Table:
    labels = Labels()
    headings: list[str] = [Text("sub-queue"), Text("students"), Text("need")]
    rows = [
        [str(queue.queue), labels.people(queue.first, queue.last), str(queue.need)]
        for queue in explanation.queues
    ]
    if explanation.legs:
        headings += [Text("lift"), Text("mentor"), Text("trips")]
    for row, leg in zip(rows, explanation.legs, strict=False):
        is_late = leg.trips > explanation.minutes
        trips = Text("{trips} (late)", trips=leg.trips) if is_late else str(leg.trips)
        row += [labels.lift(leg), labels.mentor(leg), trips]
    return Table(headings, rows)
