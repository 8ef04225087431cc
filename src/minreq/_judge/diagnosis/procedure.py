"""When each stage of probes runs. It runs the program only through the list in `probes.py`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ..._contest import strict
from ..._model import Text
from ..notes import Note, Topic
from ..runner import Run, Runner
from ..solution import Solution, Verdict
from ..source import Source
from ..waiting import Resumable, patiently
from . import advice, budget, faults, next_step
from .exercises import prints_letters
from .experiments import Experiments, Tested
from .findings import Cause, Finding, Kind
from .probes import PROBES, Probe, Stage
from .settings import Setting, setting_of, settings
from .trials import Trial

_FOR_EXERCISES = Setting(2, "both")  # Each of them allows it.


class Diagnosis:
    """First `start`, then `find_next_step` whenever tests have failed, and last `finish`."""

    def __init__(
        self, runner: Runner, source: Source, solution: Solution, subtask: int | None
    ) -> None:
        self.experiments = Experiments(runner, source, solution, subtask)
        self.next_step: Finding | None = None  # Once it is set, it stays the first finding.
        self._settings = settings(subtask)
        self._probed: set[Setting] = set()
        self._has_searched = False

    def start(self) -> Resumable[None]:
        """If it gives no answer at all, every further run would take as long and show as little."""
        experiments = self.experiments
        yield from self._run(Stage.START)
        if not experiments.gives_answers or experiments.hides(Cause.FAILS_PLAIN_PASS):
            experiments.gives_answers = False
            self.next_step = next(iter(self.findings()), None)
            if self.next_step:
                experiments.counterexample = self.next_step.evidence[0]

    def find_next_step(self, failures: list[Trial]) -> Resumable[None]:
        """Make just the experiments that it takes to account for these failed tests."""
        for look in self._looks():
            if self.experiments.gives_answers and not self.next_step:
                yield from look
                self.next_step = next_step.early(self.experiments.findings, failures)

    def finish(self, tested: Tested, shows_counterexample: bool = True) -> Resumable[None]:
        experiments = self.experiments
        if experiments.gives_answers:
            # The looks may have come before the last test, so they never see the failed ones.
            experiments.tested = replace(tested, failures=[])
            yield from self._run(Stage.SCORED)
            if self.next_step:
                yield from self._run(Stage.ANNOUNCED)
            for look in self._looks():
                yield from look
            experiments.tested = tested
            yield from self._run(Stage.TESTED)
            yield from self._conclude(shows_counterexample)
        if unnamed := next_step.unnamed(experiments.findings, self._unexplained(), tested.failures):
            experiments.add(unnamed)
        yield from self._run(Stage.NOTES)

    def look_for_lines(self) -> Resumable[dict[Cause, tuple[int, Text]]]:
        """After `finish`. It gives each line that a trial mend proves, and what was tried."""
        yield from self._run(Stage.LINES)
        return self.experiments.trial_mends

    def name_what_it_prints(self, text: bytes, run: Run) -> Resumable[None]:
        """For a run that fails an exercise, in place of all the above."""
        experiments = self.experiments
        experiments.counterexample = experiments.trial(strict.validate(text), run)
        if not prints_letters(run):  # An input of one sub-queue would hardly show what to print.
            yield from self._run(Stage.SHRINK)
        yield from self._run(Stage.EXERCISE, _FOR_EXERCISES)
        self.next_step = next(iter(self.findings()), None)

    def look_for_faults(self) -> Resumable[None]:
        """Behind that run. It waits for the sanitizer, so it comes apart."""
        if not self.experiments.saw(Cause.STILL_PRINTS_LETTERS):
            yield from self._run(Stage.EXERCISE_FAULTS, _FOR_EXERCISES)

    def with_tasks(self, finding: Finding) -> Finding:
        """One of `findings`, with what to do about it."""
        return replace(finding, tasks=advice.tasks_for(finding, self.findings(), self.experiments))

    def findings(self) -> list[Finding]:
        """The next step first."""
        ordered = next_step.in_order(self.experiments.findings)
        return sorted(ordered, key=lambda finding: finding is not self.next_step)

    def notes(self) -> Iterator[Note]:
        experiments = self.experiments
        yield from experiments.notes
        if experiments.budget.clock_was_used:
            yield Note(Topic.STOPPED_BY_THE_CLOCK)
        elif experiments.budget.has_cut_short and experiments.findings:
            yield Note(Topic.FEWER_EXPERIMENTS)

    def probe(self, setting: Setting) -> Resumable[None]:
        """The stages that run on each kind of input."""
        if setting in self._probed:
            return
        self._probed.add(setting)
        yield from self._run(Stage.PLAIN, setting)
        if setting in self.experiments.right_on_plain_inputs:
            yield from self._run(Stage.FINE, setting)
            if not self.experiments.saw(Kind.TRIP_COUNT):
                yield from self._run(Stage.COUNTING, setting)
            yield from self._run(Stage.PAIRING, setting)

    def _run(self, stage: Stage, setting: Setting | None = None) -> Resumable[None]:
        for probe in (each for each in PROBES if each.stage is stage):
            if not probe.causes or not all(map(self.experiments.hides, probe.causes)):
                yield from patiently(partial(self._run_one, probe, setting or self._settings[0]))

    def _run_one(self, probe: Probe, setting: Setting) -> None:
        with self.experiments.for_one_probe(probe.most_cost):
            for seen in probe.run(self.experiments, setting) or ():
                if isinstance(seen, Note):
                    self.experiments.notes.append(seen)
                else:
                    assert seen.cause in probe.causes, seen.cause
                    faults.check_and_add(self.experiments, seen)

    def _looks(self) -> list[Resumable[None]]:
        """Ever wider ones. None of them repeats what is done."""
        return [self.probe(self._settings[0]), self._search(), self._probe_other_settings()]

    def _search(self) -> Resumable[None]:
        if self._has_searched:
            return
        self._has_searched = True
        yield from self._run(Stage.SEARCH)
        found = self.experiments.counterexample
        if found and found.outcome.verdict is not Verdict.SLOW:
            yield from self.probe(setting_of(found.problem, self.experiments.subtask))
        yield from self._run(Stage.SEARCHED)

    def _probe_other_settings(self) -> Resumable[None]:
        experiments = self.experiments
        if not (experiments.counterexample or experiments.findings):
            return
        before = experiments.budget.spent
        for setting in self._settings:
            most = budget.MORE_FINDINGS if experiments.findings else budget.FIRST_FINDING
            if setting not in self._probed and experiments.budget.spent - before >= most:
                self._probed.update(self._settings)
            yield from self.probe(setting)

    def _conclude(self, shows_counterexample: bool) -> Resumable[None]:
        """Make the counterexample small. If no finding accounts for it, experiment on it."""
        experiments = self.experiments
        unexplained = self._unexplained()
        experiments.counterexample = unexplained or next(iter(self._failures()), None)
        if unexplained or shows_counterexample:
            yield from self._run(Stage.SHRINK)
        found = experiments.counterexample
        if found and unexplained and found.is_small:
            setting = setting_of(found.problem, experiments.subtask)
            yield from self.probe(setting)
            yield from self._run(Stage.UNEXPLAINED, setting)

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
