"""Tests and a solution in; verdicts and points out."""

from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import groupby, zip_longest
from typing import NamedTuple

from .._contest import rules
from .._contest.testset import BuiltTest
from .comparing import Reason, Why, difference
from .notes import Note, Topic
from .runner import Clock, Limits, Run, Stop
from .solution import Outcome, Solution, Verdict

_SMALL = 100_000  # Students. On fewer, a program is seldom near the limit: it is far to one side.
SKIPPED = Outcome(Verdict.SKIPPED, Why(Reason.SUBTASK_LOST))


class Loss(Enum):
    """How a subtask is lost. The values are public: they stand in the JSON."""

    WRONG = "wrong"
    SLOW = "too-slow"
    CRASHED = "crashed"
    NEVER_ENDED = "never-ended"


class Result(NamedTuple):
    test: BuiltTest
    outcome: Outcome

    @property
    def passed(self) -> bool:
        return self.outcome.verdict is Verdict.ACCEPTED

    @property
    def failed(self) -> bool:
        return self.outcome.failed

    @property
    def is_small(self) -> bool:
        return self.test.students < _SMALL

    @property
    def shows_a_mistake(self) -> bool:
        """Rather than a method that is right but slow."""
        return self.outcome.verdict.is_fault or (self.failed and _is_trivial(self.test))

    def loss(self, can_hang: bool) -> Loss:
        """Of a test that has failed. `can_hang` says that the program was seen not to end."""
        if self.outcome.verdict is Verdict.SLOW:
            hangs = can_hang and self.outcome.run.stopped and self.is_small
            return Loss.NEVER_ENDED if hangs or self.outcome.reason is Reason.WAITS else Loss.SLOW
        is_wrong = self.outcome.verdict in (Verdict.WRONG, Verdict.FLOODED)
        return Loss.WRONG if is_wrong else Loss.CRASHED


def run_all(solution: Solution, tests: Iterable[BuiltTest]) -> Iterator[Result]:
    """Every test, each alone."""
    return (Result(test, _best_run(solution, test, solution.program.clock.near)) for test in tests)


def batches(tests: list[BuiltTest], clock: Clock) -> list[list[BuiltTest]]:
    """The small tests with two lifts, then the other small tests, and then the long ones.

    Long tests come one at a time, unless they can run side by side with no harm to their times.
    """
    small = [test for test in tests if test.students < _SMALL]
    long = [test for test in tests if test.students >= _SMALL]
    return [
        [test for test in small if _is_trivial(test)],
        [test for test in small if not _is_trivial(test)],
        *(_in_rounds(long) if clock.is_steady else ([test] for test in long)),
    ]


def run_batch(solution: Solution, batch: list[BuiltTest], earlier: list[Result]) -> list[Result]:
    """The same scores sooner: a subtask stops once it is lost, and small tests share time.

    After a test that is only just too slow, its subtask goes on: the other tests tell whether that
    one decides the score.
    """
    clock = solution.program.clock
    results: list[Result] = []
    for one_of_each in _in_rounds(batch):
        lost = _clearly_lost(solution, [*earlier, *results])
        due = [test for test in one_of_each if test.subtask not in lost]
        if not clock.is_steady and any(test.students >= _SMALL for test in due):
            results += [Result(test, _best_run(solution, test, clock.close)) for test in due]
            continue
        for test, outcome in run_together(solution, due, min(clock.close, clock.near)):
            is_near = outcome.verdict is Verdict.SLOW and not outcome.run.stopped
            is_doubtful = is_near and not clock.is_steady
            best = _best_run(solution, test, clock.close) if is_doubtful else outcome
            results.append(Result(test, best))
    return results


def _clearly_lost(solution: Solution, results: list[Result]) -> set[int]:
    return {each.test.subtask for each in results if each.failed and not _is_close(solution, each)}


def _is_trivial(test: BuiltTest) -> bool:
    return test.students < _SMALL and max(rules.SUBTASKS[test.subtask].lifts) == 2


def _in_rounds(tests: list[BuiltTest]) -> list[list[BuiltTest]]:
    """Each subtask's first test, then each one's second, and so on."""
    by_subtask = [list(own) for _, own in groupby(tests, key=lambda test: test.subtask)]
    return [list(filter(None, each)) for each in zip_longest(*by_subtask)]


