"""Verdicts: count trips only until the pairing is beyond doubt."""

from .._model import Problem, Scenario
from .._system.threads import map_shared
from .pairing import Pairings
from .trips import Need, Students, tighten_together

_BATCH = 200  # Scenarios that share sweeps. It bounds the memory for their counts.


def solve(problem: Problem) -> list[bool]:
    """For each scenario, whether some pairing brings everybody up in time.

    A scenario costs a few passes over the students at the most, and searches that are exponential
    in the number of lifts. Safe to call from several threads, which then run in parallel.
    """
    pairings = Pairings(problem)
    students = Students(problem.students)
    distinct = list(dict.fromkeys(problem.scenarios))
    verdicts = []
    for first in range(0, len(distinct), _BATCH):
        cases = [
            _Case(pairings, students, scenario) for scenario in distinct[first : first + _BATCH]
        ]
        while tighten_together(students, [n for c in cases if c.doubts for n in c.needs]):
            for case in cases:
                case.review()
        threads = min(students.threads, sum(bool(case.doubts) for case in cases))
        verdicts += map_shared(_Case.decide, cases, threads)
    known = dict(zip(distinct, verdicts, strict=True))
    return [known[scenario] for scenario in problem.scenarios]


def answers(problem: Problem) -> str:
    """The task's output."""
    return "".join("P\n" if passes else "F\n" for passes in solve(problem))


class _Case:
    """A scenario on its way to a verdict, which is known once no need is among the `doubts`."""

    def __init__(self, pairings: Pairings, students: Students, scenario: Scenario) -> None:
        self._pairings = pairings
        self._passes = False
        self.needs = self.doubts = [
            Need(queue, scenario.minutes, pairings.capacities) for queue in students.cut(scenario)
        ]
        self.review()

    def decide(self) -> bool:
        while self.doubts:
            for need in self.doubts:
                need.tighten()
            self.review()
        return self._passes

    def review(self) -> None:
        """Pair the lower bounds, and doubt only the needs that this pairing may fail to meet."""
        if not self.doubts:
            return
        pairings = self._pairings
        needs = self.needs
        hopeful = pairings.assign([need.low for need in needs])
        if hopeful is None:
            self.doubts = []
            return
        self.doubts = [
            need
            for need, (lift, mentor) in zip(needs, hopeful, strict=True)
            if pairings.lifts[lift] - pairings.mentors[mentor] < need.high
        ]
        if not self.doubts or pairings.can_serve([need.high for need in needs]):
            self._passes = True
            self.doubts = []
