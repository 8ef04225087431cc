"""When each stage of probes runs. The order is always the same, and so are the findings."""

from collections.abc import Iterator

from ..._contest import rules, testset
from ..compiling import functions_without_return
from ..notes import Note, Topic
from ..runner import Runner
from ..solution import Solution, Verdict
from ..source import Source
from . import budget, counting, next_step, sizes, state, variants
from .counterexamples import CounterexampleSearch
from .experiments import Experiments, Tested
from .faults import FaultFinder
from .findings import Cause, Finding, Kind
from .probes import PROBES, Stage
from .sanitizer import Sanitizer
from .settings import Setting, setting_of, settings
from .trials import Trial


class Diagnosis:
    """Call `start`, then `find_next_step` whenever a test fails, then `finish`."""

    def __init__(
        self, runner: Runner, source: Source, solution: Solution, subtask: int | None
    ) -> None:
        faults = FaultFinder(solution, Sanitizer(runner, source), subtask)
        self.experiments = Experiments(runner, source, solution, faults, subtask)
        self.search = CounterexampleSearch(self.experiments)
        self.next_step: Finding | None = None  # Once it is set, it stays the first finding.
        self._settings = settings(subtask)
        self._probed: set[Setting] = set()
        self._has_searched = False
        self._answers = True
        self._was_cut_short = False

    def start(self) -> None:
        """If it gives no answer at all, every further run would take as long and show as little."""
        experiments = self.experiments
        plain = experiments.run_anyway(self._settings[0].plainest())
        self._run(Stage.START, self._settings[0])
        is_stopped = plain.outcome.run.stopped or plain.outcome.verdict in (
            Verdict.OUT_OF_MEMORY,
            Verdict.FLOODED,
        )
        if is_stopped or experiments.hides(Cause.FAILS_PLAIN_PASS):
            self._answers = False
            self.next_step = next(iter(self.findings()), None)
            if self.next_step:
                experiments.counterexample = self.next_step.evidence[0]

    def find_next_step(self, failures: list[Trial]) -> None:
        """Make just the experiments that it takes to account for these failed tests."""
        for look in (self._first_look, self._search, self._probe_other_settings):
            if self._answers and not self.next_step:
                look()
                self.next_step = next_step.early(self.experiments.findings, failures)

    def finish(self, tested: Tested, shows_counterexample: bool = True) -> None:
        experiments = self.experiments
        if self._answers:
            sizes.start_at_full_size(experiments, tested)
            self._first_look()
            sizes.start_sanitizer_at_full_size(experiments, tested)  # It is built by now.
            self._search()
            self._probe_other_settings()
            experiments.tested = tested
            self._run(Stage.TESTED, self._settings[0])
            self._conclude(shows_counterexample)
        if unnamed := next_step.unnamed(experiments.findings, self._unexplained(), tested.failures):
            experiments.report(unnamed)

    def findings(self) -> list[Finding]:
        """The next step first."""
        ordered = next_step.in_order(self.experiments.findings)
        return sorted(ordered, key=lambda finding: finding is not self.next_step)

    def notes(self) -> Iterator[Note]:
        experiments = self.experiments
        lines = functions_without_return(experiments.solution.program, experiments.source)
        if lines and not experiments.saw(Cause.LACKS_RETURN):
            yield Note(Topic.MAY_LACK_RETURN, {"line": lines[0]})
        if not experiments.saw(Cause.WINDOWS_FORMAT):
            yield from variants.windows_habits(experiments.source)
        if self._answers:
            yield from variants.without_online_judge(experiments, self._settings[0])
            if self._leaves_unread_with_more_lifts():
                yield Note(Topic.UNREAD_WITH_MORE_LIFTS)
        if experiments.budget.clock_was_used:
            yield Note(Topic.STOPPED_BY_THE_CLOCK)
        elif self._was_cut_short and experiments.findings:
            yield Note(Topic.FEWER_EXPERIMENTS)

    def probe(self, setting: Setting) -> None:
        """The stages that run on each kind of input."""
        if setting in self._probed:
            return
        self._probed.add(setting)
        self._run(Stage.PLAIN, setting)
        if counting.is_right_on_plain_inputs(self.experiments, setting):
            self._run(Stage.FINE, setting)
            if not self.experiments.saw(Kind.TRIP_COUNT):
                self._run(Stage.COUNTING, setting)
            self._run(Stage.PAIRING, setting)

    def _run(self, stage: Stage, setting: Setting) -> None:
        """The one loop."""
        experiments = self.experiments
        for probe in PROBES:
            if probe.stage is stage and not all(map(experiments.hides, probe.causes)):
                experiments.budget.allow(budget.PROBE)
                try:
                    for finding in probe.run(experiments, setting):
                        assert finding.cause in probe.causes, finding.cause
                        experiments.report(finding)
                except budget.Spent:
                    self._was_cut_short = True

    def _first_look(self) -> None:
        self.probe(self._settings[0])

    def _search(self) -> None:
        experiments = self.experiments
        if self._has_searched:
            return
        self._has_searched = True
        found = self.search.among(testset.small_cases(experiments.subtask))
        experiments.counterexample = found
        if found and found.outcome.verdict is not Verdict.SLOW:
            self.probe(setting_of(found.problem, experiments.subtask))
        self._run(Stage.SEARCHED, self._settings[0])

    def _probe_other_settings(self) -> None:
        experiments = self.experiments
        if not (experiments.counterexample or experiments.findings):
            return
        before = experiments.budget.spent
        while self._settings_left():
            most = budget.MORE_FINDINGS if experiments.findings else budget.FIRST_FINDING
            if experiments.budget.spent - before >= most:
                self._probed.update(self._settings)
            else:
                self.probe(self._settings_left()[0])

    def _settings_left(self) -> list[Setting]:
        return [each for each in self._settings if each not in self._probed]

    def _conclude(self, shows_counterexample: bool) -> None:
        """Make the counterexample small. If no finding accounts for it, experiment on it."""
        experiments = self.experiments
        unexplained = self._unexplained()
        found = unexplained or next(iter(self._failures()), None)
        if found and (unexplained or shows_counterexample):
            found = self.search.shrunk(found)
        experiments.counterexample = found
        if found and unexplained and found.is_small:
            setting = setting_of(found.problem, experiments.subtask)
            self.probe(setting)
            self._run(Stage.UNEXPLAINED, setting)

    def _failures(self) -> list[Trial]:
        """The inputs that it is known to fail, wrong answers first. To be slow is no failure."""
        experiments = self.experiments
        known = [
            *filter(None, [experiments.counterexample]),
            *(each for each in experiments.tested.failures if each.outcome.verdict.is_fault),
            *(each for each in experiments.trials.values() if each.wrong),
        ]
        return sorted(known, key=lambda failure: not failure.wrong)

    def _unexplained(self) -> Trial | None:
        findings = self.experiments.findings
        faulty = (each for each in self._failures() if each.outcome.verdict.is_fault)
        return next((each for each in faulty if not next_step.is_explained(each, findings)), None)

    def _leaves_unread_with_more_lifts(self) -> bool:
        """A subtask with two lifts cannot show it, so it is no finding there."""
        own = self.experiments
        has_two_lifts = own.subtask and max(rules.SUBTASKS[own.subtask].lifts) == 2
        if not has_two_lifts or not own.findings or own.saw(Kind.CARRIES_STATE):
            return False
        beyond = Experiments(own.runner, own.source, own.solution, own.faults, None)
        beyond.budget.allow(budget.PROBE)
        try:
            found = list(state.on_level_inputs(beyond, state.THREE_LIFTS))
        except budget.Spent:
            self._was_cut_short = True
            return False
        return any(each.cause is Cause.LEAVES_UNREAD for each in found)
