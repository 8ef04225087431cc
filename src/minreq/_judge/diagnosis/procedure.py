"""Which probes run, in which order, and for how long."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from ..._contest import rules
from ..._model import InputError, Problem
from ..compiling import functions_without_return
from ..notes import Note, Topic
from ..runner import Build, CompileError, Runner, Stop
from ..solution import Solution, Verdict
from ..source import Source
from . import counting, faults, output, pairing, state, students, timing
from .counterexamples import CounterexampleSearch
from .experiments import Experiments, OutOfTime
from .findings import Cause, Finding, Kind
from .sanitizer import Sanitizer
from .settings import Setting, setting_of, settings
from .trials import Trial, trial

_SMALL = 200  # Students. An input of more is no good for experiments by hand or by probe.
_LONG = 500_000  # Students. No running total overflows on fewer.
_MOST_FAULTS_SOUGHT = 4

# In this order, as each allows for what the earlier ones found. One is left out if its cause is
# hidden; where it can give several, that is the least specific.
_BEFORE_COUNTING = (
    (Cause.STATE_OR_UNREAD, state.on_level_inputs),
    (Cause.ADDS_UP_TRIPS, counting.counts_other_sub_queues),
    (Cause.DROPS_LAST, students.drops_the_last),
    (Cause.DROPS_FIRST, students.drops_the_first),
)
_ON_EACH_SUB_QUEUE = (
    (Cause.IGNORES_MENTOR, counting.ignores_mentor),
    (Cause.DIVIDES, counting.divides),
    (Cause.TRIP_TOO_FEW, counting.counts_a_trip_too_few),
    (Cause.TRIP_TOO_MANY, counting.counts_a_trip_too_many),
    (Cause.LETS_HEAVY_RIDE, counting.mishandles_heavy_student),
    (Cause.REFUSES_FULL, counting.refuses_full_lift),
    (Cause.ONE_KG_OVER, counting.allows_one_kg_over),
    (Cause.OVERLAP, counting.neighbours_overlap),
)


@dataclass(frozen=True)
class Patience:
    """The most seconds for each part."""

    probe: float  # One probe.
    more_findings: float  # Other kinds of input, once there is a finding.
    first_finding: float  # The same while there is none; and the sanitizer on failed tests.
    search: float
    shrink: float


BRISK = Patience(probe=4, more_findings=1.5, first_finding=6, search=2, shrink=1.5)
PATIENT = Patience(probe=8, more_findings=15, first_finding=15, search=6, shrink=15)


class Diagnosis:
    """The public steps are taken in order, as the judge learns more."""

    def __init__(
        self,
        runner: Runner,
        source: Source,
        solution: Solution,
        subtask: int | None,
        patience: Patience,
        announce: Callable[[Finding], None],
    ) -> None:
        sanitizer = Sanitizer(runner, source, solution.seconds)
        self.experiments = Experiments(source, solution, sanitizer, subtask, announce)
        self._runner = runner
        self._patience = patience
        self._settings = settings(subtask)
        self._search = CounterexampleSearch(solution, subtask)
        self._probed: set[Setting] = set()
        self._found: Trial | None = None  # The best counterexample so far.
        self._never_answers = False

    @property
    def scenarios_tried(self) -> int:
        return self._search.scenarios_tried

    def first_look(self) -> None:
        experiments = self.experiments
        plain = trial(experiments.solution, _plainest(self._settings[0]))
        verdict = plain.outcome.verdict
        if verdict is not Verdict.ACCEPTED:
            experiments.add(faults.fault_in(experiments, plain))
        if plain.outcome.run.stopped or verdict in (Verdict.OUT_OF_MEMORY, Verdict.FLOODED):
            # Every further run would take as long, and show as little.
            experiments.add(output.wrong_form_in(plain))
            self._found = None if verdict is Verdict.SKIPPED else plain
            self._never_answers = True
        else:
            self.probe(self._settings[0])

    def search(self, cases: Iterable[tuple[bytes, str]]) -> None:
        """Look for a counterexample among small inputs and their answers, and follow it up."""
        experiments = self.experiments
        if self._never_answers:
            return
        self._found = self._search.among(cases, self._patience.search)
        if self._found and self._found.outcome.verdict is not Verdict.SLOW:
            experiments.report(output.wrong_form_in(self._found))
            self.probe(setting_of(self._found.problem, experiments.subtask))
            with self._within_its_time():
                experiments.report(state.on_any_inputs(experiments))
        crashes = [
            each for each in experiments.trials.values() if each.outcome.verdict is Verdict.CRASHED
        ]
        for failure in [*crashes[:2], *self._search.failures[:_MOST_FAULTS_SOUGHT]]:
            experiments.add(faults.fault_in(experiments, failure))
        if self._found or experiments.findings:
            self._probe_other_settings()

    def after_tests(self, failures: list[Trial]) -> None:
        """Given the tests that it has failed, the shortest first."""
        experiments = self.experiments
        if self._never_answers:
            return
        slow = self._without_faults(failures)
        wrong = [each for each in failures if each.wrong]
        if wrong and not (self._found and self._found.wrong):
            self._found = wrong[0]
        self._found = self._found or next((t for t in experiments.trials.values() if t.wrong), None)
        if (failures or self._found) and not experiments.hides(Cause.PRODUCT_OVERFLOWS):
            experiments.report(faults.product_overflows(experiments, self._settings[0]))
        is_long = any(len(each.problem.students) >= _LONG for each in wrong)
        if is_long and not experiments.hides(Cause.TOTAL_OVERFLOWS):
            experiments.report(faults.total_overflows(experiments, self._settings[0]))
        if slow:
            for finding in timing.probe(experiments, slow):
                experiments.add(finding)

    def conclude(self) -> Trial | None:
        """The counterexample, made small. If nothing explains it so far, it is experimented on."""
        experiments = self.experiments
        if self._found is None:
            return None
        found = self._found
        if not self._never_answers:
            found = self._search.shrunk(found, self._patience.shrink)
        experiments.add(faults.lacks_return(experiments, found))
        is_explained = any(not finding.kind.is_about_time for finding in experiments.findings)
        if not (is_explained or self._never_answers) and len(found.problem.students) <= _SMALL:
            self._experiment_on(found)
        return found

    def findings(self) -> list[Finding]:
        return sorted(self.experiments.findings, key=lambda finding: finding.cause.rank)

    def notes(self) -> Iterator[Note]:
        experiments = self.experiments
        lines = functions_without_return(experiments.solution.program, experiments.source)
        if lines and not experiments.saw(Cause.LACKS_RETURN):
            yield Note(Topic.MAY_LACK_RETURN, {"line": lines[0]})
        if not self._never_answers and self._needs_online_judge():
            yield Note(Topic.NEEDS_ONLINE_JUDGE)
        if not self._never_answers and self._leaves_unread_with_more_lifts():
            yield Note(Topic.UNREAD_WITH_MORE_LIFTS)

    def probe(self, setting: Setting) -> None:
        """Every probe on one kind of input."""
        experiments = self.experiments
        if setting in self._probed:
            return
        self._probed.add(setting)
        self._try(Cause.WRONG_FORM, output.wrong_form, setting)
        self._try(Cause.SKIPS_SUB_QUEUE, students.skips_a_sub_queue, setting)
        self._try(Cause.WRONG_ON_PLAIN_INPUT, counting.wrong_on_plain_input, setting)
        if not self._is_sound(experiments, setting):
            return
        for cause, probe in _BEFORE_COUNTING:
            self._try(cause, probe, setting)
        if not experiments.saw(Kind.TRIP_COUNT):
            self._probe_counting(setting)
        if not experiments.hides(Cause.MISSES_PAIRING):
            with self._within_its_time():
                for finding in pairing.probe(experiments, setting):
                    experiments.report(finding)

    def _probe_counting(self, setting: Setting) -> None:
        experiments = self.experiments
        with self._within_its_time():
            for position in setting.positions:
                for cause, probe in _ON_EACH_SUB_QUEUE:
                    if not experiments.hides(cause):
                        experiments.report(
                            probe(counting.SubQueueUnderTest(experiments, setting, position))
                        )
        self._try(Cause.MISCOUNTS, counting.miscounts_otherwise, setting)

    def _probe_other_settings(self) -> None:
        started = time.monotonic()
        for setting in self._settings:
            patience = self._patience
            seconds = (
                patience.more_findings if self.experiments.findings else patience.first_finding
            )
            if time.monotonic() < started + seconds:
                self.probe(setting)

    def _without_faults(self, failures: list[Trial]) -> list[Trial]:
        """Report the faults behind failed tests, and return the slow tests that have none."""
        until = time.monotonic() + self._patience.first_finding
        slow: list[Trial] = []
        for failure in failures:
            is_slow = failure.outcome.verdict is Verdict.SLOW
            # Each slow test costs the whole limit again, and the first stands for the rest.
            is_sought = time.monotonic() < until and not (is_slow and slow)
            fault = faults.fault_in(self.experiments, failure) if is_sought else None
            self.experiments.add(fault)
            if is_slow and not fault and failure.outcome.run.stopped in (None, Stop.TIME):
                slow.append(failure)
        return slow

    def _experiment_on(self, found: Trial) -> None:
        experiments = self.experiments
        experiments.add(faults.fault_in(experiments, found))
        experiments.report(output.wrong_form_in(found))
        with self._within_its_time():
            experiments.report(state.depends_on_others(experiments, found))
        self.probe(setting_of(found.problem, experiments.subtask))
        if found.wrong and len(found.problem.scenarios) == 1:
            with self._within_its_time():
                for finding in pairing.depends_on_order(experiments, found):
                    experiments.report(finding)

    def _needs_online_judge(self) -> bool:
        """Whether its output changes without the define, which the real graders lack."""
        experiments = self.experiments
        if not (
            experiments.source.language.is_compiled and experiments.source.mentions("ONLINE_JUDGE")
        ):
            return False
        try:
            program = self._runner.build(experiments.source, Build.WITHOUT_ONLINE_JUDGE)
        except (CompileError, InputError):
            return True
        given = _plainest(self._settings[0])
        ours = trial(experiments.solution, given).outcome
        theirs = trial(Solution(program, experiments.solution.seconds), given).outcome
        return (ours.verdict, ours.output) != (theirs.verdict, theirs.output)

    def _leaves_unread_with_more_lifts(self) -> bool:
        """With two lifts, a loop that stops early has still read both starts. Three show it."""
        experiments = self.experiments
        has_two_lifts = experiments.subtask and max(rules.SUBTASKS[experiments.subtask].lifts) == 2
        if not has_two_lifts or not experiments.findings or experiments.saw(Kind.CARRIES_STATE):
            return False
        beyond = Experiments(
            experiments.source,
            experiments.solution,
            experiments.sanitizer,
            None,
            lambda finding: None,
        )
        setting = Setting(3, "both")
        with suppress(OutOfTime):
            if self._is_sound(beyond, setting):
                finding = state.on_level_inputs(beyond, setting)
                return finding is not None and finding.cause is Cause.LEAVES_UNREAD
        return False

    def _is_sound(self, experiments: Experiments, setting: Setting) -> bool:
        experiments.allow(self._patience.probe)
        with suppress(OutOfTime):
            return all(each.right for each in counting.plain_trials(experiments, setting))
        return False

    def _try(
        self,
        cause: Cause,
        probe: Callable[[Experiments, Setting], Finding | None],
        setting: Setting,
    ) -> None:
        if not self.experiments.hides(cause):
            with self._within_its_time():
                self.experiments.report(probe(self.experiments, setting))

    @contextmanager
    def _within_its_time(self) -> Iterator[None]:
        """Ends the probe within when its time is up."""
        self.experiments.allow(self._patience.probe)
        with suppress(OutOfTime):
            yield


def _plainest(setting: Setting) -> Problem:
    return setting.level(setting.everywhere([1, 45, 45, 45, 1]), 50, 9)
