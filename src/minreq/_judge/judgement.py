"""Judging from start to end. `judging` has the order, and the result is only data."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import cast

from .._contest import exercises, rules, testset
from .._contest.exercises import Exercise
from .._model import Text
from .._system.progress import progress
from . import compiling, saving, scoring
from .compiling import Failure
from .diagnosis.experiments import Tested
from .diagnosis.findings import Finding
from .diagnosis.procedure import Diagnosis
from .diagnosis.trials import Trial
from .early_look import EarlyLook, as_trials
from .notes import Note, Topic
from .runner import Runner
from .scoring import Loss, Result
from .solution import Solution, Verdict
from .source import Language, Source
from .waiting import Resumable, patiently, result_of


@dataclass(frozen=True)
class Effort:
    """What a report needs beside the score and the findings, which are the same with each."""

    runs_every_test: bool = False  # Otherwise a subtask stops at its first failure.
    runs_stretch: bool = True
    saves_inputs: bool = True
    has_cache: bool = True  # Otherwise each test is made when it is run.
    shows_counterexample: bool = True


USUAL = Effort()
THOROUGH = Effort(runs_every_test=True)


@dataclass
class Judgement:
    source: Source
    subtask: int | None
    seconds: float  # The time limit.
    failure: Failure | None = None  # If it does not compile.
    exercise: Exercise | None = None  # Then it has no results, and no points.
    results: list[Result] = field(default_factory=list)
    first_failures: dict[int, Result] = field(default_factory=dict)  # Of each lost subtask.
    stretch: list[Result] = field(default_factory=list)  # Only with all the points.
    findings: list[Finding] = field(default_factory=list)  # The first is the next step.
    counterexample: Trial | None = None
    scenarios_tried: int = 0
    notes: list[Note] = field(default_factory=list)
    was_stopped: bool = False  # After its score, so findings may be missing.

    @property
    def why_not_judged(self) -> Text | None:
        """In a class, a file that cannot be read has a judgement too, which says why."""
        notes = self.failure.notes if self.failure else []
        causes = (note.figures["cause"] for note in notes if note.topic is Topic.NOT_JUDGED)
        return cast("Text | None", next(causes, None))

    @property
    def was_judged(self) -> bool:
        return self.why_not_judged is None

    @property
    def scores(self) -> dict[int, int]:
        """The points that it is sure of."""
        return scoring.scores(self.results)

    @property
    def losses(self) -> dict[int, Loss]:
        can_hang = any(finding.cause.never_ends for finding in self.findings)
        return {number: first.loss(can_hang) for number, first in self.first_failures.items()}

    @property
    def undecided(self) -> list[int]:
        """The subtasks that it has not lost, but of which some test could not be run."""
        return [n for n, score in self.scores.items() if not score and n not in self.first_failures]

    @property
    def cannot_tell(self) -> bool:
        """Then `score` is only the least that a grader would give."""
        return bool(self.undecided) or bool(self.failure and not self.failure.is_sure)

    @property
    def score(self) -> int:
        return sum(self.scores.values())

    @property
    def points(self) -> int:
        return sum(rules.SUBTASKS[subtask].points for subtask in self.scores)

    @property
    def has_all_points(self) -> bool:
        return bool(self.results) and self.score == self.points

    @property
    def is_right(self) -> bool:
        """Slowness in the stretch tests is no fault."""
        if self.exercise:
            return not (self.failure or self.counterexample)
        has_fault = any(outcome.verdict.is_fault for _, outcome in self.stretch)
        return self.has_all_points and not (has_fault or self.counterexample or self.findings)


def not_judged(name: str, cause: Text, source: Source | None = None) -> Judgement:
    failure = Failure([], False, [Note(Topic.NOT_JUDGED, {"cause": cause})], {})
    return Judgement(source or Source(name, b"", (Language.EXECUTABLE,)), None, 0, failure)


class Listener:
    """Is told of each result once, as soon as it holds. This one ignores them."""

    def finding(self, finding: Finding) -> None:
        """In the order of `Judgement.findings`."""

    def subtask(self, number: int, loss: Loss | None) -> None:
        """It is lost, or else won."""

    def score(self, judgement: Judgement) -> None:
        """The tests are done. Findings may follow."""

    def summary(self, judgement: Judgement) -> None:
        """Only lines may follow. It is not told of a program that does not compile."""

    def line(self, index: int, finding: Finding) -> None:
        """A trial mend has given a line to that one of `Judgement.findings`."""


_NOBODY = Listener()


def judge(
    runner: Runner,
    source: Source,
    subtask: int | None = None,
    seconds: float = rules.SECONDS,
    effort: Effort = USUAL,
    listener: Listener = _NOBODY,
    exercise: Exercise | None = None,
) -> Judgement:
    """With a runner that never raises `Waiting`."""
    judgement = Judgement(source, subtask, seconds, exercise=exercise)
    return result_of(judging(runner, judgement, effort, listener))


def judging(
    runner: Runner, judgement: Judgement, effort: Effort, listener: Listener
) -> Resumable[Judgement]:
    """Fills in an empty judgement. This is the judge's order, in the command and in the page."""
    subtask = judgement.subtask

    def saved(trial: Trial, name: str) -> Trial:
        return saving.with_file(trial, name) if effort.saves_inputs else trial

    def announce(finding: Finding) -> None:
        evidence = [saved(each, "evidence") for each in finding.evidence]
        judgement.findings.append(replace(diagnosis.with_tasks(finding), evidence=evidence))
        listener.finding(judgement.findings[-1])

    def announce_the_rest() -> None:
        for finding in diagnosis.findings()[len(judgement.findings) :]:
            announce(finding)
        counterexample = diagnosis.experiments.counterexample
        judgement.counterexample = counterexample and saved(counterexample, "counterexample")

    # 1. The build.
    with progress(Text("Compiling")):
        source = yield from patiently(partial(compiling.in_its_language, runner, judgement.source))
        judgement.source = source
        program = yield from patiently(partial(compiling.build, runner, source))
    if isinstance(program, Failure):
        return replace(judgement, failure=program)
    solution = Solution(program, judgement.seconds, judgement.exercise)
    diagnosis = Diagnosis(runner, source, solution, subtask)
    saving.prune(testset.folder())

    # An exercise has only this, in place of the steps below.
    if judgement.exercise:
        cases = exercises.cases(judgement.exercise)
        with progress(Text("Trying small inputs")):
            if failed := (yield from patiently(partial(scoring.first_failure, solution, cases))):
                yield from diagnosis.name_what_it_prints(*failed)
                announce_the_rest()
                yield from diagnosis.look_for_faults()
                announce_the_rest()
        of_source = [note for note in source.notes() if note.topic is not Topic.NO_HEADER]
        judgement.notes = [*of_source, *program.notes]
        listener.summary(judgement)
        return judgement

    # 2. The score. Only the early look for a first finding is mixed in with the tests.
    early_look = EarlyLook(diagnosis, announce)
    with progress(Text("Trying small inputs")):
        early_look.between_tests()
    scored = testset.scored(subtask)
    tests = testset.fetch_all(scored) if effort.has_cache else list(map(testset.unwritten, scored))
    judgement.results = [Result(test, scoring.SKIPPED) for test in tests]
    with progress(Text("Running the tests"), len(tests)) as advance:
        for batch in scoring.batches(tests, program.clock):
            run_batch = partial(scoring.run_batch, solution, batch, judgement.results)
            results = yield from patiently(run_batch, meanwhile=early_look.beside_tests)
            for result in results:
                _record(judgement, result, listener)
                advance()
            early_look.hear_of(results)
            early_look.between_tests()
    judgement.notes = list(scoring.warnings(solution, judgement.results))
    listener.score(judgement)
    runner.prepare(source)  # The sanitizer's build goes on beside the experiments.
    yield from patiently(early_look.catch_up)

    # 3. The stretch tests, and the other findings.
    failures = [result for result in judgement.results if result.failed]
    if judgement.has_all_points and effort.runs_stretch:
        judgement.stretch = yield from patiently(partial(_stretch, solution, subtask, effort))
        failures = [result for result in judgement.stretch if result.outcome.verdict.is_fault]
    earned = frozenset(number for number, score in judgement.scores.items() if score)
    met = frozenset(result.test.subtask for result in judgement.stretch if result.passed)
    tested = Tested(as_trials(failures), earned, met)
    with progress(Text("Looking for causes")):
        yield from diagnosis.finish(tested, effort.shows_counterexample)
    announce_the_rest()

    # 4. The rest of the report.
    judgement.scenarios_tried = diagnosis.experiments.scenarios_tried
    judgement.notes = [*source.notes(), *program.notes, *diagnosis.notes(), *judgement.notes]
    if Loss.SLOW in judgement.losses.values() and source.language is Language.PYTHON:
        judgement.notes.append(Note(Topic.WHAT_PYTHON_REACHES))
    if effort.runs_every_test:  # After the findings, so that it changes none of them.
        run_skipped = partial(_with_skipped_run, solution, judgement.results)
        judgement.results = yield from patiently(run_skipped)
    listener.summary(judgement)

    # 5. The lines behind the findings. They take another build, and nothing else waits for that.
    with progress(Text("Looking for causes")):
        lines = yield from diagnosis.look_for_lines()
    for index, finding in enumerate(judgement.findings):
        if finding.cause in lines:
            line, tried = lines[finding.cause]
            judgement.findings[index] = replace(finding, line=line, trial_mend=tried)
            listener.line(index, judgement.findings[index])
    return judgement


def _record(judgement: Judgement, result: Result, listener: Listener) -> None:
    number = result.test.subtask
    judgement.results = [result if each.test is result.test else each for each in judgement.results]
    if result.failed and number not in judgement.first_failures:
        judgement.first_failures[number] = result
        listener.subtask(number, judgement.losses[number])
    elif judgement.scores[number]:
        listener.subtask(number, None)


def _with_skipped_run(solution: Solution, results: list[Result]) -> list[Result]:
    skipped = [test for test, outcome in results if outcome.verdict is Verdict.SKIPPED]
    outcomes = dict(results)
    with progress(Text("Running the tests"), len(skipped)) as advance:
        for test, outcome in scoring.run_all(solution, skipped):
            outcomes[test] = outcome
            advance()
    return [Result(test, outcome) for test, outcome in outcomes.items()]


def _stretch(solution: Solution, subtask: int | None, effort: Effort) -> list[Result]:
    tests = testset.fetch_all(testset.stretch(subtask))
    run = scoring.run_all if effort.runs_every_test else scoring.run_together
    with progress(Text("Running the stretch tests")):
        return list(run(solution, tests))
