"""A class in words and cells, for each of its outputs."""

import os
import unicodedata
from functools import cached_property
from typing import NamedTuple

from ..._classroom.marking import NOT_REACHED, Classroom, Row
from ..._classroom.results import Outcome, Result
from ..._classroom.skipping import Skip
from ..._contest import rules
from ..._lesson import title
from ..._model import Text, counted, joined, printable
from ..spreadsheets import as_text, csv_bytes
from . import sentences

_WITHOUT_A_FINDING = {
    Outcome.COMPILE_ERROR: Text("does not compile"),
    Outcome.REFUSED_BY_THE_PAGE: Text("this page cannot tell its score"),
    Outcome.CANNOT_TELL: Text("this page cannot tell its score"),
}
_BEFORE_THE_LESSON = {
    Outcome.COMPILE_ERROR: Text("It does not compile"),
    Outcome.REFUSED_BY_THE_PAGE: Text("This page cannot compile it"),
}
# For a spreadsheet, the same in every language.
_CODES = {
    Outcome.SCORED: [],
    Outcome.COMPILE_ERROR: ["compile-error"],
    Outcome.REFUSED_BY_THE_PAGE: ["cannot-tell"],
    Outcome.CANNOT_TELL: ["cannot-tell"],
    Outcome.NOT_JUDGED: ["not-judged"],
}


class Step(NamedTuple):
    part: str | None  # Of the lesson.
    heading: Text
    names: str


def readable(name: str) -> str:
    """Thai keyboards and chats put characters with no width into names. Those are left out."""
    if name.isprintable():
        return name
    kinds = ((character, unicodedata.category(character)) for character in name)
    return printable("".join(" " if kind == "Zs" else each for each, kind in kinds if kind != "Cf"))


class ClassTable:
    def __init__(self, room: Classroom) -> None:
        self.room = room
        self.subtasks = [room.subtask] if room.subtask else list(rules.SUBTASKS)

    def short(self, name: str) -> str:
        return readable(name.removeprefix(self._folder))

    def author(self, row: Row) -> str:
        return readable(row.hand_in.author)

    def points(self, result: Result | None) -> list[int | str]:
        """Its score, and each subtask's."""
        if result is None or result.score is None:
            return [""] * (1 + len(self.subtasks))
        return [result.score, *(result.scores.get(number, 0) for number in self.subtasks)]

    def first_finding(self, result: Result | None, as_headline: bool) -> str:
        """Or what stands in its place."""
        if result is None:
            return NOT_REACHED
        if result.cause:
            return Text("not judged: {cause}", cause=result.cause)
        if result.outcome is Outcome.SCORED and result.kinds:
            words = sentences.headline if as_headline else sentences.kind_name
            return words(result.kinds[0])
        return _WITHOUT_A_FINDING.get(result.outcome, "")

    def remarks(self, row: Row) -> list[Text]:
        """Why its student, or a grader, may see another score."""
        said = []
        scope = self.room.other_scope(row)
        if isinstance(scope, int):
            said.append(Text("The student checked only subtask {subtask}.", subtask=scope))
        elif scope:
            said.append(Text('The student checked only the exercise "{name}".', name=scope))
        if scope and not self.room.subtask:
            said.append(Text("The score here is of all subtasks."))
        if row.source and row.source.headers:
            header = readable(row.source.headers[0][0])
            said.append(Text("It uses {header}, but a grader takes only one file.", header=header))
        return said

    def all_remarks(self) -> list[Text]:
        remarks = ((row, self.remarks(row)) for row in self.room.rows)
        return [self._about(row.name, joined(" ", *said)) for row, said in remarks if said]

    def steps(self, language: str) -> list[Step]:
        steps = []
        for step, rows in self.room.by_next_step().items():
            part = step if isinstance(step, str) else None
            what = title(language, step) if isinstance(step, str) else _BEFORE_THE_LESSON[step]
            count = counted("{count} program", "{count} programs", len(rows))
            names = (f"{self.short(row.name)} ({self.author(row)})" for row in rows)
            who = ", ".join(name.removesuffix(" ()") for name in names)
            steps.append(Step(part, joined(": ", what, count), who))
        return steps

    def copies(self) -> list[Text]:
        said = []
        for rows, ours in self.room.same_programs():
            same = [self.short(row.name) for row in rows]
            if ours:
                same.append(Text("the lesson's {file}", file=ours.removeprefix("lesson/")))
            said.append(joined(" = ", *same))
        return said

    def skipped(self) -> list[Text]:
        return [self._about(name, cause) for name, _, cause in self.room.skipped]

    def beside_json(self) -> list[Text]:
        """What has no key there, or only a code."""
        causes = [self._about(name, cause) for name, _, cause in self.room.without_a_result]
        return [*self.all_remarks(), *causes, *self.summary()]

    def partial(self) -> Text:
        return Text(
            "Partial: it was stopped after {done} of {count} programs.",
            done=len(self.room.marked),
            count=len(self.room.rows),
        )

    def summary(self) -> list[Text]:
        room = self.room
        right = len([row for row, result in room.marked if result.is_right])
        said = [self.partial()] if room.unreached else []
        said.append(
            Text("Right programs: {right} of {count}.", right=right, count=len(room.marked))
        )
        if room.skipped:
            said.append(
                counted(
                    "{count:,} other file or folder was not judged. See whether it is a student's.",
                    "{count:,} other files or folders were not judged. See whether any is a "
                    "student's.",
                    len(room.skipped),
                )
            )
        if of_tools := sum(room.of_tools.values()):
            said.append(
                counted(
                    "Skipped {count:,} file that a system or a tool has left.",
                    "Skipped {count:,} files that a system or a tool has left.",
                    of_tools,
                )
            )
        return [*said, sentences.version()]

    def as_csv(self) -> bytes:
        points = ["score", *(f"subtask{number}" for number in self.subtasks)]
        header = ["file", "author", *points, "findings", "next_step", "same_as"]
        same_as = self.room.same_as()
        lines = [
            [
                as_text(readable(row.name)),
                as_text(self.author(row)),
                *self.points(result),
                " ".join([*_CODES[result.outcome], *(kind.value for kind in result.kinds)]),
                result.part or "",
                as_text("; ".join(map(readable, same_as[row]))),
            ]
            for row, result in self.room.marked
        ]
        not_reached = f"skipped {Skip.NOT_REACHED.value}"
        others = [(row.name, self.author(row), not_reached) for row in self.room.unreached]
        others += [(name, "", f"skipped {why.value}") for name, why, _ in self.room.skipped]
        if self.room.unreached:
            others.append((str(self.partial()), "", "partial"))
        for name, author, code in others:
            lines.append(
                [as_text(readable(name)), as_text(author), *self.points(None), code, "", ""]
            )
        return csv_bytes(header, lines)

    def _about(self, name: str, words: Text) -> Text:
        return Text("{file}: {cause}", file=self.short(name), cause=words)

    @cached_property
    def _folder(self) -> str:
        """The one that all the programs lie in."""
        names = [row.name for row in self.room.rows]
        shared = os.path.commonprefix(names)  # noqa: RUF071 (It is cut below.)
        return shared[: max(shared.rfind("/"), shared.rfind(os.sep)) + 1] if len(names) > 1 else ""