def run_together(solution: Solution, tests: list[BuiltTest], times: float = 1) -> list[Result]:
    """Once each, on the cores that there are."""
    limits = Limits(times * solution.seconds, scored=True)
    outcomes = solution.run_each([(test.input, test.answers) for test in tests], limits)
    return list(map(Result, tests, outcomes))


def _best_run(solution: Solution, test: BuiltTest, hopeful: float) -> Outcome:
    """Other work on the machine only ever adds time, so the best of several runs is the truest.

    A run that ends near the limit gets a second, and within `hopeful` times the limit, more.
    """
    clock = solution.program.clock

    def run() -> Outcome:
        return solution.run(test.input, test.answers, clock.near, timed=True)

    best = run()
    was_crowded = best.run.stopped is Stop.TIME and best.run.elapsed > clock.near * best.run.seconds
    tries_again = was_crowded or not best.run.stopped
    for _ in range(clock.tries - 1):
        if best.verdict is not Verdict.SLOW or not tries_again:
            break
        again = run()
        if again.verdict is not Verdict.SLOW or again.run.seconds < best.run.seconds:
            best = again
        tries_again = not best.run.stopped and best.run.seconds < hopeful * solution.seconds
    return best


def first_failure(solution: Solution, cases: list[tuple[bytes, str]]) -> tuple[bytes, Run] | None:
    """Of an exercise's inputs with their answers."""
    outcomes = solution.run_each(cases, Limits(solution.seconds))
    for (text, _), outcome in zip(cases, outcomes, strict=True):
        if outcome.verdict is not Verdict.ACCEPTED:
            return text, outcome.run
    return None


def scores(results: list[Result]) -> dict[int, int]:
    """Each subtask's score: all of its points, or none."""
    failed = {result.test.subtask for result in results if not result.passed}
    return {
        test.subtask: 0 if test.subtask in failed else rules.SUBTASKS[test.subtask].points
        for test, _ in results
    }


def warnings(solution: Solution, results: list[Result]) -> Iterator[Note]:
    """What may go otherwise on a real grader."""
    if close := _close_to_the_limit(solution, results):
        yield close
    if saved := [each for each in results if _passes_by_its_allowance(solution, each)]:
        test, outcome = max(saved, key=lambda result: result.outcome.run.allowed)
        yield Note(Topic.ALLOWED_FOR_READING, {"test": test.name, "seconds": outcome.run.allowed})
    if any(outcome.run.strays for _, outcome in results):
        yield Note(Topic.LEFT_PROCESSES)


def _passes_by_its_allowance(solution: Solution, result: Result) -> bool:
    run = result.outcome.run
    return result.passed and run.seconds + run.allowed > solution.seconds


def _is_close(solution: Solution, result: Result) -> bool:
    limit, factor = solution.seconds, solution.program.clock.close
    run = result.outcome.run
    is_timed = result.outcome.verdict in (Verdict.ACCEPTED, Verdict.SLOW) and not run.stopped
    is_right = result.passed or (not run.status and not difference(run.output, result.test.answers))
    return is_timed and is_right and limit / factor < run.seconds < limit * factor


def _close_to_the_limit(solution: Solution, results: list[Result]) -> Note | None:
    """Only in a subtask that nothing else loses, as only there can it change the score."""
    limit = solution.seconds
    lost = _clearly_lost(solution, results)
    close = [
        each for each in results if _is_close(solution, each) and each.test.subtask not in lost
    ]
    if not close:
        return None
    test, outcome = min(close, key=lambda result: abs(result.outcome.run.seconds - limit))
    advice = Note(_where_time_goes(test, outcome))
    figures = {"test": test.name, "seconds": outcome.run.seconds, "limit": limit, "advice": advice}
    if len(close) == 1:
        return Note(Topic.CLOSE_TO_LIMIT, figures)
    return Note(Topic.SEVERAL_CLOSE_TO_LIMIT, {**figures, "others": len(close) - 1})


def _where_time_goes(test: BuiltTest, outcome: Outcome) -> Topic:
    if test.students < _SMALL:
        return Topic.TIME_GOES_INTO_PAIRING
    # Only Linux tells how far a program has read. The longest test has a single scenario.
    is_reading = outcome.run.reading > outcome.run.seconds / 2
    is_longest = test.students == rules.MOST_STUDENTS and not outcome.run.reading
    return (
        Topic.TIME_GOES_INTO_READING if is_reading or is_longest else Topic.TIME_GOES_INTO_COUNTING
    )
