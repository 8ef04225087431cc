"""A class, to which programs are added, and the one loop that marks it."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import zip_longest
from typing import NamedTuple

from .._judge.judgement import Judgement, not_judged
from .._judge.source import Source
from .._judge.waiting import Resumable
from .._lesson import PARTS
from .._model import Text
from . import copies, submissions
from .collecting import folders_around, place_of
from .results import Outcome, Result, kept_of
from .skipping import Skip, Skipped
from .submissions import HandIn, Submissions

# It also gets the source that comes next, which it may start to build.
Judge = Callable[[Source, Source | None], Resumable[Judgement]]

NOT_REACHED = Text("the marking has not reached it")


@dataclass(eq=False)
class Row:
    hand_in: HandIn
    result: Result | None = None  # None until the marking reaches it.

    @property
    def name(self) -> str:
        return self.hand_in.name

    @property
    def source(self) -> Source | None:
        return self.hand_in.source if isinstance(self.hand_in.source, Source) else None

    @cached_property
    def fingerprint(self) -> bytes | None:
        return copies.fingerprint(self.source) if self.source else None


class Addition(NamedTuple):
    new: list[Row]
    replaced: list[Row]
    unchanged: list[Row]


class Same(NamedTuple):
    """Programs that are the same, with one row for each student."""

    rows: list[Row]
    ours: str | None  # The lesson's program that they equal.


@dataclass
class Classroom:
    subtask: int | None = None  # That it is marked on, if not on all.
    rows: list[Row] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    of_tools: dict[str, int] = field(default_factory=dict)  # By `Submissions.where`.

    def __post_init__(self) -> None:
        self.rows.sort(key=_as_people_sort)

    def add(self, found: Submissions) -> Addition:
        """It loses no row. If the class gets too large, it raises InputError instead."""
        rows = {row.name: row for row in self.rows}
        skipped = list(found.skipped)
        addition = Addition([], [], [])
        for hand_in in found.programs:
            old, new = rows.get(hand_in.name), Row(hand_in)
            if old and old.source and isinstance(hand_in.source, Text):
                skipped.append(Skipped(hand_in.name, Skip.UNREADABLE, hand_in.source))
                continue
            if not old:
                addition.new.append(new)
            elif _is_same_program(old.source, new.source):
                # What kept it from a score may have passed, such as a lack of memory.
                new.result = old.result if old.result and old.result.is_final else None
                addition.unchanged.append(new)
            else:
                addition.replaced.append(new)
            rows[new.name] = new
        submissions.check_size(len(rows), sum(row.hand_in.size for row in rows.values()))

        places = {place_of(each.name) for each in found.programs}
        places |= {place_of(each.name) for each in found.skipped}
        seen_again = places | folders_around(places)
        skipped += [each for each in self.skipped if place_of(each.name) not in seen_again]
        self.rows = sorted(rows.values(), key=_as_people_sort)
        self.skipped = sorted(skipped, key=_as_people_sort)
        self.of_tools[found.where] = found.of_tools
        return addition

    def marking(self, judge: Judge, on_marked: Callable[[Row, Judgement], None]) -> Resumable[None]:
        """Of the rows that have no result. It may be stopped, and begun again."""
        due = self.unreached
        for row, following in zip_longest(due, due[1:]):
            source = row.hand_in.source
            if isinstance(source, Source):
                judgement = yield from judge(source, following.source if following else None)
            else:
                judgement = not_judged(row.name, source)
            row.result = kept_of(judgement)
            on_marked(row, judgement)

    @property
    def unreached(self) -> list[Row]:
        return [row for row in self.rows if not row.result]

    @property
    def marked(self) -> list[tuple[Row, Result]]:
        return [(row, row.result) for row in self.rows if row.result]

    @property
    def without_a_result(self) -> list[Skipped]:
        unreached = (Skipped(row.name, Skip.NOT_REACHED, NOT_REACHED) for row in self.unreached)
        return [*unreached, *self.skipped]

    @property
    def is_right(self) -> bool:
        """Every program is, and none may be hidden in what cannot be read."""
        is_all_read = all(each.why is not Skip.UNREADABLE for each in self.skipped)
        return is_all_read and all(row.result and row.result.is_right for row in self.rows)

    def other_scope(self, row: Row) -> int | str | None:
        """The subtask or the exercise of its student's own check, if the class's is another."""
        return None if row.hand_in.checked_on == self.subtask else row.hand_in.checked_on

    def by_next_step(self) -> dict[Outcome | str, list[Row]]:
        """Those that must first compile, and then the parts of the lesson in their order."""
        order = Outcome.COMPILE_ERROR, Outcome.REFUSED_BY_THE_PAGE, *PARTS
        groups = {
            step: [row for row, result in self.marked if step in (result.outcome, result.part)]
            for step in order
        }
        return {step: rows for step, rows in groups.items() if rows}

    def same_as(self) -> dict[Row, list[str]]:
        """For each row: the lesson's program that it equals, or else other students' files."""
        same: dict[Row, list[str]] = {row: [] for row in self.rows}
        for fingerprint, rows in self._by_fingerprint().items():
            ours = copies.our_own().get(fingerprint)
            for row in rows:
                others = (each.name for each in rows if not _are_one_students(row, each))
                same[row] = [ours] if ours else list(others)
        return same

    def same_programs(self) -> list[Same]:
        groups = []
        for fingerprint, rows in self._by_fingerprint().items():
            group = Same([], copies.our_own().get(fingerprint))
            for row in rows:
                if not any(_are_one_students(row, each) for each in group.rows):
                    group.rows.append(row)
            groups.append(group)
        return [group for group in groups if group.ours or len(group.rows) > 1]

    def _by_fingerprint(self) -> dict[bytes, list[Row]]:
        groups = defaultdict(list)
        for row in self.rows:
            if row.fingerprint:
                groups[row.fingerprint].append(row)
        return groups


def _are_one_students(one: Row, other: Row) -> bool:
    return one is other or copies.are_one_students(one.hand_in, other.hand_in)


def _is_same_program(old: Source | None, new: Source | None) -> bool:
    return bool(old and new and replace(old, student=new.student) == new)


def _as_people_sort(file: Row | Skipped) -> list[str | int]:
    """Student 2 comes before student 10."""
    pieces = re.split(r"(\d{1,30})", file.name.casefold())
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)]
