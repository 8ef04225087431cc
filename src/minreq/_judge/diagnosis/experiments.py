"""What probes work with: the program, its answers so far, and the findings so far."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise

from ..._contest import strict
from ..._model import Problem
from ..runner import Run, Runner
from ..solution import Solution
from ..source import Source
from .budget import Budget, Spent
from .faults import FaultFinder
from .findings import Cause, Finding, Kind
from .trials import Trial, start_trial, trial


@dataclass(frozen=True)
class Tested:
    """What the judge's tests have shown."""

    failures: list[Trial] = field(default_factory=list)  # The shortest first.
    earned: frozenset[int] = frozenset()  # The subtasks whose points it has.
    met: frozenset[int] = frozenset()  # The subtasks whose full size it has passed.


class Experiments:
    def __init__(
        self,
        runner: Runner,
        source: Source,
        solution: Solution,
        faults: FaultFinder,
        subtask: int | None,
    ) -> None:
        self.runner = runner
        self.source = source
        self.solution = solution
        self.faults = faults
        self.subtask = subtask
        self.budget = Budget()
        self.findings: list[Finding] = []
        self.trials: dict[bytes, Trial] = {}
        self.random_failures: list[Trial] = []
        self.tested = Tested()
        self.at_full_size: dict[int, Callable[[], Run]] = {}  # Started runs, by their subtask.
        self.counterexample: Trial | None = None  # The best so far.
        self._seen: set[Cause] = set()  # Those of the findings, and the symptoms of faults.
        self._started: dict[bytes, Callable[[], Trial]] = {}

    def run(self, given: Problem) -> Trial:
        if strict.text(given) not in self.trials and self.budget.is_spent():
            raise Spent
        return self.run_anyway(given)

    def run_anyway(self, given: Problem) -> Trial:
        """Whatever is left of the budget. No input is run twice."""
        text = strict.text(given)
        if text not in self.trials:
            started = self._started.pop(text, None)
            self.trials[text] = started() if started else trial(self.solution, given)
            self.budget.charge(self.trials[text].outcome.run)
        return self.trials[text]

    def run_each(self, inputs: Iterable[Problem]) -> Iterator[Trial]:
        """As `run` for each in turn, but the next one runs meanwhile."""
        for given, following in pairwise(chain(inputs, [None])):
            for each in filter(None, (given, following)):
                if (text := strict.text(each)) not in self.trials and text not in self._started:
                    self._started[text] = start_trial(self.solution, each)
            assert given
            yield self.run(given)

    def run_changed(self, text: bytes, share_of_limit: float) -> Run:
        """On a text that is no valid input of the subtask, on purpose. It is never shown."""
        if self.budget.is_spent():
            raise Spent
        run = self.solution.run(text, "", share_of_limit).run
        self.budget.charge(Run(seconds=run.seconds))  # To run out of time is a usual answer here.
        return run

    def saw(self, *wanted: Cause | Kind) -> bool:
        return any(cause in wanted or cause.kind in wanted for cause in self._seen)

    def hides(self, cause: Cause) -> bool:
        return any(seen.hides(cause) for seen in self._seen)

    def report(self, finding: Finding) -> None:
        """A symptom is no finding if a fault explains it, or the program's answers are random."""
        if self.hides(finding.cause):
            return
        if not finding.cause.is_symptom:
            self._add(finding)
            return
        blame = self.faults.by_sanitizer(finding.evidence[0])
        if blame.explains:
            self._seen.add(finding.cause)
        elif all(map(self._is_steady, finding.evidence)):
            self._add(finding)
        for fault in blame.findings:
            self._add(fault)

    def faults_behind(self, failure: Trial) -> list[Finding]:
        """After a scenario that it misreads, it works on nonsense, and its faults mean nothing."""
        misreads = self.saw(Cause.LEAVES_UNREAD, Cause.READS_A_START_TOO_MANY)
        if misreads and len(failure.problem.scenarios) > 1:
            return []
        return self.faults.behind(failure).findings

    def _add(self, finding: Finding) -> None:
        if self.hides(finding.cause):
            return
        self._seen.add(finding.cause)
        named = [(each.kind, each.line) for each in self.findings if each.line]
        if (finding.kind, finding.line) not in named:
            self.findings.append(finding)

    def _is_steady(self, shown: Trial) -> bool:
        if shown.said is None:
            return True
        return all(trial(self.solution, shown.problem).said == shown.said for _ in range(2))
