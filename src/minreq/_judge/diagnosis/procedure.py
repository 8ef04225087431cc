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
from .findings import Cause, Finding, Kind
from .lab import Lab, OutOfTime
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
_ON_EACH_BENCH = (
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
        self.lab = Lab(source, solution, sanitizer, subtask, announce)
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
        lab = self.lab
        plain = trial(lab.solution, _plainest(self._settings[0]))
        verdict = plain.outcome.verdict
        if verdict is not Verdict.ACCEPTED:
            lab.add(faults.fault_in(lab, plain))
        if plain.outcome.run.stopped or verdict in (Verdict.OUT_OF_MEMORY, Verdict.FLOODED):
            # Every further run would take as long, and show as little.
            lab.add(output.wrong_form_in(plain))
            self._found = None if verdict is Verdict.SKIPPED else plain
            self._never_answers = True
        else:
            self.probe(self._settings[0])

    def search(self, cases: Iterable[tuple[bytes, str]]) -> None:
        """Look for a counterexample among small inputs and their answers, and follow it up."""
        lab = self.lab
        if self._never_answers:
            return
        self._found = self._search.among(cases, self._patience.search)
        if self._found and self._found.outcome.verdict is not Verdict.SLOW:
            lab.report(output.wrong_form_in(self._found))
            self.probe(setting_of(self._found.problem, lab.subtask))
            with self._a_share():
                lab.report(state.on_any_inputs(lab))
        crashes = [each for each in lab.trials.values() if each.outcome.verdict is Verdict.CRASHED]
        for failure in [*crashes[:2], *self._search.failures[:_MOST_FAULTS_SOUGHT]]:
            lab.add(faults.fault_in(lab, failure))
        if self._found or lab.findings:
            self._probe_other_settings()

    def after_tests(self, failures: list[Trial]) -> None:
        """Given the tests that it has failed, the shortest first."""
        lab = self.lab
        if self._never_answers:
            return
        slow = self._without_faults(failures)
        wrong = [each for each in failures if each.wrong]
        if wrong and not (self._found and self._found.wrong):
            self._found = wrong[0]
        self._found = self._found or next((t for t in lab.trials.values() if t.wrong), None)
        if (failures or self._found) and not lab.hides(Cause.PRODUCT_OVERFLOWS):
            lab.report(faults.product_overflows(lab, self._settings[0]))
        is_long = any(len(each.problem.students) >= _LONG for each in wrong)
        if is_long and not lab.hides(Cause.TOTAL_OVERFLOWS):
            lab.report(faults.total_overflows(lab, self._settings[0]))
        if slow:
            for finding in timing.probe(lab, slow):
                lab.add(finding)

    def conclude(self) -> Trial | None:
        """The counterexample, made small. If nothing explains it so far, it is experimented on."""
        lab = self.lab
        if self._found is None:
            return None
        found = self._found
        if not self._never_answers:
            found = self._search.shrunk(found, self._patience.shrink)
        lab.add(faults.lacks_return(lab, found))
        is_explained = any(not finding.kind.is_about_time for finding in lab.findings)
        if not (is_explained or self._never_answers) and len(found.problem.students) <= _SMALL:
            self._experiment_on(found)
        return found

    def findings(self) -> list[Finding]:
        return sorted(self.lab.findings, key=lambda finding: finding.cause.rank)

    def notes(self) -> Iterator[Note]:
        lab = self.lab
        lines = functions_without_return(lab.solution.program, lab.source)
        if lines and not lab.saw(Cause.LACKS_RETURN):
            yield Note(Topic.MAY_LACK_RETURN, {"line": lines[0]})
        if not self._never_answers and self._needs_online_judge():
            yield Note(Topic.NEEDS_ONLINE_JUDGE)
        if not self._never_answers and self._leaves_unread_with_more_lifts():
            yield Note(Topic.UNREAD_WITH_MORE_LIFTS)

    def probe(self, setting: Setting) -> None:
        """Every probe on one kind of input."""
        lab = self.lab
        if setting in self._probed:
            return
        self._probed.add(setting)
        self._try(Cause.WRONG_FORM, output.wrong_form, setting)
        self._try(Cause.SKIPS_SUB_QUEUE, students.skips_a_sub_queue, setting)
        self._try(Cause.WRONG_ON_PLAIN_INPUT, counting.wrong_on_plain_input, setting)
        if not self._is_sound(lab, setting):
            return
        for cause, probe in _BEFORE_COUNTING:
            self._try(cause, probe, setting)
        if not lab.saw(Kind.TRIP_COUNT):
            self._probe_counting(setting)
        if not lab.hides(Cause.MISSES_PAIRING):
            with self._a_share():
                for finding in pairing.probe(lab, setting):
                    lab.report(finding)

    def _probe_counting(self, setting: Setting) -> None:
        lab = self.lab
        with self._a_share():
            for place in setting.places:
                for cause, probe in _ON_EACH_BENCH:
                    if not lab.hides(cause):
                        lab.report(probe(counting.Bench(lab, setting, place)))
        self._try(Cause.MISCOUNTS, counting.miscounts_otherwise, setting)

    def _probe_other_settings(self) -> None:
        started = time.monotonic()
        for setting in self._settings:
            patience = self._patience
            seconds = patience.more_findings if self.lab.findings else patience.first_finding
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
            fault = faults.fault_in(self.lab, failure) if is_sought else None
            self.lab.add(fault)
            if is_slow and not fault and failure.outcome.run.stopped in (None, Stop.TIME):
                slow.append(failure)
        return slow

    def _experiment_on(self, found: Trial) -> None:
        lab = self.lab
        lab.add(faults.fault_in(lab, found))
        lab.report(output.wrong_form_in(found))
        with self._a_share():
            lab.report(state.depends_on_others(lab, found))
        self.probe(setting_of(found.problem, lab.subtask))
        if found.wrong and len(found.problem.scenarios) == 1:
            with self._a_share():
                for finding in pairing.depends_on_order(lab, found):
                    lab.report(finding)

    def _needs_online_judge(self) -> bool:
        """Whether its output changes without the define, which the real graders lack."""
        lab = self.lab
        if not (lab.source.language.is_compiled and lab.source.mentions("ONLINE_JUDGE")):
            return False
        try:
            program = self._runner.build(lab.source, Build.WITHOUT_ONLINE_JUDGE)
        except (CompileError, InputError):
            return True
        given = _plainest(self._settings[0])
        ours = trial(lab.solution, given).outcome
        theirs = trial(Solution(program, lab.solution.seconds), given).outcome
        return (ours.verdict, ours.output) != (theirs.verdict, theirs.output)

    def _leaves_unread_with_more_lifts(self) -> bool:
        """With two lifts, a loop that stops early has still read both starts. Three show it."""
        lab = self.lab
        has_two_lifts = lab.subtask and max(rules.SUBTASKS[lab.subtask].lifts) == 2
        if not has_two_lifts or not lab.findings or lab.saw(Kind.CARRIES_STATE):
            return False
        beyond = Lab(lab.source, lab.solution, lab.sanitizer, None, lambda finding: None)
        setting = Setting(3, "both")
        with suppress(OutOfTime):
            if self._is_sound(beyond, setting):
                finding = state.on_level_inputs(beyond, setting)
                return finding is not None and finding.cause is Cause.LEAVES_UNREAD
        return False

    def _is_sound(self, lab: Lab, setting: Setting) -> bool:
        lab.allow(self._patience.probe)
        with suppress(OutOfTime):
            return all(each.right for each in counting.plain_trials(lab, setting))
        return False

    def _try(
        self, cause: Cause, probe: Callable[[Lab, Setting], Finding | None], setting: Setting
    ) -> None:
        if not self.lab.hides(cause):
            with self._a_share():
                self.lab.report(probe(self.lab, setting))

    @contextmanager
    def _a_share(self) -> Iterator[None]:
        """Of time, for one probe."""
        self.lab.allow(self._patience.probe)
        with suppress(OutOfTime):
            yield


def _plainest(setting: Setting) -> Problem:
    return setting.level(setting.everywhere([1, 45, 45, 45, 1]), 50, 9)
