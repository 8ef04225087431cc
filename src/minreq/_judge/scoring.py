"""Tests and a solution in; verdicts and points out."""

from collections.abc import Callable, Iterator
from itertools import groupby, zip_longest
from typing import NamedTuple

from .._contest import rules
from .._contest.testset import BuiltTest
from .comparing import Reason, Why
from .notes import Note, Topic
from .runner import Limits, Stop
from .solution import Outcome, Solution, Verdict

_SMALL = 100_000  # Students. On fewer, a program is seldom near the limit: it is far to one side.
_SKIPPED = Outcome(Verdict.SKIPPED, Why(Reason.SUBTASK_LOST))


class Result(NamedTuple):
    test: BuiltTest
    outcome: Outcome

    @property
    def passed(self) -> bool:
        return self.outcome.verdict is Verdict.ACCEPTED


Step = Callable[[Result], None]  # Called as each test ends.


def run_all(solution: Solution, tests: list[BuiltTest], step: Step) -> list[Result]:
    """Every test, each alone."""
    results = []
    for test in tests:
        results.append(Result(test, _best_run(solution, test, solution.program.clock.near)))
        step(results[-1])
    return results


def run_until_lost(solution: Solution, tests: list[BuiltTest], step: Step) -> list[Result]:
    """The same scores sooner: a subtask stops at its first failure, and small tests share time."""
    clock = solution.program.clock
    outcomes: dict[BuiltTest, Outcome] = {}
    lost: set[int] = set()

    def record(test: BuiltTest, outcome: Outcome) -> None:
        outcomes[test] = outcome
        if outcome.verdict is not Verdict.ACCEPTED:
            lost.add(test.subtask)
        step(Result(test, outcome))

    for one_of_each in _small_in_rounds(tests):
        due = [test for test in one_of_each if test.subtask not in lost]
        for test, outcome in run_together(solution, due, min(clock.close, clock.near)):
            is_near = outcome.verdict is Verdict.SLOW and not outcome.run.stopped
            is_doubtful = is_near and clock.tries > 1
            record(test, _best_run(solution, test, clock.close) if is_doubtful else outcome)
    for test in tests:
        if test not in outcomes and test.subtask not in lost:
            record(test, _best_run(solution, test, clock.close))
    return [Result(test, outcomes.get(test, _SKIPPED)) for test in tests]


def _small_in_rounds(tests: list[BuiltTest]) -> list[list[BuiltTest]]:
    """Each subtask's first small test, then each one's second, and so on."""
    small = [test for test in tests if test.students < _SMALL]
    by_subtask = [list(own) for _, own in groupby(small, key=lambda test: test.subtask)]
    return [list(filter(None, each)) for each in zip_longest(*by_subtask)]


def run_together(solution: Solution, tests: list[BuiltTest], times: float = 1) -> list[Result]:
    """Once each, on the cores that there are."""
    outcomes = solution.run_each([(test.path, test.answers) for test in tests], times)
    return list(map(Result, tests, outcomes))


def _best_run(solution: Solution, test: BuiltTest, hopeful: float) -> Outcome:
    """Other work on the machine only ever adds time, so the best of several runs is the truest.

    A run that ends near the limit gets a second, and within `hopeful` times the limit, more.
    """
    clock = solution.program.clock

    def run() -> Outcome:
        return solution.run(test.path, test.answers, clock.near, timed=True)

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


def scores(results: list[Result]) -> dict[int, int]:
    """Each subtask's score: all of its points, or none."""
    failed = {result.test.subtask for result in results if not result.passed}
    return {
        test.subtask: 0 if test.subtask in failed else rules.SUBTASKS[test.subtask].points
        for test, _ in results
    }


def warnings(solution: Solution, results: list[Result], thorough: bool) -> Iterator[Note]:
    """What may go otherwise on a real grader."""
    if close := _close_to_the_limit(solution, results):
        yield close
    ended = [
        test for test, outcome in results if outcome.ended_by_itself and not outcome.run.status
    ]
    if ended:
        # Global arrays, the usual cause, are reserved on the smallest input too.
        test = (max if thorough else min)(ended, key=lambda test: test.students)
        limited = solution.program.run(test.path, Limits(solution.seconds, address_space=True))
        if limited.status and not limited.stopped:
            yield Note(Topic.RESERVES_MEMORY)
    if any(outcome.run.strays for _, outcome in results):
        yield Note(Topic.LEFT_PROCESSES)


def _close_to_the_limit(solution: Solution, results: list[Result]) -> Note | None:
    limit, factor = solution.seconds, solution.program.clock.close
    close = [
        Result(test, outcome)
        for test, outcome in results
        if outcome.verdict in (Verdict.ACCEPTED, Verdict.SLOW)
        and not outcome.run.stopped
        and limit / factor < outcome.run.seconds < limit * factor
    ]
    if not close:
        return None
    test, outcome = min(close, key=lambda result: abs(result.outcome.run.seconds - limit))
    figures = {"test": test.name, "seconds": outcome.run.seconds, "limit": limit}
    if len(close) == 1:
        return Note(Topic.CLOSE_TO_LIMIT, figures)
    return Note(Topic.SEVERAL_CLOSE_TO_LIMIT, {**figures, "others": len(close) - 1})
