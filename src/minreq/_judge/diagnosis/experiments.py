"""What probes work with: the program's answers so far, the findings so far, and a time limit."""

import time
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise

from ..._contest import strict
from ..._model import Problem
from ..solution import Solution, Verdict
from ..source import Source
from .faults import FaultFinder
from .findings import Cause, Finding, Kind
from .trials import Trial, start_trial, trial

_MOST_TIME_OUTS = 2


class OutOfTime(Exception):
    """Ends a probe that has used up its time. It has then shown nothing more."""


class Experiments:
    def __init__(
        self,
        source: Source,
        solution: Solution,
        faults: FaultFinder,
        subtask: int | None,
        announce: Callable[[Finding], None],
    ) -> None:
        self.source = source
        self.solution = solution
        self.faults = faults
        self.subtask = subtask
        self.findings: list[Finding] = []
        self.trials: dict[bytes, Trial] = {}
        self._announce = announce
        self._seen: set[Cause] = set()  # Those of the findings, and the symptoms of faults.
        self._started: dict[bytes, Callable[[], Trial]] = {}
        self._until = 0.0
        self._time_outs = 0

    def allow(self, seconds: float) -> None:
        self._until = time.monotonic() + seconds
        self._time_outs = 0

    def run(self, given: Problem) -> Trial:
        text = strict.text(given)
        if text not in self.trials:
            if time.monotonic() > self._until or self._time_outs >= _MOST_TIME_OUTS:
                raise OutOfTime
            started = self._started.pop(text, None)
            self.trials[text] = started() if started else trial(self.solution, given)
            if self.trials[text].outcome.verdict is Verdict.SLOW:
                self._time_outs += 1
        return self.trials[text]

    def run_each(self, inputs: Iterable[Problem]) -> Iterator[Trial]:
        """As `run` for each in turn, but the next one runs meanwhile."""
        for given, following in pairwise(chain(inputs, [None])):
            for each in filter(None, (given, following)):
                if (text := strict.text(each)) not in self.trials and text not in self._started:
                    self._started[text] = start_trial(self.solution, each)
            assert given
            yield self.run(given)

    def saw(self, *wanted: Cause | Kind) -> bool:
        return any(cause in wanted or cause.kind in wanted for cause in self._seen)

    def hides(self, cause: Cause) -> bool:
        return any(seen.hides(cause) for seen in self._seen)

    def report(self, symptom: Finding | None) -> None:
        """Make it a finding, unless a fault explains it or the program's answers are random."""
        if symptom is None or self.hides(symptom.cause):
            return
        blame = self.faults.by_sanitizer(symptom.evidence[0])
        if blame.explains:
            self._seen.add(symptom.cause)
        elif all(map(self._is_steady, symptom.evidence)):
            self.add(symptom)
        for fault in blame.findings:
            self.add(fault)

    def blame(self, failure: Trial) -> bool:
        """Report the faults on a run, and say whether one can be the cause of its failure."""
        blame = self.faults.behind(failure)
        for fault in blame.findings:
            self.add(fault)
        return blame.explains

    def add(self, finding: Finding | None) -> None:
        if finding is None or self.hides(finding.cause):
            return
        self._seen.add(finding.cause)
        named = [(each.kind, each.line) for each in self.findings if each.line]
        if (finding.kind, finding.line) not in named:
            self.findings.append(finding)
            self._announce(finding)

    def _is_steady(self, shown: Trial) -> bool:
        if shown.said is None:
            return True
        return all(trial(self.solution, shown.problem).said == shown.said for _ in range(2))
