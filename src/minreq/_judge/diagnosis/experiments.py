"""A probe's only way to run the program, and what the probes have learnt so far.

Every run is charged to the budget. That is empty except while `procedure.py` runs a probe.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from itertools import chain, pairwise

from ..._contest import strict
from ..._model import InputError, Problem, Text
from ..compiling import functions_without_return
from ..notes import Note
from ..runner import Build, CompileError, Fault, Input, Limits, Program, Run, Runner
from ..solution import Outcome, Solution
from ..source import Source
from ..waiting import Waiting
from .budget import Budget, Spent
from .findings import Cause, Finding, Kind
from .settings import Setting
from .trials import Trial, known_answers


@dataclass(frozen=True)
class Tested:
    """What the judge's tests have shown."""

    failures: list[Trial] = field(default_factory=list)  # The shortest first.
    earned: frozenset[int] = frozenset()  # The subtasks whose points it has.
    met: frozenset[int] = frozenset()  # The subtasks whose full size it has passed.


class _ReadsFirst:
    """A program that gets these bytes before each of its short inputs."""

    def __init__(self, program: Program, first: bytes) -> None:
        self._program = program
        self._first = first
        self.file_name = program.file_name
        self.warnings = program.warnings
        self.notes = program.notes
        self.clock = program.clock
        self.at_once = program.at_once

    def run(self, given: Input, limits: Limits) -> Run:
        return self._program.run(self._whole(given), limits)

    def start(self, given: Input, limits: Limits) -> Callable[[], Run]:
        return self._program.start(self._whole(given), limits)

    def _whole(self, given: Input) -> bytes:
        assert isinstance(given, bytes)
        return self._first + given


