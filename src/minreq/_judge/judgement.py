"""Judging from start to end. Small inputs go first, so that findings come early."""

from collections import Counter
from dataclasses import dataclass, field, replace

from .._contest import rules, testset
from .._model import Text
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


@dataclass(frozen=True)
class Effort:
    """How much a judgement does. Scores are the same with each."""

    patience: Patience
    runs_every_test: bool = False  # Otherwise a subtask stops at its first failure.
    runs_stretch: bool = True
    saves_inputs: bool = True


USUAL = Effort(BRISK)
THOROUGH = Effort(PATIENT, runs_every_test=True)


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
    def was_judged(self) -> bool:
        """In a class, a file that cannot be read has a judgement too, which says why."""
        return not self.failure or all(n.topic is not Topic.NOT_JUDGED for n in self.failure.notes)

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


class Listener:
    """Is told of each result as soon as it holds. This one ignores them."""

    def finding(self, finding: Finding) -> None:
        pass

    def subtask(self, number: int, score: int) -> None:
        pass

    def before_stretch(self, judgement: Judgement) -> None:
        """It has all its points."""


_NOBODY = Listener()


def judge(
    runner: Runner,
    source: Source,
    subtask: int | None = None,
    seconds: float = rules.SECONDS,
    effort: Effort = USUAL,
    listener: Listener = _NOBODY,
) -> Judgement:
    def saved(trial: Trial, name: str) -> Trial:
        return saving.with_file(trial, name) if effort.saves_inputs else trial

    def with_files(finding: Finding) -> Finding:
        return replace(finding, evidence=[saved(each, "evidence") for each in finding.evidence])

    judgement = Judgement(source, subtask, seconds)
    with progress(Text("Compiling")):
        program = compiling.build(runner, source)
    if isinstance(program, Failure):
        return replace(judgement, failure=program)
    solution = Solution(program, seconds)
    saving.prune(testset.folder())
    diagnosis = Diagnosis(
        runner,
        source,
        solution,
        subtask,
        effort.patience,
        lambda f: listener.finding(with_files(f)),
    )
    with progress(Text("Trying small inputs")):
        diagnosis.first_look()
        diagnosis.search(testset.small_cases(subtask))

    judgement.results = _score(solution, subtask, effort, listener)
    failures = [result for result in judgement.results if not result.passed]
    if not failures and effort.runs_stretch:
        listener.before_stretch(judgement)
        judgement.stretch = _stretch(solution, subtask, effort)
        failures = [result for result in judgement.stretch if result.outcome.verdict.is_fault]
    with progress(Text("Looking for causes")):
        diagnosis.after_tests(_as_trials(failures))
        earned = [number for number, score in judgement.scores.items() if score]
        diagnosis.check_full_size(earned, {e.test.subtask for e in judgement.stretch if e.passed})
        counterexample = diagnosis.conclude()

    judgement.findings = list(map(with_files, diagnosis.findings()))
    judgement.counterexample = counterexample and saved(counterexample, "counterexample")
    judgement.scenarios_tried = diagnosis.scenarios_tried
    judgement.notes = [*source.notes(), *program.notes, *diagnosis.notes()]
    judgement.notes += scoring.warnings(solution, judgement.results, effort.runs_every_test)
    is_slow = any(outcome.verdict is Verdict.SLOW for _, outcome in judgement.results)
    if is_slow and source.language is Language.PYTHON:
        judgement.notes.append(Note(Topic.WHAT_PYTHON_REACHES))
    return judgement


def _score(
    solution: Solution, subtask: int | None, effort: Effort, listener: Listener
) -> list[Result]:
    tests = testset.fetch_all(testset.scored(subtask))
    undecided = Counter(test.subtask for test in tests)  # Each with the tests that it has left.
    run = scoring.run_all if effort.runs_every_test else scoring.run_until_lost
    with progress(Text("Running the tests"), len(tests)) as advance:

        def step(result: Result) -> None:
            advance()
            number = result.test.subtask
            if undecided[number]:
                undecided[number] = undecided[number] - 1 if result.passed else 0
                if not undecided[number]:
                    listener.subtask(number, rules.SUBTASKS[number].points if result.passed else 0)

        return run(solution, tests, step)


def _stretch(solution: Solution, subtask: int | None, effort: Effort) -> list[Result]:
    tests = testset.fetch_all(testset.stretch(subtask))
    total = len(tests) if effort.runs_every_test else None
    with progress(Text("Running the stretch tests"), total) as advance:
        if effort.runs_every_test:
            return scoring.run_all(solution, tests, lambda _: advance())
        return scoring.run_together(solution, tests)


def _as_trials(failures: list[Result]) -> list[Trial]:
    """One test of each kind and verdict, smallest first. Other subtasks only repeat it."""
    kinds: dict[tuple[str, Verdict], Result] = {}
    for result in sorted(failures, key=lambda result: result.test.students):
        if result.outcome.verdict is not Verdict.SKIPPED:
            kinds.setdefault((result.test.kind, result.outcome.verdict), result)
    return [Trial(test.problem(), test.answers, out, test.path) for test, out in kinds.values()]
