"""What must hold of the evidence of every finding, as a student sees it."""

import re

import obvious

from minreq import Problem
from minreq._judge.diagnosis.findings import Cause
from minreq._report.judging import evidence

BLAMES = {Cause.KEEPS_STATE: -1, Cause.STATE_OR_UNREAD: -1, Cause.MISREADS_SCENARIOS: 0}


def assert_points_at_what_decides(finding):
    first, *twins = evidence.exhibits_of(finding)
    for twin in twins:
        assert any(part.startswith("Sub-queue") for line in twin.lines for part in line)
    trial, given = first.trial, first.trial.problem
    if named := re.match(r"See scenario (\d+)", first.decides or ""):
        at = int(named[1]) - 1
        assert trial.said[at] != trial.expected.split()[at]
        if finding.cause in BLAMES:
            assert at == BLAMES[finding.cause] % len(given.scenarios)
    queues = [part for line in first.lines for part in line if part.startswith("Sub-queue")]
    weights = [word for queue in queues[: len(given.lifts)] for word in queue.split()[2:]]
    if "…" in weights or not any("[" in word for word in weights):
        return
    # With the students in brackets as in the twin, or as light as can be, an answer changes.
    others = twins[0].trial.problem.students if twins else ()
    if len(others) != len(weights):
        others = [1] * len(weights)
    changed = [
        other if "[" in word else int(word) for word, other in zip(weights, others, strict=True)
    ]
    other = Problem(given.lifts, given.mentors, changed, given.scenarios)
    changes_the_programs = twins and twins[0].trial.said != trial.said
    assert changes_the_programs or obvious.verdicts(other) != obvious.verdicts(given)
