"""Making a failing input as small as it will go."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise, product

from ..._contest import rules
from ..._model import InputError, Problem, Scenario
from ..._solving.explanations import Explanation, explain_each

_FEW_LIFTS = 4
_FEW_STUDENTS = 100
_MOST_PIECES = 200  # Into which a queue is cut, to try it without each.


@dataclass(frozen=True)
class _Draft:
    """The parts of an input, which need not be valid."""

    lifts: tuple[int, ...]
    mentors: tuple[int, ...]
    students: bytes
    minutes: tuple[int, ...]
    cuts: tuple[tuple[int, ...], ...]

    def size(self) -> tuple[int, ...]:
        values = sum(self.students), sum(self.mentors), sum(self.lifts), sum(self.minutes)
        return len(self.cuts), len(self.lifts), len(self.students), *values

    def problem(self) -> Problem | None:
        with suppress(InputError):
            scenarios = list(map(Scenario, self.minutes, self.cuts))
            return Problem(self.lifts, self.mentors, self.students, scenarios)
        return None


def shrink(
    problem: Problem, fails: Callable[[Problem], bool], must_stop: Callable[[], bool]
) -> None:
    """Offer `fails` ever smaller inputs, until no single step helps or it must stop.

    The last that it accepts is the smallest. It must turn down any outside the contest's limits.
    """
    minutes = tuple(scenario.minutes for scenario in problem.scenarios)
    cuts = tuple(scenario.starts for scenario in problem.scenarios)
    best = _Draft(problem.lifts, problem.mentors, bytes(problem.students), minutes, cuts)
    seen: set[int] = set()

    def improvement(drafts: Iterator[_Draft]) -> _Draft | None:
        for draft in drafts:
            if must_stop():
                break
            if hash(draft) not in seen and draft.size() < best.size():
                seen.add(hash(draft))
                if (candidate := draft.problem()) and fails(candidate):
                    return draft
        return None

    before = None
    while best != before:
        before = best
        for step in (_fewer_scenarios, _fewer_lifts, _fewer_students, _smaller_numbers):
            while better := improvement(step(best)):
                best = better


def _explain_last(problem: Problem) -> Explanation:
    return next(explain_each(problem, [len(problem.scenarios)]))


def _without(items: tuple[int, ...], at: int) -> tuple[int, ...]:
    return items[:at] + items[at + 1 :]


def _back_on_edge(draft: _Draft) -> Iterator[_Draft]:
    """The draft, and the same with lifts or deadline where its last verdict is about to turn."""
    if len(draft.students) < rules.LEAST_STUDENTS or not (problem := draft.problem()):
        return
    yield draft
    last = _explain_last(problem)
    for weaker in (last.margin, last.margin + 1):
        yield replace(draft, lifts=tuple(lift - weaker for lift in draft.lifts))
    for minutes in (last.least_minutes or 1, (last.least_minutes or 1) - 1):
        yield replace(draft, minutes=(*draft.minutes[:-1], minutes))


def _fewer_scenarios(draft: _Draft) -> Iterator[_Draft]:
    indexes = tuple(range(len(draft.cuts)))
    if len(indexes) == 1:
        return
    only_one = [(at,) for at in indexes]
    all_but_one = [_without(indexes, out) for out in indexes]
    for kept in (*only_one, *all_but_one):
        minutes, cuts = zip(*((draft.minutes[at], draft.cuts[at]) for at in kept), strict=True)
        yield replace(draft, minutes=minutes, cuts=cuts)


def _fewer_lifts(draft: _Draft) -> Iterator[_Draft]:
    """Drop a lift and a mentor, with a sub-queue or with only the cut before it."""
    count = len(draft.lifts)
    problem = draft.problem()
    if count == 1 or not problem:
        return
    queues = _explain_last(problem).queues
    triples = [(q.queue, q.lift, q.mentor) for q in queues if q.lift and q.mentor]
    numbers = range(1, count + 1)
    if count <= _FEW_LIFTS:
        triples += product(numbers, numbers, numbers)
    else:
        triples += [(number, number, number) for number in numbers]
    ends = list(pairwise([*draft.cuts[-1], len(draft.students) + 1]))
    for queue, lift, mentor in triples:
        lifts = _without(draft.lifts, lift - 1)
        mentors = _without(draft.mentors, mentor - 1)
        first, following = ends[queue - 1]
        for rest in (_drop(draft, first - 1, following - 1), draft):
            cuts = tuple((1, *_without(cut, queue - 1)[1:]) for cut in rest.cuts)
            yield from _back_on_edge(replace(rest, lifts=lifts, mentors=mentors, cuts=cuts))


def _drop(draft: _Draft, start: int, stop: int) -> _Draft:
    cuts = tuple(tuple(at - max(min(at - 1, stop) - start, 0) for at in cut) for cut in draft.cuts)
    return replace(draft, students=draft.students[:start] + draft.students[stop:], cuts=cuts)


def _fewer_students(draft: _Draft) -> Iterator[_Draft]:
    count = len(draft.students)
    ends = [*draft.cuts[-1], count + 1]
    halved = draft  # Halving all sub-queues at once keeps them in balance.
    for first, following in reversed(list(pairwise(ends))):
        halved = _drop(halved, first - 1, first - 1 + (following - first) // 2)
    yield from _back_on_edge(halved)
    for length in _halves(count // 2):
        if count // length > _MOST_PIECES:
            break
        for start in range(0, count, length):
            yield from _back_on_edge(_drop(draft, start, min(start + length, count)))


def _smaller_numbers(draft: _Draft) -> Iterator[_Draft]:
    def lowered(values: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        for at, value in enumerate(values):
            for less in _halves(value - 1):
                yield (*values[:at], value - less, *values[at + 1 :])
                yield tuple(each - less if each == value else each for each in values)

    def divided(values: tuple[int, ...] | bytes, by: int) -> tuple[int, ...]:
        return tuple(-(-value // by) for value in values)

    for less in _halves(min(draft.mentors) - 1):
        lifts, mentors = (tuple(v - less for v in row) for row in (draft.lifts, draft.mentors))
        yield replace(draft, lifts=lifts, mentors=mentors)
    if len(draft.students) <= _FEW_STUDENTS:
        for by in (20, 5, 2):
            lifts, mentors = divided(draft.lifts, by), divided(draft.mentors, by)
            students = bytes(divided(draft.students, by))
            yield from _back_on_edge(
                replace(draft, lifts=lifts, mentors=mentors, students=students)
            )
        for weights in lowered(tuple(draft.students)):
            yield from _back_on_edge(replace(draft, students=bytes(weights)))
    for mentors in lowered(draft.mentors):
        yield from _back_on_edge(replace(draft, mentors=mentors))
    yield from (replace(draft, lifts=lifts) for lifts in lowered(draft.lifts))
    yield from (replace(draft, minutes=minutes) for minutes in lowered(draft.minutes))


def _halves(number: int) -> list[int]:
    return [number >> shift for shift in range(number.bit_length())]