class Experiments:
    def __init__(
        self, runner: Runner, source: Source, solution: Solution, subtask: int | None
    ) -> None:
        self._runner = runner
        self._solution = solution
        self._started: dict[tuple[Input, Limits, Build], Callable[[], Run]] = {}
        self.source = source
        self.subtask = subtask
        self.exercise = solution.exercise
        self.seconds = solution.seconds  # The time limit.
        self.clock = solution.program.clock
        self.lines_without_return = functions_without_return(solution.program, source)
        self.budget = Budget()

        self.findings: list[Finding] = []
        self.notes: list[Note] = []
        self.seen: set[Cause] = set()  # Those of the findings, and the symptoms of faults.
        self.trials: dict[bytes, Trial] = {}
        self.tested = Tested()
        self.gives_answers = True
        self.right_on_plain_inputs: set[Setting] = set()
        self.is_right_among_equals: bool | None = None  # Where lifts or mentors are all equal.
        self.seems_to_have_needs = False  # It finds them before it tries any pairing.
        self.seems_to_backtrack = False  # It tries only one lift with each mentor.
        self.random_failures: list[Trial] = []
        self.scenarios_tried = 0  # Of the random inputs.
        self.counterexample: Trial | None = None  # The best so far.
        self.harmless_faults: list[Fault] = []  # Seen on inputs that the program gets right.
        self.explained_by_faults: list[Trial] = []
        self.trial_mends: dict[Cause, tuple[int, Text]] = {}  # The line, and what was tried.

    @contextmanager
    def for_one_probe(self, cost: int) -> Iterator[None]:
        """If the probe has to wait, all that it has learnt is undone, as it will start again."""
        before = {
            name: copy(value) if isinstance(value, list | dict | set | Budget) else value
            for name, value in vars(self).items()
        }
        try:
            with self.budget.allowing(cost):
                yield
        except Waiting:
            vars(self).update(before)
            raise

    # Ordinary runs, on short inputs. They cost more if they are slow.

    def run(self, given: Problem) -> Trial:
        """It is kept in `trials`, where other probes see it. No input is run twice."""
        text = strict.text(given)
        if text not in self.trials:
            self.trials[text] = self.run_and_forget(given)
        return self.trials[text]

    def run_and_forget(self, given: Problem) -> Trial:
        if self.budget.is_spent():
            raise Spent
        text, limits = strict.text(given), Limits(self.seconds)
        started = self._started.get((text, limits, Build.PLAIN))
        run = started() if started else self._solution.program.run(text, limits)
        self.budget.charge(run)
        return self.trial(given, run)

    def run_each(self, inputs: Iterable[Problem]) -> Iterator[Trial]:
        """As `run` for each in turn, but the next one runs meanwhile."""

        def started(given: Problem) -> Problem:
            if (text := strict.text(given)) not in self.trials and not self.budget.is_spent():
                self._start(text, Limits(self.seconds), Build.PLAIN)
            return given

        for given, _ in pairwise(chain(map(started, inputs), [None])):
            assert given
            yield self.run(given)

    def run_cases(self, cases: Sequence[tuple[bytes, str]]) -> Iterator[Outcome]:
        """Of each input with its answers, as far as the budget goes."""
        outcomes = self._solution.run_each(cases, Limits(self.seconds))
        while not self.budget.is_spent() and (outcome := next(outcomes, None)):
            self.budget.charge(outcome.run)
            yield outcome

    def run_changed(self, text: bytes, share_of_limit: float) -> Run:
        """On a text that is no valid input of the subtask, on purpose. It is never shown."""
        if self.budget.is_spent():
            raise Spent
        run = self._solution.program.run(text, Limits(share_of_limit * self.seconds))
        self.budget.charge(Run(seconds=run.seconds))  # To run out of time is a usual answer here.
        return run

    # Extra runs: those that check a finding, are timed, are long, or are of another build.

    def run_extra(self, given: Problem) -> Trial:
        return self.trial(given, self.measure(strict.text(given), Limits(self.seconds)))

    def run_afresh(self, given: Problem, source: Source, build: Build = Build.PLAIN) -> Trial:
        """Even if it was run before. Raises CompileError if that source cannot be built so."""
        self.budget.charge_extra()
        program = self._runner.build(source, build)
        return self.trial(given, program.run(strict.text(given), Limits(self.seconds)))

    def measure(self, given: Input, limits: Limits, build: Build = Build.PLAIN) -> Run:
        """It remembers each run, except a timed one, which is always of the plain build."""
        self.budget.charge_extra()
        if limits.timed:
            return self._solution.program.run(given, limits)
        return self._start(given, limits, build)()

    def start(self, given: Input, limits: Limits, build: Build = Build.PLAIN) -> None:
        """It goes on beside other work, until `measure` asks for the same run."""
        self.budget.charge_extra()
        self._start(given, limits, build)

    def build_sanitizer(self) -> bool:
        """False if there is none. The runner builds it only once."""
        try:
            self._runner.build(self.source, Build.SANITIZED)
        except (CompileError, InputError):
            return False
        return True

    def on_a_copy(
        self, source: Source, first: bytes, seconds: float | None = None
    ) -> "Experiments":
        """New ones, with a budget of their own, on a source with trial mends in it.

        It reads `first` before each input. Raises CompileError if it cannot be built.
        """
        self.budget.charge_extra()
        program = _ReadsFirst(self._runner.build(source, Build.WITH_TRIAL_MENDS), first)
        solution = Solution(program, seconds or self.seconds)
        return Experiments(self._runner, source, solution, self.subtask)

    # These run nothing.

    def outcome(self, run: Run, answers: str, times: float = 1) -> Outcome:
        """At `times` the time limit."""
        return replace(self._solution, seconds=times * self.seconds).outcome(run, answers)

    def trial(self, given: Problem, run: Run) -> Trial:
        expected = self.exercise.answers(given) if self.exercise else known_answers(given)
        outcome = self._solution.outcome(run, expected)
        return Trial(given, expected, outcome, exercise=self.exercise)

    def saw(self, *wanted: Cause | Kind) -> bool:
        return any(cause in wanted or cause.kind in wanted for cause in self.seen)

    def hides(self, cause: Cause) -> bool:
        return any(seen.hides(cause) for seen in self.seen)

    def add(self, finding: Finding) -> None:
        if self.hides(finding.cause):
            return
        self.seen.add(finding.cause)
        named = [(each.kind, each.line) for each in self.findings if each.line]
        if (finding.kind, finding.line) not in named:
            self.findings.append(finding)

    def _start(self, given: Input, limits: Limits, build: Build) -> Callable[[], Run]:
        if (given, limits, build) not in self._started:
            is_plain = build is Build.PLAIN
            program = self._solution.program if is_plain else self._runner.build(self.source, build)
            self._started[given, limits, build] = program.start(given, limits)
        return self._started[given, limits, build]
