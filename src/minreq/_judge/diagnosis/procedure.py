"""Which probes run, in which order, and for how long."""

import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from ..._contest import rules
from ..compiling import functions_without_return
from ..notes import Note, Topic
from ..runner import Runner, Stop
from ..solution import Solution, Verdict
from ..source import Language, Source
from . import counting, output, overflows, pairing, sizes, state, students, timing, variants
from .counterexamples import CounterexampleSearch
from .experiments import Experiments, OutOfTime
from .faults import FaultFinder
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
    (Cause.LOSES_WHO_DOES_NOT_FIT, counting.loses_who_does_not_fit),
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
    longest_shrunk: int = rules.MOST_STUDENTS  # Students. One step on more takes too long.


BRISK = Patience(probe=4, more_findings=0.7, first_finding=6, search=2, shrink=1.5)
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
        faults = FaultFinder(solution, Sanitizer(runner, source), subtask)
        self.experiments = Experiments(source, solution, faults, subtask, announce)
        self._runner = runner
        self._patience = patience
        self._settings = settings(subtask)
        self._search = CounterexampleSearch(solution, subtask)
        self._probed: set[Setting] = set()
        self._found: Trial | None = None  # The best counterexample so far.
        self._is_shrunk = False
        self._never_answers = False

    @property
    def scenarios_tried(self) -> int:
        return self._search.scenarios_tried

    def first_look(self) -> None:
        experiments = self.experiments
        plain = trial(experiments.solution, self._settings[0].plainest())
        verdict = plain.outcome.verdict
        with self._within_its_time():
            experiments.add(variants.mixes_streams(self._runner, experiments, self._settings[0]))
        if experiments.findings:  # Then every other experiment would only show the same.
            self._found = experiments.findings[0].evidence[0]
            self._never_answers = True
            return
        if verdict is not Verdict.ACCEPTED:
            experiments.blame(plain)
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
            experiments.blame(failure)
        if self._found or experiments.findings:
            self._probe_other_settings()
        sizes.check_most_lifts_and_scenarios(experiments)

    def check_full_size(self, earned: Collection[int], met: Collection[int] = ()) -> None:
        """Of the subtasks whose points it has, and that it has not met at full size."""
        if failure := sizes.failure_at_full_size(self.experiments, earned, met, self._shrink):
            self.experiments.blame(failure)
            self._found = self._found or failure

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
            experiments.report(overflows.product_overflows(experiments, self._settings[0]))
        is_long = any(len(each.problem.students) >= _LONG for each in wrong)
        if is_long and not experiments.hides(Cause.TOTAL_OVERFLOWS):
            experiments.report(overflows.total_overflows(experiments, self._settings[0]))
        if slow:
            for finding in timing.probe(experiments, slow):
                experiments.add(finding)

    def conclude(self) -> Trial | None:
        """The counterexample, made small. If nothing explains it so far, it is experimented on."""
        experiments = self.experiments
        if self._found is None:
            return None
        self._shrink()
        found = self._found
        experiments.add(self._lacks_return(found))
        is_explained = any(finding.cause.spoils_answers for finding in experiments.findings)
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
        if self._never_answers:
            return
        if note := variants.without_online_judge(self._runner, experiments, self._settings[0]):
            yield note
        if self._leaves_unread_with_more_lifts():
            yield Note(Topic.UNREAD_WITH_MORE_LIFTS)

    def probe(self, setting: Setting) -> None:
        """Every probe on one kind of input."""
        experiments = self.experiments
        if setting in self._probed:
            return
        self._probed.add(setting)
        self._try(Cause.WRONG_FORM, output.wrong_form, setting)
        self._try(Cause.SKIPS_SUB_QUEUE, students.skips_a_sub_queue, setting)
        self._try(Cause.FAILS_PLAIN_PASS, counting.wrong_on_plain_input, setting)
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

    def _shrink(self) -> None:
        found = self._found
        if found and not (self._is_shrunk or self._never_answers):
            self._is_shrunk = True
            if len(found.problem.students) <= self._patience.longest_shrunk:
                self._found = self._search.shrunk(found, self._patience.shrink)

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
        """Report the faults behind failed tests, and return the slow tests that none explains."""
        until = time.monotonic() + self._patience.first_finding
        slow: list[Trial] = []
        for failure in failures:
            is_slow = failure.outcome.verdict is Verdict.SLOW
            # Each slow test costs the whole limit again, and the first stands for the rest.
            is_sought = time.monotonic() < until and not (is_slow and slow)
            is_explained = is_sought and self.experiments.blame(failure)
            if is_slow and not is_explained and failure.outcome.run.stopped in (None, Stop.TIME):
                slow.append(failure)
        return slow

    def _experiment_on(self, found: Trial) -> None:
        experiments = self.experiments
        experiments.blame(found)
        experiments.report(output.wrong_form_in(found))
        with self._within_its_time():
            experiments.report(state.depends_on_others(experiments, found))
        self.probe(setting_of(found.problem, experiments.subtask))
        if found.wrong and len(found.problem.scenarios) == 1:
            with self._within_its_time():
                for finding in pairing.depends_on_order(experiments, found):
                    experiments.report(finding)

    def _lacks_return(self, failure: Trial) -> Finding | None:
        """By the compiler's warning, where no sanitizer can tell whether that end is reached."""
        source = self.experiments.source
        lines = functions_without_return(self.experiments.solution.program, source)
        is_cpp = source.language is Language.CPP
        if not lines or (is_cpp and self.experiments.faults.sanitizer.program):
            return None
        return Finding(Cause.LACKS_RETURN, [failure], line=lines[0])

    def _leaves_unread_with_more_lifts(self) -> bool:
        """With two lifts, a loop that stops early has still read both starts. Three show it."""
        experiments = self.experiments
        has_two_lifts = experiments.subtask and max(rules.SUBTASKS[experiments.subtask].lifts) == 2
        if not has_two_lifts or not experiments.findings or experiments.saw(Kind.CARRIES_STATE):
            return False
        source, solution = experiments.source, experiments.solution
        beyond = Experiments(source, solution, experiments.faults, None, lambda finding: None)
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
