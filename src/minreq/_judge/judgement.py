"""Judging from start to end. Small inputs go first, so that findings come early."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from .._contest import rules, testset
from .._model import Text
from .._reading.source import read
from .._system.progress import progress
from . import compiling, saving, scoring
from .compiling import Failure
from .diagnosis.findings import Finding
from .diagnosis.procedure import BRISK, PATIENT, Diagnosis, Patience
from .diagnosis.trials import Trial
from .notes import Note, Topic
from .runner import Runner
from .scoring import Result
from .solution import Solution, Verdict
from .source import Language, Source

Announce = Callable[[Finding], None]


@dataclass
class Judgement:
    source: Source
    subtask: int | None
    seconds: float  # The time limit.
    failure: Failure | None = None  # If it does not compile.
    results: list[Result] = field(default_factory=list)
    stretch: list[Result] = field(default_factory=list)  # Only with all the points.
    findings: list[Finding] = field(default_factory=list)  # The most basic first.
    counterexample: Trial | None = None
    scenarios_tried: int = 0
    notes: list[Note] = field(default_factory=list)

    @property
    def scores(self) -> dict[int, int]:
        return scoring.scores(self.results)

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
        has_fault = any(outcome.verdict.is_fault for _, outcome in self.stretch)
        return self.has_all_points and not (has_fault or self.counterexample or self.findings)


def judge(
    runner: Runner,
    source: Source,
    subtask: int | None = None,
    seconds: float = rules.SECONDS,
    thorough: bool = False,
    announce: Announce = lambda finding: None,
) -> Judgement:
    """Each finding is announced as soon as it holds. If `thorough`, every test is run and timed."""
    judgement = Judgement(source, subtask, seconds)
    with progress(Text("Compiling")):
        program = compiling.build(runner, source)
    if isinstance(program, Failure):
        return replace(judgement, failure=program)
    solution = Solution(program, seconds)
    saving.prune(testset.folder())
    patience = PATIENT if thorough else BRISK
    diagnosis = Diagnosis(
        runner, source, solution, subtask, patience, lambda f: announce(_saved(f))
    )
    with progress(Text("Trying small inputs")):
        diagnosis.first_look()
        diagnosis.search(testset.small_cases(subtask))

    judgement.results = _score(solution, subtask, thorough)
    failures = [result for result in judgement.results if not result.passed]
    if not failures:
        judgement.stretch = _stretch(solution, subtask, thorough)
        failures = [result for result in judgement.stretch if result.outcome.verdict.is_fault]
    with progress(Text("Looking for causes")):
        diagnosis.after_tests(_as_trials(failures))
        diagnosis.check_full_size([each for each, score in judgement.scores.items() if score])
        counterexample = diagnosis.conclude()

    judgement.findings = list(map(_saved, diagnosis.findings()))
    judgement.counterexample = counterexample and saving.with_file(counterexample, "counterexample")
    judgement.scenarios_tried = diagnosis.scenarios_tried
    judgement.notes = [*source.notes(), *program.notes, *diagnosis.notes()]
    judgement.notes += scoring.warnings(solution, judgement.results, thorough)
    is_slow = any(outcome.verdict is Verdict.SLOW for _, outcome in judgement.results)
    if is_slow and source.language is Language.PYTHON:
        judgement.notes.append(Note(Topic.WHAT_PYTHON_REACHES))
    return judgement


def check(
    runner: Runner,
    source: Source,
    subtask: int | None,
    seconds: float,
    patience: Patience,
    announce: Announce,
) -> Judgement:
    """Whether it is right on small inputs. It runs no test, judges no time and saves no file."""
    judgement = Judgement(source, subtask, seconds)
    program = compiling.build(runner, source)
    if isinstance(program, Failure):
        return replace(judgement, failure=program)
    diagnosis = Diagnosis(runner, source, Solution(program, seconds), subtask, patience, announce)
    diagnosis.first_look()
    diagnosis.search(testset.small_cases(subtask))
    diagnosis.after_tests([])
    judgement.counterexample = diagnosis.conclude()
    judgement.findings = diagnosis.findings()
    judgement.scenarios_tried = diagnosis.scenarios_tried
    judgement.notes = [*source.notes(), *diagnosis.notes(), *program.notes]
    return judgement


def _score(solution: Solution, subtask: int | None, thorough: bool) -> list[Result]:
    tests = testset.fetch_all(testset.scored(subtask))
    run = scoring.run_all if thorough else scoring.run_until_lost
    with progress(Text("Running the tests"), len(tests)) as step:
        return run(solution, tests, step)


def _stretch(solution: Solution, subtask: int | None, thorough: bool) -> list[Result]:
    tests = testset.fetch_all(testset.stretch(subtask))
    with progress(Text("Running the stretch tests"), len(tests) if thorough else None) as step:
        if thorough:
            return scoring.run_all(solution, tests, step)
        return scoring.run_together(solution, tests)


def _as_trials(failures: list[Result]) -> list[Trial]:
    """One test of each kind and verdict, smallest first. Other subtasks only repeat it."""
    kinds: dict[tuple[str, Verdict], Result] = {}
    for result in sorted(failures, key=lambda result: result.test.students):
        if result.outcome.verdict is not Verdict.SKIPPED:
            kinds.setdefault((result.test.kind, result.outcome.verdict), result)
    return [Trial(read(test.path), test.answers, out, test.path) for test, out in kinds.values()]


def _saved(finding: Finding) -> Finding:
    return replace(
        finding, evidence=[saving.with_file(each, "evidence") for each in finding.evidence]
    )
